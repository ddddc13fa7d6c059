import { contentsOf } from "@asmgrade/harness";
import { describe, expect, test } from "vitest";
import { graderFor } from "../testing/grading.ts";

const lines = (text) => text.replaceAll(" | ", "\n");

/** The listed mistakes that are claimed of a source. `wrong` gives each mistake's sources. */
async function claimed(source, wrong, { tests, solution, match, ...keys }) {
  const files = solution ? { "solution.asm": lines(solution) } : {};
  const mistakes = Object.entries(wrong).map(([id, texts]) => {
    const sources = [texts].flat().map((text, index) => {
      files[`${id}${index}.asm`] = lines(text);
      return `${id}${index}.asm`;
    });
    return { id, message: `It is ${id}.`, match, sources };
  });
  const grader = await graderFor(tests, {
    machine: "mips",
    files,
    mistakes,
    solution: solution && "solution.asm",
    ...keys,
  });
  const { diagnoses, score } = await grader.grade(contentsOf({ "answer.asm": lines(source) }));
  expect(score).toBeLessThan(10);
  return diagnoses.map(({ id }) => id).filter((id) => id in wrong);
}

describe("in a loop that counts the words that are not 0", () => {
  const counter = ({ before = "", found = "add $3, $3, $5", after = "" } = {}) =>
    `lis $4 | .word 4 | lis $5 | .word 1 | ${before} | add $3, $0, $0 | next: beq $2, $0, done | lw $6, 0($1) | ` +
    `add $1, $1, $4 | sub $2, $2, $5 | beq $6, $0, next | ${found} | beq $0, $0, next | done: jr $31 | ${after}`;
  const ARRAYS = [
    [1, 1, 0],
    [0, 2, 3, 4],
    [7, 0],
    [0, 0],
    [5, 0, 6],
  ];
  const expected = (words) => ({ registers: { $3: words.filter(Boolean).length } });
  const inMemory = (words) => ({ registers: { $1: 0x1000, $2: words.length }, memory: { "0x1000": words } });
  const byFrontEnd = (words) => ({ frontEnd: { name: "array", values: [words.length, ...words] } });
  const testsWith = (set, arrays = ARRAYS) => ({
    cases: arrays.map((words) => ({ set: set(words), expect: expected(words) })),
  });
  const assignment = { tests: testsWith(inMemory), solution: counter() };
  const stops = counter({ found: "add $3, $3, $5 | jr $31" });
  const setsOne = counter({ found: "add $3, $0, $5" });

  test.each([
    ["words in memory", assignment],
    ["a front end's array", { ...assignment, tests: testsWith(byFrontEnd) }],
    ["no solution", { tests: assignment.tests }],
  ])("with %s, stopping early and counting wrongly are not taken for each other", async (_, keys) => {
    expect(await claimed(setsOne, { stops }, keys)).toEqual([]);
    expect(await claimed(stops, { setsOne }, keys)).toEqual([]);
    expect(await claimed(stops, { stops, setsOne }, keys)).toEqual(["stops"]);
  });

  test("a loop that starts one word early is not taken for one that stops one word early", async () => {
    const withSpareWord = (words) => ({ ...inMemory(words), memory: { "0x1000": [...words, 0] } });
    const tests = testsWith(withSpareWord, [[7], [0, 1]]);
    const stopsShort = counter({ before: "sub $2, $2, $5" });
    expect(await claimed(counter({ before: "sub $1, $1, $4" }), { stopsShort }, { ...assignment, tests })).toEqual([]);
  });

  const backwards =
    "lis $4 | .word 4 | add $3, $0, $0 | mult $2, $4 | mflo $7 | add $7, $7, $1 | next: beq $7, $1, done | " +
    "sub $7, $7, $4 | lw $6, 0($7) | beq $6, $0, next | sltu $3, $0, $6 | done: jr $31";

  test("a loop that stops early from the other end is still named", async () => {
    expect(await claimed(backwards, { stops }, assignment)).toEqual(["stops"]);
  });

  test("a mistake whose sources differ in what they read is named either way", async () => {
    const stopsWithZero = counter({ found: "jr $31" });
    expect(await claimed(stops, { miscounts: [setsOne, stopsWithZero] }, assignment)).toEqual(["miscounts"]);
  });

  describe("with match: failures", () => {
    const loose = { ...assignment, match: "failures", fill: "random" };
    const goesTooFar = counter({ before: "add $2, $2, $5" });

    test("a loop that goes too far is told from one that counts too many", async () => {
      const addsTwoForIt = counter({
        before: "add $2, $2, $5",
        found: "add $3, $3, $5 | bne $2, $0, next | add $3, $3, $5",
      });
      expect(await claimed(addsTwoForIt, { goesTooFar }, loose)).toEqual(["goesTooFar"]);
      expect(await claimed(counter().replace("add $3, $0, $0", "add $3, $0, $5"), { goesTooFar }, loose)).toEqual([]);
    });

    test("failing nearly every case is not enough", async () => {
      const [subtracts, addsFour] = [counter({ found: "sub $3, $3, $5" }), counter({ found: "add $3, $3, $4" })];
      expect(await claimed(addsFour, { subtracts }, loose)).toEqual([]);
      expect(await claimed(subtracts, { subtracts }, loose)).toEqual(["subtracts"]);
    });
  });
});

