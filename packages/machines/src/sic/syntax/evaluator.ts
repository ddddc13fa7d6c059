import {
  type Assembler,
  lineName,
  type Range,
  type Section,
  type SymbolDefinition,
  type Token,
} from "@asmgrade/assembler";
import { quoted } from "@asmgrade/base";
import type { Expression, Place, Step } from "./expression.ts";
import type { Names } from "./names.ts";
import { absolute, addTo, applyOperator, type Value } from "./value.ts";

interface Equate {
  symbol: SymbolDefinition;
  section: Section;
  expression: Expression;
  state: "waiting" | "open" | "known" | "failed";
  value?: Value;
}

/** A directive that needs a value during pass 1, and the operand that it needs it for. */
interface EarlyUse {
  directive: string;
  operand: Token;
}

/** Gives expressions their values. Wherever one is undefined, an error has been reported. */
export class Evaluator {
  private readonly equates = new Map<SymbolDefinition | undefined, Equate>();

  constructor(
    private readonly asm: Assembler,
    private readonly names: Names,
  ) {}

  defineEquate(label: Token, expression: Expression | undefined): void {
    const symbol = this.names.defineConstant(label);
    if (!symbol || !expression) return;
    this.equates.set(symbol, { symbol, section: this.asm.section, expression, state: "waiting" });
  }

  /** Between the passes. What pass 1 worked out is done again, as the blocks have moved since. */
  settleEquates(): void {
    for (const equate of this.equates.values()) if (equate.state === "known") equate.state = "waiting";
    for (const equate of this.equates.values()) {
      this.asm.section = equate.section;
      equate.symbol.value = this.settle(equate)?.number;
    }
  }

  /** A value that may have imports in it. */
  external(expression: Expression | undefined, early?: EarlyUse): Value | undefined {
    const value = expression && this.compute(expression, early);
    if (!expression || !value) return undefined;
    const { token } = expression;
    if (value.relative !== 0 && value.relative !== 1) {
      const message = `${quoted(token.text)} is neither absolute nor an address: its labels add up to ${value.relative}`;
      return this.asm.error(
        token,
        "invalid-expression",
        message,
        "subtract labels in pairs, with at most one left over",
      );
    }
    if (Number.isSafeInteger(value.number)) return value;
    return this.asm.error(token, "too-large", `${quoted(token.text)} is far too large`);
  }

  local(expression: Expression | undefined, early?: EarlyUse): Value | undefined {
    const value = this.external(expression, early);
    const name = value?.imports[0]?.name;
    if (!expression || name === undefined) return value;
    const message = `${quoted(name)} is an external symbol, so only the loader knows its value`;
    const help = "use it in a format 4 instruction (with `+`) or in a WORD";
    return this.asm.error(expression.token, "imported-symbol", message, help);
  }

  /** An absolute value within a range. With `directive`, it is needed now, in pass 1. */
  count(expression: Expression | undefined, range: Range, directive?: string): number | undefined {
    if (!expression) return undefined;
    const { token } = expression;
    const value = this.local(expression, directive === undefined ? undefined : { directive, operand: token });
    if (!value) return undefined;
    if (value.relative !== 0) {
      const message = `${quoted(token.text)} is an address, but ${range.what} must be absolute`;
      return this.asm.error(token, "not-absolute", message, "use a number, or a symbol that EQU gives one");
    }
    if (!value.unplaced?.size) return this.asm.fit(value.number, range, token);
    return this.asm.error(token, "wrong-block", `${quoted(token.text)} spans two blocks, so it is not known until END`);
  }

  private compute({ steps }: Expression, early: EarlyUse | undefined): Value | undefined {
    const only = steps[0];
    if (steps.length === 1 && only) return this.term(only, early);
    const stack: (Value | undefined)[] = [];
    for (const step of steps) {
      if (step.kind !== "operator") stack.push(this.term(step, early));
      else {
        const [right, left] = [stack.pop(), stack.pop()];
        stack.push(left && right && applyOperator(this.asm, step.token, left, right));
      }
    }
    return stack[0];
  }

  private term(step: Step, early: EarlyUse | undefined): Value | undefined {
    if (step.kind === "number") return absolute(step.value);
    return step.kind === "place" ? this.address(step.place, early) : this.symbolValue(step.token, early);
  }

  private address({ block, offset }: Place, early: EarlyUse | undefined): Value {
    const isUnplaced = early && block !== block.section.block("");
    const unplaced = isUnplaced ? new Map([[block, 1]]) : undefined;
    return { number: block.base + offset, relative: 1, imports: [], unplaced };
  }

  private symbolValue(use: Token, early: EarlyUse | undefined): Value | undefined {
    const token = this.names.spelled(use);
    // A symbol that an EQU lacks is the fault of the line that cannot wait for it.
    const blamed = !early || token.line === early.operand.line ? token : { ...early.operand, text: token.text };
    const symbol = early ? this.asm.lookUpEarlier(blamed, early.directive) : this.asm.lookUp(token);
    const equate = this.equates.get(symbol);
    if (equate) {
      const value = this.settle(equate, early);
      return value && addTo(absolute(0), value, 1);
    }
    if (symbol?.value === undefined) return undefined;
    const { kind, name, block, value } = symbol;
    if (kind === "import") return { ...absolute(0), imports: [{ name, subtract: false }] };
    return block ? this.address({ block, offset: value - block.base }, early) : absolute(value);
  }

  private equateAt(step: Step | undefined): Equate | undefined {
    if (step?.kind !== "symbol") return undefined;
    return this.equates.get(this.asm.section.symbols.get(this.names.spelled(step.token).text));
  }

  /** Works out what an equate depends on first, on a stack of its own: a chain may be as long as the source. */
  private settle(wanted: Equate, early?: EarlyUse): Value | undefined {
    const stack = wanted.state === "waiting" ? [{ equate: wanted, next: 0 }] : [];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { equate } = top;
      const { steps } = equate.expression;
      equate.state = "open";
      const needed = this.equateAt(steps[top.next++]);
      if (needed?.state === "waiting") stack.push({ equate: needed, next: 0 });
      else if (needed?.state === "open" || top.next >= steps.length) {
        equate.value = needed?.state === "open" ? this.cycle(equate, needed) : this.local(equate.expression, early);
        equate.state = equate.value ? "known" : "failed";
        stack.pop();
      }
    }
    return wanted.value;
  }

  private cycle({ symbol, expression }: Equate, { symbol: other }: Equate): undefined {
    const through =
      other === symbol ? "" : `, by way of ${quoted(other.name)} on ${lineName(other.span, expression.token)}`;
    const message = `${quoted(symbol.name)} is defined in terms of itself${through}`;
    return this.asm.error(
      expression.token,
      "circular-definition",
      message,
      "define one of them by a number or a label",
    );
  }
}
