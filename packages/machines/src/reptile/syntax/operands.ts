import {
  type Assembler,
  lineName,
  type Operand,
  type Range,
  type SymbolDefinition,
  type Token,
} from "@asmgrade/assembler";
import { quoted } from "@asmgrade/base";
import type { Instruction } from "../instructions.ts";
import { isMnemonic, isName } from "./parse.ts";

/** Reads operands. Each method gives undefined once it has reported an error. */
export class OperandReader {
  constructor(private readonly asm: Assembler) {}

  number(token: Token, range: Range): number | undefined {
    const { kind, text, value } = token;
    if (kind === "number" && value !== undefined) return this.asm.valueWithin(range, token);
    const help = /^-0x/i.test(text) ? "only a decimal number takes a sign" : "write it like 42, -7 or 0x2a";
    return this.asm.unexpected(token, "a number", help);
  }

  field(form: Instruction, { kind, range }: Operand, token: Token, at: number): number | undefined {
    if (kind === "register") return this.register(form, token, range);
    if (kind === "target") return this.offset(token, at);
    if (token.kind === "number") return this.number(token, range);
    return isName(token) ? this.symbol(token)?.value : this.asm.unexpected(token, "a number or a name");
  }

  private register({ syntax }: Instruction, token: Token, range: Range): number | undefined {
    if (token.kind === "register" && token.value !== undefined) {
      const help = "the handout's encodings leave two bits for the last register, so keep that value in 0 to 3";
      return this.asm.fit(token.value, range, token, undefined, help);
    }
    const isValue = token.kind === "number" || this.asm.section.symbols.has(token.text);
    const help = isValue ? "to use a value here, put it in a register with `ldi`" : `write \`${syntax}\``;
    return this.asm.unexpected(token, "a register from 0 to 7", help, "not-a-register");
  }

  private symbol(token: Token): SymbolDefinition | undefined {
    if (!isMnemonic(token) || this.asm.section.symbols.has(token.text)) return this.asm.lookUp(token);
    return this.asm.error(token, "reserved-name", `${quoted(token.text)} is an instruction, so it cannot be a name`);
  }

  private offset(token: Token, at: number): number | undefined {
    if (!isName(token))
      return this.asm.unexpected(token, "a label", "label the line to go to, and name that label here");
    const symbol = this.symbol(token);
    if (symbol?.value === undefined) return undefined;
    if (symbol.block !== this.asm.section.block("data")) {
      return this.asm.distance(symbol.value, at + 1, { at, size: 1 });
    }
    const message = `${quoted(token.text)} is a variable (${lineName(symbol.span, token)}), but a jump needs a label in \`.code\``;
    return this.asm.error(token, "wrong-symbol-kind", message);
  }
}
