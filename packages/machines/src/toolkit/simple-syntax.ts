import {
  type Assembler,
  after,
  bodyOf,
  countedOperands,
  type Dialect,
  type Emitter,
  type HeadedStatement,
  hasHead,
  headAt,
  lexer,
  markRegister,
  type Operand,
  type Range,
  readFields,
  reportUnknownHead,
  type SourceLine,
  type Statement,
  type Token,
  takeComment,
  wordRange,
} from "@asmgrade/assembler";
import { listed, quoted } from "@asmgrade/base";
import { NAME } from "./settings.ts";
import { type Row, registerNumber, sizeOf, type TableMachine } from "./table-machine.ts";

const DIRECTIVES = [".org", ".word", ".equ"];

const tokenize = lexer({
  comment: /;.*/,
  ignored: /,/,
  label: /[^\s,;:]*:/,
  directive: /\.[^\s,;:]*/,
  number: /[+-]?\d[^\s,;:]*/,
  symbol: /[^\s,;:]+/,
});

/** `label: label: head operand, operand ; comment` */
function parse(source: SourceLine, machine: TableMachine): Statement {
  const tokens = tokenize(source);
  const comment = takeComment(tokens);
  let start = 0;
  while (tokens[start]?.kind === "label") start++;
  const labels = tokens.slice(0, start).map((label) => ({ ...label, text: label.text.slice(0, -1) || ":" }));
  const operands = tokens.slice(start + 1);
  for (const operand of operands) markRegister(operand, registerNumber(machine, operand.text));
  return { source, tokens, labels, head: headAt(tokens, start), operands, comment };
}

class SimpleEmitter implements Emitter {
  constructor(
    private readonly asm: Assembler,
    private readonly machine: TableMachine,
  ) {}

  emit(statement: Statement): void {
    for (const label of statement.labels) if (this.canDefine(label)) this.asm.defineLabel(label);
    if (!hasHead(statement)) return;
    const name = statement.head.text.toLowerCase();
    const row = this.machine.table.named(name)[0];
    if (row) {
      const operands = this.operands(statement, row.operands.length, row.syntax);
      this.asm.instruction(bodyOf(statement), row, (at) => readFields(this, row, operands, at));
    } else if (name === ".org") this.origin(statement);
    else if (name === ".equ") this.constant(statement);
    else if (name === ".word") this.words(statement);
    else {
      const suggestion = this.asm.suggestion(name, [...this.machine.table.mnemonics, ...DIRECTIVES]);
      reportUnknownHead(this.asm, statement.head, suggestion ?? "check its spelling; a label ends with `:`");
      this.asm.reserve(bodyOf(statement), 1);
    }
  }

  field(row: Row, { kind, range }: Operand, token: Token, at: number): number | undefined {
    if (kind === "number") return this.value(token, range);
    if (kind === "register") {
      if (token.kind === "register" && token.value !== undefined && token.value <= range.max) return token.value;
      const help = `use ${listed(this.machine.registers.slice(0, range.max + 1), "or")}`;
      return this.asm.unexpected(token, "a register", help, "not-a-register");
    }
    const target = this.isValue(token) ? this.asm.value(token) : undefined;
    if (target === undefined) return undefined;
    const size = sizeOf(this.machine, row);
    const distance = this.asm.distance(target, at + size, { at, size });
    return this.asm.fit(distance, range, token, `the distance to ${quoted(token.text)} (${distance})`);
  }

  private canDefine(token: Token): boolean {
    if (NAME.test(token.text) && registerNumber(this.machine, token.text) === undefined) return true;
    this.asm.unexpected(token, "a new name", "a name starts with a letter or `_`, and is not a register");
    return false;
  }

  private operands(statement: HeadedStatement, count: number, syntax: string): readonly Token[] {
    return countedOperands(this.asm, statement, count, syntax, statement.operands[count]);
  }

  private origin(statement: HeadedStatement): void {
    const [operand] = this.operands(statement, 1, ".org address");
    const range = { min: 0, max: this.machine.geometry.size - 1, what: "an address" };
    const address = operand && this.value(operand, range, ".org");
    if (address !== undefined) this.asm.setOrigin(address);
  }

  private constant(statement: HeadedStatement): void {
    const [name] = statement.operands;
    const [, operand] = this.operands(statement, 2, ".equ name, value");
    const value = operand && this.value(operand, wordRange(this.machine.geometry.unitBits), ".equ");
    if (name && this.canDefine(name)) this.asm.defineConstant(name, value);
  }

  private words({ head, operands }: HeadedStatement): void {
    if (operands.length === 0)
      this.asm.error(after(head), "operand-count", "`.word` needs a value", "write `.word 1, 2, 3`");
    const range = wordRange(this.machine.geometry.unitBits);
    for (const operand of operands) this.asm.word(operand, () => this.value(operand, range));
  }

  /** A number or a label. With a `directive`, it is needed in pass 1. */
  private value(token: Token, range: Range, directive?: string): number | undefined {
    return this.isValue(token) ? this.asm.valueWithin(range, token, directive) : undefined;
  }

  private isValue(token: Token): boolean {
    if (token.kind === "number" ? token.value !== undefined : token.kind === "symbol" && NAME.test(token.text))
      return true;
    this.asm.unexpected(token, "a number or a label", "numbers are written like 42, -7, 0x2A or 0b101");
    return false;
  }
}

/** The language of a module's own machine, with `.org`, `.word` and `.equ`. */
export function simpleDialect(machine: TableMachine): Dialect {
  return {
    geometry: machine.geometry,
    parse: (line) => parse(line, machine),
    emitter: (assembler) => new SimpleEmitter(assembler, machine),
  };
}
