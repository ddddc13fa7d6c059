import type { Machine } from "@asmgrade/machines";
import { MNEMONICS, type ReptileOptions, WORD } from "@asmgrade/machines/reptile";
import {
  accepting,
  afterFirstPass,
  afterSecondPass,
  branchMistakes,
  type Catalogue,
  forgiving,
  HEX_AS_DECIMAL,
  LABEL_CASE,
  LABELLED_LINE_DROPPED,
  type Line,
  loneLabelTakesWord,
  type Mistake,
  NEGATIVE_UNMASKED,
  RANGE_CHECK,
  refusing,
  rewritingField,
  rewritingWords,
  swappedFields,
  uncheckedRange,
  WRONG_SIZE,
  withoutBody,
  wrongOutput,
} from "./common/index.ts";

const ENCODING_HINT = "Encode one such instruction by hand from the assignment's table, and compare it bit by bit.";
/** What freshly allocated memory might hold. */
const GARBAGE = 0xcdcd;

function spaceSize({ space }: ReptileOptions): Mistake {
  const isExact = space === "exact";
  return {
    id: "space-size",
    message: `Your \`.space n\` takes ${isExact ? "n + 1 words, not n" : "n words, not n + 1"}.`,
    hint: "Count the words that `.space 1` puts between its neighbours.",
    broader: WRONG_SIZE,
    shows: "output",
    needs: /\.space/,
    variations: [{ options: { space: isExact ? "plus-one" : "exact" } }],
  };
}

const uninitialised = afterSecondPass(({ placements }, lineAt) => {
  for (const { span, units } of placements) if (lineAt(span.line).head === ".space") units.fill(GARBAGE);
});

const variablesFromZero = afterFirstPass(({ section }) => {
  for (const symbol of section.symbols.values()) {
    if (symbol.value !== undefined) symbol.value -= symbol.block?.base ?? 0;
  }
});

const blankAmongVariables = afterFirstPass((assembler, lineAt) => {
  const firstCode = assembler.placements.find(({ form }) => form)?.span.line ?? 0;
  for (let line = 1; line < firstCode && lineAt(line).head !== ".code"; line++) {
    if (lineAt(line).text.trim() === "") assembler.error({ line, column: 1, length: 1 }, "unsupported", "a blank line");
  }
});

const HARDWARE_ONLY: Mistake[] = [
  wrongOutput(
    "or-shift",
    "In `or`, the last register is shifted one place too little.",
    ENCODING_HINT,
    rewritingWords(({ word, placement }) =>
      placement.form?.mnemonic === "or" ? (word & ~0x38) | ((word & 0x38) >> 1) : undefined,
    ),
  ),
  wrongOutput(
    "stale-unary",
    "`not` and `inc` still have the codes of the handout's skeleton, which the CPU runs as other operations.",
    ENCODING_HINT,
    rewritingWords(({ word, placement }) => {
      const code = { not: 0x7500, inc: 0x7700 }[placement.form?.mnemonic ?? ""];
      return code && code | (word & 0x3f);
    }),
  ),
];

const MNEMONIC_IN_COMMENT = new RegExp(`//.*\\b(?:${MNEMONICS.join("|")})\\b`);

/** The operands that follow in a comment are not registers, and such assemblers take them as 0. */
function withCommentAssembled({ text, head, statement }: Line): string {
  const mnemonic = /(?:\/\/|\s)(inc|dec)(?!\S)/.exec(statement.comment?.text ?? "")?.[1];
  return head && mnemonic ? `${text}\n${mnemonic} 0` : text;
}

const IN_EVERY_ENCODING: Mistake[] = [
  wrongOutput(
    "variable-address",
    "Your variables' addresses count from the start of the data, but the data lies after the code.",
    "At what point do you know where the first variable goes?",
    variablesFromZero,
  ),
  {
    ...wrongOutput(
      "space-uninitialised",
      "The words of a `.space` are not set to 0.",
      "What is in memory that nothing has written yet?",
      uninitialised,
    ),
    needs: /\.space/,
  },
  wrongOutput(
    "byte-mask",
    "In `st`, the top bit of the value's register is lost, as if the low part of the word were cut to a byte.",
    ENCODING_HINT,
    rewritingField("v", (v) => v & 3),
  ),
  wrongOutput(
    "signed-char",
    "In `st`, bit 8 copies bit 7, as it does when the low part of the word passes through a signed byte.",
    ENCODING_HINT,
    rewritingField("v", (v) => (v & 3) | ((v & 2) << 1)),
  ),
  swappedFields("In instructions with two source registers, you put them in each other's fields.", ({ operands }) =>
    operands.length === 3 ? ["a", "b"] : undefined,
  ),
  {
    ...wrongOutput(
      "comment-assembled",
      "Words in a comment are assembled as if they were code.",
      "At what point does your program drop a comment?",
      { source: withCommentAssembled },
    ),
    needs: MNEMONIC_IN_COMMENT,
  },
  {
    ...wrongOutput(
      "mnemonic-case",
      "A mnemonic in upper case is taken for a label, so its instruction is left out.",
      "See how you decide whether a line's first word is a label.",
      { source: (line) => (/[A-Z]/.test(line.head) ? withoutBody(line) : line.text) },
    ),
    needs: new RegExp(`^\\s*(?:${MNEMONICS.join("|").toUpperCase()}) [0-7]`, "m"),
  },
  uncheckedRange("Your assembler does not check that a number fits in a word.", ({ range }) => range === WORD),
  {
    ...accepting(
      RANGE_CHECK.id,
      "Your assembler accepts a register above 7.",
      forgiving("not-a-register", (_, { data }) => /^\d+$/.test(data?.found ?? "")),
    ),
    hint: RANGE_CHECK.hint,
  },
  accepting(
    "unknown-mnemonic",
    "Your assembler accepts a line with an unknown mnemonic.",
    forgiving("unknown-instruction"),
  ),
  refusing(
    "blank-line",
    "Your assembler refuses, or crashes on, a blank line.",
    { refuses: ({ text }) => text.trim() === "" },
    blankAmongVariables,
  ),
  refusing("refuses-or", "Your assembler refuses, or crashes on, `or`.", { refuses: ({ head }) => head === "or" }),
  loneLabelTakesWord(1),
  LABELLED_LINE_DROPPED,
  LABEL_CASE,
  NEGATIVE_UNMASKED,
  HEX_AS_DECIMAL,
];

export function catalogue(machine: Machine): Catalogue {
  const options = machine.allOptions as ReptileOptions;
  return {
    mistakes: [
      ...branchMistakes("next"),
      spaceSize(options),
      ...IN_EVERY_ENCODING,
      ...(options.encoding === "hardware" ? HARDWARE_ONLY : []),
    ],
    essentials: [/^\s*\.code/im, new RegExp(`^[^/\\n]*\\b(?:${MNEMONICS.join("|")})[ \\t]`, "im")],
  };
}
