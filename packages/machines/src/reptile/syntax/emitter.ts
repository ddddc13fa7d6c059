import { type Assembler, type Parser, type Range, type SourceLine, spanning } from "@asmgrade/assembler";
import { quoted, type Span } from "@asmgrade/base";
import { type Instruction, operandFields, type Table, WORD } from "../instructions.ts";
import { type SectionName, sectionOf, startsWithLabel } from "../line-shape.ts";
import type { ReptileOptions } from "../options.ts";
import { OperandReader } from "./operands.ts";
import { isMnemonic, isName, type ReptileToken, tokensOf } from "./parse.ts";

const SPACE: Range = { min: 1, max: 4096, what: "the size of an array" };
const DATA_SYNTAX = "write `name: 42`, `name: .space 10` or `name:`";

/** Other machines' instructions, for which the nearest spelling would be bad advice. */
const HABITS_FROM_ELSEWHERE: readonly [mnemonics: RegExp, help: string][] = [
  [/^(?:push|pop|call|ret)$/i, "Reptile has no stack and no subroutines"],
  [/^(?:halt|hlt|stop|exit|end)$/i, "to stop, write `end jmp end`"],
  [/^(?:jnz|jne|bne|bnz)$/i, "the only test is `jz`; use it to skip over a `jmp`"],
  [/^(?:add|sub|and|or|xor)i$/i, "only `ldi` takes a number; put it in a register first"],
  [/^nop$/i, "`jz` to the next line does nothing"],
];

export class ReptileParser implements Parser {
  private readonly read: OperandReader;
  private section: SectionName | undefined;
  /** A missing `.code` puts every line after it out of place, and is still one mistake. */
  private hasMisplacedLine = false;
  private readonly loneLabels: ReptileToken[] = [];
  private readonly operandTexts = new Set<string>();

  constructor(
    private readonly asm: Assembler,
    private readonly table: Table,
    private readonly options: ReptileOptions,
  ) {
    this.read = new OperandReader(asm);
  }

  line(line: SourceLine): void {
    const tokens = tokensOf(line);
    const [first, ...rest] = tokens;
    if (!first) return;
    if (line.number === 1 && line.text.startsWith("v2.0 raw")) {
      this.asm.error(
        first,
        "not-source",
        "this is a Logisim image, not source",
        "give the source that it was made from; `run` takes an image with `--from logisim`",
      );
      this.asm.ended = true;
    } else if (first.kind === "directive" && first.text.toLowerCase() !== ".space") this.directive(first, rest);
    else if (this.enterSection(spanning(first, rest.at(-1)), tokens) === "code") this.codeLine(tokens);
    else this.dataLine(first, rest);
  }

  endOfSource(): void {
    for (const label of this.loneLabels) {
      if (this.operandTexts.has(label.text)) continue;
      const message = `${quoted(label.text)} is not an instruction, so it is a label, and nothing refers to it`;
      this.asm.warning(label, "unused-label", message, this.unknownHelp(label));
    }
  }

  private directive(head: ReptileToken, [extra]: ReptileToken[]): void {
    const name = head.text.slice(1).toLowerCase();
    if (name !== "code" && name !== "data") {
      const help = this.asm.suggestion(head.text, [".code", ".data"]) ?? "the sections are `.data` and `.code`";
      this.asm.error(head, "unknown-directive", `unknown directive ${quoted(head.text)}`, help);
      this.hasMisplacedLine = true;
      return;
    }
    if (extra) this.asm.unexpected(extra, "the end of the line", `\`.${name}\` stands alone on its line`);
    this.section = name;
    this.hasMisplacedLine = false;
  }

  /** A line in the wrong section is read as what it looks like, so that its names cause no more errors. */
  private enterSection(span: Span, tokens: ReptileToken[]): SectionName {
    const section = sectionOf(tokens) ?? this.section ?? "code";
    if (section !== this.section && !this.hasMisplacedLine) {
      const what = section === "code" ? "code" : "a variable";
      const where = this.section ? `in \`.${this.section}\`` : "before any section";
      this.asm.error(
        span,
        "misplaced-statement",
        `found ${what} ${where}`,
        `it belongs after a line with \`.${section}\``,
      );
      this.hasMisplacedLine = true;
    }
    // Code takes the first block, so data follows it wherever the source has it.
    this.asm.useBlock(section === "code" ? "" : "data");
    return section;
  }

