import { type Assembler, after, type Block, partOf, type SourceOperand, type Token } from "@asmgrade/assembler";
import { quoted } from "@asmgrade/base";
import { checkedNumber } from "./constants.ts";

/** An address whose block may not have been laid out yet. */
export interface Place {
  block: Block;
  offset: number;
}

export type Step =
  { kind: "number"; value: number } | { kind: "place"; place: Place } | { kind: "symbol" | "operator"; token: Token };

export interface Expression {
  token: Token;
  /** In postfix order, so that a long expression needs no deep recursion. */
  steps: Step[];
}

const MAX_NESTING = 100;

function helpFor({ kind, text }: Token): string | undefined {
  if (kind === "string") return "a constant stands after BYTE, or after `=` as a literal";
  if (/['‘’"“”]/.test(text)) return "write characters as `C'…'` and hexadecimal bytes as `X'…'`";
  return /[#@=]/.test(text) ? `\`${text}\` can only begin the operand of an instruction` : undefined;
}

/** Each method returns false once it has reported an error. */
class ExpressionParser {
  readonly steps: Step[] = [];

  constructor(
    private readonly asm: Assembler,
    private readonly operand: Token,
    private readonly tokens: readonly Token[],
    private next: number,
  ) {}

  whole(): boolean {
    return this.sum(0) && (this.next === this.tokens.length || this.unexpected("an operator"));
  }

  private sum(depth: number): boolean {
    return this.chain("+-", () => this.chain("*/", () => this.factor(depth)));
  }

  /** Operands with any of these operators between them, taken from the left. */
  private chain(operators: string, operand: () => boolean): boolean {
    if (!operand()) return false;
    for (let token = this.take(operators); token; token = this.take(operators)) {
      if (!operand()) return false;
      this.steps.push({ kind: "operator", token });
    }
    return true;
  }

  private factor(depth: number): boolean {
    if (depth > MAX_NESTING) {
      const message = `the expression is nested more than ${MAX_NESTING} deep`;
      this.asm.error(this.operand, "too-large", message, "name its parts with EQU");
      return false;
    }
    if (this.take("(")) return this.sum(depth + 1) && (this.take(")") !== undefined || this.unexpected("`)`"));
    const sign = this.take("+-");
    if (!sign) return this.term();
    this.steps.push({ kind: "number", value: 0 });
    if (!this.factor(depth + 1)) return false;
    this.steps.push({ kind: "operator", token: sign });
    return true;
  }

  private term(): boolean {
    const { asm, steps } = this;
    const token = this.tokens[this.next];
    if (token?.kind === "symbol") steps.push({ kind: "symbol", token });
    else if (token?.text === "*") steps.push({ kind: "place", place: { block: asm.block, offset: asm.location } });
    else if (token?.kind === "number") {
      const value = checkedNumber(asm, token);
      if (value === undefined) return false;
      steps.push({ kind: "number", value });
    } else return this.unexpected("a symbol or a number");
    this.next++;
    return true;
  }

  /** The next token, if it is one of these characters. */
  private take(characters: string): Token | undefined {
    const token = this.next < this.tokens.length ? this.tokens[this.next] : undefined;
    if (token?.kind !== "punctuation" || !characters.includes(token.text)) return undefined;
    this.next++;
    return token;
  }

  private unexpected(wanted: string): false {
    const token = this.tokens[this.next];
    if (token) this.asm.unexpected(token, wanted, helpFor(token));
    else {
      const help = "an operand ends at the first blank, so write it without any";
      const message = `expected ${wanted} after ${quoted(this.operand.text)}`;
      this.asm.error(after(this.operand), "missing-value", message, help);
    }
    return false;
  }
}

/**
 * The expression in an operand, from its token at `start` on. `*` is the location counter as it stands now.
 * Undefined means that an error has been reported.
 */
export function parseExpression(asm: Assembler, operand: SourceOperand | undefined, start = 0): Expression | undefined {
  const first = operand?.parts?.[start];
  if (!operand?.parts || !first) return undefined;
  const token = start === 0 ? operand : partOf(operand, first.column - operand.column);
  if (operand.kind === "symbol" && first.kind === "symbol") return { token, steps: [{ kind: "symbol", token }] };
  const parser = new ExpressionParser(asm, token, operand.parts, start);
  return parser.whole() ? { token, steps: parser.steps } : undefined;
}
