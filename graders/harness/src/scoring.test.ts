import fc from "fast-check";
import { expect, test } from "vitest";
import { failed, judgeGroups, PASSED, skipAll } from "./scoring.ts";

const ALL = { publicOnly: false };
const FAILED = failed({ reason: "wrong" });
const named = (...names) => names.map((name) => ({ name }));
const failing =
  (...names) =>
  ({ name }) =>
    names.includes(name) ? FAILED : PASSED;

test("thirds add up to the whole, and only the total is rounded", async () => {
  const groups = [
    { name: "g", points: 10, tests: named("a", "b", "c") },
    { name: "h", points: 10, tests: named("d", "e", "f") },
  ];
  expect(await judgeGroups(groups, ALL, failing())).toMatchObject({ score: 20, maxScore: 20 });
  // Rounding each test first would give 6.66.
  expect((await judgeGroups(groups, ALL, failing("b", "c", "e", "f"))).score).toBe(6.67);
});

test("decimal points are exact", async () => {
  const groups = [0.1, 0.2, 1.005].map((points, index) => ({ name: `g${index}`, points, tests: named(`t${index}`) }));
  expect((await judgeGroups(groups, ALL, failing("t2"))).score).toBe(0.3);
  expect((await judgeGroups(groups, ALL, failing("t0", "t1"))).score).toBe(1.01);
});

test("a score is never rounded up to full marks", async () => {
  const groups = [{ name: "g", points: 100, tests: [{ name: "large", weight: 1e6 }, { name: "tiny" }] }];
  expect((await judgeGroups(groups, ALL, failing("tiny"))).score).toBe(99.99);
});

test("full marks come exactly when every test passes", async () => {
  const group = fc.record({
    points: fc.integer({ min: 1, max: 10_000 }).map((cents) => cents / 100),
    tests: fc.array(fc.record({ weight: fc.integer({ min: 1, max: 100_000 }), passes: fc.boolean() }), {
      minLength: 1,
      maxLength: 4,
    }),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(group, { minLength: 1, maxLength: 3 }), async (drawn) => {
      const groups = drawn.map((each, g) => ({
        ...each,
        name: `g${g}`,
        tests: each.tests.map((t, i) => ({ ...t, name: `${g}.${i}` })),
      }));
      const { score, maxScore } = await judgeGroups(groups, ALL, ({ passes }) => (passes ? PASSED : FAILED));
      expect(score === maxScore).toBe(groups.every(({ tests }) => tests.every(({ passes }) => passes)));
      expect(score).toBeGreaterThanOrEqual(0);
    }),
  );
});

test("a chain of prerequisites is one failure, and each skip names it", async () => {
  const groups = [
    { name: "first", points: 1, tests: named("a", "b") },
    { name: "second", points: 1, requires: ["first"], tests: named("c") },
    {
      name: "third",
      points: 2,
      tests: [
        { name: "d", requires: ["c"] },
        { name: "e", requires: ["a"] },
      ],
    },
  ];
  const { tests, score } = await judgeGroups(groups, ALL, failing("b"));
  expect(tests.map(({ status }) => status)).toEqual(["passed", "failed", "skipped", "skipped", "passed"]);
  expect(tests[3].detail.reason).toBe("“b” must pass first.");
  expect(score).toBe(1.5);
});

test("an all-or-nothing group pays only when whole", async () => {
  const groups = [{ name: "g", points: 10, scoring: "all", tests: named("a", "b") }];
  expect((await judgeGroups(groups, ALL, failing("b"))).score).toBe(0);
  expect((await judgeGroups(groups, ALL, failing())).score).toBe(10);
});

test("a failed test may earn part of its points, but never all", async () => {
  const groups = [{ name: "g", points: 10, tests: named("a") }];
  expect((await judgeGroups(groups, ALL, () => ({ ...FAILED, credit: { earned: 3, of: 4 } }))).score).toBe(7.5);
  await expect(judgeGroups(groups, ALL, () => ({ ...FAILED, credit: { earned: 4, of: 4 } }))).rejects.toThrow(
    "cannot earn",
  );
});

test("public tests keep their share when hidden ones are left out", async () => {
  const groups = [{ name: "g", points: 12, tests: [{ name: "a" }, { name: "b", hidden: true, weight: 2 }] }];
  expect(await judgeGroups(groups, { publicOnly: true }, failing("b"))).toMatchObject({
    score: 4,
    maxScore: 4,
    tests: [{ name: "a" }],
  });
  expect(skipAll(groups, ALL, "No source.")).toMatchObject({ score: 0, maxScore: 12 });
});
