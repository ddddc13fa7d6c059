import { type Span, signed } from "@asmgrade/base";
import type { Machine } from "@asmgrade/machines";
import { DIRECT, SIC_ADDRESS } from "@asmgrade/machines/sic";
import {
  accepting,
  branchMistakes,
  byteOrder,
  type Catalogue,
  checkingAgainst,
  decimalAsHex,
  forgiving,
  hasOperand,
  type Line,
  type Mistake,
  respelled,
  rewritingField,
  rewritingModules,
  rewritingWords,
  UNDEFINED_LABEL,
  uncheckedRange,
  type Variation,
  wrongOutput,
  wrongRadix,
  wrongSize,
} from "./common/index.ts";
import { RECORD_MISTAKES } from "./sic-records.ts";

const isHexConstant = (line: Line) => line.head === "BYTE" && hasOperand(line, "string", /^X/i);

const asDecimal = (digits: string) => (Number.parseInt(digits, 10) || 0).toString(16);

/** A strict conversion stops at a letter, where `atoi` gives what it has so far. */
const asStrictDecimal = (digits: string) => (/^\d*[A-F]/i.test(digits) ? "?" : asDecimal(digits));

function readingStart(read: (digits: string) => string): Variation {
  return { source: (line) => (/^START$/i.test(line.head) ? respelled(line, ["number", "symbol"], read) : line.text) };
}

const cutAtBlank: Variation = {
  engine: (Base, lineAt) =>
    class extends Base {
      override data(span: Span, size: number, units: (at: number) => number[]): void {
        const kept = /\sC'([^' ]*) /i.exec(lineAt(span.line).text)?.[1]?.length ?? size;
        super.data(span, kept, (at) => units(at).slice(0, kept));
      }
    },
};

/** Read as hexadecimal, and then written with decimal digits. */
const wordAsHex = rewritingWords(({ line }) => {
  const digits = line.head === "WORD" ? /^\d+$/.exec(line.terms[0]?.text ?? "")?.[0] : undefined;
  return digits === undefined ? undefined : Number.parseInt(String(Number.parseInt(digits, 16)).slice(-6), 16);
});

const ON_BOTH_MODELS: Mistake[] = [
  wrongRadix("You read the address after `START` as decimal; it is hexadecimal.", [
    readingStart(asDecimal),
    readingStart(asStrictDecimal),
  ]),
  wrongRadix("You read the number after `WORD` as hexadecimal, and write it in decimal.", [wordAsHex]),
  wrongRadix("You read the number after `WORD` as hexadecimal; it is decimal.", [decimalAsHex(/^WORD$/)]),
  wrongRadix("You read the count after `RESB` and `RESW` as hexadecimal; it is decimal.", [decimalAsHex(/^RES[BW]$/)]),
  wrongSize("hex-constant-size", "Pass 1 counts every `X'…'` as one byte, however long it is.", (line) =>
    isHexConstant(line) ? 1 : undefined,
  ),
  wrongSize("hex-constant-size", "Pass 1 counts a byte for each digit of `X'…'`, not for each pair.", (line, size) =>
    isHexConstant(line) ? 2 * size : undefined,
  ),
  wrongSize("reserved-word-size", "Your `RESW n` reserves n bytes, not n words.", ({ head }, size) =>
    head === "RESW" ? size / 3 : undefined,
  ),
  {
    id: "constant-cut-at-blank",
    message: "A `C'…'` constant is cut at its first blank.",
    hint: "See how you split a line into fields, and what that does between quotes.",
    shows: "output",
    variations: [
      { source: (line) => respelled(line, ["string"], (text) => text.replace(/(?<=^C'\S+)\s.*/i, "'")) },
      cutAtBlank,
    ],
  },
  accepting(
    "odd-hex-digits",
    "Your assembler accepts `X'…'` with an odd number of digits.",
    forgiving("odd-hex-digits"),
  ),
  accepting("past-memory", "Your assembler accepts a program that runs past the end of memory.", {
    ...forgiving("past-memory"),
    ...checkingAgainst(({ range }) => (range === SIC_ADDRESS ? { max: Number.POSITIVE_INFINITY } : undefined)),
  }),
  {
    ...UNDEFINED_LABEL,
    message: "Your assembler accepts an instruction whose operand is never defined.",
    broader: UNDEFINED_LABEL,
    variations: [forgiving("undefined-symbol", ({ head }) => head !== "END")],
  },
  ...RECORD_MISTAKES,
];

const absoluteAsRelative = rewritingWords(({ word, placement: { at, form }, line }) => {
  const isPlainImmediate = form?.bits === 24 && (word & 0x036000) === 0x010000 && hasOperand(line, "symbol");
  return isPlainImmediate ? (word & ~0xfff) | 0x2000 | ((signed(word, 12) - at - 3) & 0xfff) : undefined;
});

const XE_ONLY: Mistake[] = [
  ...branchMistakes("next").slice(0, 1),
  wrongOutput(
    "shift-count",
    "The count field of a shift holds n; it must hold n − 1.",
    "The field has four bits, and a shift may be by up to 16.",
    rewritingField("r2", (count) => count + 1, ["SHIFTL", "SHIFTR"]),
  ),
  uncheckedRange(
    "A format 3 operand above 4095 is cut to 12 bits instead of being refused.",
    ({ range }) => range === DIRECT,
  ),
  accepting("base-assumed", "With no `BASE` in force, your assembler takes the base to be 0.", {
    source: ({ text, head }) => (head === "START" ? `${text}\n BASE 0` : text.replace(/NOBASE/i, "BASE 0")),
  }),
  {
    ...wrongOutput(
      "immediate-not-relocated",
      "A format 4 instruction with `#` and a label gets no M record.",
      "Whether a field needs one depends on its value, not on its addressing mode.",
      rewritingModules(({ relocations }, { placements, lines }) => {
        const immediates = placements.filter(({ span }) => /\+\w+\s+#/.test(lines[span.line - 1] ?? ""));
        return {
          relocations: relocations?.filter(({ at }) => !immediates.some((placement) => placement.at + 1 === at)),
        };
      }),
    ),
    format: "sic-object",
  },
  wrongOutput(
    "absolute-as-relative",
    "`#` with an absolute symbol is made PC-relative; its value belongs in the field as it is.",
    "Does your symbol table know which symbols are addresses?",
    absoluteAsRelative,
  ),
];

export function catalogue({ family, geometry }: Machine): Catalogue {
  return {
    mistakes: [...ON_BOTH_MODELS, byteOrder(geometry), ...(family === "sicxe" ? XE_ONLY : [])],
    essentials: [/^\S*\s+START\s/im, /^\s+END\b/im, /^\w*[ \t]+(?!START|END)[+A-Z]/im],
  };
}
