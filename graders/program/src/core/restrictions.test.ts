import { contentsOf } from "@asmgrade/harness";
import { describe, expect, test } from "vitest";
import { graded, graderFor, verdict } from "../testing/grading.ts";

const lines = (text) => text.replaceAll(" | ", "\n");
const sic = (code) =>
  lines(`P START 0 | ${code} | IN BYTE X'F1' | OUT BYTE X'05' | W WORD 5 | MANY WORD 3000000 | PAST EQU * |  END`);
const onSic = { machine: "sic" };

describe("devices", () => {
  const only = { expect: { devices: { input: [0xf1], output: [5] } } };

  test.each([
    [" TD IN |  RD IN |  TD OUT |  WD OUT", "passed"],
    [" RD OUT", "The program faulted on line 2: reading device 05, which is only for output."],
    [" RD IN |  WD IN", "The program faulted on line 3: writing device F1, which is only for input."],
    [" TD W", "The program faulted on line 2: testing device 00, which does not exist."],
    // Long enough for the loop to be compiled.
    ["L1 TIX MANY |  JLT L1 |  WD W", "The program faulted on line 4: writing device 00, which does not exist."],
  ])("%s", async (code, outcome) => {
    expect(await verdict(sic(`${code} |  RSUB`), only, onSic)).toBe(outcome);
    expect(await verdict(sic(`${code} |  RSUB`), { expect: { stop: "halt" } }, onSic)).toBe("passed");
  });

  test("declared as a word get a hint", async () => {
    const { help } = (await graded(sic(" WD W |  RSUB"), only, onSic)).tests[0].detail;
    expect(help).toMatch(/^Input is device F1, and output is device 05; .* declare it with `BYTE`/);
  });
});

describe("the way of stopping", () => {
  test.each([
    ["sic", sic("D J D"), "jump-to-itself", "return", 2],
    ["sic", sic(" RSUB"), "return", "jump-to-itself", 2],
    ["cr16", lines("movi 1, r1 | D: buc D"), "jump-to-itself", "end", 2],
    ["cr16", lines("movi 1, r1 | .end"), "end", "instruction", 1],
    ["cr16", lines("movi 1, r1 | .word 0"), "instruction", "end", 2],
  ])("on %s, %j is `%s` and not `%s`", async (machine, source, kind, other, line) => {
    expect(await verdict(source, { expect: { stopBy: [kind] } }, { machine })).toBe("passed");
    const { detail } = (await graded(source, { expect: { stopBy: [other] } }, { machine })).tests[0];
    expect(detail).toMatchObject({ reason: expect.stringContaining("does not stop as it must"), lines: [line] });
  });

  test.each([
    ["sic", sic(" LDA W"), 3, "it ran on into its data"],
    ["sic", sic(" JSUB S |  RSUB | S RSUB"), 3, "RSUB returned to itself"],
    ["sic", sic(" LDA W |  J PAST"), 3, "it ran on past its end"],
    ["cr16", lines("movi 1, r1 | .word 0xD000 | .end"), 2, "it ran its data as code"],
  ])("by accident on %s, %j, is a warning unless it is ruled out", async (machine, source, line, cause) => {
    const { score, sources } = await graded(source, { expect: { stop: "halt" } }, { machine });
    expect(score).toBe(10);
    expect(sources[0].diagnostics).toMatchObject([{ line, message: expect.stringContaining(cause) }]);
    const stopBy = machine === "sic" ? ["return", "jump-to-itself"] : ["end", "jump-to-itself", "instruction"];
    const { detail } = (await graded(source, { expect: { stopBy } }, { machine })).tests[0];
    expect(detail).toMatchObject({ reason: expect.stringContaining(cause), lines: [line] });
  });

  test("gives no warning from a hidden test", async () => {
    const { sources } = await graded(sic(" LDA W"), { hidden: true, expect: { stop: "halt" } }, onSic);
    expect(sources[0].diagnostics).toEqual([]);
  });
});

