import { contentsOf } from "@asmgrade/harness";
import { describe, expect, test } from "vitest";
import { graded, graderFor } from "../testing/grading.ts";

const COPY = "mov r1, r2\n";
const LOW_BYTE = "mov r1, r2\nandi 0xFF, r2\n";
const copies = {
  random: { count: 20 },
  set: { registers: { r1: { random: [0, 0xffff] } } },
  expect: { registers: { r2: { from: "solution" } } },
};
const withSolution = { solution: "solution.asm", files: { "solution.asm": COPY } };

describe("a failing random input", () => {
  test("is reduced to the simplest that fails", async () => {
    const { detail } = (await graded(LOW_BYTE, copies, withSolution)).tests[0];
    expect(detail.inputs).toEqual([{ name: "r1", value: "0x0100 (256)" }]);
    expect(detail.replay).toBe("asmgrade run answer.asm --machine cr16 --reg r1=0x100 --trace");
  });

  test("loses the items of a list that do not matter", async () => {
    const echo = (extra) =>
      `lis $1\n.word 0xffff0004\nlis $4\n.word -1\nlis $5\n.word 122\ntop: lw $2, 0($1)\nbeq $2, $4, end\n${extra}sw $2, 8($1)\nbeq $0, $0, top\nend: jr $31\n`;
    const text = {
      random: { count: 10 },
      set: { input: { random: "abcxyz", length: [0, 20] } },
      expect: { output: { from: "solution" } },
    };
    const { tests } = await graded(echo("beq $2, $5, top\n"), text, {
      machine: "mips",
      solution: "s.asm",
      files: { "s.asm": echo("") },
    });
    expect(tests[0].detail.inputs).toEqual([{ name: "input", value: '"z"' }]);
  });
});

describe("the trace", () => {
  test("marks the step that wrote the wrong value", async () => {
    const { trace } = (await graded(`${LOW_BYTE}movi 1, r3\n`, copies, withSolution)).tests[0].detail;
    const { line, instruction, writes } = trace.steps[trace.culprit];
    expect({ line, instruction }).toEqual({ line: 2, instruction: "andi 0xFF, r2" });
    expect(writes.map(([cell, value]) => [trace.cells[cell].name, value])).toEqual([["r2", "0000"]]);
  });

  test("of a long run is a window that holds that step", async () => {
    const spin = (label) => `${label}: subi 1, r5\ncmpi 0, r5\nbne ${label}\n`;
    const { trace } = (await graded(`${spin("A")}movi 9, r2\n${spin("B")}`, { expect: { registers: { r2: 1 } } }))
      .tests[0].detail;
    expect(trace).toMatchObject({ totalSteps: 6 * 65536 + 1, steps: { length: 200 } });
    expect(trace.steps[trace.culprit].line).toBe(4);
  });
});

test("only lines that no public test ran are marked unreached", async () => {
  const source = "cmpi 0, r1\nbeq END\nmovi 1, r2\nEND: buc END\n";
  const stops = (r1, hidden) => ({ hidden, set: { registers: { r1 } }, expect: { stop: "halt" } });
  const unreached = async (tests) =>
    (await graded(source, tests)).sources[0].lines.flatMap((line, index) => (line.unreached ? index + 1 : []));
  expect(await unreached([stops(0, false), stops(1, true)])).toEqual([3]);
  expect(await unreached([stops(0, false), stops(1, false)])).toEqual([]);
});

describe("known mistakes", () => {
  const mistake = (id) => ({ id, message: `It is ${id}.`, sources: [`${id}.asm`] });
  const named = async (source, wrong, tests = copies) => {
    const files = {
      ...withSolution.files,
      ...Object.fromEntries(Object.entries(wrong).map(([id, text]) => [`${id}.asm`, text])),
    };
    const grader = await graderFor(tests, { ...withSolution, files, mistakes: Object.keys(wrong).map(mistake) });
    return (await grader.grade(contentsOf({ "answer.asm": source }))).diagnoses;
  };

  test("are recognised by behaviour, however the program is written", async () => {
    const diagnoses = await named("mov r1, r2\nlshi 8, r2\nlshi -8, r2\n", {
      "low-byte": LOW_BYTE,
      zero: "movi 0, r2",
    });
    expect(diagnoses).toMatchObject([
      { id: "low-byte", explains: ["test 1"], example: { input: "r1 = 0x0100 (256)" } },
    ]);
  });

  test.each([
    ["a right program", COPY],
    ["one that is wrong in another way", "mov r1, r2\nandi 0x7F, r2\n"],
  ])("are not claimed of %s", async (_, source) => {
    expect(await named(source, { "low-byte": LOW_BYTE })).toEqual([]);
  });

  test("are not claimed when the tests cannot tell two apart", async () => {
    expect(await named(LOW_BYTE, { first: LOW_BYTE, second: `${LOW_BYTE}movi 0, r3` })).toEqual([]);
  });

  test("that only crash are no evidence", async () => {
    expect((await named("A: buc B\nB: buc A", { spins: "X: buc Y\nY: buc X" })).map(({ id }) => id)).toEqual([
      "endless-loop",
    ]);
  });

  test("take no example from a hidden test", async () => {
    const [diagnosis] = await named(LOW_BYTE, { "low-byte": LOW_BYTE }, { ...copies, hidden: true });
    expect([diagnosis.id, diagnosis.example]).toEqual(["low-byte", undefined]);
  });
});

test("a wrong value is followed back through the lines that made it, and its last write is where it shows", async () => {
  const source = "movi 3, r1\nmovi OUT, r5\naddi 1, r1\nstor r1, r5\nEND: buc END\nOUT: .word 0\n";
  const { detail } = (await graded(source, { expect: { memory: { OUT: 5 } } })).tests[0];
  expect(detail.summary).toBe("`OUT` should be 0x0005 (5), but is 0x0004 (4).");
  expect(detail.reason).toBe(`${detail.summary} The value came through lines 1, 3 and 4.`);
  expect(detail.lines).toEqual([4]);
});

test.each([
  ["top: add $3, $3, $1 | beq $1, $0, top", /going round lines 1 and 2/, /^Check the condition/],
  ["top: add $3, $3, $1 | beq $0, $0, top", /going round lines 1 and 2/, /^None of these lines tests/],
  ["lis $5 | .word f | jalr $5 | jr $31 | f: jr $31", /going round line 4/, /^The return on line 4 does not/],
  ["f: lis $5 | .word f | sw $31, -4($30) | sub $30, $30, $2 | jalr $5", /steps\.$/, /^Ever more calls of `f`/],
  ["lw $3, 0($30)", /outside memory/, /the first free word is/],
  ["add $30, $30, $2 | lw $3, -4($30)", /outside memory/, /^`\$30` is higher than it began/],
])("the help fits the way that %s ends", async (text, reason, help) => {
  const test = { set: { registers: { $2: 4 } }, expect: { stop: "halt" } };
  const { detail } = (await graded(text.replaceAll(" | ", "\n"), test, { machine: "mips", maxSteps: 2000 })).tests[0];
  expect(detail).toMatchObject({ reason: expect.stringMatching(reason), help: expect.stringMatching(help) });
  expect(detail.summary).not.toMatch(/line/);
});
