// What can be said to be wrong: a listed mistake, a cause that the run shows, or a bad ending.

import type { Diagnosis, TestDetail } from "@asmgrade/harness/result";
import { type Cause, causesOf } from "../cause/index.ts";
import { runCase } from "../core/outcome.ts";
import { mistakesShown } from "../core/predictions.ts";
import type { Failure } from "../core/shrink.ts";
import { isRuleTest, type SuiteTest, testsWithin } from "../core/suite.ts";
import type { Graded, Round } from "../repair/index.ts";

/** A test that failed on a run, with the case that its detail describes. */
export interface FailedTest extends Failure {
  test: SuiteTest;
  hidden: boolean;
  detail: TestDetail;
}

/** From a public test only. A random one is preferred, as its input has been made as simple as it can be. */
export function clearest(failures: readonly FailedTest[]): FailedTest | undefined {
  const shown = failures.filter(({ hidden }) => !hidden);
  return shown.find(({ test }) => test.random) ?? shown[0];
}

function exampleFrom({ test, detail }: FailedTest, outcome = detail.reason): Diagnosis["example"] {
  const input = detail.inputs?.map(({ name, value }) => `${name} = ${value}`).join(", ") || "(none)";
  return { input, outcome, replay: detail.replay, ...(!test.random && { asWritten: true }) };
}

export function evidenceFrom(failures: readonly FailedTest[]): Pick<Diagnosis, "explains" | "example"> {
  const shown = clearest(failures);
  return { explains: failures.map(({ test }) => test.name), example: shown && exampleFrom(shown) };
}

const BAD_ENDINGS = [
  { id: "endless-loop", reason: "step-limit", message: "Your program goes round a loop that does not end." },
  { id: "fault", reason: "fault", message: "Your program stops on something that the machine cannot do." },
];

/** A loop or a fault is a fact, not a guess, so it may lead the page when nothing better is known. */
export function badEndings(failures: readonly FailedTest[]): Diagnosis[] {
  return BAD_ENDINGS.flatMap(({ id, reason, message }) => {
    const alike = failures.filter(({ outcome }) => outcome.endedBadly && outcome.ending?.stop.reason === reason);
    const shown = clearest(alike);
    if (!shown) return [];
    const { help: hint, file, lines } = shown.detail;
    return { id, message, hint, ...evidenceFrom(alike), file, lines, symptom: true };
  });
}

/** Those of the assignment's own list. */
export function listedMistakes({ runner, suite, scope }: Graded, failures: readonly FailedTest[]): Diagnosis[] {
  const mistakesIn = (counts: (test: SuiteTest) => boolean): Diagnosis[] => {
    const explained = failures.filter(({ test }) => counts(test));
    if (explained.length === 0) return [];
    const shown = mistakesShown(runner, testsWithin(suite, scope).filter(counts), suite.wrongSolutions);
    return shown.map((mistake) => ({ ...mistake, ...evidenceFrom(explained) }));
  };
  const inAllTests = mistakesIn(() => true);
  // A program that also breaks a rule still gives the answers that its other mistake leads to.
  return inAllTests.length > 0 ? inAllTests : mistakesIn((test) => !isRuleTest(test));
}

/**
 * A cause that a repair takes away, a certain one first, or else any that is certain. A run that never ends does all manner
 * of things on the way, so of those only one on the repair's own line counts.
 */
export function borneOut(
  causes: readonly Cause[],
  { suite }: Graded,
  { testCase, outcome }: Failure,
  rounds: readonly Round[],
) {
  const countOf = (all: readonly Cause[], id: string) => all.filter((cause) => cause.id === id).length;
  const isEndless = outcome.ending?.stop.reason === "step-limit";
  for (const round of causes.length > 0 ? rounds : []) {
    const left = causesOf(round.program, suite, { testCase, outcome: runCase(round.program, suite, testCase) });
    const isNear = ({ lines }: Cause) => lines.some((line) => round.repairs[0].lines.includes(line));
    const gone = causes.filter(
      (each) => countOf(left, each.id) < countOf(causes, each.id) && (each.isCertain || !isEndless || isNear(each)),
    );
    const cause = gone.find(({ isCertain }) => isCertain) ?? gone[0];
    if (cause) return { cause, round };
  }
  const isMended = rounds.some(({ repairs }) => !repairs[0].partial);
  const cause = isMended ? undefined : causes.find(({ isCertain }) => isCertain);
  return cause && { cause, round: undefined };
}

/** The other lines of a cause are where it shows, and its message names them. */
export function fromCause(
  { id, summary, message, hint, lines, evidence }: Cause,
  failure: FailedTest,
  file: string,
): Diagnosis {
  const outcome = evidence === undefined ? undefined : `${failure.detail.reason} ${evidence}`;
  const example = failure.hidden ? undefined : exampleFrom(failure, outcome);
  return { id, message, summary, hint, explains: [failure.test.name], example, file, lines: lines.slice(0, 1) };
}
