import type { SubmissionResult } from "@asmgrade/harness/result";
import { headline, needsPerson } from "../../common/class-overview.ts";
import { bounded } from "../../common/collections.ts";
import { displayName } from "../../common/feedback.ts";
import { countPassed, marksOf, outOf } from "../../common/points.ts";
import { clipped, printable } from "../../common/text.ts";
import { type Markup, template } from "../template.ts";
import { PAGE_ROWS } from "./paging.ts";
import studentsSpecification from "./students.hbs";

const NAMES_SHOWN = 40;
const FINDING_LIMIT = 160;

const studentsTemplate = template(studentsSpecification);

/** Always a relative link: encoding leaves no scheme, query or fragment in a file's name. */
function reportLink({ report }: SubmissionResult): string | undefined {
  // The round trip through bytes replaces lone surrogates, as the file system does; they cannot be URL-encoded.
  const segments = report && Buffer.from(report).toString().split("/").filter(Boolean);
  return segments ? segments.map(encodeURIComponent).join("/") : undefined;
}

/** Names that link to the students' pages. */
export function renderStudents(students: readonly SubmissionResult[]): Markup {
  const { shown, more } = bounded(students, NAMES_SHOWN);
  return studentsTemplate({ more, shown: shown.map((one) => ({ name: displayName(one), href: reportLink(one) })) });
}

function flag(result: SubmissionResult): string | undefined {
  if (result.status === "missing") return "missing";
  if (result.status === "graded" && needsPerson(result)) return "check";
  return result.adjustments?.at(-1)?.kind;
}

export function studentRow(result: SubmissionResult, index: number) {
  const marks = marksOf(result);
  const { id, name, identity, diagnoses, status, tests } = result;
  const keywords = [status, identity?.login, identity?.email, ...diagnoses.map((diagnosis) => diagnosis.id)];
  return {
    name: displayName(result),
    id: name && name !== id ? id : undefined,
    href: reportLink(result),
    score: marks && outOf(marks),
    tests: status === "graded" ? `${countPassed(tests)} / ${tests.length}` : "",
    flag: flag(result),
    finding: clipped(printable(headline(result)), FINDING_LIMIT),
    keywords: keywords.filter(Boolean).join(" "),
    hidden: index >= PAGE_ROWS,
  };
}
