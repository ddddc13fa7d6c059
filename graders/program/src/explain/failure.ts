import { counted, quoted } from "@asmgrade/base";
import { hashText } from "@asmgrade/harness/random";
import type { Comparison, TestDetail } from "@asmgrade/harness/result";
import type { CaseRunner } from "../core/outcome.ts";
import { predict } from "../core/predictions.ts";
import type { Failure } from "../core/shrink.ts";
import type { Case } from "../core/suite.ts";
import { findLastWrite, type LastWrite } from "./last-write.ts";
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
  const { badEnding, values, violations } = failure.outcome;
  if (badEnding) return badEnding;
  const wrong = values.some(({ matches }) => !matches) ? comparisons.find(({ matches }) => !matches) : undefined;
  if (wrong) return { reason: `${quoted(wrong.what)} should be ${wrong.expected}, but is ${wrong.actual}.` };
  const reason = wrongOutput(failure);
  if (reason) return { reason };
  const [violation] = violations;
  return { reason: violation?.reason ?? "", help: violation?.help, lines: violation?.lines };
}

function withLastWrite(line: Headline, lastWrite: LastWrite | undefined): Headline {
  if (lastWrite === "nothing") return { ...line, reason: `${line.reason} Nothing wrote it.` };
  if (lastWrite?.line === undefined) return line;
  return { ...line, reason: `${line.reason} Line ${lastWrite.line} wrote that.`, lines: [lastWrite.line] };
}

/** All the wrong values that fit, and right ones only while there is room. */
function comparisonsOf({ program }: CaseRunner, { testCase, outcome }: Failure): Comparison[] {
  const { values, output, violations, badEnding } = outcome;
  const shown =
    values.length <= COMPARISONS_SHOWN ? values : values.filter(({ matches }) => !matches).slice(0, COMPARISONS_SHOWN);
  return [
    ...shown.map((value) => valueComparison(program, testCase, value)),
    ...(output ? [outputComparison(output)] : []),
    ...(badEnding ? [] : violations.flatMap(({ comparisons = [] }) => comparisons)),
  ];
}

/** Equal for two programs that go wrong on a case in the same way, whatever their layouts. */
export function behaviourOn(runner: CaseRunner, testCase: Case, caseNumber: number): string {
  const prediction = predict(runner, testCase);
  const values = prediction?.values.map((readings) => (readings && readings.length > 1 ? readings.slice(1) : readings));
  return hashText(JSON.stringify([caseNumber, prediction?.manner, values, prediction?.output])).toString(36);
}

export function explainFailure(
  runner: CaseRunner,
  failure: Failure,
  replay: ReplayContext,
  withTrace: boolean,
): TestDetail {
  const { program, rules } = runner;
  const { testCase, outcome } = failure;
  if (!outcome.stop && outcome.badEnding) return outcome.badEnding;
  const comparisons = comparisonsOf(runner, failure);
  const lastWrite = findLastWrite(runner, failure);
  return {
    ...withLastWrite(headline(failure, comparisons), lastWrite),
    file: program.file,
    inputs: inputsOf(program, rules, testCase),
    comparisons,
    replay: replayCommand(program, rules, testCase, outcome, replay),
    ...(withTrace && { trace: traceOf(runner, failure, typeof lastWrite === "object" ? lastWrite.step : undefined) }),
  };
}
