import { type Diagnostic, DiagnosticList, quoted } from "@asmgrade/base";
import { lineSpan } from "./index.ts";

/** The lines of a typed file that may be answers, but could not be read for sure. Lines are given by their index. */
export class Doubts {
  private readonly list = new DiagnosticList();

  constructor(
    private readonly texts: readonly string[],
    /** How a row should be written. */
    private readonly form: string,
    private readonly diagnostics: DiagnosticList,
  ) {}

  /** For a line that costs nothing itself. */
  note(index: number, problem: string): void {
    this.add(this.list, index, problem);
  }

  /** For a line that is a fault however it is read. */
  reject(index: number, problem: string): void {
    this.add(this.list, index, problem);
    this.add(this.diagnostics, index, problem);
  }

  sorted(): Diagnostic[] {
    return this.list.sorted();
  }

  private add(list: DiagnosticList, index: number, problem: string): void {
    const text = this.texts[index] ?? "";
    const message = `${quoted(text.trim().replace(/\s+/g, " "))} ${problem}`;
    list.error(lineSpan(text, index + 1), "unreadable-row", message, this.form);
  }
}
