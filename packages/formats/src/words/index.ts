import { chunks, DiagnosticList, encodeText, hex, joinUnits, quoted, type Span, splitUnits } from "@asmgrade/base";
import { type Codec, type Piece, piecesIn, type Reading, readLines } from "../codec.ts";
import {
  flatten,
  type Geometry,
  type Image,
  MAX_FLAT_UNITS,
  type Segment,
  segmentEnd,
  toImage,
  wordBits,
} from "../image.ts";
import { imageOf, plainObject } from "../object-file.ts";

export type Radix = "hex" | "binary";

/** Without comments, and without the underscores that Verilog allows between digits. */
function itemsOf(lines: readonly string[], diagnostics: DiagnosticList): Piece[] {
  const items: Piece[] = [];
  let openComment: Span | undefined;
  for (const [index, line] of lines.entries()) {
    for (const piece of piecesIn(line, index, /\/\/|\/\*\/?|\*\/|[^\s/*]+|[/*]/g)) {
      const { text } = piece;
      if (openComment) openComment = text.endsWith("*/") ? undefined : openComment;
      else if (text === "//") break;
      else if (text.startsWith("/*")) openComment = piece;
      else items.push({ ...piece, text: text.replaceAll("_", "") });
    }
  }
  if (openComment) diagnostics.error(openComment, "unclosed", "this comment is never closed", "end it with `*/`");
  return items;
}

/** As many binary digits as a word has bits would be far too wide for hex, so they show the radix. */
function radixOf(items: readonly Piece[], bits: number, fallback: Radix): Radix {
  const words = items.filter(({ text }) => !text.startsWith("@"));
  const fullBinary = words.filter(({ text }) => text.length === bits && /^[01]+$/.test(text));
  return fullBinary.length > words.length / 2 ? "binary" : fallback;
}

function parseWord(item: Piece, radix: Radix, bits: number, diagnostics: DiagnosticList): number {
  if (!(radix === "hex" ? /^[\da-f]+$/i : /^[01]+$/).test(item.text)) {
    diagnostics.error(item, "invalid-number", `expected ${radix} digits with no prefix, found ${quoted(item.text)}`);
    return 0;
  }
  const word = Number.parseInt(item.text, radix === "hex" ? 16 : 2);
  if (word < 2 ** bits) return word;
  diagnostics.error(item, "out-of-range", `${quoted(item.text)} is wider than a word of ${bits} bits`);
  return 0;
}

function readWords(bytes: Uint8Array, geometry: Geometry, fallback: Radix): Reading {
  const { unitsPerWord, size } = geometry;
  const diagnostics = new DiagnosticList();
  const items = itemsOf(readLines(bytes, diagnostics) ?? [], diagnostics);
  const radix = radixOf(items, wordBits(geometry), fallback);
  const segments: Segment[] = [];
  let at = 0;
  for (const item of items) {
    if (item.text.startsWith("@")) {
      if (/^@[\da-f]+$/i.test(item.text)) at = Number.parseInt(item.text.slice(1), 16) * unitsPerWord;
      else
        diagnostics.error(item, "record-address", `expected \`@\` and a hex word number, found ${quoted(item.text)}`);
    } else if (at >= size) {
      diagnostics.error(item, "past-memory", `this word lies past the end of memory, 0x${hex(size - 1)}`);
      break;
    } else {
      const word = parseWord(item, radix, wordBits(geometry), diagnostics);
      segments.push({ at, units: splitUnits(word, unitsPerWord, geometry).slice(0, size - at) });
      at += unitsPerWord;
    }
  }
  return { object: plainObject(toImage(segments)), diagnostics: diagnostics.sorted() };
}

/** Widens each segment to whole words, with zeros. */
function inWholeWords(image: Image, { unitsPerWord }: Geometry): Image {
  const zeros = (address: number) => ({ at: address - (address % unitsPerWord), units: Array(unitsPerWord).fill(0) });
  return toImage([...image.flatMap((segment) => [zeros(segment.at), zeros(segmentEnd(segment) - 1)]), ...image]);
}

function writeWords(image: Image, geometry: Geometry, radix: Radix): string {
  const { unitsPerWord, size } = geometry;
  const bits = wordBits(geometry);
  const lineOf = (units: readonly number[]) => {
    const word = joinUnits(Object.assign(Array(unitsPerWord).fill(0), units), geometry);
    return `${radix === "hex" ? hex(word, bits / 4) : word.toString(2).padStart(bits, "0")}\n`;
  };
  const linesOf = (units: readonly number[]) => chunks(units, unitsPerWord).map(lineOf).join("");
  if (size <= MAX_FLAT_UNITS) return linesOf(flatten(image));
  return inWholeWords(image, geometry)
    .map(({ at, units }) => `@${hex(at / unitsPerWord)}\n${linesOf(units)}`)
    .join("");
}

/** One word a line, as Verilog's `$readmemh` and `$readmemb` take it. Only in a huge memory are gaps left out. */
export function verilogWords(radix: Radix): Codec {
  return {
    name: "words",
    extensions: [".mem", ".dat"],
    read: (bytes, geometry) => readWords(bytes, geometry, radix),
    write: (object, geometry) => encodeText(writeWords(imageOf(object), geometry, radix)),
  };
}
