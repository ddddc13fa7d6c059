import { describe, expect, test } from "vitest";
import { graded, graderFor, verdict } from "./testing/grading.ts";

const DOUBLE =
  "IN: .word 0\nOUT: .word 0\n.word 0\nENTER: movi IN, r1\nload r2, r1\nadd r2, r2\nmovi OUT, r3\nstor r2, r3\n";
const ECHO = "lis $1\n.word 0xffff0004\nlw $2, 0($1)\nsw $2, 8($1)\njr $31\n";

describe("what a test checks", () => {
  const set = { memory: { IN: 21 } };
  test.each([
    [{ registers: { r2: 42 } }, "passed"],
    [{ registers: { R2: "0b101010" } }, "passed"],
    [{ registers: { r3: "OUT" } }, "passed"],
    [{ registers: { r3: "IN+1" } }, "passed"],
    [{ memory: { IN: [21, { oneOf: [1, 42] }] } }, "passed"],
    [{ memory: { 1: 42 } }, "passed"],
    [
      { registers: { r2: -1 } },
      "`r2` should be 0xFFFF (65535, or -1 signed), but is 0x002A (42). The value came through lines 4 to 6.",
    ],
    [{ memory: { "OUT+1": 7 } }, "`OUT+1` should be 0x0007 (7), but is 0x0000 (0). Nothing wrote it."],
    [
      { memory: { OUT: { oneOf: [1, 2] } } },
      "`OUT` should be 0x0001 (1) or 0x0002 (2), but is 0x002A (42). The value came through lines 4 to 6 and 8.",
    ],
    [{ memory: { out: 42 } }, "The program does not define the label `out`."],
    [{ stop: "fault" }, "The program should fault, but it halted after line 8: it reached the end of the program."],
    [{ steps: 5 }, "passed"],
    [{ steps: 4 }, "The run takes 5 steps; at most 4 steps may be taken."],
    [{ unchanged: ["IN"] }, "passed"],
    [
      { unchanged: [{ at: "IN", count: 3 }] },
      "The program changes `IN+1`, which it must leave alone. The value came through lines 4 to 6 and 8.",
    ],
  ])("%j", async (expected, outcome) => {
    expect(await verdict(DOUBLE, { set, expect: expected })).toBe(outcome);
  });

  test.each([
    ["a", "a", "passed"],
    [[200], [200], "passed"],
    ["a", { oneOf: ["A", "a"] }, "passed"],
    ["a", "b", 'The output goes wrong at character 1, "a". That came through lines 1, 3 and 4.'],
    ["a", "ab", "The output stops short, after 1 right character."],
    ["a", "", 'The output goes wrong at character 1, "a". That came through lines 1, 3 and 4.'],
  ])("input %j against output %j", async (input, output, outcome) => {
    expect(await verdict(ECHO, { set: { input }, expect: { output } }, { machine: "mips" })).toBe(outcome);
  });

  test("a front end hands over an array", async () => {
    const second = {
      set: { frontEnd: { name: "array", values: [2, 5, 9] } },
      expect: { registers: { $3: 9 }, initialised: true },
    };
    expect(await verdict("lw $3, 4($1)\njr $31\n", second, { machine: "mips" })).toBe("passed");
  });

  test("one case leaves nothing behind for the next", async () => {
    const count = "N: .word 0\nENTER: movi N, r1\nload r2, r1\naddi 1, r2\nstor r2, r1\naddi 1, r3\n";
    expect(await verdict(count, { cases: [{}, {}, {}], expect: { memory: { N: 1 }, registers: { r3: 1 } } })).toBe(
      "passed",
    );
  });

  test("machine options apply", async () => {
    const minusOne = { expect: { registers: { r1: -1 } } };
    expect(await verdict("movi -1, r1", minusOne, { options: { movi: "sign-extend", registers: 8 } })).toBe("passed");
    expect(await verdict("movi -1, r1", minusOne)).toMatch("but is 0x00FF");
  });
});

describe("a run that does not end well", () => {
  const stops = { expect: { stop: "halt" } };
  test("an endless loop is given with its lines", async () => {
    const { tests, diagnoses } = await graded("movi 1, r1\nA: addi 1, r2\naddi 1, r3\nbuc A\n", stops);
    expect(tests[0].detail).toMatchObject({
      reason: expect.stringMatching("does not stop.*lines 2 to 4"),
      lines: [2, 3, 4],
    });
    expect(tests[0].detail.trace.steps).toHaveLength(200);
    expect(diagnoses.map(({ id }) => id)).toEqual(["endless-loop"]);
  });

  test("a right value does not excuse it", async () => {
    expect(await verdict("movi 1, r1\nA: buc B\nB: buc A\n", { expect: { registers: { r1: 1 } } })).toMatch(
      "does not stop",
    );
  });

  test("a long loop that ends is no endless one", async () => {
    const countDown = "movi 9, r2\nA: subi 1, r1\ncmpi 0, r1\nbne A\nsubi 1, r2\ncmpi 0, r2\nbne A\n";
    expect(await verdict(countDown, stops)).toBe("passed");
    expect(await verdict(countDown, stops, { maxSteps: 5000 })).toMatch("still running after 5,000 steps");
  });

  test("a fault is given with its line and cause", async () => {
    expect(await verdict("add $1, $0, $0\ndiv $2, $1\njr $31\n", stops, { machine: "mips" })).toMatch(
      /faulted on line 2: .*zero/,
    );
  });

  test("a source with errors fails one test and skips the rest for that reason", async () => {
    const { tests, sources } = await graded("mvoi 1, r1\nbuc NOWHERE\n", [stops, stops, { check: { size: 9 } }]);
    expect(tests.map(({ status }) => status)).toEqual(["failed", "skipped", "skipped"]);
    expect(tests[2].detail.reason).toBe("“test 1” must pass first.");
    expect(sources[0].diagnostics.map(({ line }) => line)).toEqual([1, 2]);
  });
});

