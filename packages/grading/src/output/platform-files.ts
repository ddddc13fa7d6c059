import { posix } from "node:path";
import type { ClassResult, StudentResult } from "@asmgrade/harness/result";
import { renderClassJunit, renderClassroom50, renderGradescope, renderPrairieLearn } from "@asmgrade/reports/platforms";
import type { Format } from "../options.ts";
import type { OutputFolder } from "./folder.ts";

/** The files that `--format` asks for. */
export class PlatformFiles {
  private readonly formats: ReadonlySet<Format>;
  private readonly startedAt = new Date();

  constructor(
    formats: readonly Format[],
    private readonly folder: OutputFolder,
    private readonly classSize: number,
  ) {
    this.formats = new Set(formats);
  }

  /** One for each format, named like the student's page. */
  addStudent(result: StudentResult, page: string): void {
    if (result.absent) return;
    for (const format of this.formats) {
      const text = this.render(format, result);
      if (text !== undefined) this.folder.stage(`${format}/${posix.basename(page, ".html")}.json`, [text]);
    }
  }

  addClass(results: ClassResult): void {
    if (this.formats.has("junit")) this.folder.stage("junit.xml", [renderClassJunit(results)]);
  }

  private render(format: Format, result: StudentResult): string | undefined {
    if (format === "gradescope") return renderGradescope(result);
    if (format === "prairielearn") return renderPrairieLearn(result);
    if (format !== "classroom50") return undefined;
    // Its runner's environment names one owner, who cannot own a whole class's work.
    const owner = this.classSize > 1 && { OWNER: result.identity?.login ?? result.id };
    return renderClassroom50(result, { ...process.env, ...owner }, this.startedAt);
  }
}
