import {
  type Assembler,
  countedOperands,
  type HeadedStatement,
  type Operand,
  type Range,
  type Token,
} from "@asmgrade/assembler";
import { type DiagnosticCode, quoted } from "@asmgrade/base";
import type { Instruction } from "../instructions.ts";
import { branchBias, type Cr16Options } from "../options.ts";

const STRAY_HELP: Readonly<Record<string, string>> = {
  "#": "comments start with `;`, and numbers take no `#`",
  "/": "comments start with `;`",
  $: "registers are written r0 to r15, and hex numbers start with `0x`",
  "%": "registers are written r0 to r15",
  "+": "there are no expressions: an operand is one number or label",
  "-": "there are no expressions: an operand is one number or label",
};

/** Reads operands. Each method gives undefined once it has reported an error. */
export class OperandReader {
  constructor(
    private readonly asm: Assembler,
    private readonly options: Cr16Options,
  ) {}

  unexpected(token: Token, expected: string, help?: string, code?: DiagnosticCode): undefined {
    return this.asm.unexpected(token, expected, STRAY_HELP[token.text.charAt(0)] ?? help, code);
  }

  /** A statement's operands, when it has `count` of them with commas between. Otherwise none. */
  list(statement: HeadedStatement, count: number, syntax: string): readonly Token[] {
    const { tokens, head, operands } = statement;
    const refuse = (token: Token, expected: string) => this.unexpected(token, expected, `write \`${syntax}\``) ?? [];
    let [found, wantsComma] = [0, false];
    for (const token of tokens) {
      if (token.column <= head.column) continue;
      if (wantsComma && token.text !== ",") return refuse(token, found < count ? "`,`" : "the end of the line");
      if (!wantsComma && (token.kind === "invalid" || token.kind === "punctuation")) return refuse(token, "an operand");
      if (!wantsComma) found++;
      wantsComma = !wantsComma;
    }
    const last = tokens.at(-1) ?? head;
    if (operands.length === count && last.text === ",") return refuse(last, "the end of the line");
    return countedOperands(this.asm, statement, count, syntax);
  }

  register(token: Token, helpFor: () => string): number | undefined {
    const count = Number(this.options.registers);
    if (token.kind === "register" && token.value !== undefined && token.value < count) return token.value;
    const help = /^r\d+$/i.test(token.text) ? undefined : helpFor();
    return this.unexpected(token, `a register from r0 to r${count - 1}`, help, "not-a-register");
  }

  /** A number or a label. With a `directive`, it is needed in pass 1. */
  value(token: Token, range: Range, directive?: string, help?: string): number | undefined {
    return this.isValue(token) ? this.asm.valueWithin(range, token, directive, help) : undefined;
  }

  field(form: Instruction, operand: Operand, token: Token, at: number): number | undefined {
    if (operand.kind === "register") return this.register(token, () => registerHelp(form, token));
    if (operand.kind === "target") return this.displacement(token, operand.range, at);
    return operand.field === "amount" ? this.shiftAmount(token, operand.range) : this.byte(form, token, operand.range);
  }

  private isValue(token: Token): boolean {
    const { kind, text, value } = token;
    if (kind === "symbol" || (kind === "number" && value !== undefined)) return true;
    if (kind === "number") {
      const isSigned = /^[+-]0[xb]/i.test(text);
      const help = isSigned ? "only a decimal number takes a sign" : "write it like 42, -7, 0x2A or 0b101";
      this.asm.error(token, "invalid-number", `${quoted(text)} is not a number`, help);
    } else if (kind === "register") {
      this.asm.error(token, "wrong-symbol-kind", `expected a number or a label, found the register ${quoted(text)}`);
    } else this.unexpected(token, "a number or a label");
    return false;
  }

  private byte(form: Instruction, token: Token, range: Range): number | undefined {
    const value = this.value(token, range, undefined, "`.move_word value, rd` puts any 16-bit value in a register");
    if (value === undefined) return undefined;
    const change = form.extension === "sign" && value > 127 ? -256 : form.extension === "zero" && value < 0 ? 256 : 0;
    if (change !== 0) {
      const message = `\`${form.mnemonic}\` ${form.extension}-extends its byte, so ${value} acts as ${value + change}`;
      this.asm.warning(token, "changed-value", message);
    }
    return value;
  }

  private shiftAmount(token: Token, range: Range): number | undefined {
    const help = "1 to 15 shifts left and -1 to -15 right; 16 to 31 is the raw field";
    const amount = this.value(token, range, undefined, help);
    if (amount === undefined || amount >= 0 || this.options.lshi === "twos-complement") return amount;
    return 16 - amount;
  }

  private displacement(token: Token, range: Range, at: number): number | undefined {
    if (token.kind === "number") {
      const isRawByte = /^0[xb]/i.test(token.text);
      return this.value(token, isRawByte ? { ...range, min: 0, max: 255 } : range);
    }
    const target = this.isValue(token) ? this.asm.value(token) : undefined;
    if (target === undefined) return undefined;
    const distance = this.asm.distance(target, at + branchBias(this.options), { at, size: 1 });
    const help = "for a far target, put its address in a register with `.move_word` and use a jump such as `juc`";
    return this.asm.fit(distance, range, token, `the distance to ${quoted(token.text)} (${distance})`, help);
  }
}

function registerHelp({ mnemonic, syntax, group, operands }: Instruction, token: Token): string {
  if (group === "memory") return "put the address in a register first, with `.move_word`";
  if (mnemonic === "jal") return "put the target's address in a register first, with `.move_word`";
  if (group === "jumps") return `a jump takes a register; \`b${mnemonic.slice(1)}\` goes to a label`;
  const hasImmediateForm = operands[0]?.field === "rs" && token.kind === "number";
  return hasImmediateForm ? `\`${mnemonic}i\` takes a number first` : `write \`${syntax}\``;
}