describe("with match: failures and a few failing cases", () => {
  const cases = [0, 1, 2, 3].map((value) => ({
    set: { registers: { $1: value } },
    expect: { registers: { $3: value } },
  }));
  const onZero = (body) => `add $3, $1, $0 | bne $1, $0, done | ${body} | done: jr $31`;
  const keys = { tests: { cases }, match: "failures" };

  test("other wrong values will do", async () => {
    expect(await claimed(onZero("lis $3 | .word 8"), { zero: onZero("lis $3 | .word 9") }, keys)).toEqual(["zero"]);
  });

  test("another way of ending will not", async () => {
    expect(await claimed(onZero("lis $3 | .word 8"), { crashes: onZero("lw $3, 1($0)") }, keys)).toEqual([]);
  });
});

test("an answer that is never written is told from one that is written wrongly", async () => {
  const keys = { tests: { set: { registers: { $1: 5 } }, expect: { registers: { $3: 5 } } } };
  const forgets = "add $4, $1, $0 | jr $31";
  expect(await claimed("add $3, $2, $0 | jr $31", { forgets }, keys)).toEqual([]);
  expect(await claimed("jr $31", { forgets }, keys)).toEqual(["forgets"]);
});

test("input that is left unread is told from input that is read and dropped", async () => {
  const read = "lis $4 | .word 0xffff0004 | lw $5, 0($4)";
  const echo = `${read} | sw $5, 8($4)`;
  const keys = { tests: { set: { input: "ab" }, expect: { output: "ab" } }, solution: `${echo} | ${echo} | jr $31` };
  const stops = `${echo} | jr $31`;
  expect(await claimed(`${echo} | ${read} | jr $31`, { stops }, keys)).toEqual([]);
  expect(await claimed(`add $6, $0, $0 | ${stops}`, { stops }, keys)).toEqual(["stops"]);
});

describe("a rule that is broken in another way", () => {
  const calling = (expected) => ({ tests: { call: { label: "f", arguments: [1] }, expect: expected } });
  const moveStack = (mnemonic) => `f: ${mnemonic} $30, $30, $1 | jr $31`;
  const again = "beq $1, $0, out | add $1, $0, $0 | add $7, $31, $0 | lis $6 | .word f | jalr $6";
  const LOOP = "f: jr $31";

  test.each([
    ["recursion that is too shallow", { recursion: 3 }, LOOP, `f: ${again} | add $31, $7, $0 | out: jr $31`],
    ["calls that never return", { recursion: 3 }, LOOP, `f: ${again} | out: jr $7`],
    ["a stack that ends higher", { convention: true }, moveStack("sub"), moveStack("add")],
    ["a lost argument", { convention: true }, "f: add $9, $0, $0 | jr $31", "f: add $1, $0, $0 | jr $31"],
    ["one step too many", { steps: 2 }, `f: ${"mflo $3 | ".repeat(9)}jr $31`, "f: mflo $3 | mflo $3 | jr $31"],
    ["unset memory", { initialised: true }, "f: add $3, $9, $1 | jr $31", "f: lw $3, 400($0) | jr $31"],
    [
      "another word changed",
      { unchanged: ["a", "b"] },
      "f: sw $1, 8($0) | jr $31 | a: .word 0 | b: .word 0",
      "f: sw $1, 12($0) | jr $31 | a: .word 0 | b: .word 0",
    ],
  ])("is not the listed mistake: %s", async (_, expected, wrong, other) => {
    expect(await claimed(other, { wrong }, calling(expected))).toEqual([]);
    expect(await claimed(wrong, { wrong, other }, calling(expected))).toEqual(["wrong"]);
  });
});

test("a fingerprint that holds no conduct is compared by its answers", async () => {
  const fingerprint = JSON.stringify({ "test 1": [{ manner: "ends well", values: [[0]], output: null }] });
  const mistakes = [{ id: "zero", message: "It gives 0.", fingerprints: [fingerprint] }];
  const grader = await graderFor({ expect: { registers: { $3: 5 } } }, { machine: "mips", mistakes });
  const { diagnoses } = await grader.grade(contentsOf({ "answer.asm": "add $3, $0, $0\njr $31" }));
  expect(diagnoses[0].id).toBe("zero");
});
