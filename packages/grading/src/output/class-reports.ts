import { posix } from "node:path";
import type { Assignment } from "@asmgrade/course/assignment";
import {
  type ClassResult,
  type StudentResult,
  type SubmissionResult,
  storedView,
  studentView,
} from "@asmgrade/harness/result";
import { renderGradesCsv } from "@asmgrade/reports/csv";
import { renderClassPage, renderStudentPage } from "@asmgrade/reports/html";
import { renderClassJunit, renderClassroom50, renderGradescope, renderPrairieLearn } from "@asmgrade/reports/platforms";
import type { Format, Settings } from "../options.ts";
import { ClassDigest } from "./digest.ts";
import { type OutputFolder, RESULTS_FILE } from "./folder.ts";
import { reportPaths } from "./report-paths.ts";
import { type Heading, ResultsSpool } from "./results-file.ts";

/** One student's file for a platform, where the format has one. */
function platformFile(format: Format, result: StudentResult, classSize: number, startedAt: Date): string | undefined {
  if (format === "gradescope") return renderGradescope(result);
  if (format === "prairielearn") return renderPrairieLearn(result);
  if (format !== "classroom50") return undefined;
  // Its runner's environment names one owner, who cannot own a whole class's work.
  const owner = classSize > 1 && { OWNER: result.identity?.login ?? result.id };
  return renderClassroom50(result, { ...process.env, ...owner }, startedAt);
}

/** Stages every report of one run: each student's as the result comes, and the class's at the end. */
export async function openReports(
  folder: OutputFolder,
  { name, definition: { title } }: Assignment,
  ids: readonly string[],
  { format, gradebook, gradebookColumn, abridge }: Settings,
) {
  const columns = gradebookColumn === undefined ? [undefined, title, name] : [gradebookColumn];
  const fill = gradebook ? await (await import("./gradebook.ts")).openGradebook(gradebook, columns) : undefined;
  const formats = new Set(format);
  const startedAt = new Date();
  const pages = reportPaths(ids);
  const spool = new ResultsSpool(folder);
  const digest = new ClassDigest(ids.length);

  /** The digest must not depend on who finishes first. It keeps up now, as at the end only one core would work. */
  function digestInOrder(latest: SubmissionResult): void {
    while (digest.submissions.length < ids.length) {
      const id = ids[digest.submissions.length] ?? "";
      if (!spool.has(id)) return;
      digest.add(id === latest.id ? latest : JSON.parse(spool.get(id)));
    }
  }

  function addStudent(result: SubmissionResult): void {
    const report = pages.get(result.id) ?? "";
    const view = studentView(result);
    folder.stage(report, [renderStudentPage(view, { title })]);
    for (const platform of result.absent ? [] : formats) {
      const text = platformFile(platform, view, ids.length, startedAt);
      if (text !== undefined) folder.stage(`${platform}/${posix.basename(report, ".html")}.json`, [text]);
    }
    const stored = storedView({ ...result, report });
    spool.add(stored);
    digestInOrder(stored);
  }

  /** Returns the class as `results.json` holds it or, with `abridge`, as its overviews do. */
  async function addClass(facts: Omit<Heading, "notices">, messages: string[]): Promise<ClassResult> {
    const book = await fill?.(digest.submissions);
    if (book) folder.stage("gradebook.csv", [book.text]);
    const heading = { ...facts, notices: [...messages, ...(book?.notices ?? [])].map((message) => ({ message })) };
    const overview = { ...heading, submissions: digest.submissions };
    folder.stage("grades.csv", [renderGradesCsv(overview)], { flush: true });
    folder.stage("index.html", [renderClassPage(overview)]);
    if (formats.has("junit")) folder.stage("junit.xml", [renderClassJunit(overview)]);
    folder.stage(RESULTS_FILE, spool.resultsText(heading, ids), { flush: true });
    return abridge ? overview : { ...heading, submissions: ids.map((id) => JSON.parse(spool.get(id))) };
  }

  return { addStudent, addClass, close: () => spool.close() };
}
