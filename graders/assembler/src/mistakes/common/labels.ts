import type { SymbolDefinition, Token } from "@asmgrade/assembler";
import { ACCEPTS_INVALID, forgiving, REFUSES_VALID } from "./checks.ts";
import { type Line, withoutBody } from "./lines.ts";
import type { Claim, Mistake, Variation } from "./mistake.ts";
import { fieldNamed, rewritingWords, withField } from "./words.ts";

function redefining(detail: string, keepsLast: boolean): Variation {
  return {
    detail,
    engine: (Base) =>
      class extends Base {
        override redefine(symbol: SymbolDefinition): void {
          if (keepsLast) this.section.symbols.set(symbol.name, symbol);
        }
      },
  };
}

export const DUPLICATE_LABEL: Mistake = {
  id: "duplicate-label",
  message: "Your assembler accepts a name that is defined twice.",
  hint: "What does your symbol table do when the name that you add is in it already?",
  broader: ACCEPTS_INVALID,
  shows: "acceptance",
  variations: [redefining("The first definition wins.", false), redefining("The last definition wins.", true)],
};

export function undefinedAsZero(isAffected: (line: Line) => boolean = () => true): Variation {
  return {
    engine: (Base, lineAt) =>
      class extends Base {
        override undefinedSymbol(token: Token): SymbolDefinition | undefined {
          if (!isAffected(lineAt(token.line))) return super.undefinedSymbol(token);
          return { name: token.text, kind: "constant", span: token, value: 0 };
        }
      },
  };
}

export const UNDEFINED_LABEL: Mistake = {
  id: "undefined-label",
  message: "Your assembler accepts a name that is used but never defined.",
  hint: "What does your symbol table give back for a name that is not in it?",
  broader: ACCEPTS_INVALID,
  shows: "acceptance",
  variations: [
    { ...undefinedAsZero(), detail: "It takes the name as 0." },
    { ...undefinedAsZero(), ...forgiving("forward-reference") },
  ],
};

/** Gives a name that is defined below its use the treatment `instead`. */
function lookingBackOnly(instead: (symbol: SymbolDefinition) => SymbolDefinition | undefined): Variation {
  return {
    engine: (Base) =>
      class extends Base {
        override lookUp(token: Token): SymbolDefinition | undefined {
          const symbol = super.lookUp(token);
          if (!symbol || symbol.span.line <= token.line) return symbol;
          return instead(symbol) ?? this.undefinedSymbol(token);
        }
      },
  };
}

const ONE_PASS_HINT = "When you encode a line, has your assembler seen the whole source yet?";

export const FORWARD_REFERENCES: Mistake[] = [
  {
    id: "forward-reference",
    message: "A name that is used above its definition counts as 0.",
    hint: ONE_PASS_HINT,
    shows: "output",
    variations: [lookingBackOnly((symbol) => ({ ...symbol, value: 0 }))],
  },
  {
    id: "forward-reference",
    message: "Your assembler refuses a name that is used above its definition.",
    hint: ONE_PASS_HINT,
    broader: REFUSES_VALID,
    shows: "refusal",
    variations: [lookingBackOnly(() => undefined)],
  },
];

const BRANCH_OFFSET: Claim = {
  id: "branch-offset",
  message: "Your assembler works out the distance to a label wrongly.",
  hint: "Work out one forward and one backward branch by hand, and compare each step with your code.",
};

function measuring(distance: (target: number, base: number, at: number, size: number) => number): Variation {
  return {
    engine: (Base) =>
      class extends Base {
        override distance(target: number, base: number, { at, size }: { at: number; size: number }): number {
          return distance(target, base, at, size);
        }
      },
  };
}

function offsetMistake(id: string, message: string, ...variations: Variation[]): Mistake {
  return { id, message, hint: BRANCH_OFFSET.hint, broader: BRANCH_OFFSET, shows: "output", variations };
}

/** The range is checked on the true distance, and the address is then cut to the field. */
const addressAfterCheck = rewritingWords(({ word, placement: { form }, line, addressOf }) => {
  const field = fieldNamed(form, form?.operands.find(({ kind }) => kind === "target")?.field);
  const address = addressOf(line.terms.at(-1)?.text ?? "");
  return field && address !== undefined ? withField(word, field, address) : undefined;
});

/** For a machine whose branches hold the distance from the branch itself, or from the next instruction. */
export function branchMistakes(countsFrom: "branch" | "next"): Mistake[] {
  const [right, wrong] =
    countsFrom === "next"
      ? ["the next instruction", "the branch itself"]
      : ["the branch itself", "the next instruction"];
  const otherBase = measuring((target, base, at, size) => {
    if (base === at) return target - at - size;
    return base === at + size ? target - at : target - base;
  });
  return [
    {
      ...offsetMistake(
        "branch-base",
        `Your branch offsets count from ${wrong}; they must count from ${right}.`,
        otherBase,
      ),
      hint: "What should a branch to itself hold?",
    },
    offsetMistake(
      "branch-absolute",
      "A branch to a label holds the label's address, not the distance to it.",
      addressAfterCheck,
      measuring((target) => target),
    ),
    offsetMistake(
      "branch-direction",
      "Your branch offsets have the wrong sign: a branch forward gets a negative one.",
      measuring((target, base) => base - target),
    ),
  ];
}

const isLabelledInstruction = ({ statement: { labels, head } }: Line) => labels.length > 0 && head?.kind === "mnemonic";

export const LABELLED_LINE_DROPPED: Mistake = {
  id: "labelled-line-dropped",
  message: "An instruction on the same line as a label is left out.",
  hint: "After you have recorded a label, what happens to the rest of its line?",
  shows: "output",
  variations: [{ source: (line) => (isLabelledInstruction(line) ? withoutBody(line) : line.text) }],
};

export const LABEL_CASE: Mistake = {
  id: "label-case",
  message: "Your assembler takes two names that differ only in case for the same name.",
  hint: "See where your program changes the case of what it reads, and whether names pass through there.",
  broader: REFUSES_VALID,
  shows: "refusal",
  variations: [
    {
      engine: (Base) =>
        class extends Base {
          private readonly folded = new Map<string, SymbolDefinition>();

          override define(symbol: SymbolDefinition): void {
            const earlier = this.folded.get(symbol.name.toLowerCase());
            this.folded.set(symbol.name.toLowerCase(), symbol);
            if (earlier && earlier.name !== symbol.name) this.redefine(symbol, earlier);
            else super.define(symbol);
          }

          override undefinedSymbol(token: Token): SymbolDefinition | undefined {
            return this.folded.get(token.text.toLowerCase()) ?? super.undefinedSymbol(token);
          }
        },
    },
  ],
};
