// The text forms that Logisim-evolution saves: `v3.0 hex`, of words or bytes, plain or with an address on each line.

import { bytesOfHex, counted, type DiagnosticList, joinUnits, quoted } from "@asmgrade/base";
import { type Piece, piecesIn } from "../codec.ts";
import type { Geometry } from "../image.ts";

const HEADER = /^v3\.0 hex (words|bytes)(?: (plain|addressed))?(?: (big|little)-endian)?$/;

interface Form {
  isBytes: boolean;
  /** Undefined when the header leaves it to the lines. */
  isAddressed: boolean | undefined;
  byteOrder: "big" | "little";
}

function formOf(header: string): Form | undefined {
  const [, size, style, order] = HEADER.exec(header.toLowerCase().trim().split(/\s+/).join(" ")) ?? [];
  if (size === undefined) return undefined;
  const isAddressed = style === undefined ? undefined : style === "addressed";
  return { isBytes: size === "bytes", isAddressed, byteOrder: order === "little" ? order : "big" };
}

function* itemsOf(line: string, index: number, { isAddressed }: Form) {
  const [code = ""] = line.split("#", 1);
  const hasAddress = isAddressed ?? code.includes(":");
  let end: number | undefined;
  for (const span of piecesIn(code, index, /[^\s:]+:?/g)) {
    const isAddress = hasAddress && end === undefined;
    // As in a hex dump, two spaces after the values start a remark.
    if (hasAddress && end !== undefined && /[\da-f] {2}/i.test(code.slice(end - 1, end + 2))) return;
    const { text, column } = span;
    end = column - 1 + text.length;
    const digits = (isAddress ? /^(?:0x)?([\da-f]+):?$/i : /^(?:0x)?([\da-f]+)$/i).exec(text)?.[1];
    yield { text, span, isAddress, digits };
  }
}

/** The words or bytes from address 0. Zeros past `size` are dropped, as the file holds the whole of a RAM that may be larger. */
function cellsOf(lines: readonly string[], form: Form, geometry: Geometry, diagnostics: DiagnosticList): number[] {
  const width = geometry.unitBits / 4;
  const size = geometry.size * (form.isBytes ? width / 2 : 1);
  const cells: number[] = [];
  let at = 0;
  for (const [index, line] of lines.entries()) {
    for (const { text, span, isAddress, digits } of itemsOf(line, index, form)) {
      if (diagnostics.isFull) return cells;
      if (digits === undefined) diagnostics.error(span, "invalid-number", `expected hex digits, found ${quoted(text)}`);
      else if (isAddress) at = Number.parseInt(digits, 16);
      else if (form.isBytes ? digits.length % 2 === 1 : /[^0]/.test(digits.slice(0, -width))) {
        const message = `${quoted(text)} is not ${form.isBytes ? "whole bytes" : `a word of ${4 * width} bits`}`;
        diagnostics.error(span, "partial-word", message);
      } else {
        for (const value of form.isBytes ? bytesOfHex(digits) : [Number.parseInt(digits, 16)]) {
          if (at < size) cells[at] = value;
          else if (value !== 0) {
            const message = `this goes past the end of memory, which holds ${counted(geometry.size, "word")}`;
            diagnostics.error(span, "past-memory", message);
            return cells;
          }
          at++;
        }
      }
    }
  }
  return cells;
}

/** The units from address 0. */
export function readEvolution(lines: string[], header: Piece, geometry: Geometry, diagnostics: DiagnosticList) {
  const form = formOf(header.text);
  if (!form) {
    const message = `${quoted(header.text)} is not a form of Logisim-evolution's image that can be read`;
    diagnostics.error(header, "unsupported", message, "save it as `v2.0 raw`");
    return [];
  }
  const cells = cellsOf(lines.with(header.line - 1, ""), form, geometry, diagnostics);
  const perUnit = form.isBytes ? geometry.unitBits / 8 : 1;
  return Array.from({ length: Math.ceil(cells.length / perUnit) }, (_, at) => {
    const parts = Array.from({ length: perUnit }, (_, offset) => cells[at * perUnit + offset] ?? 0);
    return joinUnits(parts, { unitBits: 8, byteOrder: form.byteOrder });
  });
}
