import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { contentsOf } from "../graders/harness/src/index.ts";
import { prepare } from "../graders/program/src/index.ts";
import { loadAssignment } from "../packages/course/src/assignment/index.ts";
import { ROOT } from "./support/cli.ts";

const SEEDS = [1, 2];

describe.each([2, 3, 9, 10, 11])("assignment%i", async (number) => {
  // Each wrong answer breaks one rule of the statement, and is listed under the rubric line that pays for that rule.
  const { right, wrong } = await import(`./answers/assignment${number}.mjs`);
  const folder = join(ROOT, "assignments", `assignment${number}`);
  let graders = [];
  beforeAll(async () => {
    graders = await Promise.all(
      SEEDS.map((seed) => prepare(loadAssignment(folder), { seed, publicOnly: false, repair: false })),
    );
  });
  const grade = (source) => Promise.all(graders.map((grader) => grader.grade(contentsOf({ "answer.asm": source }))));
  const failures = ({ tests }) => tests.filter(({ status }) => status === "failed");

  test.each(Object.entries(right))("gives 100 to a program that %s", async (_, source) => {
    for (const grading of await grade(source)) {
      expect(failures(grading).map(({ detail }) => detail.reason)).toEqual([]);
      expect(grading.score).toBe(100);
    }
  });

  const mistakes = Object.entries(wrong).flatMap(([group, answers]) =>
    Object.entries(answers).map(([name, source]) => [group, name, source]),
  );
  test.each(mistakes)("takes points under %s from a program that %s", async (group, _, source) => {
    for (const grading of await grade(source)) {
      expect(failures(grading).map((failure) => failure.group)).toContain(group);
      expect(grading.score).toBeLessThan(100);
      expect(grading.score).toBeGreaterThanOrEqual(50);
    }
  });

  test("gives next to nothing for the starter, which only stops", async () => {
    const [name] = readdirSync(join(folder, "starter"));
    const starter = readFileSync(join(folder, "starter", name), "utf8");
    for (const { score } of await grade(`${starter}\n`)) expect(score).toBeLessThanOrEqual(2);
  });
});
