import { type Assembler, after, type SourceOperand, type Token } from "@asmgrade/assembler";
import { BIG_ENDIAN, quoted, type Span, splitUnits } from "@asmgrade/base";
import { checkedNumber, constantBytes, WORD } from "./constants.ts";
import type { Expression, Place } from "./expression.ts";

/** The literals that wait for the next pool. Equal bytes share one copy. */
export class LiteralPool {
  private readonly pending = new Map<string, { bytes: number[]; firstUse: Token; place: Place }>();

  constructor(private readonly asm: Assembler) {}

  /** The address of a literal, from its `=` on. */
  use(operand: SourceOperand): Expression | undefined {
    const bytes = this.bytesOf(operand);
    if (!bytes) return undefined;
    const key = bytes.join();
    const literal = this.pending.get(key) ?? { bytes, firstUse: operand, place: { block: this.asm.block, offset: 0 } };
    this.pending.set(key, literal);
    return { token: operand, steps: [{ kind: "place", place: literal.place }] };
  }

  /** `span` is the directive that places the pool, if one does. */
  place(span: Span | undefined): void {
    for (const { bytes, firstUse, place } of this.pending.values()) {
      place.block = this.asm.block;
      place.offset = this.asm.location;
      this.asm.data(span ?? firstUse, bytes.length, () => bytes);
    }
    this.pending.clear();
  }

  private bytesOf(operand: SourceOperand): number[] | undefined {
    const [, ...tokens] = operand.parts ?? [];
    const sign = tokens[0]?.text === "-" || tokens[0]?.text === "+" ? tokens.shift()?.text : undefined;
    const [token, extra] = tokens;
    if (token?.kind === "string" && !sign && !extra) return constantBytes(this.asm, token);
    if (token?.kind === "number" && !extra) {
      const magnitude = checkedNumber(this.asm, token);
      const value =
        magnitude === undefined ? undefined : this.asm.fit(sign === "-" ? -magnitude : magnitude, WORD, operand);
      return splitUnits(value ?? 0, 3, BIG_ENDIAN);
    }
    const message = `${quoted(operand.text)} is not a literal`;
    return this.asm.error(
      token ? operand : after(operand),
      "invalid-literal",
      message,
      "write `=C'…'`, `=X'…'` or `=5`",
    );
  }
}
