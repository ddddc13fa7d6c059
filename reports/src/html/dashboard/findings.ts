import { bounded, counted, groupBy } from "@asmgrade/base";
import type { ClassResult, SubmissionResult, TestResult } from "@asmgrade/harness/result";
import { type Concern, commonMistakes, concerns } from "../../common/class-overview.ts";
import { displayName } from "../../common/feedback.ts";
import { filled, type Markup } from "../../common/template.ts";
import { firstFewTests } from "../../common/text.ts";
import { renderDetail, renderEvidence } from "../detail/detail.ts";
import concernTemplate from "./concern.hbs";
import { renderStudents } from "./students.ts";

const CONCERNS_SHOWN = 8;
const MISTAKES_SHOWN = 30;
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

export function mistakeViews(results: ClassResult) {
  const { shown, more } = bounded(commonMistakes(results), MISTAKES_SHOWN);
  const views = shown.map(({ diagnosis, student, students }, index) => {
    const shownBy = student.tests.find((test) => test.detail && diagnosis.explains.includes(test.name))?.detail;
    return {
      id: diagnosis.id,
      message: diagnosis.message,
      open: index === 0,
      count: counted(students.length, "student"),
      students: renderStudents(students),
      from: displayName(student),
      evidence: renderEvidence(diagnosis),
      failure: !diagnosis.example && shownBy ? renderDetail(shownBy) : undefined,
    };
  });
  return { shown: views, more };
}

function unexplainedFailures({ status, tests, diagnoses }: SubmissionResult): TestResult[] {
  const explained = new Set(diagnoses.flatMap((diagnosis) => diagnosis.explains));
  return status === "graded" ? tests.filter((test) => test.status === "failed" && !explained.has(test.name)) : [];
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
      reason: first?.detail?.reason,
      count: counted(members.length, "student"),
      students: renderStudents(members.map((member) => member.student)),
      from: displayName(student),
      test: first?.name,
      failure: first?.detail && renderDetail(first.detail),
    };
  });
  return { shown: views, more };
}
