import type { SubmissionResult } from "@asmgrade/harness/result";
import { headline, needsPerson } from "../../common/class-overview.ts";
import { displayName } from "../../common/feedback.ts";
import { countPassed, marksOf, outOf } from "../../common/points.ts";
import { filled, type Markup } from "../../common/template.ts";
import { clipped, printable } from "../../common/text.ts";
import { PAGE_ROWS } from "./pack.ts";
import studentsTemplate from "./students.hbs";

const NAMES_LINKED = 20;
const FINDING_LIMIT = 160;

/** Always a relative link: encoding leaves no scheme, query or fragment in a file's name. */
function reportLink({ report }: SubmissionResult): string | undefined {
  // The round trip through bytes replaces lone surrogates, as the file system does; they cannot be URL-encoded.
  const segments = report && Buffer.from(report).toString().split("/").filter(Boolean);
  return segments ? segments.map(encodeURIComponent).join("/") : undefined;
}

/** The first names link to the students' pages. The rest fold away as plain text, which costs little. */
export function renderStudents(students: readonly SubmissionResult[]): Markup {
  return filled(studentsTemplate, {
    linked: students.slice(0, NAMES_LINKED).map((one) => ({ name: displayName(one), href: reportLink(one) })),
    more: Math.max(0, students.length - NAMES_LINKED),
    rest: students.slice(NAMES_LINKED).map(displayName).join(" · "),
  });
}

function flag(result: SubmissionResult): string | undefined {
  if (result.status === "missing") return "missing";
  if (result.status === "graded" && needsPerson(result)) return "check";
  return result.adjustments?.at(-1)?.kind;
}

export function studentRow(result: SubmissionResult, index: number, tags: readonly string[]) {
  const marks = marksOf(result);
  const { id, name, identity, status, tests } = result;
  const keywords = [status, flag(result), identity?.login, identity?.email, ...tags];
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
