import { counted, listed, quoted } from "@asmgrade/base";
import { type Assignment, pathIn } from "@asmgrade/course/assignment";
import { submissionAt } from "@asmgrade/course/submissions";
import type { Grader, Grading, Variant, WrongSolution } from "@asmgrade/harness";
import { checkIdleAnswers, checkStarter } from "./doing-nothing.ts";
import { type Finding, hasFullMarks, outOf } from "./finding.ts";

export type { Finding };

export interface Verification {
  assignment: Assignment;
  seeds: readonly [number, ...number[]];
  prepare(seed: number): Promise<Grader>;
}

type Graded = WrongSolution & { grading: Grading };

function shortfalls({ tests, notices }: Grading): string[] {
  const failures = tests.filter(({ status }) => status === "failed");
  return [
    ...notices.map(({ message }) => message),
    ...failures.map(({ name, detail }) => `${name}: ${detail?.reason}`),
  ];
}

async function checkSolution({ assignment, seeds, prepare }: Verification, first: Grader): Promise<Finding> {
  const finding = (outcome: Finding["outcome"], message: string, details: string[] = []): Finding => ({
    outcome,
    subject: "solution",
    message,
    details,
  });
  const { solution } = assignment.definition;
  if (solution === undefined)
    return finding("unsound", "There is no `solution`, so nothing shows that full marks can be had.");
  const contents = await submissionAt(pathIn(assignment, ["solution"], solution)).open();
  for (const [index, seed] of seeds.entries()) {
    const grading = await (index === 0 ? first : await prepare(seed)).grade(contents);
    if (!hasFullMarks(grading) || grading.tests.some(({ status }) => status !== "passed")) {
      return finding(
        "unsound",
        `The solution does not pass every test: it gets ${outOf(grading)} under seed ${seed}.`,
        shortfalls(grading),
      );
    }
  }
  return finding("sound", `The solution gets full marks under ${counted(seeds.length, "seed")}.`);
}

async function gradeEach(variants: readonly Variant[]): Promise<Graded[]> {
  const graded = [];
  for (const variant of variants) graded.push({ ...variant, grading: await variant.grade() });
  return graded;
}

function misnaming({ name, mistakes = [], grading }: Graded): string[] {
  const named = grading.diagnoses.map(({ id }) => id);
  if (mistakes.every((id) => named.includes(id))) return [];
  return [`${name} is named ${named.length > 0 ? listed(named.map(quoted), "and") : "as nothing"}`];
}

function judgeMistakes(graded: readonly Graded[]): Finding[] {
  if (graded.length === 0) return [];
  const subject = "mistakes";
  const all = counted(graded.length, "known wrong answer");
  const each = graded.length === 1 ? "The known wrong answer" : `Each of ${all}`;
  const missed = graded.filter(({ grading }) => hasFullMarks(grading)).map(({ name }) => name);
  if (missed.length > 0) {
    return [
      {
        outcome: "unsound",
        subject,
        message: `Full marks go to ${missed.length} of ${all}. Add a test that each one fails.`,
        details: missed,
      },
    ];
  }
  const details = graded.flatMap(misnaming);
  if (details.length === 0)
    return [{ outcome: "sound", subject, message: `${each} loses points and is named.`, details }];
  return [
    {
      outcome: "weak",
      subject,
      message: `${each} loses points, but the tests do not tell ${details.length} apart from others.`,
      details,
    },
  ];
}

/** An assignment may ask for only part of a language, and then a mistake in the rest is no wrong answer. */
async function checkMistakes(grader: Grader): Promise<Finding[]> {
  const within: Graded[] = [];
  const details: string[] = [];
  for (const wrong of await gradeEach((await grader.wrongSolutions?.()) ?? [])) {
    const feature = hasFullMarks(wrong.grading) && (await wrong.featureLeftOut?.());
    if (feature) details.push(`${quoted(feature)} would catch ${wrong.name}`);
    else within.push(wrong);
  }
  if (details.length === 0) return judgeMistakes(within);
  const message =
    `Full marks go to ${counted(details.length, "known mistake")} in features that no group generates. ` +
    "Add those that the statement asks for:";
  return [...judgeMistakes(within), { outcome: "weak", subject: "mistakes", message, details }];
}

async function checkMutants(grader: Grader): Promise<Finding[]> {
  const graded = await gradeEach((await grader.mutants?.()) ?? []);
  if (graded.length === 0) return [];
  const details = graded.filter(({ grading }) => hasFullMarks(grading)).map(({ name }) => name);
  const caught = `The tests catch ${graded.length - details.length} of ${counted(graded.length, "mutant")} of the solution.`;
  if (details.length === 0) return [{ outcome: "sound", subject: "mutants", message: caught, details }];
  return [
    {
      outcome: "weak",
      subject: "mutants",
      message: `${caught} Each survivor is still a right program, or shows a missing test:`,
      details,
    },
  ];
}

/** Whether an assignment is fit to release, one finding at a time. */
export async function* verify(verification: Verification): AsyncGenerator<Finding> {
  const grader = await verification.prepare(verification.seeds[0]);
  const solution = await checkSolution(verification, grader);
  yield solution;
  yield await checkStarter(verification.assignment, grader);
  // An idle program is made from the solution, which must therefore run.
  if (solution.outcome === "sound") yield* await checkIdleAnswers(grader);
  yield* await checkMistakes(grader);
  // Mutants of a solution that fails would all seem to be caught.
  if (solution.outcome === "sound") yield* await checkMutants(grader);
}
