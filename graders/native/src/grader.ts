import { counted } from "@asmgrade/base";
import type { Assignment, NativeSettings } from "@asmgrade/course/assignment";
import { type Grader, type GraderOptions, type Grading, undiagnosed } from "@asmgrade/harness";
import type { Diagnosis, Notice, TestDetail, TestResult } from "@asmgrade/harness/result";
import {
  failed,
  type Group,
  judgeGroups,
  type Marks,
  PASSED,
  type Scope,
  skipAll,
  skipped,
  type Verdict,
} from "@asmgrade/harness/scoring";
import { type BuildFault, chooseIsolation, SandboxError } from "@asmgrade/sandbox";
import type { PlannedTest } from "./plan.ts";
import { build, type Runner } from "./runner.ts";

export interface Outcome {
  verdict: Verdict;
  /** For a right output that breaks the layout rules: how. */
  layoutFault?: TestDetail;
}

/** Runs and judges one test of one submission. */
export type Examine<Case> = (content: Case, hidden: boolean) => Promise<Outcome>;

/** Looks into one submission's failures once it is marked. It cannot change the marks. */
export type Review = (
  tests: readonly TestResult[],
) => Promise<{ diagnoses: Diagnosis[]; details: Map<string, TestDetail> }>;

export interface Examiner<Case> {
  examine: Examine<Case>;
  review?: Review;
  /** What the student should know although it cost nothing. */
  notices?(tests: readonly TestResult[]): Notice[];
}

type Groups<Case> = readonly Group<PlannedTest<Case>>[];

/** One right output may be canned; two are not. */
const RIGHT_OUTPUTS_NEEDED = 2;

function layoutVerdict(outcomes: readonly (Outcome | undefined)[]): Verdict {
  const right = outcomes.filter((outcome) => outcome?.verdict.status === "passed");
  const needed = Math.min(RIGHT_OUTPUTS_NEEDED, outcomes.length);
  if (right.length < needed)
    return skipped(`Layout is judged once ${counted(needed, "output is", "outputs are")} right.`);
  const faults = right.flatMap((outcome) => outcome?.layoutFault ?? []);
  const size = ({ replay = "" }: TestDetail) => replay.length;
  const [smallest] = faults.toSorted((a, b) => size(a) - size(b));
  if (!smallest) return PASSED;
  const reason = `${smallest.reason} The layout is wrong in ${faults.length} of ${counted(right.length, "right output")}.`;
  return {
    status: "failed",
    detail: { ...smallest, reason },
    credit: { earned: right.length - faults.length, of: right.length },
  };
}

async function runTests<Case>(groups: Groups<Case>, scope: Scope, examine: Examine<Case>): Promise<Marks> {
  const outcomes = new Map<PlannedTest<Case>, Outcome>();
  const judge = async (test: PlannedTest<Case>): Promise<Verdict> => {
    if (test.layoutOf) return layoutVerdict(test.layoutOf.map((judged) => outcomes.get(judged)));
    if (test.content === undefined) throw new Error(`the test “${test.name}” was not prepared`);
    const outcome = outcomes.get(test) ?? (await examine(test.content, test.hidden));
    outcomes.set(test, outcome);
    return outcome.verdict;
  };
  // Every public run comes before the program has seen a hidden input, so that none can carry one out.
  const publicMarks = await judgeGroups(groups, { publicOnly: true }, judge);
  return scope.publicOnly ? publicMarks : judgeGroups(groups, scope, judge);
}

/** Marks a program that runs, and then names its mistakes. A failure in the naming leaves the marks as they are. */
export async function gradeWith<Case>(groups: Groups<Case>, scope: Scope, examiner: Examiner<Case>): Promise<Grading> {
  const marks = await runTests(groups, scope, examiner.examine);
  const notices = examiner.notices?.(marks.tests) ?? [];
  const grading: Grading = { status: "graded", ...marks, diagnoses: [], notices, sources: [] };
  if (!examiner.review || !marks.tests.some(({ status }) => status === "failed")) return grading;
  try {
    const { diagnoses, details } = await examiner.review(marks.tests);
    const tests = marks.tests.map((test) =>
      details.has(test.name) ? { ...test, detail: details.get(test.name) } : test,
    );
    return { ...grading, tests, diagnoses };
  } catch (cause) {
    // A result that lost its hints to the host would otherwise be cached without them.
    if (cause instanceof SandboxError) throw cause;
    return { ...grading, notices: [...notices, undiagnosed(cause)] };
  }
}

async function unbuilt<Case>(groups: Groups<Case>, scope: Scope, fault: BuildFault): Promise<Grading> {
  const { kind, message, command, output, needsReview } = fault;
  const rest = { diagnoses: [], sources: [] };
  const flag = needsReview ? { needsReview: true } : {};
  if (kind === "no-program") {
    const marks = skipAll(groups, scope, "There is no program to run.");
    return { status: "missing", ...marks, ...rest, notices: [{ message, ...flag }] };
  }
  const first = groups.flatMap(({ tests }) => tests).find(({ hidden }) => !hidden);
  const texts = output ? [{ title: "What the compiler said", text: output }] : [];
  const marks = await judgeGroups(groups, scope, (test) =>
    test === first
      ? failed({ reason: message, sourceError: true, texts, replay: command })
      : skipped("The program must build first."),
  );
  const said: Notice = { message: first || !output ? message : `${message}\n${output}`, ...flag };
  return { status: "graded", ...marks, ...rest, notices: first && !needsReview ? [] : [said] };
}

/** A grader that builds each submission in the sandbox, once, and has `examiner` judge each of its tests. */
export async function nativeGrader<Case>(
  { folder, definition }: Pick<Assignment, "folder"> & { definition: NativeSettings },
  options: GraderOptions,
  groups: Groups<Case>,
  examiner: (runner: Runner) => Examiner<Case>,
): Promise<Grader> {
  const isolation = await chooseIsolation({ allowNone: options.allowUnsandboxed });
  const hiddenPaths = [folder, ...(options.hiddenPaths ?? [])];
  return {
    maxScore: skipAll(groups, options, "").maxScore,
    isolation,
    async grade(contents) {
      const built = await build(contents, definition, { isolation, hiddenPaths });
      if (built.fault) {
        const grading = await unbuilt(groups, options, built.fault);
        return { ...grading, notices: [...grading.notices, ...(await built.noticesFor(grading))] };
      }
      try {
        const grading = await gradeWith(groups, options, examiner(built.runner));
        return { ...grading, notices: [...(await built.noticesFor(grading)), ...grading.notices] };
      } finally {
        await built.runner.dispose();
      }
    },
  };
}
