import type { Assignment } from "@asmgrade/course/assignment";
import { ClassDigest, type OutputFolder, RESULTS_FILE, ResultsSpool, resultsText } from "@asmgrade/grading/output";
import { reportPaths } from "@asmgrade/grading/report-paths";
import { type ClassResult, type SubmissionResult, storedView, studentView } from "@asmgrade/harness/result";
import { renderGradesCsv } from "@asmgrade/reports/csv";
import { renderClassPage, renderStudentPage } from "@asmgrade/reports/html";
import type { GradeFlags } from "./flags.ts";
import type { GradebookFiller } from "./gradebook.ts";
import type { PlatformFiles } from "./platform-files.ts";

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
    { format, gradebook, gradebookColumn }: GradeFlags,
  ): Promise<ClassReports> {
    const columns = gradebookColumn === undefined ? [undefined, title, name] : [gradebookColumn];
    const platforms = format && new (await import("./platform-files.ts")).PlatformFiles(format, folder, ids.length);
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

  /** Returns the class with its tests' detail abridged to fit in memory. */
  async addClass(heading: Heading): Promise<ClassResult> {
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
    this.spool.close();
    return results;
  }
}
