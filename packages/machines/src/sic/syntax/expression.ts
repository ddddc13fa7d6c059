import { type Assembler, after, type Block, type Token } from "@asmgrade/assembler";
import { quoted } from "@asmgrade/base";
import { numberValue } from "./constants.ts";
import type { Item } from "./items.ts";
import type { OperandToken } from "./parse.ts";

/** An address whose block may not have been laid out yet. */
export interface Place {
  block: Block;
  offset: number;
}

export type Step =
  | { kind: "number"; value: number }
  | { kind: "place"; place: Place }
  | { kind: "symbol"; token: Token }
  | { kind: "operator"; token: Token };

export interface Expression {
  token: Token;
  /** In postfix order, so that a long expression needs no deep recursion. */
  steps: Step[];
}

const MAX_NESTING = 100;

function helpFor({ kind, text }: OperandToken): string | undefined {
  if (kind === "constant") return "a constant stands after BYTE, or after `=` as a literal";
  if (/['‘’"“”]/.test(text)) return "write characters as `C'…'` and hexadecimal bytes as `X'…'`";
  return /[#@=]/.test(text) ? `\`${text}\` can only begin the operand of an instruction` : undefined;
}

/** Each method returns false once it has reported an error. */
class ExpressionParser {
  readonly steps: Step[] = [];
  private next = 0;

  constructor(
    private readonly asm: Assembler,
    private readonly item: Item,
  ) {}

  whole(): boolean {
    return this.sum(0) && (this.next === this.item.tokens.length || this.unexpected("an operator"));
  }

  private sum(depth: number): boolean {
    return this.chain(["+", "-"], () => this.chain(["*", "/"], () => this.factor(depth)));
  }

  private chain(operators: readonly string[], operand: () => boolean): boolean {
    if (!operand()) return false;
    for (let token = this.take(operators); token; token = this.take(operators)) {
      if (!operand()) return false;
      this.steps.push({ kind: "operator", token });
    }
    return true;
  }

  private factor(depth: number): boolean {
    if (depth > MAX_NESTING) {
      this.asm.error(
        this.item,
        "too-large",
        `the expression is nested more than ${MAX_NESTING} deep`,
        "name its parts with EQU",
      );
      return false;
    }
    if (this.take(["("])) return this.sum(depth + 1) && (this.take([")"]) !== undefined || this.unexpected("`)`"));
    const sign = this.take(["+", "-"]);
    if (!sign) return this.term();
    this.steps.push({ kind: "number", value: 0 });
    if (!this.factor(depth + 1)) return false;
    this.steps.push({ kind: "operator", token: sign });
    return true;
  }

  private term(): boolean {
    const { asm, steps } = this;
    const token = this.item.tokens[this.next];
    if (token?.kind === "name") steps.push({ kind: "symbol", token });
    else if (token?.text === "*") steps.push({ kind: "place", place: { block: asm.block, offset: asm.location } });
    else if (token?.kind === "number") {
      const value = numberValue(asm, token);
      if (value === undefined) return false;
      steps.push({ kind: "number", value });
    } else return this.unexpected("a symbol or a number");
    this.next++;
    return true;
  }

  private take(texts: readonly string[]): Token | undefined {
    const token = this.item.tokens[this.next];
    if (!token || !texts.includes(token.text)) return undefined;
    this.next++;
    return token;
  }

  private unexpected(wanted: string): false {
    const token = this.item.tokens[this.next];
    if (token) this.asm.unexpected(token, wanted, helpFor(token));
    else {
      const help = "an operand ends at the first blank, so write it without any";
      this.asm.error(after(this.item), "missing-value", `expected ${wanted} after ${quoted(this.item.text)}`, help);
    }
    return false;
  }
}

/** Undefined means that an error has been reported. `*` is the location counter as it stands now. */
export function parseExpression(asm: Assembler, item: Item | undefined): Expression | undefined {
  if (!item) return undefined;
  const parser = new ExpressionParser(asm, item);
  return parser.whole() ? { token: item, steps: parser.steps } : undefined;
}
