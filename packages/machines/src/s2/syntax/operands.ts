import { type Assembler, partOf, type Range, type SourceOperand, type Token } from "@asmgrade/assembler";
import { type DiagnosticCode, listed, quoted } from "@asmgrade/base";
import type { Form, S2Operand } from "../forms.ts";
import { CONDITION_NAMES, TRAP_NAMES } from "../state.ts";
import { isName, isNumber } from "./parse.ts";
import type { Vocabulary } from "./vocabulary.ts";

export const NO_COMMAS = "S2 has no commas: put only spaces between operands";

function spellingHelp(text: string): string | undefined {
  if (text.includes(",")) return NO_COMMAS;
  if (text.startsWith("//")) return "comments start with `;;`";
  if (text.startsWith(":")) return "a label takes its `:` only where it is defined";
  if (/^[#@+]/.test(text)) return `leave out the \`${text.charAt(0)}\``;
  if (/\w[-+*/]\w/.test(text)) return "there are no expressions: write one number or name";
  return /^-?\d/.test(text) ? "numbers are whole and decimal, such as 42 or -7" : undefined;
}

function registerHelp({ mnemonic, group, syntax }: Form, { field }: S2Operand, { text }: Token): string {
  if (/^r\d+$/i.test(text)) return "the registers are r0 to r31";
  const hasImmediateForm = field === "r3" && (group === "arithmetic" || group === "logic");
  if (hasImmediateForm) return `a constant takes \`#\`: ${quoted(`#${text}`)}`;
  return mnemonic === "jr" ? "`jmp always` goes to a label" : `write \`${syntax}\``;
}

function valueHelp({ mnemonic, syntax }: Form): string {
  if (syntax === "ld r1 ads") return "`ld r1 @0 r2` loads from the address in r2, and `add r1 r2 r0` copies r2";
  return mnemonic === "jmp" ? "`jr` jumps to the address in a register" : `write \`${syntax}\``;
}

/** Reads operands. Each method gives undefined once it has reported an error. */
export class OperandReader {
  constructor(
    private readonly asm: Assembler,
    private readonly vocabulary: Vocabulary,
  ) {}

  unexpected(token: Token, expected: string, help?: string, code: DiagnosticCode = "unexpected-token"): undefined {
    const reserved = this.vocabulary.reservedAs(token.text);
    const found = `${reserved ? `the ${reserved} ` : ""}${quoted(token.text)}`;
    return this.asm.error(token, code, `expected ${expected}, found ${found}`, help ?? spellingHelp(token.text), {
      expected,
    });
  }

  literal(token: Token, range: Range): number | undefined {
    if (isNumber(token)) return this.asm.valueWithin(range, token);
    return this.unexpected(token, "a number", isName(token.text) ? "a symbol's value cannot be a name" : undefined);
  }

  /** A number or a name. With a `directive`, it is needed in pass 1. */
  value(token: Token, range: Range, directive?: string, help?: string): number | undefined {
    const isSymbol = isName(token.text) && !this.vocabulary.reservedAs(token.text);
    if (isSymbol || isNumber(token)) return this.asm.valueWithin(range, token, directive);
    return this.unexpected(token, "a number or a name", isName(token.text) ? help : undefined);
  }

  field(form: Form, operand: S2Operand, written: SourceOperand): number | undefined {
    const token = written.mark ? partOf(written, 1) : written;
    if (operand.kind === "register") return this.register(form, operand, token);
    if (operand.kind === "keyword") return this.condition(token);
    const isTrapName = operand.field === "num" && TRAP_NAMES.includes(token.text);
    if (isTrapName && !this.asm.section.symbols.has(token.text)) return TRAP_NAMES.indexOf(token.text);
    return this.value(token, operand.range, undefined, valueHelp(form));
  }

  private condition(token: Token): number | undefined {
    if (token.kind === "keyword") return token.value;
    const help = this.asm.suggestion(token.text, CONDITION_NAMES) ?? `use ${listed(CONDITION_NAMES, "or")}`;
    return this.unexpected(token, "a condition", help);
  }

  private register(form: Form, operand: S2Operand, token: Token): number | undefined {
    const { text } = token;
    if (token.kind === "register") return token.value;
    if (isNumber(token) && form.group === "extended") return this.literal(token, operand.range);
    if (!isName(text) && !isNumber(token)) return this.unexpected(token, "a register", undefined, "not-a-register");

    const isMisnumbered = /^r\d+$/i.test(text) && !this.asm.section.symbols.has(text);
    const help = registerHelp(form, operand, token);
    if (isNumber(token) || isMisnumbered || this.vocabulary.reservedAs(text)) {
      return this.unexpected(token, "a register", help, "not-a-register");
    }
    const symbol = this.asm.lookUp(token);
    if (symbol?.value === undefined) return undefined;
    if (symbol.kind === "constant") return this.asm.fit(symbol.value, operand.range, token, undefined, help);
    return this.asm.error(token, "wrong-symbol-kind", `expected a register, found the label ${quoted(text)}`, help);
  }
}
