import {
  type Diagnostic,
  DiagnosticList,
  decodeText,
  PASTED_LINE_END,
  plainCharacters,
  type Span,
  START_OF_FILE,
  splitLines,
} from "@asmgrade/base";
import type { Geometry } from "./image.ts";
import type { ObjectFile } from "./object-file.ts";

export interface Reading {
  /** All that could be read, also when there are errors. */
  object: ObjectFile;
  diagnostics: Diagnostic[];
}

/** A file that is marked is held to the rules that statements give, where a loader is more forgiving. */
export type AnswerKind = "printed" | "typed";

export interface Codec {
  name: string;
  /** With the dot. The first is the usual one. */
  extensions: readonly string[];
  binary?: boolean;
  /** Whether the file starts as only this format does. */
  hasHeader?(bytes: Uint8Array): boolean;
  /** A line that is meant as a record, rightly or wrongly. It tells records from the headings that people type. */
  recordLine?: RegExp;
  /** Never throws, whatever the bytes. */
  read(bytes: Uint8Array, geometry: Geometry, answer?: AnswerKind): Reading;
  /** Throws an InputError when the format cannot hold the object. */
  write(object: ObjectFile, geometry: Geometry): Uint8Array;
}

const LINE_END = new RegExp(`${PASTED_LINE_END.source}|(?<=\\S ?)\\f(?=.)`, "g");
const HEADER_BYTES = 1024;

/** The lines of a text format, however it was saved; undefined, with an error, when the bytes are not text. */
export function readLines(bytes: Uint8Array, diagnostics: DiagnosticList): string[] | undefined {
  const decoded = decodeText(bytes);
  if (decoded.text !== undefined) return splitLines(plainCharacters(decoded.text).replace(LINE_END, "\n"));
  const message = `expected text, but this is ${decoded.notText}`;
  diagnostics.error(START_OF_FILE, "not-text", message, "save it as plain text");
  return undefined;
}

/** A stretch of a line, with its text. */
export interface Piece extends Span {
  text: string;
}

/** The matches of a global pattern in the line that has this index. */
export function* piecesIn(line: string, index: number, pattern: RegExp): Generator<Piece> {
  for (const { 0: text, index: start } of line.matchAll(pattern)) {
    yield { text, line: index + 1, column: start + 1, length: text.length };
  }
}

/** The first line of a text file that is not blank. */
export function firstLine(bytes: Uint8Array): string {
  const lines = readLines(bytes.subarray(0, HEADER_BYTES), new DiagnosticList());
  return lines?.map((line) => line.trim()).find(Boolean) ?? "";
}

/** The format that a file's own header declares, whatever the file is called. */
export function codecByHeader(codecs: readonly Codec[], bytes: Uint8Array): Codec | undefined {
  return codecs.find(({ hasHeader }) => hasHeader?.(bytes));
}

/** Where to report something that the end of a file lacks. */
export function endOfFile(lines: readonly string[]): Span {
  return { line: Math.max(lines.length, 1), column: (lines.at(-1)?.length ?? 0) + 1, length: 1 };
}
