// Whether the tests catch wrong answers: the known mistakes, and small changes to the solution.
import { counted, listed, quoted } from "@asmgrade/base";
import type { Grader, Grading, WrongSolution } from "@asmgrade/harness";
import { type Finding, findingsAbout, hasFullMarks } from "./finding.ts";

type Graded = WrongSolution & { grading: Grading };

const [aboutMistakes, aboutMutants] = [findingsAbout("mistakes"), findingsAbout("mutants")];

async function gradeEach(variants: readonly WrongSolution[] = []): Promise<Graded[]> {
  const graded = [];
  for (const variant of variants) graded.push({ ...variant, grading: await variant.grade() });
  return graded;
}

function misnaming({ name, mistakes = [], grading }: Graded): string[] {
  const named = grading.diagnoses.map(({ id }) => id);
  if (mistakes.every((id) => named.includes(id))) return [];
  return [`${name} is named ${named.length > 0 ? listed(named.map(quoted), "and") : "as nothing"}`];
}

const uncaught = (graded: readonly Graded[]) =>
  graded.filter(({ grading }) => hasFullMarks(grading)).map(({ name }) => name);

function judgeMistakes(graded: readonly Graded[]): Finding {
  const all = counted(graded.length, "known wrong answer");
  const each = graded.length === 1 ? "The known wrong answer" : `Each of ${all}`;
  const missed = uncaught(graded);
  if (missed.length > 0) {
    const message = `Full marks go to ${missed.length} of ${all}. Add a test that each one fails.`;
    return aboutMistakes("unsound", message, missed);
  }
  const misnamed = graded.flatMap(misnaming);
  if (misnamed.length === 0) return aboutMistakes("sound", `${each} loses points and is named.`);
  const message = `${each} loses points, but the tests do not tell ${misnamed.length} apart from others.`;
  return aboutMistakes("weak", message, misnamed);
}

/** An assignment may ask for only part of a language, and then a mistake in the rest is no wrong answer. */
export async function* checkMistakes(grader: Grader): AsyncGenerator<Finding> {
  const within: Graded[] = [];
  const details: string[] = [];
  for (const wrong of await gradeEach(await grader.wrongSolutions?.())) {
    const feature = hasFullMarks(wrong.grading) && (await wrong.featureLeftOut?.());
    if (feature) details.push(`${quoted(feature)} would catch ${wrong.name}`);
    else within.push(wrong);
  }
  if (within.length > 0) yield judgeMistakes(within);
  const message =
    `Full marks go to ${counted(details.length, "known mistake")} in features that no group generates. ` +
    "Add those that the statement asks for:";
  if (details.length > 0) yield aboutMistakes("weak", message, details);
}

export async function* checkMutants(grader: Grader): AsyncGenerator<Finding> {
  const graded = await gradeEach(await grader.mutants?.());
  if (graded.length === 0) return;
  const survivors = uncaught(graded);
  const caught = `The tests catch ${graded.length - survivors.length} of ${counted(graded.length, "mutant")} of the solution.`;
  const advice = "Each survivor is still a right program, or shows a missing test:";
  yield survivors.length === 0 ? aboutMutants("sound", caught) : aboutMutants("weak", `${caught} ${advice}`, survivors);
}
