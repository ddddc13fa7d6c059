import type { Diagnostic, Span } from "./diagnostic.ts";
import type { Geometry } from "./image.ts";
import type { ObjectFile } from "./object-file.ts";
import { decodeText, plainSpacing, splitLines } from "./text.ts";

export interface Reading {
  /** All that could be read, also when there are errors. */
  object: ObjectFile;
  diagnostics: Diagnostic[];
}

export interface Codec {
  name: string;
  /** With the dot. The first is the usual one. */
  extensions: readonly string[];
  binary?: boolean;
  /** Never throws, whatever the bytes. */
  read(bytes: Uint8Array, geometry: Geometry): Reading;
  /** Throws an InputError when the format cannot hold the object. */
  write(object: ObjectFile, geometry: Geometry): Uint8Array;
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

  error(span: Span, message: string, help?: string): void {
    this.add("error", span, message, help);
  }

  warning(span: Span, message: string, help?: string): void {
    this.add("warning", span, message, help);
  }

  /** In the order of the file. */
  sorted(): Diagnostic[] {
    return this.items.toSorted((a, b) => a.line - b.line || a.column - b.column);
  }

  private add(severity: Diagnostic["severity"], { line, column, length }: Span, message: string, help?: string): void {
    const count = ++this.counts[severity];
    const place = { severity, line, column, length };
    if (count <= MAX_DIAGNOSTICS) this.items.push({ ...place, message, ...(help && { help }) });
    if (count === MAX_DIAGNOSTICS + 1) {
      this.items.push({ ...place, message: `more than ${MAX_DIAGNOSTICS} ${severity}s; the rest are not listed` });
    }
  }
}

export const START_OF_FILE: Span = { line: 1, column: 1, length: 1 };

/** The lines of a text format, however it was saved; undefined, with an error, when the bytes are not text. */
export function readLines(bytes: Uint8Array, diagnostics: DiagnosticList): string[] | undefined {
  const decoded = decodeText(bytes);
  if (decoded.text !== undefined) return splitLines(plainSpacing(decoded.text));
  diagnostics.error(START_OF_FILE, `expected text, but this is ${decoded.notText}`, "save it as plain text");
  return undefined;
}

/** Where to report something that the end of a file lacks. */
export function endOfFile(lines: readonly string[]): Span {
  return { line: Math.max(lines.length, 1), column: (lines.at(-1)?.length ?? 0) + 1, length: 1 };
}
