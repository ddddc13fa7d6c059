import { bounded, counted, groupBy } from "@asmgrade/base";
import type { ClassResult, SubmissionResult, TestDetail, TestResult } from "@asmgrade/harness/result";
import { type Concern, concerns } from "../../common/class-overview.ts";
import { displayName } from "../../common/feedback.ts";
import { filled, type Markup } from "../../common/template.ts";
import { firstFewTests } from "../../common/text.ts";
import { renderDetail } from "../detail/detail.ts";
import concernTemplate from "./concern.hbs";
import { renderStudents } from "./students.ts";

const CONCERNS_SHOWN = 8;
const BEHAVIOURS_SHOWN = 20;

function renderConcern({ kind, message, students }: Concern): Markup {
  const tone = kind === "Grader error" ? "bad" : "warn";
  return filled(concernTemplate, { kind, message, tone, students: renderStudents(students) });
}

/** None is left out, but a long list folds. */
export function concernViews(results: ClassResult) {
  const all = concerns(results).map(renderConcern);
  return { shown: all.slice(0, CONCERNS_SHOWN), folded: all.slice(CONCERNS_SHOWN) };
}

function unexplainedFailures({ status, tests, diagnoses }: SubmissionResult): TestResult[] {
  const explained = new Set(diagnoses.flatMap((diagnosis) => diagnosis.explains));
  return status === "graded" ? tests.filter((test) => test.status === "failed" && !explained.has(test.name)) : [];
}

/** Programs that behave alike have lines of their own, so one's reason may not be true of the next. */
function sharedReason(details: readonly (TestDetail | undefined)[]): string | undefined {
  const wordings = [details.map((one) => one?.reason), details.map((one) => one?.summary ?? one?.reason)];
  return wordings.find((texts) => new Set(texts).size === 1)?.[0];
}

/** Students whose failures no diagnosis explains, together when they fail the same tests in the same way. */
export function unexplainedViews({ submissions }: ClassResult) {
  const cases = submissions
    .map((student) => ({ student, failures: unexplainedFailures(student) }))
    .filter(({ failures }) => failures.length > 0);
  const alike = groupBy(cases, ({ failures }) =>
    JSON.stringify(failures.map(({ name, detail }) => [name, detail?.behaviour ?? detail?.reason])),
  );
  const largestFirst = [...alike.values()].sort((a, b) => b.length - a.length);
  const { shown, more } = bounded(largestFirst, BEHAVIOURS_SHOWN);
  const views = shown.map((members) => {
    const { student, failures } = members[0];
    const [first] = failures;
    const names = failures.map((test) => test.name);
    return {
      title: `Fails ${names.length > 1 ? `${counted(names.length, "test")}: ` : ""}${firstFewTests(names, 2)}`,
      reason: sharedReason(members.map(({ failures: [test] }) => test?.detail)),
      count: counted(members.length, "student"),
      students: renderStudents(members.map((member) => member.student)),
      from: displayName(student),
      test: first?.name,
      failure: first?.detail && renderDetail(first.detail),
    };
  });
  return { shown: views, more };
}
