import { latin1 } from "@asmgrade/base";
import { ENTRY_CODES } from "@asmgrade/formats/merl";
import type { Machine } from "@asmgrade/machines";
import { GEOMETRY } from "@asmgrade/machines/mips";
import {
  accepting,
  branchMistakes,
  byteOrder,
  type Catalogue,
  checkingAgainst,
  forgiving,
  HEX_AS_DECIMAL,
  hasOperand,
  LABEL_CASE,
  LABELLED_LINE_DROPPED,
  LEADING_ZERO_OCTAL,
  type Line,
  loneLabelTakesWord,
  type Mistake,
  NEGATIVE_UNMASKED,
  RANGE_CHECK,
  type RangeCheck,
  refusing,
  rewritingField,
  swappedFields,
  UNDEFINED_LABEL,
  uncheckedRange,
  undefinedAsZero,
  type Variation,
  withoutBody,
  wrongOutput,
  wrongRadix,
} from "./common/index.ts";

const isRegister = ({ range }: RangeCheck) => range.max === 31;
const isWord = ({ range }: RangeCheck) => range.max === 2 ** 32 - 1;
const rewriting = (pattern: RegExp, replacement: string): Variation => ({
  source: ({ text }) => text.replace(pattern, replacement),
});

function wrapping(isAffected: (check: RangeCheck) => boolean): Variation {
  return checkingAgainst((check) => {
    const { value, range } = check;
    const fitsOnceCut = Number.isSafeInteger(value) && (value | 0) >= range.min && (value | 0) <= range.max;
    return fitsOnceCut && isAffected(check) ? { min: value, max: value } : undefined;
  });
}

const RANGES: Mistake[] = [
  uncheckedRange(
    "Your assembler does not check the range of the offset in `lw` and `sw`.",
    (check) => /^[ls]w$/.test(check.line.head) && !isRegister(check),
  ),
  uncheckedRange(
    "Your assembler does not check that a branch can reach its label.",
    (check) => /^b/.test(check.line.head) && !isRegister(check) && hasOperand(check.line, "symbol"),
  ),
  uncheckedRange("Your assembler does not check that the number after `.word` fits in 32 bits.", isWord),
  uncheckedRange("Your assembler accepts a register above `$31`.", isRegister),
  {
    id: "range-after-cut",
    message: "A number is cut to 32 bits before its range is checked, so a huge one can pass as a small one.",
    hint: "What type holds a number between reading its digits and checking it?",
    broader: RANGE_CHECK,
    shows: "acceptance",
    variations: [
      wrapping((check) => !isWord(check)),
      wrapping((check) => !isWord(check) && !isRegister(check)),
      wrapping(() => true),
    ],
  },
  refusing(
    "signed-only",
    "Your assembler refuses a decimal `.word` above 2147483647, though it fits in 32 bits.",
    checkingAgainst((check) =>
      isWord(check) && !check.token.text.startsWith("0x") ? { max: 2 ** 31 - 1 } : undefined,
    ),
    checkingAgainst((check) => (isWord(check) ? { max: 2 ** 31 - 1 } : undefined)),
  ),
  refusing(
    "signed-only",
    "Your assembler refuses hex offsets from 0x8000 to 0xffff, which are the field's own bits.",
    ...[/^sw$/, /^lw$/, /^[ls]w$/, /^b/, /^[^.]/].map((heads) =>
      checkingAgainst(({ token, line }) =>
        token.text.startsWith("0x") && heads.test(line.head) ? { max: 0x7fff } : undefined,
      ),
    ),
  ),
];