describe("a rule for every case", () => {
  const copies = (r1, hidden) => ({ hidden, set: { registers: { r1 } }, expect: { registers: { r2: r1 } } });
  const rule = (hidden) => ({ hidden, everyCase: true, expect: { unchanged: [100] } });
  const tests = [rule(false), rule(true), copies(1, false), copies(2, false), copies(77, true)];
  const storesOn = (value, more = "") =>
    lines(`mov r1, r2 | cmpi ${value}, r1 | bne D | movi 100, r3 | stor r1, r3 | ${more} | D: buc D`);
  const failing = async (source) =>
    (await graded(source, tests)).tests.flatMap(({ status }, index) => (status === "failed" ? index : []));

  test("costs only its own tests, and a public one tries no hidden input", async () => {
    expect(await failing(storesOn(3))).toEqual([]);
    expect(await failing(storesOn(2))).toEqual([0, 1]);
    expect(await failing(storesOn(77))).toEqual([1]);
  });

  test.each(["movi 0, r2", "A: buc B | B: buc A"])("is not charged for a case that fails anyway: %s", async (more) => {
    expect(await failing(storesOn(2, more))).toEqual([3]);
  });

  test("when broken, does not hide a known mistake", async () => {
    const files = { "one.asm": "movi 1, r2" };
    const mistakes = [{ id: "one", message: "It is always 1.", sources: ["one.asm"] }];
    const grader = await graderFor(tests, { files, mistakes });
    const { diagnoses } = await grader.grade(contentsOf({ "a.asm": lines("movi 1, r2 | movi 100, r3 | stor r2, r3") }));
    expect(diagnoses).toMatchObject([{ id: "one", explains: ["test 4", "test 5"] }]);
  });
});

describe("earlier calls", () => {
  const mips = { machine: "mips", maxSteps: 1000 };
  const total = lines("f: lis $4 | .word T | lw $3, 0($4) | add $3, $3, $1 | sw $3, 0($4) | jr $31 | T: .word 0");
  const again = (after, result) => ({ call: { label: "f", after, arguments: [1] }, expect: { result, steps: 5 } });

  test("leave their memory behind, but not their registers or steps", async () => {
    expect(await verdict(total, again([[10], [100]], 111), mips)).toBe("passed");
    const { inputs } = (await graded(total, again([[10]], 1), mips)).tests[0].detail;
    expect(inputs[0]).toEqual({ name: "earlier call", value: "f($1 = 10)" });
  });

  test("must return", async () => {
    expect(await verdict(lines("f: div $1, $1 | mflo $3 | jr $31"), again([[0]], 1), mips)).toMatch(
      "An earlier call in the same run, with 0, does not return: it faulted on line 1",
    );
  });
});

test.each([
  ["lshi 1, r1 | mov r1, r2", "passed"],
  ["lshi 1, r3 | add r1, r1 | mov r1, r2", "runs `lshi`, but passes the same public cases when that is skipped"],
  ["add r1, r1 | mov r1, r2", "must use `lshi`"],
])("a needed instruction: %s", async (source, outcome) => {
  const doubles = { set: { registers: { r1: 3 } }, expect: { registers: { r2: 6 } } };
  expect(await verdict(lines(source), [{ check: { needed: ["lshi"] } }, doubles])).toMatch(outcome);
});

describe("the array front end", () => {
  const first = (values) => ({ set: { frontEnd: { name: "array", values } }, expect: { registers: { $3: 70 } } });
  const shown = async (values) => (await graded("jr $31", first(values), { machine: "mips" })).tests[0].detail.inputs;

  test.each([
    [[2, 70, 80], "[70, 80]"],
    [[0], "[]"],
    [[{ random: [2, 2] }, 70, 80, 90], "[70, 80]"],
  ])("shows %j as %s", async (values, value) => {
    expect(await shown(values)).toEqual([{ name: "array", value }]);
  });

  test.each([
    [[70, 80], "gives the length as 70, but 1 element follows"],
    [[1, 70, 80], "gives the length as 1, but 2 elements follow"],
    [[{ random: [0, 3] }, 70, 80], "draws a length from 0 to 3, but 2 elements follow"],
  ])("refuses %j", async (values, message) => {
    await expect(shown(values)).rejects.toThrow(message);
  });
});

test.each([
  [{ expect: { devices: { input: [1] } } }, "does not apply, as cr16 has no numbered devices"],
  [{ expect: { stopBy: ["return"] } }, "names `return`, which is not a way in which cr16 halts; use `end`"],
  [{ everyCase: true, expect: { steps: 5 } }, "`everyCase` finds no case to check"],
  [{ everyCase: true, set: { registers: { r1: 1 } }, expect: { steps: 5 } }, "give this test only `expect`"],
  [{ call: { label: "f", after: [[1, 2, 3, 4, 5]] }, expect: { result: 1 } }, "more values than there are argument"],
])("the assignment is refused for %j", async (written, message) => {
  await expect(graderFor(written)).rejects.toThrow(message);
});
