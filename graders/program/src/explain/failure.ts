import { counted, quoted } from "@asmgrade/base";
import { hashText } from "@asmgrade/harness/random";
import type { Comparison, TestDetail } from "@asmgrade/harness/result";
import type { Examination } from "../core/outcome.ts";
import { predict } from "../core/predictions.ts";
import type { Failure } from "../core/shrink.ts";
import type { Case } from "../core/suite.ts";
import { type Culprit, findCulprit } from "./culprit.ts";
import { type ReplayContext, replayCommand } from "./replay.ts";
import { traceOf } from "./trace.ts";
import { agreedLength, inputsOf, outputComparison, showText, valueComparison } from "./values.ts";

const COMPARISONS_SHOWN = 12;

type Headline = Pick<TestDetail, "reason" | "help" | "lines">;

function wrongOutput({ outcome: { output } }: Failure): string | undefined {
  if (output?.matches !== false) return undefined;
  const agreed = agreedLength(output);
  if (output.actual === "") return "The program writes nothing.";
  if (agreed === output.actual.length) return `The output stops short, after ${counted(agreed, "right character")}.`;
  return `The output goes wrong at character ${agreed + 1}, ${showText(output.actual.charAt(agreed))}.`;
}

function headline(failure: Failure, comparisons: readonly Comparison[]): Headline {
  const { badEnding, values, breaches } = failure.outcome;
  if (badEnding) return badEnding;
  const wrong = values.some(({ matches }) => !matches) ? comparisons.find(({ matches }) => !matches) : undefined;
  if (wrong) return { reason: `${quoted(wrong.what)} should be ${wrong.expected}, but is ${wrong.actual}.` };
  const reason = wrongOutput(failure);
  if (reason) return { reason };
  const [breach] = breaches;
  return { reason: breach?.reason ?? "", help: breach?.help, lines: breach?.lines };
}

function blamed(line: Headline, culprit: Culprit | undefined): Headline {
  if (culprit === "nothing") return { ...line, reason: `${line.reason} Nothing wrote it.` };
  if (culprit?.line === undefined) return line;
  return { ...line, reason: `${line.reason} Line ${culprit.line} wrote that.`, lines: [culprit.line] };
}

/** All the wrong values that fit, and right ones only while there is room. */
function comparisonsOf({ program }: Examination, { testCase, outcome }: Failure): Comparison[] {
  const { values, output, breaches, badEnding } = outcome;
  const shown =
    values.length <= COMPARISONS_SHOWN ? values : values.filter(({ matches }) => !matches).slice(0, COMPARISONS_SHOWN);
  return [
    ...shown.map((value) => valueComparison(program, testCase, value)),
    ...(output ? [outputComparison(output)] : []),
    ...(badEnding ? [] : breaches.flatMap(({ comparisons = [] }) => comparisons)),
  ];
}

/** Equal for two programs that go wrong on a case in the same way, whatever their layouts. */
export function behaviourOn(exam: Examination, testCase: Case, caseNumber: number): string {
  const prediction = predict(exam, testCase);
  const values = prediction?.values.map((readings) => (readings && readings.length > 1 ? readings.slice(1) : readings));
  return hashText(JSON.stringify([caseNumber, prediction?.manner, values, prediction?.output])).toString(36);
}

export function explainFailure(
  exam: Examination,
  failure: Failure,
  replay: ReplayContext,
  withTrace: boolean,
): TestDetail {
  const { program, rules } = exam;
  const { testCase, outcome } = failure;
  if (!outcome.stop && outcome.badEnding) return outcome.badEnding;
  const comparisons = comparisonsOf(exam, failure);
  const culprit = findCulprit(exam, failure);
  return {
    ...blamed(headline(failure, comparisons), culprit),
    file: program.file,
    inputs: inputsOf(program, rules, testCase),
    comparisons,
    replay: replayCommand(program, rules, testCase, outcome, replay),
    ...(withTrace && { trace: traceOf(exam, failure, typeof culprit === "object" ? culprit.step : undefined) }),
  };
}
