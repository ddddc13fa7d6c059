import { isHeldBack, needsReview, studentView } from "@asmgrade/harness/result";
import { expect, test } from "vitest";
import { graded, graderFor } from "../testing/grading.ts";

const RIGHT = `RESULT: .word 0
ENTER:  movi 7, r1
        .move_word RESULT, r2
        stor r1, r2 ; keep it
`;
const ONE_TYPO = RIGHT.replace("stor r1,", "stor r1");
const TWO_TYPOS = ONE_TYPO.replace("RESULT, r2", "RESLUT, r2");
const LOWER_CASE = RIGHT.replaceAll("RESULT", "result");
const TESTS = [{ expect: { registers: { r1: 7 } } }, { expect: { memory: { RESULT: 7 } }, hidden: true }];

const allowing = (source, typos, keys) => graded(source, TESTS, { typos, ...keys });

test("the instructor alone is told what a typo cost, and the zero stands", async () => {
  const result = await graded(ONE_TYPO, TESTS);
  expect(result.score).toBe(0);
  expect(result.typos).toEqual({
    file: "answer.asm",
    mends: [{ edits: [{ line: 4, before: "stor r1 r2 ; keep it", after: "stor r1, r2 ; keep it" }] }],
    score: 10,
    allowed: false,
  });
  expect(result.notices[0].message).toMatch(/^With 1 typo mended, it would score 10 of 10: `stor r1, r2.* on line 4\./);
  expect([needsReview(result), isHeldBack(result)]).toEqual([true, false]);
  expect(studentView(result).notices).toEqual([]);
  expect(studentView(result).typos).toBeUndefined();
});

test("nobody is asked to look at a program that would score no more", async () => {
  const result = await graded(ONE_TYPO.replace("movi 7", "movi 8"), TESTS);
  expect(result).toMatchObject({ score: 0, notices: [], typos: { score: 0, allowed: false } });
});

test("an allowed typo is charged and explained, in a listing of what was written", async () => {
  const result = studentView(await allowing(TWO_TYPOS, { cost: 1.5 }));
  expect(result.score).toBe(7);
  expect(result.adjustments).toEqual([
    {
      kind: "typos",
      from: 10,
      to: 7,
      comment: "The program has 2 typos, on lines 3 and 4, which cost 1.5 points each.",
    },
  ]);
  expect(result.notices.map(({ message }) => /on line (\d).*costs 1.5 points/.exec(message)?.[1])).toEqual(["3", "4"]);
  const [{ lines, diagnostics }] = result.sources;
  expect(lines.map(({ tokens }) => `${tokens.map(([, text]) => text).join("")}\n`).join("")).toBe(TWO_TYPOS);
  expect(diagnostics.map(({ severity, line }) => [severity, line])).toEqual([
    ["warning", 3],
    ["warning", 4],
  ]);
});

test.each([
  [{ cost: 0 }, 10],
  [{ cost: 0.001 }, 9.99],
  [{ cost: "20%" }, 6],
  [{ cost: 8 }, 0],
  [{ cost: 1, most: 2 }, 8],
  [{ cost: 1, most: 1 }, 0],
])("two typos under %j score %d", async (typos, score) => {
  expect((await allowing(TWO_TYPOS, typos)).score).toBe(score);
});

test("with more typos than are allowed, the instructor is still told", async () => {
  const { notices } = await allowing(TWO_TYPOS, { cost: 1, most: 1 });
  expect(notices).toMatchObject([
    { message: expect.stringMatching(/would score 10 of 10.*allows only 1/), hidden: true },
  ]);
});

test("a percentage costs as many points on the public tests alone", async () => {
  expect(await allowing(ONE_TYPO, { cost: "20%" }, { publicOnly: true })).toMatchObject({ score: 3, maxScore: 5 });
});

test("a label in the wrong case is renamed only where that is worth its cost", async () => {
  expect(await graded(LOWER_CASE, TESTS)).toMatchObject({ score: 5, typos: { score: 10, allowed: false } });
  expect(await allowing(LOWER_CASE, { cost: 1 })).toMatchObject({ score: 9, typos: { allowed: true } });
  expect(await allowing(LOWER_CASE, { cost: 6 })).toMatchObject({ score: 5, notices: [] });
  expect((await allowing(LOWER_CASE.replace("stor r1,", "stor r1"), { cost: 1, most: 1 })).score).toBe(4);
});

test("a right program is left alone", async () => {
  const { score, typos, adjustments, notices } = await allowing(RIGHT, { cost: 1 });
  expect([score, typos, adjustments, notices]).toEqual([10, undefined, undefined, []]);
});

test.each([
  [{ cost: -1 }, /:\d+: `typos.cost` must be a number of points from 0 up or a percentage/],
  [{ cost: "5 points" }, /`typos.cost` must be .*, found the text `5 points`/],
  [{ cost: 11 }, /:\d+: `typos.cost` is more than the assignment's 10 points/],
  [{ cost: "101%" }, /`typos.cost` is more than/],
  [{ most: 2 }, /`typos.cost` is missing/],
  [{ cost: 1, most: 11 }, /`typos.most` must be <= 10/],
])("%j is refused", async (typos, message) => {
  await expect(graderFor(TESTS, { typos })).rejects.toThrow(message);
});
