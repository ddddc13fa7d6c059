import { chmodSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { needTools } from "../../../../tests/support/tools.ts";
import { chooseIsolation, inspectHost, SandboxError, toolchainFingerprint } from "../index.ts";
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
const NONE = { isolation: "none" };
const C_PROGRAM = { "main.c": "int main() {}" };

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

test("a missing compiler, make or assignment's command is our failure", async (context) => {
  hostWith({});
  await expectOurFailure(build(context, C_PROGRAM, NONE), "sudo apt install gcc");
  await expectOurFailure(build(context, { Makefile: "all:" }, NONE), "needs make");
  await expectOurFailure(
    build(context, C_PROGRAM, { ...NONE, commands: { build: "absent-compiler main.c" } }),
    "needs absent-compiler",
  );
});

test("a compiler that fails on a correct program is our failure", async (context) => {
  hostWith({ gcc: "#!/bin/sh\necho 'cannot execute cc1' >&2; exit 1" });
  await expectOurFailure(build(context, C_PROGRAM, NONE), /C does not work on this host.*\ncannot execute cc1/);
});

test.for(["CC = gcc-1\nall:\n\t$(CC) main.c\n", "all:\n\t@gcc-1 main.c 2>/dev/null || true\n"])(
  "a Makefile that calls an absent compiler is our failure: %j",
  async (Makefile, context) => {
    needTools(context, "make");
    await expectOurFailure(build(context, { ...C_PROGRAM, Makefile }), "needs gcc-1");
  },
);

test("a Makefile that only claims a compiler is absent is the student's fault", async (context) => {
  needTools(context, "make");
  const { fault } = await build(context, {
    Makefile: "all:\n\t@echo 'make: gcc-1 : No such file or directory' >&2; exit 127\n",
  });
  expect(fault.kind).toBe("compile-error");
});

test("the inspection says what there is and how to get the rest", async () => {
  hostWith({ gcc: "#!/bin/sh\necho 'gcc 99.1'" });
  const { isolation, checks } = await inspectHost();
  const byName = Object.fromEntries(checks.map((check) => [check.name, check]));
  expect(isolation).toBe(isRoot() ? "user" : "none");
  expect(byName.C).toMatchObject({ available: true, detail: "gcc 99.1" });
  expect(byName.Java).toMatchObject({ available: false, advice: expect.stringContaining("default-jdk-headless") });
  expect(byName.bubblewrap).toMatchObject({ available: false, advice: expect.stringContaining("install bubblewrap") });
});

test("the fingerprint follows the tools' versions", () => {
  const [first, same, newer] = ["1", "1", "2"].map((version) => {
    hostWith({ gcc: `#!/bin/sh\necho ${version}` });
    return toolchainFingerprint("none");
  });
  expect([same === first, newer === first]).toEqual([true, false]);
});
