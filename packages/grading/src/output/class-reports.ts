import type { Assignment } from "@asmgrade/course/assignment";
import { type ClassResult, type SubmissionResult, storedView, studentView } from "@asmgrade/harness/result";
import { renderGradesCsv } from "@asmgrade/reports/csv";
import { renderClassPage, renderStudentPage } from "@asmgrade/reports/html";
import type { Settings } from "../options.ts";
import { ClassDigest } from "./digest.ts";
import { type OutputFolder, RESULTS_FILE } from "./folder.ts";
import type { GradebookFiller } from "./gradebook.ts";
import type { PlatformFiles } from "./platform-files.ts";
import { reportPaths } from "./report-paths.ts";
import { ResultsSpool, resultsText } from "./results-file.ts";

type Heading = Omit<ClassResult, "submissions">;

/** Stages every report of one run: each student's as the result comes, and the class's at the end. */
export class ClassReports {
  private readonly pages: ReadonlyMap<string, string>;
  private readonly spool: ResultsSpool;
  private readonly digest: ClassDigest;

  private constructor(
    private readonly folder: OutputFolder,
    private readonly title: string,
    private readonly ids: readonly string[],
    private readonly platforms: PlatformFiles | undefined,
    private readonly gradebook: GradebookFiller | undefined,
  ) {
    this.pages = reportPaths(ids);
    this.spool = new ResultsSpool(folder);
    this.digest = new ClassDigest(ids.length);
  }

  static async open(
    folder: OutputFolder,
    { name, definition: { title } }: Assignment,
    ids: readonly string[],
    { format, gradebook, gradebookColumn }: Settings,
  ): Promise<ClassReports> {
    const columns = gradebookColumn === undefined ? [undefined, title, name] : [gradebookColumn];
    const platforms =
      format.length > 0
        ? new (await import("./platform-files.ts")).PlatformFiles(format, folder, ids.length)
        : undefined;
    const filler = gradebook ? await (await import("./gradebook.ts")).openGradebook(gradebook, columns) : undefined;
    return new ClassReports(folder, title, ids, platforms, filler);
  }

  addStudent(result: SubmissionResult): void {
    const report = this.pages.get(result.id) ?? "";
    const view = studentView(result);
    this.folder.stage(report, [renderStudentPage(view, { title: this.title })]);
    this.platforms?.addStudent(view, report);
    const stored = storedView({ ...result, report });
    this.spool.add(stored);
    this.digestInOrder(stored);
  }

  /** The digest must not depend on who finishes first. It keeps up now, as at the end only one core would work. */
  private digestInOrder(latest: SubmissionResult): void {
    const { ids, digest, spool } = this;
    while (digest.submissions.length < ids.length) {
      const id = ids[digest.submissions.length] ?? "";
      if (!spool.has(id)) return;
      digest.add(id === latest.id ? latest : JSON.parse(spool.get(id)));
    }
  }

  /** Returns the class as `results.json` holds it or, with `abridge`, as its overviews do. */
  async addClass(heading: Heading, abridge?: boolean): Promise<ClassResult> {
    const { submissions } = this.digest;
    const book = await this.gradebook?.fill(submissions);
    if (book) this.folder.stage("gradebook.csv", [book.text]);
    const notices = [...(heading.notices ?? []), ...(book?.notices ?? []).map((message) => ({ message }))];
    const results = { ...heading, notices, submissions };

    this.folder.stage("grades.csv", [renderGradesCsv(results)], { flush: true });
    this.folder.stage("index.html", [renderClassPage(results)]);
    this.platforms?.addClass(results);
    this.folder.stage(RESULTS_FILE, resultsText({ ...heading, notices }, this.spool.inOrder(this.ids)), {
      flush: true,
    });
    return abridge ? results : { ...results, submissions: this.ids.map((id) => JSON.parse(this.spool.get(id))) };
  }

  close(): void {
    this.spool.close();
  }
}
