import { counted, quoted } from "@asmgrade/base";
import { hashText } from "@asmgrade/harness/random";
import type { Comparison, TestDetail } from "@asmgrade/harness/result";
import { CaseRunner } from "../core/outcome.ts";
import { predict } from "../core/predictions.ts";
import type { Program } from "../core/program.ts";
import type { Violation } from "../core/rules.ts";
import { type Failure, shrink } from "../core/shrink.ts";
import type { RunRules } from "../core/start.ts";
import type { Case, SuiteTest } from "../core/suite.ts";
import { explainBadEnding } from "./bad-ending.ts";
import { describeLastWrite, findLastWrite, type LastWrite } from "./last-write.ts";
import { type ReplayContext, replayCommand } from "./replay.ts";
import { traceOf } from "./trace.ts";
import { inputsOf, outputComparison, outputText, showText, valueComparison } from "./values.ts";

const COMPARISONS_SHOWN = 12;

type Headline = Pick<TestDetail, "reason" | "summary" | "help" | "lines">;

/** For the rules whose own reasons name a line. */
const RULE_SUMMARIES: Partial<Record<Violation["rule"], string>> = {
  initialised: "The program uses a value that nothing has written.",
  stopBy: "The program does not stop as it must.",
};

function wrongOutput({ outcome: { output } }: Failure): string | undefined {
  if (output?.matches !== false) return undefined;
  const { actual, agreed } = outputText(output);
  if (actual === "") return "The program writes nothing.";
  if (agreed === actual.length) return `The output stops short, after ${counted(agreed, "right character")}.`;
  return `The output goes wrong at character ${agreed + 1}, ${showText(actual.charAt(agreed))}.`;
}

function headline(runner: CaseRunner, failure: Failure, comparisons: readonly Comparison[]): Headline {
  const { ending, endedBadly, values, violations } = failure.outcome;
  if (ending && endedBadly) return explainBadEnding(runner, failure, ending);
  const wrong = values.some(({ matches }) => !matches) ? comparisons.find(({ matches }) => !matches) : undefined;
  if (wrong) return { reason: `${quoted(wrong.what)} should be ${wrong.expected}, but is ${wrong.actual}.` };
  const reason = wrongOutput(failure);
  if (reason) return { reason };
  const [broken] = violations;
  const violation = broken?.explain();
  const summary = broken && RULE_SUMMARIES[broken.rule];
  return { reason: violation?.reason ?? "", summary, help: violation?.help, lines: violation?.lines };
}

const stepOf = (lastWrite: LastWrite | undefined) => (lastWrite === "nothing" ? undefined : lastWrite?.step);

/** All the wrong values that fit, and right ones only while there is room. */
function comparisonsOf({ program }: CaseRunner, { testCase, outcome }: Failure): Comparison[] {
  const { values, output, violations, endedBadly } = outcome;
  const shown =
    values.length <= COMPARISONS_SHOWN ? values : values.filter(({ matches }) => !matches).slice(0, COMPARISONS_SHOWN);
  return [
    ...shown.map((value) => valueComparison(program, testCase, value)),
    ...(output ? [outputComparison(output)] : []),
    ...(endedBadly ? [] : violations.flatMap(({ explain }) => explain().comparisons ?? [])),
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
  replay?: ReplayContext,
  withTrace = false,
): TestDetail {
  const { program, rules } = runner;
  const { testCase, outcome } = failure;
  if (outcome.startError) return outcome.startError;
  const comparisons = comparisonsOf(runner, failure);
  const lastWrite = findLastWrite(runner, failure);
  const line = headline(runner, failure, comparisons);
  const origin = lastWrite && describeLastWrite(runner, failure, lastWrite);
  // It is where the wrong value shows. Only a diagnosis says that a line is at fault.
  const writer = lastWrite === "nothing" ? undefined : lastWrite?.line;
  return {
    ...line,
    ...(origin && { reason: `${line.reason} ${origin}`, summary: line.summary ?? line.reason }),
    ...(writer !== undefined && { lines: [writer] }),
    file: program.file,
    inputs: inputsOf(program, rules, testCase),
    comparisons,
    replay: replay && replayCommand(program, rules, testCase, outcome, replay),
    ...(withTrace && { trace: traceOf(runner, failure, stepOf(lastWrite), line.reason) }),
  };
}

export interface DescribedCase {
  /** A failing random case is simplified, as in a report. */
  testCase: Case;
  inputs: NonNullable<TestDetail["inputs"]>;
  /** Undefined when it passes. */
  reason?: string;
  detail?: TestDetail;
}

/** One case of a test on its own, whatever the test's prerequisites. */
export function describeCase(program: Program, rules: RunRules, test: SuiteTest, testCase: Case): DescribedCase {
  const runner = new CaseRunner(program, rules);
  const outcome = runner.outcome(testCase);
  if (outcome.passed) return { testCase, inputs: inputsOf(program, rules, testCase) };
  const failure = shrink(runner, test, test.cases.indexOf(testCase), { testCase, outcome });
  const detail = explainFailure(runner, failure);
  return { testCase: failure.testCase, inputs: detail.inputs ?? [], reason: detail.reason, detail };
}

/** Where a program goes wrong, in terms that a debugger can return to. */
export interface FailingRun {
  caseIndex: number;
  /** The step that writes the wrong value, counted from 0. */
  wrongStep?: number;
}

/** The first of the cases that fails when it is run on its own. */
export function firstFailingRun(program: Program, rules: RunRules, cases: readonly Case[]): FailingRun | undefined {
  for (const [caseIndex, testCase] of cases.entries()) {
    const runner = new CaseRunner(program, rules);
    const outcome = runner.outcome(testCase);
    if (!outcome.passed) return { caseIndex, wrongStep: stepOf(findLastWrite(runner, { testCase, outcome })) };
  }
  return undefined;
}
