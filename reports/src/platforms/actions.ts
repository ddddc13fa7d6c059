import { randomUUID } from "node:crypto";
import { groupBy } from "@asmgrade/base";
import type { Diagnosis, SourceView, StudentResult, TestResult } from "@asmgrade/harness/result";
import { GRADER_FAILED, publicFailures, sourceNamed, tally } from "../common/feedback.ts";
import { marksOf, outOf } from "../common/points.ts";
import { type Suspect, suspectsOf } from "../common/suspects.ts";
import { clipped, oneLine, printable } from "../common/text.ts";
import { renderCheck } from "../terminal/check.ts";
import { PLAIN, plainDetail, plainName } from "./plain.ts";

const ANNOTATIONS_A_LEVEL = 10;
const MESSAGE_LIMIT = 4000;
// A summary may have 1 MiB. A UTF-16 unit is at most three bytes.
const SUMMARY_LIMIT = 200_000;
const SEEN_HERE = "A failure shows here";

interface Annotation {
  level: "error" | "warning" | "notice";
  title: string;
  message: string;
  file?: string;
  line?: number;
  col?: number;
  endColumn?: number;
}

const editText = ({ edit }: Suspect) => edit.map(({ at, sign, text }) => `${at} ${sign} ${text}`);

/** Only the likeliest line gets the diagnosis's own level. */
function fromDiagnosis(diagnosis: Diagnosis, level: Annotation["level"]): Annotation[] {
  const { message, example, hint, file } = diagnosis;
  const suspects = suspectsOf(diagnosis);
  const likeliest = suspects.find(({ suspicion }) => suspicion === "likeliest");
  const parts = [
    message,
    likeliest?.message,
    ...(likeliest ? editText(likeliest) : []),
    example && `${example.asWritten ? "Input" : "Smallest input"}: ${example.input}`,
    example?.outcome,
    hint && `Hint: ${hint}`,
  ];
  const others = suspects
    .filter((suspect) => suspect !== likeliest)
    .map((suspect): Annotation => {
      const title = suspect.suspicion === "seen" ? SEEN_HERE : "Another place to look";
      const said = suspect.message ?? (suspect.suspicion === "seen" ? message : "The mistake may be here instead.");
      return { level: "notice", title, message: [said, ...editText(suspect)].join("\n"), file, line: suspect.lines[0] };
    });
  const text = parts.filter(Boolean).join("\n");
  return [{ level, title: "Likely mistake", message: text, file, line: likeliest?.lines[0] }, ...others];
}

function fromDiagnostics({ file, diagnostics }: SourceView): Annotation[] {
  return diagnostics.map(({ severity, message, help, line, column, length }) => ({
    level: severity,
    title: `${severity === "error" ? "Error" : "Warning"} in ${file}`,
    message: help ? `${message}\n${help}` : message,
    file,
    line,
    col: column,
    endColumn: column + Math.max(1, length) - 1,
  }));
}

/** An error on a line blames it, and a test's line is only where its failure shows, unless the source is in error. */
function fromFailure(test: TestResult): Annotation[] {
  const { file, reason = "", lines: [line] = [], sourceError } = test.detail ?? {};
  const failure: Annotation = { level: "error", title: test.name, message: plainDetail(test), file };
  if (sourceError || line === undefined) return [{ ...failure, line }];
  return [failure, { level: "notice", title: SEEN_HERE, message: reason, file, line }];
}

/** One mistake fails many tests on the same line. */
function withoutRepeats(all: readonly Annotation[]): Annotation[] {
  const onLine = groupBy(all, ({ file, line }) => `${line} ${file}`);
  return all.filter((one) => one.title !== SEEN_HERE || onLine.get(`${one.line} ${one.file}`)?.[0] === one);
}

/** Most useful first, since GitHub drops all but the first few. */
function annotations(result: StudentResult): Annotation[] {
  const level = result.status === "graded" ? "notice" : "error";
  const notices = result.notices.map(({ message, file }): Annotation => ({ level, title: "Note", message, file }));
  if (!marksOf(result)) return [{ level: "error", title: "Grader error", message: GRADER_FAILED }, ...notices];
  const failures = publicFailures(result);
  // A mistake that cost nothing must not put a red mark on a passing run.
  const costly = result.tests.some((test) => test.status !== "passed");
  return withoutRepeats([
    ...result.diagnoses.flatMap((diagnosis) => fromDiagnosis(diagnosis, costly ? "error" : "warning")),
    ...notices,
    ...(result.sources ?? []).flatMap(fromDiagnostics),
    ...failures.flatMap(fromFailure),
  ]);
}

function command({ level, message, ...properties }: Annotation): string {
  const pairs = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${oneLine(String(value)).replace(/[%:,]/g, encodeURIComponent)}`);
  const text = clipped(printable(message), MESSAGE_LIMIT).replace(/[%\n]/g, encodeURIComponent);
  return `::${level} ${pairs.join(",")}::${text}\n`;
}

/** Workflow commands that mark the failing lines. `pathOf` gives a file's path from the repository's root. */
export function renderAnnotations(result: StudentResult, pathOf: (file: string) => string = (file) => file): string {
  const located = (annotation: Annotation): Annotation => {
    const file = annotation.file ?? (annotation.line && sourceNamed(result.sources ?? [], undefined)?.file);
    const place = file ? { file: pathOf(file) } : { line: undefined };
    return { ...annotation, title: plainName(annotation.title), ...place };
  };
  return [...groupBy(annotations(result), ({ level }) => level).values()]
    .flatMap((alike) => alike.slice(0, ANNOTATIONS_A_LEVEL))
    .map((annotation) => command(located(annotation)))
    .join("");
}

/** Text for a workflow's log, inside which no line can issue a command. The token must not be guessable. */
export function guardLog(text: string): string {
  const token = randomUUID();
  return `::stop-commands::${token}\n${text}${text.endsWith("\n") ? "" : "\n"}::${token}::\n`;
}

/** Markdown for `GITHUB_STEP_SUMMARY`. All text of the student's is in a code block, where Markdown reads nothing. */
export function renderStepSummary(result: StudentResult, assignment: { title: string }): string {
  const marks = marksOf(result);
  const title = plainName(assignment.title).replace(/[!-/:-@[-`{-~]/g, "\\$&");
  const outcome = marks ? outOf(marks) : "not graded";
  const remark = result.status === "graded" ? `${tally(result.tests)}.\n\n` : "";
  const report = clipped(renderCheck(result, assignment, PLAIN).trimEnd(), SUMMARY_LIMIT);
  // An indented block, unlike a fenced one, has no closing line for the text to imitate.
  return `## ${title}: ${outcome}\n\n${remark}${report.replace(/^(?=.)/gm, "    ")}\n`;
}
