import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { ProcessPool } from "../packages/grading/src/pool/pool.ts";
import { asmgrade } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { marksIn, startAsmgrade, until } from "./support/troubled-class.ts";

const ASSIGNMENT = `version: 1
title: One
grader: program
machine: ./machine.mjs
module: tests.mjs
groups:
  - { name: Answer, points: 10, tests: [{ name: r2 is 1, expect: { module: one } }] }
`;

const machine = (run) =>
  `export default ({ extendS2 }) => extendS2({ instructions: [{ name: "own", format: "X", xop: 13, run: ${run} }] });`;

const SOUND = {
  "lab/assignment.yaml": ASSIGNMENT,
  "lab/machine.mjs": machine("(cpu) => cpu.set(2, 1)"),
  "lab/tests.mjs": "export const one = () => ({ registers: { r2: 1 } });",
  "class/a.asm": ".c\n own r0 r0 r0\n trap stop r0\n.e\n",
};

const LOOPING_FUNCTION = { "lab/tests.mjs": "export function one() { for (;;); }" };
const LOOPING_RUN = { "lab/machine.mjs": machine("() => { for (;;); }") };
const GRADE = ["grade", "./lab", "class", "--out", "out", "--timeout", "2"];
const env = { ASMGRADE_MODULE_SECONDS: "2" };

async function outcomeOf(args, files) {
  const cwd = scratch({ ...SOUND, ...files });
  const run = startAsmgrade(args, { cwd, env });
  return { status: await run.ended, output: run.output(), cwd };
}

// The cases of a test wait side by side.
test("`grade` says that it is still preparing, then names what hangs and exits 2", async () => {
  const cases = [
    [LOOPING_FUNCTION, "tests.mjs: the function `one` had not returned"],
    [{ "lab/tests.mjs": "await new Promise(() => {});" }, "tests.mjs had not finished loading"],
    [{ "lab/machine.mjs": "for (;;);" }, "./machine.mjs had not finished loading"],
    [{ "lab/machine.mjs": "export default () => new Promise(() => {});" }, "the default export had not returned"],
  ];
  for (const [words, { status, output }] of await Promise.all(
    cases.map(async ([files, words]) => [words, await outcomeOf(GRADE, files)]),
  )) {
    expect([status, output]).toEqual([2, expect.stringContaining(`${words} after 2 seconds`)]);
    expect(output).toMatch(/^Still preparing the assignment/);
  }
});

test("`verify`, `check` and `run` name what hangs and exit 2", async () => {
  const ticking = "await new Promise(() => setInterval(() => {}, 100));";
  const run = ["run", "-m", "./lab/machine.mjs", "class/a.asm"];
  const cases = [
    [["verify", "./lab"], LOOPING_FUNCTION, "the function `one`"],
    [["check", "./lab", "class/a.asm"], { "lab/tests.mjs": ticking }, "tests.mjs had not finished loading"],
    [run, LOOPING_RUN, "`run` of the instruction `own` had not returned"],
  ];
  for (const [words, { status, output }] of await Promise.all(
    cases.map(async ([args, files, words]) => [words, await outcomeOf(args, files)]),
  )) {
    expect([status, output.trim().split("\n").at(-1)]).toEqual([2, expect.stringContaining(words)]);
  }
});

test("an instruction that hangs is an error for the submission that uses it, and no score", async () => {
  const files = { ...LOOPING_RUN, "class/b.asm": ".c\n ld r2 #1\n trap stop r0\n.e\n" };
  const { status, output, cwd } = await outcomeOf([...GRADE.slice(0, -1), "4"], files);
  expect([status, marksIn(join(cwd, "out"))]).toEqual([3, { a: "error", b: 10 }]);
  expect(output).toContain("`run` of the instruction `own`");
});

test("an instruction may wait for a person to type", async () => {
  const cwd = scratch({ ...SOUND, "lab/machine.mjs": machine('(cpu) => { cpu.print("?"); cpu.input(); }') });
  const run = startAsmgrade(["run", "-m", "./lab/machine.mjs", "class/a.asm"], { cwd, env });
  await run.says("?");
  await sleep(2500);
  run.child.stdin.end("y\n");
  expect([await run.ended, run.output()]).toEqual([0, expect.not.stringContaining("Still")]);
});

test("a sound module is not given up on", () => {
  const cwd = scratch(SOUND);
  expect(asmgrade(GRADE.slice(0, -2), { cwd }).status).toBe(0);
  expect(marksIn(join(cwd, "out"))).toEqual({ a: 10 });
});

test("a pool that is cancelled stops preparing, and can be asked again", async () => {
  const folder = join(scratch({ ...SOUND, ...LOOPING_FUNCTION }), "lab");
  const said = [];
  const pool = new ProcessPool({ folder, seed: 1 }, { jobs: 1, timeout: 3, onMessage: (text) => said.push(text) });
  onTestFinished(() => pool.close());
  const facts = pool.facts();
  await until(() => said.length > 0);
  pool.cancel();
  await expect(facts).rejects.toThrow("cancelled");
  await expect(pool.facts()).rejects.toMatchObject({ name: "UsageError" });
});
