import { decodeBytes, unsigned } from "@asmgrade/base";
import { Likeness, type Predicted } from "./likeness.ts";
import { type Observation, wordsAt } from "./observe.ts";
import { type CaseRunner, ENDS_WELL, mannerOf } from "./outcome.ts";
import type { Program } from "./program.ts";
import {
  type Case,
  choicesOf,
  isLabel,
  type KnownMistake,
  type Prediction,
  type SuiteTest,
  type Value,
  type WrongSolution,
} from "./suite.ts";

/**
 * The wrong value as a number and, where an address was due, as the place it points to. Places that the case gave
 * equal contents are interchangeable, as two programs with one mistake may break a tie differently.
 */
function readingsOf(program: Program, { set }: Case, { actual, expected }: Observation): Value[] {
  if (!choicesOf(expected).some(isLabel)) return [actual];
  const words = Object.entries(set.memory).flatMap(([place, values]) =>
    wordsAt(program, place, values.length).map(({ name, cell }, index) => ({ name, ...cell, content: values[index] })),
  );
  const pointedAt = words.find(({ address }) => address === actual);
  return [actual, ...words.filter(({ content }) => pointedAt && content === pointedAt.content).map(({ name }) => name)];
}

export function predict(runner: CaseRunner, testCase: Case): Prediction {
  const outcome = runner.outcome(testCase);
  if (outcome.passed) return null;
  const manner = mannerOf(outcome);
  if (outcome.endedBadly) return { manner, values: [], output: null };
  return {
    manner,
    values: outcome.values.map((value) => (value.matches ? null : readingsOf(runner.program, testCase, value))),
    output: outcome.output?.matches === false ? decodeBytes(outcome.output.actual) : null,
  };
}

function fulfils(runner: CaseRunner, testCase: Case, prediction: Prediction | undefined): boolean {
  const outcome = runner.outcome(testCase);
  if (!prediction) return outcome.passed;
  if (mannerOf(outcome) !== prediction.manner) return false;
  if (outcome.endedBadly) return true;
  const isPredicted = ({ matches, actual, bits }: Observation, index: number) =>
    prediction.values[index]?.some((value) => unsigned(runner.program.find(value) ?? actual + 1, bits) === actual) ??
    matches;
  const { output } = outcome;
  const isOutputPredicted =
    prediction.output === null
      ? output?.matches !== false
      : !!output && decodeBytes(output.actual) === prediction.output;
  return isOutputPredicted && outcome.values.every(isPredicted);
}

function predictedOn(tests: readonly SuiteTest[], { predictions }: WrongSolution): Predicted[] {
  return tests.flatMap(({ name, cases }) =>
    cases.map((testCase, index) => ({ testCase, prediction: predictions[name]?.[index] })),
  );
}

function makes({ mistakes }: WrongSolution, { id }: KnownMistake): boolean {
  return mistakes.some((mistake) => mistake.id === id);
}

/** One that goes wrong everywhere as any broken program might is no evidence of its mistake. */
function isDistinctive({ predictions }: WrongSolution): boolean {
  return Object.values(predictions)
    .flat()
    .some((prediction) => !prediction || prediction.manner.startsWith(ENDS_WELL));
}

/**
 * The mistakes of the wrong solutions that the program behaves like on every case of `tests`: in its answers, and then
 * in what its runs do. When several fit, the tests cannot tell them apart, so only what they have in common is claimed.
 */
export function mistakesShown(
  runner: CaseRunner,
  tests: readonly SuiteTest[],
  wrongSolutions: readonly WrongSolution[],
): KnownMistake[] {
  const sourcesOf = (mistake: KnownMistake) =>
    wrongSolutions.filter((wrong) => makes(wrong, mistake)).map((wrong) => predictedOn(tests, wrong));
  const fitting = wrongSolutions.flatMap((wrong) => {
    const always = (holds: (testCase: Case, prediction: Prediction | undefined) => boolean) =>
      tests.every(({ name, cases }) => cases.every((each, index) => holds(each, wrong.predictions[name]?.[index])));
    const isExact = always((testCase, prediction) => fulfils(runner, testCase, prediction));
    const failsSameCases = () => always((testCase, prediction) => runner.outcome(testCase).passed === !prediction);
    if (!(isExact || (wrong.match === "failures" && failsSameCases())) || !isDistinctive(wrong)) return [];
    const likeness = new Likeness(runner, predictedOn(tests, wrong));
    const sharesTraits = wrong.mistakes.every((mistake) => likeness.sharesTraits(() => sourcesOf(mistake)));
    return sharesTraits && (isExact || likeness.failsAlike()) ? { wrong, isExact } : [];
  });
  const exact = fitting.filter(({ isExact }) => isExact);
  const [first, ...others] = (exact.length > 0 ? exact : fitting).map(({ wrong }) => wrong);
  return first?.mistakes.filter((mistake) => others.every((other) => makes(other, mistake))) ?? [];
}
