// Each function gives undefined once it has reported an error.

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

export function numberWithin(asm: Assembler, token: Token, range: Range): number | undefined {
  if (token.kind === "number" && token.value !== undefined) return asm.valueWithin(range, token);
  const help = /^-0x/i.test(token.text) ? "only a decimal number takes a sign" : "write it like 42, -7 or 0x2a";
  return asm.unexpected(token, "a number", help);
}

export function fieldValue(
  asm: Assembler,
  form: Instruction,
  { kind, range }: Operand,
  token: Token,
  at: number,
): number | undefined {
  if (kind === "register") return register(asm, form, token, range);
  if (kind === "target") return offset(asm, token, at);
  if (token.kind === "number") return numberWithin(asm, token, range);
  return isName(token) ? symbolNamed(asm, token)?.value : asm.unexpected(token, "a number or a name");
}

function register(asm: Assembler, { syntax }: Instruction, token: Token, range: Range): number | undefined {
  if (token.kind === "register" && token.value !== undefined) {
    const help = "the handout's encodings leave two bits for the last register, so keep that value in 0 to 3";
    return asm.fit(token.value, range, token, undefined, help);
  }
  const isValue = token.kind === "number" || asm.section.symbols.has(token.text);
  const help = isValue ? "to use a value here, put it in a register with `ldi`" : `write \`${syntax}\``;
  return asm.unexpected(token, "a register from 0 to 7", help, "not-a-register");
}

function symbolNamed(asm: Assembler, token: Token): SymbolDefinition | undefined {
  if (!isMnemonic(token) || asm.section.symbols.has(token.text)) return asm.lookUp(token);
  return asm.error(token, "reserved-name", `${quoted(token.text)} is an instruction, so it cannot be a name`);
}

function offset(asm: Assembler, token: Token, at: number): number | undefined {
  if (!isName(token)) return asm.unexpected(token, "a label", "label the line to go to, and name that label here");
  const symbol = symbolNamed(asm, token);
  if (symbol?.value === undefined) return undefined;
  if (symbol.block !== asm.section.block("data")) return asm.distance(symbol.value, at + 1, { at, size: 1 });
  const message = `${quoted(token.text)} is a variable (${lineName(symbol.span, token)}), but a jump needs a label in \`.code\``;
  return asm.error(token, "wrong-symbol-kind", message);
}
