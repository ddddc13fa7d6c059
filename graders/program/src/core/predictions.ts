import { decodeBytes, unsigned } from "@asmgrade/base";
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

/** One that goes wrong everywhere as any broken program might is no evidence of its mistake. */
function isDistinctive({ predictions, match }: WrongSolution): boolean {
  return Object.values(predictions)
    .flat()
    .some((prediction) => !prediction || (match === "values" && prediction.manner.startsWith(ENDS_WELL)));
}

/**
 * The mistakes of the wrong solutions that the program behaves like on every case of `tests`. When several fit,
 * the tests cannot tell them apart, so only what they have in common is claimed.
 */
export function mistakesShown(
  runner: CaseRunner,
  tests: readonly SuiteTest[],
  wrongSolutions: readonly WrongSolution[],
): KnownMistake[] {
  const fits = ({ predictions, match }: WrongSolution) =>
    tests.every(({ name, cases }) =>
      cases.every((testCase, index) => {
        const prediction = predictions[name]?.[index];
        return match === "values"
          ? fulfils(runner, testCase, prediction)
          : runner.outcome(testCase).passed === !prediction;
      }),
    );
  const fitting = wrongSolutions.filter(fits).filter(isDistinctive);
  const exact = fitting.filter(({ match }) => match === "values");
  const [first, ...others] = exact.length > 0 ? exact : fitting;
  return (
    first?.mistakes.filter(({ id }) => others.every(({ mistakes }) => mistakes.some((other) => other.id === id))) ?? []
  );
}
