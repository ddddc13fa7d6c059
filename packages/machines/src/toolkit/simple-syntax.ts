import {
  type Assembler,
  after,
  type Dialect,
  highlightTokens,
  lexer,
  type Operand,
  type Parser,
  type Range,
  type SourceLine,
  spanning,
  type Token,
} from "@asmgrade/assembler";
import { counted, listed, quoted } from "@asmgrade/base";
import { registerNumber, sizeOf, type TableMachine } from "./table-machine.ts";
import type { Row } from "./table-row.ts";

const DIRECTIVES = [".org", ".word", ".equ"];

// Commas only separate, as spaces do.
const lex = lexer({ comment: /;.*/, comma: /,/, label: /[^\s,;:]*:/, word: /[^\s,;:]+/ });

class SimpleParser implements Parser {
  private readonly wordRange: Range;

  constructor(
    private readonly asm: Assembler,
    private readonly machine: TableMachine,
  ) {
    const bits = machine.geometry.unitBits;
    this.wordRange = { min: -(2 ** (bits - 1)), max: 2 ** bits - 1, what: "a word" };
  }

  line(line: SourceLine): void {
    const tokens = lex(line).filter(({ kind }) => kind !== "comment" && kind !== "comma");
    const start = tokens.findIndex(({ kind }) => kind !== "label");
    for (const label of start < 0 ? tokens : tokens.slice(0, start)) {
      const name = { ...label, text: label.text.slice(0, -1) || ":" };
      if (this.canDefine(name)) this.asm.defineLabel(name);
    }
    const head = tokens[start];
    if (head) this.statement(head, tokens.slice(start + 1));
  }

  private isName({ text }: Token): boolean {
    return /^[A-Za-z_]\w*$/.test(text) && registerNumber(this.machine, text) === undefined;
  }

  private canDefine(token: Token): boolean {
    if (this.isName(token)) return true;
    this.asm.unexpected(token, "a new name", "a name starts with a letter or `_`, and is not a register");
    return false;
  }

  private statement(head: Token, operands: Token[]): void {
    const name = head.text.toLowerCase();
    const [row] = this.machine.table.named(name);
    if (row) this.instruction(row, head, operands);
    else if (name === ".org") this.origin(head, operands);
    else if (name === ".equ") this.constant(head, operands);
    else if (name === ".word") this.words(head, operands);
    else {
      const known = [...this.machine.table.mnemonics, ...DIRECTIVES];
      const help = this.asm.suggestion(name, known) ?? "check its spelling; a label ends with `:`";
      const what = name.startsWith(".") ? "directive" : "instruction";
      this.asm.error(head, `unknown-${what}`, `unknown ${what} ${quoted(head.text)}`, help);
      this.asm.reserve(spanning(head, operands.at(-1)), 1);
    }
  }

  private hasOperands(head: Token, operands: readonly Token[], count: number, syntax: string): boolean {
    if (operands.length === count) return true;
    const message = `${quoted(head.text)} takes ${counted(count, "operand")}, found ${operands.length}`;
    this.asm.error(operands[count] ?? after(operands.at(-1) ?? head), "operand-count", message, `write \`${syntax}\``);
    return false;
  }

  private origin(head: Token, operands: readonly Token[]): void {
    const [token] = operands;
    if (!this.hasOperands(head, operands, 1, ".org address") || !token) return;
    const address = this.ranged(token, { min: 0, max: this.machine.geometry.size - 1, what: "an address" }, ".org");
    if (address !== undefined) this.asm.setOrigin(address);
  }

  private constant(head: Token, operands: readonly Token[]): void {
    const [name, token] = operands;
    const isWhole = this.hasOperands(head, operands, 2, ".equ name, value");
    const value = isWhole && token ? this.ranged(token, this.wordRange, ".equ") : undefined;
    if (name && this.canDefine(name)) this.asm.defineConstant(name, value);
  }

  private words(head: Token, operands: readonly Token[]): void {
    if (operands.length === 0)
      this.asm.error(after(head), "operand-count", "`.word` needs a value", "write `.word 1, 2, 3`");
    for (const token of operands) this.asm.word(token, () => this.ranged(token, this.wordRange));
  }

  private instruction(row: Row, head: Token, tokens: readonly Token[]): void {
    const isWhole = this.hasOperands(head, tokens, row.operands.length, row.syntax);
    this.asm.instruction(spanning(head, tokens.at(-1)), row, (at) => {
      const values = row.operands.map((operand, index) => {
        const token = isWhole ? tokens[index] : undefined;
        return [operand.field, token && this.field(operand, token, { at, size: sizeOf(this.machine, row) })];
      });
      return Object.fromEntries(values);
    });
  }

  private field({ kind, range }: Operand, token: Token, place: { at: number; size: number }): number | undefined {
    if (kind === "number") return this.ranged(token, range);
    if (kind === "register") {
      const number = registerNumber(this.machine, token.text);
      if (number !== undefined && number <= range.max) return number;
      return this.asm.unexpected(
        token,
        "a register",
        `use ${listed(this.machine.registers.slice(0, range.max + 1), "or")}`,
        "not-a-register",
      );
    }
    const target = this.value(token);
    if (target === undefined) return undefined;
    const distance = this.asm.distance(target, place.at + place.size, place);
    return this.asm.fit(distance, range, token, `the distance to ${quoted(token.text)} (${distance})`);
  }

  private ranged(token: Token, range: Range, user?: string): number | undefined {
    const value = this.value(token, user);
    return value === undefined ? undefined : this.asm.fit(value, range, token);
  }

  /** `user` names a directive that needs the value in pass 1. */
  private value(token: Token, user?: string): number | undefined {
    const { text } = token;
    if (/^[+-]?\d+$/.test(text)) return this.asm.number(text, 10);
    if (/^0x[\da-f]+$/i.test(text)) return this.asm.number(text.slice(2), 16);
    if (/^0b[01]+$/i.test(text)) return this.asm.number(text.slice(2), 2);
    if (this.isName(token)) return (user ? this.asm.lookUpEarlier(token, user) : this.asm.lookUp(token))?.value;
    return this.asm.unexpected(token, "a number or a label", "numbers are written like 42, -7, 0x2A or 0b101");
  }
}

/** `label: name operand, operand ; comment`, with `.org`, `.word` and `.equ`. */
export function simpleDialect(machine: TableMachine): Dialect {
  return {
    geometry: machine.geometry,
    parser: (assembler) => new SimpleParser(assembler, machine),
    highlight(line) {
      const tokens = lex({ number: 1, text: line });
      return highlightTokens(line, tokens, ({ kind, text }, index) => {
        if (kind === "comment" || kind === "label") return kind;
        if (kind !== "word") return "plain";
        if (index === 0 || tokens[index - 1]?.kind === "label") return text.startsWith(".") ? "directive" : "mnemonic";
        if (/^[+-]?\d/.test(text)) return "number";
        return registerNumber(machine, text) === undefined ? "label" : "register";
      });
    },
  };
}