describe("where expected values come from", () => {
  const random = { random: { count: 20 }, set: { memory: { IN: { random: [0, 0xffff] } } } };
  const withSolution = { solution: "solution.asm", files: { "solution.asm": DOUBLE } };

  test("the solution", async () => {
    const doubled = { ...random, expect: { memory: { OUT: { from: "solution" } } } };
    expect(await verdict(DOUBLE.replace("add r2, r2", "lshi 1, r2"), doubled, withSolution)).toBe("passed");
    expect(await verdict(DOUBLE.replace("add r2, r2", "addi 2, r2"), doubled, withSolution)).toMatch("should be");
  });

  test("an address from the solution follows the student's layout", async () => {
    const pointer = { expect: { registers: { r3: { from: "solution", as: "address" } }, memory: { OUT: 0 } } };
    expect(await verdict(`.org 0x40\n${DOUBLE}`, pointer, withSolution)).toBe("passed");
    expect(await verdict(`.org 0x40\n${DOUBLE}movi 1, r3`, pointer, withSolution)).toMatch("(the address of OUT)");
  });

  test("the instructor's module", async () => {
    const files = {
      "tests.mjs": "export const twice = ({ memory }) => ({ memory: { OUT: (2 * memory.IN[0]) & 0xffff } });",
    };
    const doubled = { ...random, expect: { module: "twice" } };
    expect(await verdict(DOUBLE, doubled, { module: "tests.mjs", files })).toBe("passed");
    expect(await verdict(DOUBLE.replace("add", "or"), doubled, { module: "tests.mjs", files })).toMatch("should be");
  });

  test("the same seed draws the same cases, and another seed others", async () => {
    const inputs = async (seed) =>
      (await graded(DOUBLE, { ...random, hidden: true, expect: { memory: { OUT: 1 } } }, { seed })).tests[0].detail
        .inputs;
    expect(await inputs(7)).toEqual(await inputs(7));
    expect(await inputs(7)).not.toEqual(await inputs(8));
  });
});

describe("a fault of the assignment's is refused before anyone is graded", () => {
  const module = (code) => ({ module: "tests.mjs", files: { "tests.mjs": code } });
  const asks = { expect: { module: "f" } };
  test.each([
    [
      { expect: { registers: { r16: 1 } } },
      {},
      /:\d+: `groups\[0\].tests\[0\].expect.registers.r16` names `r16`, which is no register/,
    ],
    [{ expect: { registers: { r1: 65536 } } }, {}, "is 65536, which does not fit in 16 bits"],
    [{ set: { memory: { 65535: [1, 2] } }, expect: { stop: "halt" } }, {}, "lies outside memory"],
    [
      { set: { registers: { r1: { random: [5, 1] } } }, expect: { stop: "halt" } },
      {},
      "no whole number lies from 5 to 1",
    ],
    [{ set: { registers: { r1: 1 } } }, {}, "it expects nothing"],
    [{ check: {} }, {}, "checks nothing"],
    [{ check: { forbidden: ["laod"] } }, {}, "did you mean `load`?"],
    [{ expect: { registers: { r1: { from: "solution" } } } }, {}, "names no `solution`"],
    [{ expect: { stop: "halt" } }, { solution: "absent.asm" }, "`solution` names `absent.asm`, which does not exist"],
    [{ expect: { stop: "halt" } }, { machine: "cr61" }, "did you mean `cr16`?"],
    [{ expect: { stop: "halt" } }, { options: { movi: "big" } }, "`options.movi` is wrong"],
    [asks, module("export const g = () => ({});"), "exports no function `f`"],
    [asks, module("export const f = () => { throw new Error('slip'); };"), "threw Error: slip"],
    [asks, module("export const f = () => ({ registers: { r1: NaN } });"), "`expect.registers.r1` must be"],
    [asks, module("export const f = () => ({ memroy: {} });"), "did you mean `memory`?"],
    [asks, module("export const f = () => ({});"), "it expects nothing"],
    [asks, module("export const f = ("), "does not load"],
  ])("%j with %j", async (written, keys, message) => {
    await expect(graderFor(written, keys)).rejects.toMatchObject({
      name: "UsageError",
      message: expect.stringMatching(typeof message === "string" ? message.replace(/[?.[\]]/g, "\\$&") : message),
    });
  });
});
