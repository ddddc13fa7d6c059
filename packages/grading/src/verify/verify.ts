import { existsSync } from "node:fs";
import { join } from "node:path";
import { counted } from "@asmgrade/base";
import { type Assignment, pathIn } from "@asmgrade/course/assignment";
import { submissionAt } from "@asmgrade/course/submissions";
import type { Grader, Grading } from "@asmgrade/harness";
import { checkDeadline, seedOf } from "../assignments.ts";
import { GENERATORS } from "../generators.ts";
import { prepareGrader } from "../graders.ts";
import { type Finding, findingsAbout, hasFullMarks } from "./finding.ts";
import { checkMistakes, checkMutants } from "./wrong-answers.ts";

export type { Finding };

/** What no work may earn without a warning. A little may be meant, as for a source that assembles. */
const LARGE_SHARE = 0.2;
const TESTS_NAMED = 12;

const outOf = ({ score, maxScore }: Grading) => `${score} of ${maxScore}`;

/** Only the instructor's own code runs, so a host with no isolation will do. No finding rests on a repair. */
function graderFor(assignment: Assignment, seed: number): Promise<Grader> {
  const options = { seed, publicOnly: false, repair: false, allowUnsandboxed: true, generators: GENERATORS };
  return prepareGrader(assignment, options);
}

function shortfalls({ tests, notices }: Grading): string[] {
  const failures = tests.filter(({ status }) => status === "failed");
  return [
    ...notices.map(({ message }) => message),
    ...failures.map(({ name, detail }) => `${name}: ${detail?.reason}`),
  ];
}

async function checkSolution(assignment: Assignment, first: Grader, seeds: number): Promise<Finding> {
  const finding = findingsAbout("solution");
  const { solution } = assignment.definition;
  if (solution === undefined) {
    return finding("unsound", "There is no `solution`, so nothing shows that full marks can be had.");
  }
  const contents = await submissionAt(pathIn(assignment, ["solution"], solution)).open();
  for (let index = 0; index < seeds; index++) {
    const seed = seedOf(assignment) + index;
    const grading = await (index === 0 ? first : await graderFor(assignment, seed)).grade(contents);
    if (hasFullMarks(grading) && grading.tests.every(({ status }) => status === "passed")) continue;
    const message = `The solution does not pass every test: it gets ${outOf(grading)} under seed ${seed}.`;
    return finding("unsound", message, shortfalls(grading));
  }
  return finding("sound", `The solution gets full marks under ${counted(seeds, "seed")}.`);
}

function payingTests({ tests }: Grading): string[] {
  const paying = tests.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
  const named = paying
    .slice(0, TESTS_NAMED)
    .map(({ name, score }) => `${name}: ${counted(Number(score.toFixed(2)), "point")}`);
  return paying.length > TESTS_NAMED ? [...named, `and ${counted(paying.length - TESTS_NAMED, "more test")}`] : named;
}

function overpaid(subject: Finding["subject"], who: string, grading: Grading): Finding | undefined {
  if (grading.score <= LARGE_SHARE * grading.maxScore) return undefined;
  const message = `${who} gets ${outOf(grading)}. Make these tests worth less, or let each require a test that needs real work:`;
  return findingsAbout(subject)("weak", message, payingTests(grading));
}

async function checkStarter({ folder }: Assignment, grader: Grader): Promise<Finding> {
  const starter = join(folder, "starter");
  const finding = findingsAbout("starter");
  if (!existsSync(starter)) return finding("weak", "There is no `starter` folder to check.");
  const grading = await grader.grade(await submissionAt(starter).open());
  if (hasFullMarks(grading)) return finding("unsound", "The starter gets full marks as it is.");
  return overpaid("starter", "The starter", grading) ?? finding("sound", `The starter gets ${outOf(grading)}.`);
}

async function* checkIdleAnswers(grader: Grader): AsyncGenerator<Finding> {
  for (const { name, grade } of (await grader.idleAnswers?.()) ?? []) {
    const finding = overpaid("idle", name, await grade());
    if (finding) yield finding;
  }
}

/** Whether an assignment is fit to release, one finding at a time. Its solution is graded under so many `seeds`. */
export async function* verify(assignment: Assignment, seeds: number): AsyncGenerator<Finding> {
  await checkDeadline(assignment);
  const grader = await graderFor(assignment, seedOf(assignment));
  const solution = await checkSolution(assignment, grader, seeds);
  yield solution;
  yield await checkStarter(assignment, grader);
  // An idle program is made from the solution, which must therefore run.
  if (solution.outcome === "sound") yield* checkIdleAnswers(grader);
  yield* checkMistakes(grader);
  // Mutants of a solution that fails would all seem to be caught.
  if (solution.outcome === "sound") yield* checkMutants(grader);
}
