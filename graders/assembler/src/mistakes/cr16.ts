import type { Placement, Range } from "@asmgrade/assembler";
import type { Machine } from "@asmgrade/machines";
import { type Cr16Options, GEOMETRY } from "@asmgrade/machines/cr16";
import {
  ANY_VALUE,
  afterSecondPass,
  BINARY_MISREAD,
  branchMistakes,
  byteOrder,
  type Catalogue,
  checkingAgainst,
  HEX_AS_DECIMAL,
  hasOperand,
  LABELLED_LINE_DROPPED,
  loneLabelTakesWord,
  type Mistake,
  NEGATIVE_UNMASKED,
  ORIGIN_IGNORED,
  refusing,
  swappedFields,
  uncheckedRange,
  type Variation,
  wideRange,
  wrongOutput,
  wrongSize,
} from "./common/index.ts";

function shiftEncoding({ lshi }: Cr16Options): Mistake {
  const isTwosComplement = lshi === "twos-complement";
  const [right, wrong] = isTwosComplement
    ? ["two's complement", "a sign and a magnitude"]
    : ["a sign and a magnitude", "two's complement"];
  return {
    id: "shift-encoding",
    message: `You store a negative \`lshi\` amount as ${wrong}; it is stored as ${right}.`,
    hint: "Read again how the assignment encodes a shift to the right.",
    shows: "output",
    needs: /lshi\s+-/,
    variations: [{ options: { lshi: isTwosComplement ? "sign-magnitude" : "twos-complement" } }],
  };
}

function hexAddresses(options: Cr16Options): Mistake {
  const [right, wrong] = options["hex-addresses"] === "byte" ? ["byte", "word"] : ["word", "byte"];
  return {
    id: "address-unit",
    message: `The addresses in your records count ${wrong}s; they must count ${right}s.`,
    hint: "Compare the address of a word in the listing with its address in the hex file.",
    shows: "output",
    format: "ihex",
    variations: [{ options: { "hex-addresses": wrong } }],
  };
}

const lastPatchOnly = afterSecondPass(({ placements, section }, lineAt) => {
  const waiting = new Map<string, Placement>();
  for (const placement of placements) {
    const { form, span } = placement;
    const name = lineAt(span.line).terms[0]?.text ?? "";
    if (form?.group !== "branches" || (section.symbols.get(name)?.span.line ?? 0) <= span.line) continue;
    const earlier = waiting.get(name);
    if (earlier) earlier.units = earlier.units.map((word) => word & 0xff00);
    waiting.set(name, placement);
  }
});

/** A mistake in the two words of `.move_word`. */
function expansion(id: string, message: string, change: (high: number, low: number) => [number, number]): Mistake {
  const variation = afterSecondPass(({ placements }) => {
    for (const [index, second] of placements.entries()) {
      const first = placements[index - 1];
      if (first?.span.line !== second.span.line) continue;
      const [high, low] = change(first.units[0] ?? 0, second.units[0] ?? 0);
      [first.units, second.units] = [[high], [low]];
    }
  });
  const hint = "Run your two words by hand, and see what they leave in the register.";
  return { ...wrongOutput(id, message, hint, variation), needs: /\.move_word/ };
}

const isImmediate = ({ min, max }: Range) => min === -128 && max === 255;

/** Branches have this range: all of them, or only those to a label. */
function reaching(wrong: { min: number; max: number }): Variation[] {
  return [true, false].map((isForAll) =>
    checkingAgainst(({ range, line }) =>
      range.max === 127 && (isForAll || hasOperand(line, "symbol")) ? wrong : undefined,
    ),
  );
}

const SOURCE_MISTAKES: Mistake[] = [
  wideRange("Your assembler does not check that a branch can reach its target.", reaching(ANY_VALUE)),
  expansion("move-word-halves", "Your `.move_word` gives `lui` the low byte and `ori` the high one.", (lui, ori) => [
    (lui & 0xff00) | (ori & 0xff),
    (ori & 0xff00) | (lui & 0xff),
  ]),
  expansion("move-word-order", "Your `.move_word` puts `ori` before `lui`.", (lui, ori) => [ori, lui]),
  wideRange(
    "Your assembler lets a branch go up to 255 words either way, which its byte cannot hold.",
    reaching({ min: -255, max: 255 }),
  ),
  uncheckedRange(
    "A label that does not fit in an immediate is cut to its low byte instead of being refused.",
    ({ range, line }) => isImmediate(range) && hasOperand(line, "symbol"),
  ),
  refusing(
    "signed-only",
    "Your assembler refuses immediates from 128 to 255, which fit in the byte too.",
    checkingAgainst(({ range }) => (isImmediate(range) ? { max: 127 } : undefined)),
  ),
  wrongSize(
    "move-word-size",
    "Pass 1 counts `.move_word` as one word, so the labels after it are too low.",
    ({ head }) => (head === ".move_word" ? 1 : undefined),
    /\.move_word/,
  ),
  {
    id: "last-patch-only",
    message: "Of several forward branches to one label, only the last gets its displacement; the others keep 0.",
    hint: "How many waiting branches can you remember for one label?",
    shows: "output",
    variations: [lastPatchOnly],
  },
  swappedFields("In `load` and `stor` you put the two registers in each other's fields.", ({ group, operands }) =>
    group === "memory" ? operands.map(({ field }) => field) : undefined,
  ),
  LABELLED_LINE_DROPPED,
  loneLabelTakesWord(1),
  ORIGIN_IGNORED,
  NEGATIVE_UNMASKED,
  HEX_AS_DECIMAL,
  ...BINARY_MISREAD,
];

export function catalogue(machine: Machine): Catalogue {
  const options = machine.allOptions as Cr16Options;
  const order = options["byte-order"] === "big" ? [byteOrder(GEOMETRY)] : [];
  return {
    mistakes: [
      ...branchMistakes(options["branch-base"]),
      shiftEncoding(options),
      hexAddresses(options),
      ...order,
      ...SOURCE_MISTAKES,
    ],
    essentials: [/\.end\b/i],
  };
}
