import { chmodSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { chooseIsolation, SandboxError } from "../index.ts";
import { build, shell } from "../testing/programs.ts";
import { isRoot } from "./isolation.ts";

const disk = vi.hoisted(() => ({ full: false }));
vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, statfsSync: (path) => ({ ...fs.statfsSync(path), ...(disk.full && { bavail: 0 }) }) };
});

afterEach(() => {
  vi.unstubAllEnvs();
  disk.full = false;
});

/** Leaves only these scripts on the PATH. */
function hostWith(scripts) {
  const folder = scratch(scripts);
  for (const name of [".", ...Object.keys(scripts)]) chmodSync(join(folder, name), 0o755);
  vi.stubEnv("PATH", folder);
  vi.stubEnv("ASMGRADE_ISOLATION", "");
}

const REFUSING = { bwrap: "#!/bin/sh\necho 'bwrap: setting up uid map: Permission denied' >&2; exit 1" };

async function expectOurFailure(promise, words) {
  await expect(promise).rejects.toThrow(SandboxError);
  await expect(promise).rejects.toThrow(words);
}

test("where namespaces are refused, root falls back to a user and others to nothing", async () => {
  hostWith(REFUSING);
  expect(await chooseIsolation({ allowNone: true })).toBe(isRoot() ? "user" : "none");
  vi.stubEnv("ASMGRADE_ISOLATION", "bubblewrap");
  await expectOurFailure(chooseIsolation(), /uid map: Permission denied.*AppArmor/);
});

test("no sandbox is never chosen unless it is allowed", async () => {
  vi.stubEnv("ASMGRADE_ISOLATION", "none");
  await expectOurFailure(chooseIsolation(), "--no-sandbox");
  expect(await chooseIsolation({ allowNone: true })).toBe("none");
  vi.stubEnv("ASMGRADE_ISOLATION", "docker");
  await expectOurFailure(chooseIsolation(), "one of: bubblewrap, user, none");
});

test("a broken sandbox is our failure", async (context) => {
  hostWith(REFUSING);
  await expectOurFailure(build(context, { "main.js": "1" }, { isolation: "bubblewrap" }), "did not start");
});

test("a full disk is our failure, even when the program exits happily", async (context) => {
  const run = await shell(context);
  disk.full = true;
  await expectOurFailure(run("true"), "is full");
});
