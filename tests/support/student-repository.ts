import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "vitest";
import { asmgrade } from "./cli.ts";
import { scratch } from "./scratch.ts";

export function exported(assignment, out = join(scratch(), "my repository")) {
  const { status, stderr } = asmgrade(["export", "student", assignment, "--out", out]);
  expect(status, stderr).toBe(0);
  return out;
}

export function selfCheck(cwd, ...args) {
  const env = { ...process.env, GITHUB_ACTIONS: "" };
  return spawnSync(process.execPath, [".selfcheck", ...args], { cwd, env, encoding: "utf8", maxBuffer: 1 << 28 });
}