const SYNTAX: Mistake[] = [
  {
    ...UNDEFINED_LABEL,
    message: "Your assembler accepts a branch to a label that is never defined.",
    broader: UNDEFINED_LABEL,
    variations: [/^beq$/, /^bne$/, /^b/].map((heads) => undefinedAsZero(({ head }) => heads.test(head))),
  },
  accepting("register-as-word", "Your assembler accepts a register after `.word`.", rewriting(/(?<=\.word\s+)\$/, "")),
  accepting(
    "any-separator",
    "Your assembler accepts a parenthesis where a comma belongs.",
    rewriting(/(?<=\$\d+\s*)[()](?=\s*\$)/g, ","),
  ),
  accepting(
    "label-after-instruction",
    "Your assembler accepts a label after an instruction on the same line.",
    rewriting(/^([^;:]*\S)\s+(\w+:)\s*$/, "$2 $1"),
  ),
  accepting(
    "unknown-mnemonic",
    "Your assembler accepts a line with an unknown mnemonic.",
    forgiving("unknown-instruction"),
    { forgives: ({ code }) => code === "unknown-instruction" || code === "unknown-directive" },
  ),
  accepting(
    "word-operand-count",
    "Your assembler does not check that `.word` has exactly one operand.",
    forgiving("operand-count", ({ head }) => head === ".word"),
  ),
  LABEL_CASE,
];

function mnemonicLabels(machine: Machine): Mistake[] {
  const isAffected = ({ head, terms }: Line) =>
    head === ".word" && machine.instructions.some(({ mnemonic, unnamed }) => !unnamed && mnemonic === terms[0]?.text);
  const id = "label-like-mnemonic";
  const hint = "A word is a mnemonic because of where it stands, not because of how it is spelt.";
  return [
    { ...refusing(id, "Your assembler refuses a label that is spelt like a mnemonic.", { refuses: isAffected }), hint },
    wrongOutput(id, "A `.word` whose label is spelt like a mnemonic is left out.", hint, {
      source: (line) => (isAffected(line) ? withoutBody(line) : line.text),
    }),
  ];
}

/** Works on the written file, as an object cannot name the wrong word without also changing it. */
function withLateEntries(file: string): string {
  const bytes = Uint8Array.from(file, (character) => character.charCodeAt(0));
  const view = new DataView(bytes.buffer);
  for (let at = view.getUint32(8); at < bytes.length; ) {
    const code = view.getUint32(at);
    if (code !== ENTRY_CODES.ESD) view.setUint32(at + 4, view.getUint32(at + 4) + 4);
    at += code === ENTRY_CODES.REL ? 8 : 12 + 4 * view.getUint32(at + 8);
  }
  return latin1(bytes);
}

const OUTPUTS: Mistake[] = [
  {
    id: "relocation-address",
    message: "Every REL and ESR entry names the word after the one that it is about.",
    hint: "When you note an entry, has the location counter moved on already?",
    shows: "output",
    format: "merl",
    variations: [{ text: { merl: withLateEntries } }],
  },
  {
    id: "branch-unit",
    message: "The offset of a branch to a label counts bytes; it must count words.",
    hint: "Work out the offset of a branch over one instruction by hand.",
    shows: "output",
    variations: [rewritingField("i", (i, { line }) => (hasOperand(line, "symbol") ? 4 * i : i), ["beq", "bne"])],
  },
  wrongRadix(
    "Your symbol table gives addresses in hexadecimal; they must be decimal.",
    [{ text: { symbols: (text) => text.replace(/\d+$/gm, (address) => Number(address).toString(16)) } }],
    { format: "symbols", hint: "Read again what a line of the symbol table holds.", broader: undefined },
  ),
  swappedFields("In `lw` and `sw` you put the two registers in each other's fields.", ({ group }) =>
    group === "memory" ? ["s", "t"] : undefined,
  ),
  byteOrder(GEOMETRY),
  loneLabelTakesWord(4),
  LABELLED_LINE_DROPPED,
  NEGATIVE_UNMASKED,
  HEX_AS_DECIMAL,
  LEADING_ZERO_OCTAL,
];

export function catalogue(machine: Machine): Catalogue {
  return { mistakes: [...branchMistakes("next"), ...OUTPUTS, ...RANGES, ...SYNTAX, ...mnemonicLabels(machine)] };
}
