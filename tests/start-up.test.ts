import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { BIN } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";

const edit = (path, change) => writeFileSync(path, change(readFileSync(path, "latin1")), "latin1");

function helpAfter(damage) {
  const dist = join(scratch(), "dist");
  cpSync(dirname(BIN), dist, { recursive: true });
  damage((name) => join(dist, name));
  return spawnSync(process.execPath, [join(dist, basename(BIN)), "check", "--help"], { encoding: "utf8" }).stdout;
}

test.for([
  ["missing", (path) => rmSync(path)],
  ["cut short", (path) => edit(path, (bytes) => bytes.slice(0, 5000))],
  ["from another Node", (path) => edit(path, (bytes) => bytes.replace(process.version, "v0.0.0"))],
])("the command starts when its bytecode is %s", ([, damage]) => {
  expect(helpAfter((file) => damage(file("asmgrade.cache")))).toContain("run the public tests");
});

test("the command is one file, and carries its libraries' licences", () => {
  const folder = scratch({ "asmgrade.cjs": readFileSync(BIN), "add.asm": "add r1, r2\n" });
  const { stdout } = spawnSync(process.execPath, ["asmgrade.cjs", "asm", "-m", "cr16", "add.asm"], { cwd: folder });
  expect(String(stdout)).toBe("0000: 0251   add r1, r2\n");
  expect(readFileSync(BIN, "utf8")).toMatch(/^\/\/ Copyright .*Yehuda Katz/m);
});

test("the bytecode of another build of the same length is not run", () => {
  const rebuilt = (code) =>
    code.replace(/^\/\/ \w{64}$/m, `// ${"0".repeat(64)}`).replace("run the public tests", "RUN THE PUBLIC TESTS");
  expect(helpAfter((file) => edit(file("asmgrade.cjs"), rebuilt))).toContain("RUN THE PUBLIC TESTS");
});