  private define(token: ReptileToken): void {
    if (isMnemonic(token)) {
      this.asm.error(
        token,
        "reserved-name",
        `${quoted(token.text)} is an instruction, so it cannot be a name`,
        "choose another name",
      );
      if (!this.asm.section.symbols.has(token.text)) this.asm.defineConstant(token, undefined);
    } else if (isName(token)) this.asm.defineLabel(token);
    else this.asm.unexpected(token, "a name", "a name is a letter, then letters, digits or `_` (no accents)");
  }

  private dataLine(name: ReptileToken, rest: ReptileToken[]): void {
    const span = spanning(name, rest.at(-1));
    const [colon, value, ...others] = rest;
    if (colon?.kind !== "colon") {
      this.unnamedData(name);
      this.asm.reserve(span, 1);
      return;
    }
    this.define(name);
    if (value?.text.toLowerCase() === ".space") this.space(span, value, others);
    else this.asm.word(span, () => (value ? this.dataValue(value, others) : 0));
  }

  private unnamedData(first: ReptileToken): void {
    if (!isName(first)) this.asm.unexpected(first, "a variable's name", DATA_SYNTAX);
    else {
      this.asm.error(
        first,
        "missing-colon",
        `the variable ${quoted(first.text)} has no colon`,
        `write ${quoted(`${first.text}:`)}`,
      );
      this.asm.defineLabel(first);
    }
  }

  private dataValue(value: ReptileToken, [extra]: ReptileToken[]): number | undefined {
    if (value.kind !== "number") {
      const suggestion = this.asm.suggestion(value.text, [".space"]);
      return this.asm.unexpected(value, "a number or `.space`", suggestion ?? DATA_SYNTAX);
    }
    if (!extra) return this.read.number(value, WORD);
    return this.asm.unexpected(extra, "the end of the line", "a variable has one value; give each word its own line");
  }

  private space(span: Span, head: ReptileToken, rest: ReptileToken[]): void {
    const [token] = this.read.list(head, rest, 1, "name: .space 10") ?? [];
    const count = (token && this.read.number(token, SPACE)) ?? 1;
    const size = this.options.space === "plus-one" ? count + 1 : count;
    this.asm.data(span, size, () => new Array<number>(size).fill(0));
  }

  private codeLine(tokens: ReptileToken[]): void {
    const label = startsWithLabel(tokens) ? tokens[0] : undefined;
    if (label) this.define(label);
    if (label && tokens.length === 1 && isName(label)) this.loneLabels.push(label);
    const [head, ...rest] = label ? tokens.slice(tokens[1]?.kind === "colon" ? 2 : 1) : tokens;
    if (!head) return;
    for (const { text } of rest) this.operandTexts.add(text);
    const [form] = this.table.named(head.text.toLowerCase());
    if (form) this.instruction(form, head, rest);
    else this.unknown(head, spanning(head, rest.at(-1)));
  }

  private instruction(form: Instruction, head: ReptileToken, rest: ReptileToken[]): void {
    const tokens = this.read.list(head, rest, form.operands.length, form.syntax);
    this.asm.instruction(spanning(head, rest.at(-1)), form, (at) =>
      operandFields(form, (operand, index) => {
        const token = tokens?.[index];
        return token && this.read.field(form, operand, token, at);
      }),
    );
  }

  private unknown(head: ReptileToken, span: Span): void {
    if (isMnemonic(head)) {
      const message = `${quoted(head.text)} has no code in the \`${this.options.encoding}\` encoding`;
      this.asm.error(head, "unsupported", message, "`or d a a` copies a register too");
    } else if (isName(head))
      this.asm.error(head, "unknown-instruction", `unknown instruction ${quoted(head.text)}`, this.unknownHelp(head));
    else this.asm.unexpected(head, "an instruction or a label");
    this.asm.reserve(span, 1);
  }

  private unknownHelp({ text }: ReptileToken): string {
    const [, help] = HABITS_FROM_ELSEWHERE.find(([pattern]) => pattern.test(text)) ?? [];
    const { mnemonics } = this.table;
    return help ?? this.asm.suggestion(text, mnemonics) ?? `the instructions are ${mnemonics.join(" ")}`;
  }
}
