import {
  type Assembler,
  type FieldValues,
  type Parser,
  type Range,
  type SourceLine,
  spanning,
} from "@asmgrade/assembler";
import { quoted, type Span } from "@asmgrade/base";
import type { FieldName, Instruction, Table } from "../instructions.ts";
import type { Cr16Options } from "../options.ts";
import { OperandReader } from "./operands.ts";
import { type Cr16Token, registerNumber, tokenize } from "./parse.ts";

const WORD: Range = { min: -32768, max: 65535, what: "a word" };
const ADDRESS: Range = { min: 0, max: 65535, what: "an address" };
const THIN_DIRECTIVES = [".org", ".word", ".end"];
const ALL_DIRECTIVES = [...THIN_DIRECTIVES, ".equ", ".move_word"];
const BEYOND_BASELINE = /^(?:(?:addu|addc|subc|mul|ashu)i?|wait|nop)$/;
const HOW_TO_STOP = "to stop, write `DONE: buc DONE`";

interface Statement {
  head: Cr16Token;
  rest: Cr16Token[];
  span: Span;
}

export class Cr16Parser implements Parser {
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

  line(line: SourceLine): void {
    const tokens = tokenize(line).filter(({ kind }) => kind !== "comment");
    const labelLength = this.labelLength(tokens);
    const label = labelLength > 0 ? this.label(tokens[0]) : undefined;
    const [head, ...rest] = tokens.slice(labelLength);
    const name = head?.text.toLowerCase() ?? "";
    const statement = head && { head, rest, span: spanning(head, rest.at(-1)) };

    if (statement && name === ".equ" && this.directives.includes(name)) {
      if (labelLength === 0)
        this.asm.error(head, "missing-label", "`.equ` needs a label on the same line", "write `NAME: .equ value`");
      const value = this.equated(statement);
      if (label) this.asm.defineConstant(label, value);
      return;
    }
    if (label && name === ".org")
      this.asm.error(label, "misplaced-label", "a label cannot stand on `.org`", "move it to the next line");
    if (label && (name === ".org" || this.isOriginLost)) this.asm.defineConstant(label, undefined);
    else if (label) this.asm.defineLabel(label);
    const placed = this.asm.placements.length;
    if (statement) this.statement(name, statement);
    if (this.isOriginLost) for (const lost of this.asm.placements.slice(placed)) lost.kind = "reserved";
  }

  /** How many tokens the line's label takes. One that lacks its colon is reported, and still read as a label. */
  private labelLength([first, second]: readonly Cr16Token[]): number {
    if (second?.text === ":") return 2;
    if (first?.kind !== "name" || !second || this.isKnown(first) || !this.isKnown(second)) return 0;
    this.asm.error(
      first,
      "missing-colon",
      `the label ${quoted(first.text)} has no colon`,
      `write ${quoted(`${first.text}:`)}`,
    );
    return 1;
  }

  private isKnown({ text }: Cr16Token): boolean {
    const name = text.toLowerCase();
    return this.table.named(name).length > 0 || ALL_DIRECTIVES.includes(name);
  }

  private label(token: Cr16Token | undefined): Cr16Token | undefined {
    if (!token) return undefined;
    if (token.kind !== "name") return this.read.unexpected(token, "a label", "a label starts with a letter or `_`");
    if (registerNumber(token) === undefined) return token;
    this.asm.error(
      token,
      "reserved-name",
      `${quoted(token.text)} is a register, so it cannot be a label`,
      "choose another name",
    );
    return undefined;
  }

  private statement(name: string, statement: Statement): void {
    const [form] = this.table.named(name);
    if (form) this.instruction(form, statement);
    else if (!this.directives.includes(name)) this.unknown(name, statement);
    else if (name === ".org") this.origin(statement);
    else if (name === ".word") this.word(statement);
    else if (name === ".move_word") this.moveWord(statement);
    else this.asm.ended = true;
  }

  private unknown(name: string, { head, rest, span }: Statement): void {
    const known = [...this.table.mnemonics, ...this.directives];
    if (ALL_DIRECTIVES.includes(name)) {
      this.asm.error(
        head,
        "unsupported",
        `\`${name}\` is not part of the thin slice`,
        "only `.org`, `.word` and `.end` are",
      );
    } else if (rest[0]?.text === ":") {
      this.asm.error(
        head,
        "misplaced-label",
        `${quoted(head.text)} is a second label on this line`,
        "give it a line of its own",
      );
      this.asm.defineConstant(head, undefined);
    } else if (BEYOND_BASELINE.test(name)) {
      this.asm.error(
        head,
        "unsupported",
        `\`${name}\` is not part of the CR16 baseline`,
        name === "wait" ? HOW_TO_STOP : undefined,
      );
    } else if (head.kind === "name" || head.kind === "directive") {
      const alone = head.kind === "name" && rest.length === 0 ? `a label ends with \`:\`; ${HOW_TO_STOP}` : undefined;
      const what = head.kind === "name" ? "instruction" : "directive";
      this.asm.error(
        head,
        `unknown-${what}`,
        `unknown ${what} ${quoted(head.text)}`,
        this.asm.suggestion(head.text, known) ?? alone,
      );
    } else this.read.unexpected(head, "an instruction, a directive or a label");
    this.asm.reserve(span, 1);
  }

  private instruction(form: Instruction, { head, rest, span }: Statement): void {
    const tokens = this.read.list(head, rest, form.operands.length, form.syntax);
    this.asm.instruction(span, form, (at) => {
      const fields: Partial<FieldValues<FieldName>> = {};
      for (const [index, operand] of form.operands.entries()) {
        const token = tokens?.[index];
        if (token) fields[operand.field] = this.read.field(form, operand, token, at);
      }
      return fields;
    });
  }

  private equated({ head, rest }: Statement): number | undefined {
    const [token] = this.read.list(head, rest, 1, "NAME: .equ value") ?? [];
    if (token?.text === "*") return this.asm.location;
    return token && this.read.value(token, WORD, { user: ".equ" });
  }

  private origin({ head, rest }: Statement): void {
    const [token] = this.read.list(head, rest, 1, ".org address") ?? [];
    const address = token && this.read.value(token, ADDRESS, { user: ".org" });
    this.isOriginLost = address === undefined;
    if (address !== undefined) this.asm.setOrigin(address);
  }

  private word({ head, rest, span }: Statement): void {
    const [token] = this.read.list(head, rest, 1, ".word value") ?? [];
    this.asm.word(span, () => token && this.read.value(token, WORD));
  }

  private moveWord({ head, rest, span }: Statement): void {
    const [valueToken, registerToken] = this.read.list(head, rest, 2, ".move_word value, rd") ?? [];
    const rd = registerToken && this.read.register(registerToken, "write `.move_word value, rd`");
    // Read once, by whichever half is encoded first, so that an error in it is reported once.
    let word: number | undefined;
    const value = () => {
      word ??= (valueToken && this.read.value(valueToken, WORD)) ?? 0;
      return word;
    };
    for (const form of this.table.named("lui")) this.asm.instruction(span, form, () => ({ imm: value() >> 8, rd }));
    for (const form of this.table.named("ori")) this.asm.instruction(span, form, () => ({ imm: value(), rd }));
  }
}
