import {
  type Assembler,
  bodyOf,
  type Dialect,
  type Emitter,
  type HeadedStatement,
  hasHead,
  type Range,
  readFields,
  reportMissingColon,
  reportUnknownHead,
  type Statement,
  type Token,
  wordRange,
} from "@asmgrade/assembler";
import { quoted } from "@asmgrade/base";
import type { Instruction, Table } from "../instructions.ts";
import type { Cr16Options } from "../options.ts";
import { GEOMETRY } from "../state.ts";
import { OperandReader } from "./operands.ts";
import { ALL_DIRECTIVES, parse, registerNumber, THIN_DIRECTIVES } from "./parse.ts";

const WORD = wordRange(16);
const ADDRESS: Range = { min: 0, max: 65535, what: "an address" };
const BEYOND_BASELINE = /^(?:(?:addu|addc|subc|mul|ashu)i?|wait|nop)$/;
const HOW_TO_STOP = "to stop, write `DONE: buc DONE`";

class Cr16Emitter implements Emitter {
  private readonly read: OperandReader;
  private readonly directives: readonly string[];
  /** After a bad `.org` no address is known, so labels get no value and statements cannot collide. */
  private isOriginLost = false;

  constructor(
    private readonly asm: Assembler,
    private readonly table: Table,
    options: Cr16Options,
  ) {
    this.read = new OperandReader(asm, options);
    this.directives = options.directives === "thin" ? THIN_DIRECTIVES : ALL_DIRECTIVES;
  }

  emit(statement: Statement): void {
    const { asm } = this;
    const label = this.label(statement);
    const name = statement.head?.text.toLowerCase() ?? "";
    if (hasHead(statement) && name === ".equ" && this.directives.includes(name)) {
      this.equate(label, statement);
      return;
    }
    if (label && name === ".org")
      asm.error(label, "misplaced-label", "a label cannot stand on `.org`", "move it to the next line");
    if (label && (name === ".org" || this.isOriginLost)) asm.defineConstant(label, undefined);
    else if (label) asm.defineLabel(label);
    const placed = asm.placements.length;
    if (hasHead(statement)) this.body(name, statement);
    if (this.isOriginLost) for (const lost of asm.placements.slice(placed)) lost.kind = "reserved";
  }

  /** The statement's label, if it can be defined. */
  private label({ labels, tokens }: Statement): Token | undefined {
    const label = labels[0];
    if (!label) return undefined;
    if (tokens[1]?.text !== ":") reportMissingColon(this.asm, label, "label");
    if (label.kind !== "label") return this.read.unexpected(label, "a label", "a label starts with a letter or `_`");
    if (registerNumber(label) === undefined) return label;
    const message = `${quoted(label.text)} is a register, so it cannot be a label`;
    return this.asm.error(label, "reserved-name", message, "choose another name");
  }

  private body(name: string, statement: HeadedStatement): void {
    const form = this.table.named(name)[0];
    if (form) this.instruction(form, statement);
    else if (!this.directives.includes(name)) this.unknown(name, statement);
    else if (name === ".org") this.origin(statement);
    else if (name === ".word") this.word(statement);
    else if (name === ".move_word") this.moveWord(statement);
    else this.asm.ended = true;
  }

  private unknown(name: string, statement: HeadedStatement): void {
    const { asm } = this;
    const { head, tokens } = statement;
    const next = tokens[tokens.indexOf(head) + 1];
    if (ALL_DIRECTIVES.includes(name)) {
      const help = "only `.org`, `.word` and `.end` are";
      asm.error(head, "unsupported", `\`${name}\` is not part of the thin slice`, help);
    } else if (next?.text === ":") {
      const message = `${quoted(head.text)} is a second label on this line`;
      asm.error(head, "misplaced-label", message, "give it a line of its own");
      asm.defineConstant(head, undefined);
    } else if (BEYOND_BASELINE.test(name)) {
      const help = name === "wait" ? HOW_TO_STOP : undefined;
      asm.error(head, "unsupported", `\`${name}\` is not part of the CR16 baseline`, help);
    } else if (head.kind === "mnemonic" || head.kind === "directive") {
      const alone = head.kind === "mnemonic" && !next ? `a label ends with \`:\`; ${HOW_TO_STOP}` : undefined;
      reportUnknownHead(asm, head, asm.suggestion(head.text, [...this.table.mnemonics, ...this.directives]) ?? alone);
    } else this.read.unexpected(head, "an instruction, a directive or a label");
    asm.reserve(bodyOf(statement), 1);
  }

  private instruction(form: Instruction, statement: HeadedStatement): void {
    const operands = this.read.list(statement, form.operands.length, form.syntax);
    this.asm.instruction(bodyOf(statement), form, (at) => readFields(this.read, form, operands, at));
  }

  private equate(label: Token | undefined, statement: HeadedStatement): void {
    const { asm } = this;
    if (statement.labels.length === 0)
      asm.error(statement.head, "missing-label", "`.equ` needs a label on the same line", "write `NAME: .equ value`");
    const [operand] = this.read.list(statement, 1, "NAME: .equ value");
    const value = operand?.kind === "location" ? asm.location : operand && this.read.value(operand, WORD, ".equ");
    if (label) asm.defineConstant(label, value);
  }

  private origin(statement: HeadedStatement): void {
    const [operand] = this.read.list(statement, 1, ".org address");
    const address = operand && this.read.value(operand, ADDRESS, ".org");
    this.isOriginLost = address === undefined;
    if (address !== undefined) this.asm.setOrigin(address);
  }

  private word(statement: HeadedStatement): void {
    const [operand] = this.read.list(statement, 1, ".word value");
    this.asm.word(bodyOf(statement), () => operand && this.read.value(operand, WORD));
  }

  private moveWord(statement: HeadedStatement): void {
    const [operand, register] = this.read.list(statement, 2, ".move_word value, rd");
    const rd = register && this.read.register(register, () => "write `.move_word value, rd`");
    // Read once, by whichever half is encoded first, so that an error in it is reported once.
    let word: number | undefined;
    const value = () => {
      word ??= (operand && this.read.value(operand, WORD)) ?? 0;
      return word;
    };
    const span = bodyOf(statement);
    for (const form of this.table.named("lui")) this.asm.instruction(span, form, () => ({ imm: value() >> 8, rd }));
    for (const form of this.table.named("ori")) this.asm.instruction(span, form, () => ({ imm: value(), rd }));
  }
}

export function dialect(table: Table, options: Cr16Options): Dialect {
  return {
    geometry: GEOMETRY,
    parse: (line) => parse(line, table),
    emitter: (assembler) => new Cr16Emitter(assembler, table, options),
  };
}
