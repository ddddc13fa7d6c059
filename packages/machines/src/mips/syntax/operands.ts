import { type Assembler, after, type HeadedStatement, type Operand, type Range, type Token } from "@asmgrade/assembler";
import { quoted } from "@asmgrade/base";
import type { Punctuation } from "../instructions.ts";
import { tokenAdvice } from "./advice.ts";

/** What must follow a mnemonic or a directive. */
export interface Syntax {
  syntax: string;
  shape: readonly Part[];
}

type Part = Punctuation | { kind: Operand["kind"] };

const DESCRIPTIONS: Record<Operand["kind"], string> = {
  register: "a register",
  number: "a number",
  target: "a number or a label",
  keyword: "a name",
};

/** In hex an offset is its field's 16 bits, so 0xffff is -1. */
const HEX_OFFSET: Range = { min: 0, max: 0xffff, what: "an offset in hex" };

function fits({ kind, text }: Token, part: Part): boolean {
  if (typeof part === "string") return text === part;
  if (kind === "symbol") return part.kind === "target" || part.kind === "keyword";
  if (kind === "number") return part.kind === "target" || part.kind === "number";
  return kind === "register" && part.kind === "register";
}

function describe(part: Part | undefined): string {
  if (part === undefined) return "the end of the line";
  return typeof part === "string" ? `\`${part}\`` : DESCRIPTIONS[part.kind];
}

function mismatchAdvice(found: Token, part: Part | undefined): string | undefined {
  const wanted = typeof part === "object" ? part.kind : part;
  if (found.kind === "invalid") return tokenAdvice(found);
  if (found.kind === "label") return "a label is defined at the start of a line, and used without its colon";
  if (wanted === undefined && (found.kind === "symbol" || found.kind === "directive")) {
    return "a line holds one instruction, and a comment starts with `;`";
  }
  if (wanted === "number" && found.text === "(") return "the offset is never left out; write `0` before the `(`";
  if (wanted === "number" && found.kind === "symbol")
    return "load a label's address with `lis` and `.word`, then use offset 0";
  if (wanted === "register" && (found.kind === "symbol" || found.kind === "number")) {
    return "registers are `$0` to `$31`; put a number or a label in one with `lis` and `.word`";
  }
  return undefined;
}

/** Whether the tokens after the head are exactly those of the syntax. If not, that is an error. */
export function matchesSyntax(asm: Assembler, { head, tokens }: HeadedStatement, { shape, syntax }: Syntax): boolean {
  const start = tokens.indexOf(head) + 1;
  for (let index = 0; index <= shape.length; index++) {
    const part = shape[index];
    const found = tokens[start + index];
    if (found && part ? fits(found, part) : !found && !part) continue;
    const help = (found && mismatchAdvice(found, part)) ?? `write \`${syntax}\``;
    const text = found ? quoted(found.kind === "label" ? `${found.text}:` : found.text) : "the end of the line";
    const expected = describe(part);
    const wrongKind = typeof part === "object" && part.kind === "register" ? "not-a-register" : "unexpected-token";
    const code = found && part ? wrongKind : "operand-count";
    const span = found ?? after(tokens.at(-1) ?? head);
    asm.error(span, code, `expected ${expected}, found ${text}`, help, { expected });
    return false;
  }
  return true;
}

/** A register's number, or a number's value. */
export function fieldValue(asm: Assembler, token: Token, { range }: Operand): number | undefined {
  const { kind, text, value = 0 } = token;
  if (kind === "number") return asm.valueWithin(text.startsWith("0x") ? HEX_OFFSET : range, token);
  return asm.fit(value, range, token, value > range.max ? quoted(text) : undefined);
}

/** For pass 2: the words from the instruction after the branch at `at` to a label. */
export function branchOffset(asm: Assembler, token: Token, range: Range, at: number): number | undefined {
  const symbol = asm.lookUp(token);
  const help = "put its address in a register with `lis` and `.word`, then use `jr` or `jalr`";
  if (symbol?.kind === "import") {
    return asm.error(token, "imported-symbol", `${quoted(token.text)} is imported, so a branch cannot reach it`, help);
  }
  if (symbol?.value === undefined) return undefined;
  const words = asm.distance(symbol.value, at + 4, { at, size: 4 }) / 4;
  const isNear = words >= range.min && words <= range.max;
  const found = isNear ? undefined : `the distance to ${quoted(token.text)} (${words} words)`;
  return asm.fit(words, range, token, found, help);
}
