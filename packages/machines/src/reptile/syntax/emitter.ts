import {
  type Advice,
  type Assembler,
  adviceOn,
  bodyOf,
  countedOperands,
  type Dialect,
  type Emitter,
  type HeadedStatement,
  hasHead,
  type Range,
  reportMissingColon,
  reportUnknownHead,
  type Statement,
  spanning,
  type Token,
} from "@asmgrade/assembler";
import { quoted, type Span } from "@asmgrade/base";
import { type Instruction, operandFields, type Table, WORD } from "../instructions.ts";
import type { ReptileOptions } from "../options.ts";
import { GEOMETRY } from "../state.ts";
import { OperandReader } from "./operands.ts";
import { isMnemonic, isName, isSpace, parse } from "./parse.ts";

type SectionName = "code" | "data";

const SPACE: Range = { min: 1, max: 4096, what: "the size of an array" };
const DATA_SYNTAX = "write `name: 42`, `name: .space 10` or `name:`";

/** Other machines' instructions, for which the nearest spelling would be bad advice. */
const HABITS_FROM_ELSEWHERE: Advice = [
  [/^(?:push|pop|call|ret)$/i, "Reptile has no stack and no subroutines"],
  [/^(?:halt|hlt|stop|exit|end)$/i, "to stop, write `end jmp end`"],
  [/^(?:jnz|jne|bne|bnz)$/i, "the only test is `jz`; use it to skip over a `jmp`"],
  [/^(?:add|sub|and|or|xor)i$/i, "only `ldi` takes a number; put it in a register first"],
  [/^nop$/i, "`jz` to the next line does nothing"],
];

const hasColon = ({ tokens }: Statement) => tokens[1]?.text === ":";

/** The section that a statement belongs in by its looks, or undefined when it could stand in either. */
function sectionOf(statement: Statement): SectionName | undefined {
  const { head, operands, tokens } = statement;
  if (head?.kind === "mnemonic") return "code";
  if (!hasColon(statement)) return isMnemonic(tokens[1]) ? "code" : undefined;
  return isSpace(head) || (!head && operands.length > 0) ? "data" : undefined;
}

class ReptileEmitter implements Emitter {
  private readonly read: OperandReader;
  private section: SectionName | undefined;
  /** A missing `.code` puts every line after it out of place, and is still one mistake. */
  private hasMisplacedLine = false;
  private readonly loneLabels: Token[] = [];
  private readonly operandTexts = new Set<string>();

  constructor(
    private readonly asm: Assembler,
    private readonly table: Table,
    private readonly options: ReptileOptions,
  ) {
    this.read = new OperandReader(asm);
  }

  emit(statement: Statement): void {
    const { source, tokens } = statement;
    const first = tokens[0];
    if (!first) return;
    const span = spanning(first, tokens.at(-1));
    if (source.number === 1 && source.text.startsWith("v2.0 raw")) {
      const help = "give the source that it was made from; `run` takes an image with `--from logisim`";
      this.asm.error(first, "not-source", "this is a Logisim image, not source", help);
      this.asm.ended = true;
    } else if (first.kind === "directive" && !isSpace(first)) this.directive(first, statement);
    else if (this.enterSection(span, statement) === "code") this.code(statement);
    else if (hasColon(statement)) this.variable(span, first, statement);
    else this.unnamedData(span, first);
  }

  endOfSource(): void {
    for (const label of this.loneLabels) {
      if (this.operandTexts.has(label.text)) continue;
      const message = `${quoted(label.text)} is not an instruction, so it is a label, and nothing refers to it`;
      this.asm.warning(label, "unused-label", message, this.unknownHelp(label));
    }
  }

  private directive(head: Token, { operands: [extra] }: Statement): void {
    const name = head.text.slice(1).toLowerCase();
    if (name !== "code" && name !== "data") {
      const help = this.asm.suggestion(head.text, [".code", ".data"]) ?? "the sections are `.data` and `.code`";
      reportUnknownHead(this.asm, head, help);
      this.hasMisplacedLine = true;
      return;
    }
    if (extra) this.asm.unexpected(extra, "the end of the line", `\`.${name}\` stands alone on its line`);
    this.section = name;
    this.hasMisplacedLine = false;
  }

