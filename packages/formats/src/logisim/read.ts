import { counted, DiagnosticList, hex, latin1, quoted, START_OF_FILE, unsigned } from "@asmgrade/base";
import { type AnswerKind, type Piece, piecesIn, type Reading, readLines } from "../codec.ts";
import { type Geometry, MAX_FLAT_UNITS, toImage } from "../image.ts";
import { plainObject } from "../object-file.ts";
import { readEvolution } from "./evolution.ts";

export const HEADER = "v2.0 raw";
const HEADER_ATTEMPT = /^\s*v\d\S*(?:\s+raw)?/i;

/** Checks the header as strictly as Logisim does. Returns the lines with it blanked out. */
function withoutHeader(bytes: Uint8Array, lines: string[], header: Piece, diagnostics: DiagnosticList): string[] {
  const { text, line } = header;
  const [attempt] = HEADER_ATTEMPT.exec(text) ?? [];
  if (attempt === undefined) {
    const message = `there is no \`${HEADER}\` line`;
    diagnostics.warning(header, "missing-header", message, "Verilog takes the file as it is, but Logisim does not");
    return lines;
  }
  if (line > 1) {
    const message = `\`${HEADER}\` must be the very first line`;
    diagnostics.error(header, "invalid-header", message, "remove the blank lines before it");
  } else if (text !== HEADER) {
    const help = "Logisim refuses upper case, other spacing and anything more on that line";
    const message = `the first line must be exactly \`${HEADER}\`, found ${quoted(text)}`;
    diagnostics.error(header, "invalid-header", message, help);
  } else if (latin1(bytes.subarray(0, HEADER.length)) !== HEADER) {
    const message = "Logisim refuses a header with a byte-order mark, in UTF-16 or with an unusual space";
    diagnostics.error(header, "invalid-header", message, "save the file as plain ASCII");
  }
  return lines.with(line - 1, " ".repeat(attempt.length) + text.slice(attempt.length));
}

const RUN = /^(?:(\d+)\*)?(-?)([\da-f]+)$/i;

function* itemsOf(lines: readonly string[]): Generator<Piece> {
  for (const [index, line] of lines.entries()) yield* piecesIn(line.split("#", 1)[0] ?? "", index, /\S+/g);
}

function helpFor(text: string): string | undefined {
  if (/0x/i.test(text)) return "leave out the `0x`";
  if (text.includes(",")) return "separate values with white space, not commas";
  if (text.includes("*")) return "a run is a decimal count, `*` and a hex value, with no spaces: `12*ff`";
  return text.startsWith("//") || text.startsWith(";") ? "comments start with `#`" : undefined;
}

/** A bad value still takes one address, so that those after it stay in place. */
function parseRun(item: Piece, bits: number, diagnostics: DiagnosticList): { count: number; value: number } {
  const [, count = "1", minus, digits] = RUN.exec(item.text) ?? [];
  if (digits === undefined) {
    diagnostics.error(item, "invalid-number", `expected a hex value, found ${quoted(item.text)}`, helpFor(item.text));
    return { count: 1, value: 0 };
  }
  const width = bits / 4;
  const low = Number.parseInt(digits.slice(-width), 16);
  const value = unsigned(minus ? -low : low, bits);
  if (minus || /[^0]/.test(digits.slice(0, -width))) {
    const kept = hex(value, width).toLowerCase();
    const message = `${quoted(item.text)} is wider than ${bits} bits, so Logisim cuts it to \`${kept}\``;
    diagnostics.warning(item, "changed-value", message);
  }
  return { count: Number(count), value };
}

function readRaw(lines: readonly string[], { unitBits, size }: Geometry, diagnostics: DiagnosticList): number[] {
  const units: number[] = [];
  for (const item of itemsOf(lines)) {
    const { count, value } = parseRun(item, unitBits, diagnostics);
    const room = size - units.length;
    for (let copies = Math.min(count, room); copies > 0; copies--) units.push(value);
    if (count > room)
      diagnostics.error(item, "past-memory", `this goes past the end of memory, which holds ${counted(size, "word")}`);
    if (count > room || diagnostics.isFull) break;
  }
  return units;
}

function unitsIn(bytes: Uint8Array, geometry: Geometry, diagnostics: DiagnosticList, answer?: AnswerKind): number[] {
  const lines = readLines(bytes, diagnostics);
  if (!lines) return [];
  const index = lines.findIndex((line) => line.trim() !== "");
  const text = lines[index];
  if (text === undefined) {
    diagnostics.error(START_OF_FILE, "empty", "the file is empty", `an image starts with the line \`${HEADER}\``);
    return [];
  }
  const header = { text, line: index + 1, column: 1, length: text.length };
  if (!/^\s*v3\.0\b/i.test(text))
    return readRaw(withoutHeader(bytes, lines, header, diagnostics), geometry, diagnostics);
  if (answer === "printed") {
    const message = `the first line must be \`${HEADER}\`, found ${quoted(text)}`;
    diagnostics.error(header, "unsupported", message, "only Logisim-evolution reads that");
  }
  return readEvolution(lines, header, geometry, diagnostics);
}

export function readImage(bytes: Uint8Array, geometry: Geometry, answer?: AnswerKind): Reading {
  const diagnostics = new DiagnosticList();
  const units = unitsIn(bytes, { ...geometry, size: Math.min(geometry.size, MAX_FLAT_UNITS) }, diagnostics, answer);
  return { object: plainObject(toImage([{ at: 0, units }])), diagnostics: diagnostics.sorted() };
}
