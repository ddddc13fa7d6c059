import { counted, didYouMean, InputError, quoted, UsageError } from "@asmgrade/base";
import { openAssignment, seedOf } from "@asmgrade/grading/assignments";
import { machineOf } from "@asmgrade/harness";
import { type HintLevel, hintsShow, studentDetail } from "@asmgrade/harness/result";
import { isHidden } from "@asmgrade/harness/scoring";
import { planSuite } from "@asmgrade/program-grader";
import {
  CannotStart,
  type Case,
  type DescribedCase,
  describeCase,
  firstFailingRun,
  Program,
  type Suite,
  type SuiteTest,
  startCase,
  testsOf,
} from "@asmgrade/program-grader/core";
import { readInput } from "../tools/files.ts";
import { assembleBytes, reportDiagnostics } from "../tools/inputs.ts";
import type { Target } from "./target.ts";

export interface TestFlags {
  test?: string;
  case?: number;
  maxSteps?: number;
}

interface Choice {
  test: SuiteTest;
  testCase: Case;
}

function findTest(suite: Suite, name: string): SuiteTest {
  const all = suite.groups.flatMap((group) => group.tests.map((test) => ({ test, hidden: isHidden(group, test) })));
  const found =
    all.find(({ test }) => test.name === name) ??
    all.find(({ test }) => test.name.toLowerCase() === name.toLowerCase());
  if (found && !found.hidden && found.test.cases.length > 0) return found.test;
  const names = testsOf(suite).flatMap((test) => (test.cases.length > 0 ? [test.name] : []));
  const choices = `choose one of these:\n  ${names.join("\n  ")}`;
  if (found?.hidden) throw new UsageError(`${quoted(name)} is a hidden test, so its inputs are not shown; ${choices}`);
  if (found) throw new UsageError(`${quoted(name)} has no inputs of its own to start from; ${choices}`);
  throw new UsageError(`there is no test ${quoted(name)}; ${didYouMean(name, names) ?? choices}`);
}

/** Every case that the flags allow, in the order that `check` runs them. */
function choicesOf(suite: Suite, flags: TestFlags): Choice[] {
  const tests = flags.test === undefined ? testsOf(suite) : [findTest(suite, flags.test)];
  const choices = tests.flatMap((test) => test.cases.map((testCase) => ({ test, testCase })));
  if (flags.case === undefined) return choices;
  if (flags.test === undefined) throw new UsageError("--case counts within one test; name it with --test");
  if (flags.case <= choices.length) return choices.slice(flags.case - 1, flags.case);
  throw new UsageError(`--case is ${flags.case}, but ${quoted(flags.test)} has ${counted(choices.length, "case")}`);
}

function introduce(file: string, { test, testCase }: Choice, described: DescribedCase, hints?: HintLevel): string[] {
  const which = test.cases.length > 1 ? `, case ${test.cases.indexOf(testCase) + 1} of ${test.cases.length}` : "";
  const opening = `Debugging ${file} on the test "${test.name}"${which}`;
  const inputs = described.inputs.map(({ name, value }) => `  ${name} = ${value}`);
  const failure = described.detail && studentDetail(described.detail, hints);
  if (!failure) return [`${opening}, which passes.`, ...inputs];
  const note = described.testCase === testCase ? "" : ", simplified";
  return [`${opening}${note}.`, ...inputs, `It fails: ${failure.reason}`];
}

/** Starts from the inputs of a public test: by default, its first case that fails. */
export async function targetFromTest(assignmentName: string, file: string, flags: TestFlags): Promise<Target> {
  const assignment = openAssignment(assignmentName);
  const { definition, name } = assignment;
  if (definition.grader !== "program") {
    throw new UsageError(`${name} has no tests that run an assembly program; use \`debug --machine ${name} FILE\``);
  }
  const { hints } = definition;
  if (!hintsShow(hints, "input")) {
    throw new UsageError(`${name} does not show its tests' inputs; use \`debug --machine ${name} FILE\` with your own`);
  }
  const machine = await machineOf(assignment);
  const suite = await planSuite({ ...assignment, definition }, machine, { seed: seedOf(assignment), publicOnly: true });
  const choices = choicesOf(suite, flags);
  const assembly = assembleBytes(machine, readInput(file));
  reportDiagnostics(file, assembly.lines, assembly.diagnostics);
  const program = new Program(machine, file, assembly);
  const cases = choices.map(({ testCase }) => testCase);
  const choice = choices[firstFailingRun(program, suite, cases)?.caseIndex ?? 0];
  if (!choice) throw new UsageError(`${name} has no public test with inputs; use \`debug --machine ${name} FILE\``);

  const described = describeCase(program, suite, choice.test, choice.testCase);
  const start = () => {
    try {
      return startCase(program, suite, described.testCase);
    } catch (error) {
      if (!(error instanceof CannotStart)) throw error;
      throw new InputError(`${error.detail.reason} ${error.detail.help ?? ""}`.trim());
    }
  };
  const maxSteps = flags.maxSteps ?? suite.maxSteps;
  const introduction = introduce(file, choice, described, hints);
  return { machine, assembly, cpu: start().cpu, introduction, maxSteps, start };
}
