import { DiagnosticList, type Reading, readLines } from "../codec.ts";
import { quoted, type Span } from "../diagnostic.ts";
import { addressDigits, type Geometry, type Segment, wordBits } from "../image.ts";
import { hex } from "../numbers.ts";
import { plainObject } from "../object-file.ts";

interface Row {
  at: number;
  /** Hex. */
  digits: string;
  span: Span;
}

// A wide gap after the address is an empty code column, as on a row that only reserves space.
const ROW = /^([\s|"]*)(?:0x)?([\da-f]+)h?(?:[\s"]*[:|,;=][\s"]*|\s{1,12})(?:0x)?([\da-z].*)$/i;
const HEX = /^[\da-f]+$/i;
/** The address and the first word lie well within this many characters. */
const HEAD_LENGTH = 200;

/** The first groups joined, when they make exactly `length` digits: people type `F1 80` and `1111 0001`. */
function joinedGroups(groups: readonly string[], length: number, digit: RegExp): string | undefined {
  let digits = "";
  for (const group of groups) {
    if (digits.length >= length || group.length !== groups[0]?.length) break;
    digits += group;
  }
  return digits.length === length && digit.test(digits) ? digits : undefined;
}

/** The hex digits of the word that a text starts with. A mnemonic such as `add` is not a short word. */
function wordIn(text: string, geometry: Geometry): string | undefined {
  const bits = wordBits(geometry);
  const groups = text.split(/[\s|,;"]+/).map((group) => group.replace(/(?<=^[\da-f]+)h$/i, ""));
  const binary = joinedGroups(groups, bits, /^[01]+$/);
  if (binary) return hex(Number.parseInt(binary, 2), bits / 4);
  const [first = ""] = groups;
  const isNumber = HEX.test(first) && (/\d/.test(first) || first.length >= bits / 4);
  return joinedGroups(groups, bits / 4, HEX) ?? (isNumber ? first : undefined);
}

function rowIn(text: string, line: number, geometry: Geometry, radix: 10 | 16, diagnostics: DiagnosticList) {
  const [, indent = "", address = "", rest = ""] = ROW.exec(text.slice(0, HEAD_LENGTH)) ?? [];
  // `A1: add` in the source column is a label, not an address.
  const isAddress = /^\d/.test(address) || (radix === 16 && address.length >= addressDigits(geometry));
  const digits = isAddress ? wordIn(rest, geometry) : undefined;
  if (digits === undefined) return undefined;
  const span = { line, column: indent.length + 1, length: address.length };
  const at = radix === 10 ? Number(address) : Number.parseInt(address, 16);
  if (at < geometry.size) return { at, digits, span };
  diagnostics.error(span, `${quoted(address)} is not an address in memory`);
  return undefined;
}

function unitsOf({ digits, span }: Row, { unitBits, unitsPerWord }: Geometry, diagnostics: DiagnosticList): number[] {
  const width = unitBits / 4;
  const whole = digits.padStart(width, "0");
  if (whole.length % width === 0 && (unitsPerWord > 1 || whole.length === width)) {
    return (whole.match(new RegExp(`.{${width}}`, "g")) ?? []).map((unit) => Number.parseInt(unit, 16));
  }
  diagnostics.error(span, `${quoted(digits)} has ${digits.length} hex digits; a word has ${width * unitsPerWord}`);
  return [];
}

/**
 * The address and word pairs of a listing: each row that starts with an address and then a word. Any other row is
 * source or a heading. `radix` is that of the addresses.
 */
export function readListing(bytes: Uint8Array, geometry: Geometry, radix: 10 | 16 = 16): Reading {
  const diagnostics = new DiagnosticList();
  const segments: Segment[] = [];
  const listedOn = new Map<number, number>();
  for (const [index, text] of (readLines(bytes, diagnostics) ?? []).entries()) {
    if (diagnostics.isFull) break;
    const row = rowIn(text, index + 1, geometry, radix, diagnostics);
    if (!row) continue;
    const units = unitsOf(row, geometry, diagnostics);
    const earlier = units.map((_, offset) => listedOn.get(row.at + offset)).find(Boolean);
    if (earlier) {
      diagnostics.error(row.span, `this address is already listed on line ${earlier}`, "give each address one row");
    } else if (units.length > 0) {
      for (const offset of units.keys()) listedOn.set(row.at + offset, row.span.line);
      segments.push({ at: row.at, units });
    }
  }
  return { object: plainObject(segments), diagnostics: diagnostics.sorted() };
}
