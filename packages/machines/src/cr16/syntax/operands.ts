import { type Assembler, after, type Operand, type Range, spanning } from "@asmgrade/assembler";
import { counted, type DiagnosticCode, quoted } from "@asmgrade/base";
import type { Instruction } from "../instructions.ts";
import { branchBias, type Cr16Options } from "../options.ts";
import { type Cr16Token, registerNumber } from "./parse.ts";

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

  unexpected(token: Cr16Token, expected: string, help?: string, code?: DiagnosticCode): undefined {
    return this.asm.unexpected(token, expected, STRAY_HELP[token.text.charAt(0)] ?? help, code);
  }

  /** The `count` operands after `head`, one token each with commas between. */
  list(head: Cr16Token, tokens: readonly Cr16Token[], count: number, syntax: string): Cr16Token[] | undefined {
    const help = `write \`${syntax}\``;
    const operands: Cr16Token[] = [];
    for (const [index, token] of tokens.entries()) {
      if (index % 2 === 1) {
        if (token.text !== ",")
          return this.unexpected(token, operands.length < count ? "`,`" : "the end of the line", help);
      } else if (token.kind === "stray" || token.text === "," || token.text === ":") {
        return this.unexpected(token, "an operand", help);
      } else operands.push(token);
    }
    const last = tokens.at(-1) ?? head;
    if (operands.length === count)
      return last.text === "," ? this.unexpected(last, "the end of the line", help) : operands;
    const extra = operands[count];
    const message = `${quoted(head.text)} takes ${counted(count, "operand")}, found ${operands.length}`;
    this.asm.error(extra ? spanning(extra, last) : after(last), "operand-count", message, help);
    return undefined;
  }

  register(token: Cr16Token, help?: string): number | undefined {
    const count = Number(this.options.registers);
    const number = registerNumber(token);
    if (number !== undefined && number < count) return number;
    return this.unexpected(
      token,
      `a register from r0 to r${count - 1}`,
      /^r\d+$/i.test(token.text) ? undefined : help,
      "not-a-register",
    );
  }

  /** A number or a label. `user` names a directive that needs the value in pass 1. */
  value(token: Cr16Token, range: Range, { user, help }: { user?: string; help?: string } = {}): number | undefined {
    const value = token.kind === "number" ? this.number(token) : this.labelValue(token, user);
    return value === undefined ? undefined : this.asm.fit(value, range, token, undefined, help);
  }

  field(form: Instruction, operand: Operand, token: Cr16Token, at: number): number | undefined {
    if (operand.kind === "register") return this.register(token, registerHelp(form, token));
    if (operand.kind === "target") return this.displacement(token, operand.range, at);
    return operand.field === "amount" ? this.shiftAmount(token, operand.range) : this.byte(form, token, operand.range);
  }

  private number(token: Cr16Token): number | undefined {
    const { text } = token;
    if (/^[+-]?\d+$/.test(text)) return this.asm.number(text, 10);
    if (/^0x[\da-f]+$/i.test(text)) return this.asm.number(text.slice(2), 16);
    if (/^0b[01]+$/i.test(text)) return this.asm.number(text.slice(2), 2);
    const help = /^[+-]0[xb]/i.test(text)
      ? "only a decimal number takes a sign"
      : "write it like 42, -7, 0x2A or 0b101";
    this.asm.error(token, "invalid-number", `${quoted(text)} is not a number`, help);
    return undefined;
  }

  private labelValue(token: Cr16Token, user?: string): number | undefined {
    if (token.kind !== "name") return this.unexpected(token, "a number or a label");
    if (registerNumber(token) === undefined)
      return (user ? this.asm.lookUpEarlier(token, user) : this.asm.lookUp(token))?.value;
    this.asm.error(
      token,
      "wrong-symbol-kind",
      `expected a number or a label, found the register ${quoted(token.text)}`,
    );
    return undefined;
  }

  private byte(form: Instruction, token: Cr16Token, range: Range): number | undefined {
    const value = this.value(token, range, { help: "`.move_word value, rd` puts any 16-bit value in a register" });
    if (value === undefined) return undefined;
    if (form.extension === "sign" && value > 127) {
      this.asm.warning(
        token,
        "changed-value",
        `\`${form.mnemonic}\` sign-extends its byte, so ${value} acts as ${value - 256}`,
      );
    } else if (form.extension === "zero" && value < 0) {
      this.asm.warning(
        token,
        "changed-value",
        `\`${form.mnemonic}\` zero-extends its byte, so ${value} acts as ${value + 256}`,
      );
    }
    return value;
  }

  private shiftAmount(token: Cr16Token, range: Range): number | undefined {
    const amount = this.value(token, range, {
      help: "1 to 15 shifts left and -1 to -15 right; 16 to 31 is the raw field",
    });
    if (amount === undefined || amount >= 0 || this.options.lshi === "twos-complement") return amount;
    return 16 - amount;
  }

  private displacement(token: Cr16Token, range: Range, at: number): number | undefined {
    if (token.kind === "number") {
      const isRawByte = /^0[xb]/i.test(token.text);
      return this.value(token, isRawByte ? { ...range, min: 0, max: 255 } : range);
    }
    const target = this.labelValue(token);
    if (target === undefined) return undefined;
    const distance = this.asm.distance(target, at + branchBias(this.options), { at, size: 1 });
    const help = "for a far target, put its address in a register with `.move_word` and use a jump such as `juc`";
    return this.asm.fit(distance, range, token, `the distance to ${quoted(token.text)} (${distance})`, help);
  }
}

function registerHelp({ mnemonic, syntax, group, operands }: Instruction, token: Cr16Token): string {
  if (group === "memory") return "put the address in a register first, with `.move_word`";
  if (mnemonic === "jal") return "put the target's address in a register first, with `.move_word`";
  if (group === "jumps") return `a jump takes a register; \`b${mnemonic.slice(1)}\` goes to a label`;
  const hasImmediateForm = operands[0]?.field === "rs" && token.kind === "number";
  return hasImmediateForm ? `\`${mnemonic}i\` takes a number first` : `write \`${syntax}\``;
}
