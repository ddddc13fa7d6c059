import type { DiagnosticCode } from "./diagnostic-code.ts";

/** A stretch of one line. Lines and columns count from 1. */
export interface Span {
  line: number;
  column: number;
  length: number;
  /** Absent in the main source. */
  file?: string;
  /** The use of a macro, or the include, that brought this text in. */
  expansion?: Span;
}

/** Only the place of something that has one, such as a token. */
function spanOf({ line, column, length, file, expansion }: Span): Span {
  return {
    line,
    column,
    length,
    ...(file !== undefined && { file }),
    ...(expansion && { expansion: spanOf(expansion) }),
  };
}

/** The part of its line that a span covers. */
export function textAt(line: string, { column, length }: Span): string {
  return line.slice(column - 1, column - 1 + length);
}

/** What a message says, for code that needs it. Wording may change, so nothing reads it out of the message. */
interface DiagnosticData {
  /** The text that was found. */
  found?: string;
  /** The kind of thing that belongs there, as a phrase. */
  expected?: string;
  /** The number or address that is at fault. */
  value?: number;
}

/** A problem in a source or object file. In a binary file, `line` is 1 and `column` is the byte offset plus 1. */
export interface Diagnostic extends Span {
  severity: "error" | "warning";
  code: DiagnosticCode;
  /** A short lower-case phrase that gives the value found and the value allowed. */
  message: string;
  /** The next step, when one is known. */
  help?: string;
  data?: DiagnosticData;
}

/** What is said of a span when a diagnostic is raised. */
export type Complaint = [code: DiagnosticCode, message: string, help?: string, data?: DiagnosticData];

/** Searches raise thousands of these, and spreading objects would be most of what each costs. */
function diagnosticAt(severity: Diagnostic["severity"], span: Span, complaint: Complaint): Diagnostic {
  const [code, message, help, data] = complaint;
  const { line, column, length, file, expansion } = span;
  const diagnostic: Diagnostic = { severity, line, column, length, code, message };
  if (file !== undefined) diagnostic.file = file;
  if (expansion) diagnostic.expansion = spanOf(expansion);
  if (help) diagnostic.help = help;
  if (data) diagnostic.data = data;
  return diagnostic;
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

function outermost(span: Span): Span {
  return span.expansion ? outermost(span.expansion) : span;
}

export const MAX_DIAGNOSTICS = 10_000;

/** Collects diagnostics, up to a limit that only a file of the wrong kind reaches. */
export class DiagnosticList {
  private readonly items: Diagnostic[] = [];
  private readonly counts = { error: 0, warning: 0 };

  get errorCount(): number {
    return this.counts.error;
  }

  /** Once true, there is no point in reading further. */
  get isFull(): boolean {
    return this.counts.error > MAX_DIAGNOSTICS;
  }

  error(span: Span, ...complaint: Complaint): void {
    this.add("error", span, complaint);
  }

  warning(span: Span, ...complaint: Complaint): void {
    this.add("warning", span, complaint);
  }

  /** In the order of the main source. Those from one expansion stay in the order in which they were found. */
  sorted(): Diagnostic[] {
    return this.items.toSorted((first, second) => {
      const [a, b] = [outermost(first), outermost(second)];
      return a.line - b.line || a.column - b.column;
    });
  }

  private add(severity: Diagnostic["severity"], span: Span, complaint: Complaint): void {
    const count = ++this.counts[severity];
    if (count <= MAX_DIAGNOSTICS) this.items.push(diagnosticAt(severity, span, complaint));
    if (count === MAX_DIAGNOSTICS + 1) {
      const message = `more than ${MAX_DIAGNOSTICS} ${severity}s; the rest are not listed`;
      this.items.push(diagnosticAt(severity, span, ["too-many-diagnostics", message]));
    }
  }
}

export const START_OF_FILE: Span = { line: 1, column: 1, length: 1 };
