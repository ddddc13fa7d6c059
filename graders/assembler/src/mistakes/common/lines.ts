import { type Colour, type Dialect, type Highlighted, highlight } from "@asmgrade/assembler";

/** A source line, as far as it can be understood without knowing the machine. */
export interface Line {
  text: string;
  pieces: Highlighted;
  /** Its mnemonic or directive; empty when it has none. */
  head: string;
  /** The names before the head, and the tokens after it. A line with no head has all its tokens as operands. */
  labels: string[];
  operands: Highlighted;
}

/** Lines count from 1. */
export type LineReader = (number: number) => Line;

/** Where a minus sign is an operator, it is highlighted apart from its number. */
function withSignsJoined(pieces: Highlighted): Highlighted {
  const isSign = (index: number) =>
    pieces[index]?.[0] === "plain" && /\s-$/.test(pieces[index][1]) && pieces[index + 1]?.[0] === "number";
  return pieces.map(([kind, text], index) => {
    if (isSign(index)) return [kind, text.slice(0, -1)];
    return [kind, isSign(index - 1) ? `-${text}` : text];
  });
}

export function readLine(dialect: Dialect, text: string): Line {
  const pieces = withSignsJoined(highlight(text, dialect));
  const tokens = pieces.filter(([kind]) => kind !== "plain" && kind !== "comment");
  const at = tokens.findIndex(([kind]) => kind === "mnemonic" || kind === "directive");
  const labels = tokens.slice(0, Math.max(at, 0)).map(([, name]) => name);
  return { text, pieces, head: tokens[at]?.[1] ?? "", labels, operands: tokens.slice(at + 1) };
}

export function hasOperand({ operands }: Line, wanted: Colour, pattern = /(?:)/): boolean {
  return operands.some(([kind, text]) => kind === wanted && pattern.test(text));
}

/** The line with each token of one kind rewritten. */
export function respelled({ pieces }: Line, wanted: Colour, rewrite: (text: string) => string): string {
  return pieces.map(([kind, text]) => (kind === wanted ? rewrite(text) : text)).join("");
}

export function isLoneLabel({ head, operands }: Line): boolean {
  return head === "" && operands.length > 0 && operands.every(([kind]) => kind === "label");
}