  /** A line in the wrong section is read as what it looks like, so that its names cause no more errors. */
  private enterSection(span: Span, statement: Statement): SectionName {
    const section = sectionOf(statement) ?? this.section ?? "code";
    if (section !== this.section && !this.hasMisplacedLine) {
      const what = section === "code" ? "code" : "a variable";
      const where = this.section ? `in \`.${this.section}\`` : "before any section";
      const help = `it belongs after a line with \`.${section}\``;
      this.asm.error(span, "misplaced-statement", `found ${what} ${where}`, help);
      this.hasMisplacedLine = true;
    }
    // Code takes the first block, so data follows it wherever the source has it.
    this.asm.useBlock(section === "code" ? "" : "data");
    return section;
  }

  private define(token: Token): void {
    if (isMnemonic(token)) {
      const message = `${quoted(token.text)} is an instruction, so it cannot be a name`;
      this.asm.error(token, "reserved-name", message, "choose another name");
      if (!this.asm.section.symbols.has(token.text)) this.asm.defineConstant(token, undefined);
    } else if (isName(token)) this.asm.defineLabel(token);
    else this.asm.unexpected(token, "a name", "a name is a letter, then letters, digits or `_` (no accents)");
  }

  private variable(span: Span, name: Token, statement: Statement): void {
    this.define(name);
    if (hasHead(statement) && isSpace(statement.head)) this.space(span, statement);
    else this.asm.word(span, () => this.initialValue(statement));
  }

  private unnamedData(span: Span, first: Token): void {
    if (!isName(first)) this.asm.unexpected(first, "a variable's name", DATA_SYNTAX);
    else {
      reportMissingColon(this.asm, first, "variable");
      this.asm.defineLabel(first);
    }
    this.asm.reserve(span, 1);
  }

  private initialValue({ head, operands: [value, extra] }: Statement): number | undefined {
    const { asm } = this;
    if (head) return asm.unexpected(head, "a number or `.space`", asm.suggestion(head.text, [".space"]) ?? DATA_SYNTAX);
    if (!extra) return value ? this.read.number(value, WORD) : 0;
    return asm.unexpected(extra, "the end of the line", "a variable has one value; give each word its own line");
  }

  private space(span: Span, statement: HeadedStatement): void {
    const [operand] = countedOperands(this.asm, statement, 1, "name: .space 10");
    const count = (operand && this.read.number(operand, SPACE)) ?? 1;
    const size = this.options.space === "plus-one" ? count + 1 : count;
    this.asm.data(span, size, () => new Array<number>(size).fill(0));
  }

  private code(statement: Statement): void {
    const label = statement.labels[0];
    if (label) this.define(label);
    if (label && statement.tokens.length === 1 && isName(label)) this.loneLabels.push(label);
    if (!hasHead(statement)) return;
    for (const { text } of statement.operands) this.operandTexts.add(text);
    const form = this.table.named(statement.head.text.toLowerCase())[0];
    if (form) this.instruction(form, statement);
    else this.unknown(statement);
  }

  private instruction(form: Instruction, statement: HeadedStatement): void {
    const operands = countedOperands(this.asm, statement, form.operands.length, form.syntax);
    this.asm.instruction(bodyOf(statement), form, (at) =>
      operandFields(form, (operand, index) => operands[index] && this.read.field(form, operand, operands[index], at)),
    );
  }

  private unknown(statement: HeadedStatement): void {
    const { head } = statement;
    if (head.kind === "mnemonic") {
      const message = `${quoted(head.text)} has no code in the \`${this.options.encoding}\` encoding`;
      this.asm.error(head, "unsupported", message, "`or d a a` copies a register too");
    } else if (isName(head)) reportUnknownHead(this.asm, head, this.unknownHelp(head));
    else this.asm.unexpected(head, "an instruction or a label");
    this.asm.reserve(bodyOf(statement), 1);
  }

  private unknownHelp({ text }: Token): string {
    const help = adviceOn(text, HABITS_FROM_ELSEWHERE);
    const { mnemonics } = this.table;
    return help ?? this.asm.suggestion(text, mnemonics) ?? `the instructions are ${mnemonics.join(" ")}`;
  }
}

export function dialect(table: Table, options: ReptileOptions): Dialect {
  return {
    geometry: GEOMETRY,
    separator: " ",
    parse,
    emitter: (assembler) => new ReptileEmitter(assembler, table, options),
  };
}
