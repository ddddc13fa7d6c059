import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";

const example = (path) => readFileSync(join(ROOT, "docs/examples", path), "utf8");

/** A copy of an example far from our packages, as an instructor's folder would be. */
function folderWith(name, source, files = {}) {
  const cwd = scratch({
    "machine.mjs": example(`${name}/machine.mjs`),
    [source]: example(`${name}/${source}`),
    ...files,
  });
  return (command, ...args) => asmgrade([command, "--machine", "./machine.mjs", ...args], { cwd });
}

test("an instruction added to S2 runs, traces and disassembles", () => {
  const command = folderWith("s2-max", "larger.asm");
  expect(command("run", "larger.asm")).toMatchObject({ status: 0, stdout: "5" });
  expect(command("asm", "larger.asm", "-o", "larger.obj").status).toBe(0);
  expect(command("run", "larger.obj", "--trace").stdout).toMatch(/step 3 +000002 +max r3 r1 r2/);
  expect(command("disasm", "larger.obj").stdout).toContain("max r3 r1 r2");
});

test("a whole new machine assembles, runs and disassembles", () => {
  const command = folderWith("pebble", "countdown.asm");
  expect(command("run", "countdown.asm")).toMatchObject({ status: 0, stdout: "3\n2\n1\n" });
  expect(command("asm", "countdown.asm", "-o", "countdown.hex").status).toBe(0);
  expect(command("disasm", "countdown.hex").stdout).toContain("bnz a, 2");
});

test("the manual shows the examples as they are", () => {
  const manual = readFileSync(join(ROOT, "docs/extending.md"), "utf8");
  for (const path of ["s2-max/machine.mjs", "s2-max/larger.asm", "pebble/countdown.asm"]) {
    expect(manual).toContain(example(path));
  }
});

test.each([
  ["export default (", "failed as it loaded: SyntaxError"],
  ['throw new Error("not ready")', "not ready"],
  ['import "@asmgrade/machines"', "Cannot find package"],
  ["export const machine = 1", "default export must be a function"],
])("the module %j is wrong usage", (module, cause) => {
  const { status, stderr } = folderWith("s2-max", "larger.asm", { "machine.mjs": module })("run", "larger.asm");
  expect(status).toBe(2);
  expect(stderr).toMatch(/^asmgrade: \.\/machine\.mjs.*\n$/);
  expect(stderr).toContain(cause);
});

test("an absent module is wrong usage, and the message says where it was sought", () => {
  const cwd = scratch();
  const { status, stderr } = asmgrade(["asm", "--machine", "machine.mjs", "-"], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(join(cwd, "machine.mjs"))]);
});

test("a slip in the module's `run` is our failure, not the program's fault", () => {
  const module = example("s2-max/machine.mjs").replace("cpu.get(r3)", "cpu.read(r3)");
  const outcome = folderWith("s2-max", "larger.asm", { "machine.mjs": module })("run", "larger.asm", "--json");
  expect(outcome).toMatchObject({ status: 3, stdout: "", stderr: expect.stringContaining("instruction `max`") });
});
