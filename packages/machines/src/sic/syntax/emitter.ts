import { type Assembler, type Parser, type Passes, type SourceLine, spanning, type Token } from "@asmgrade/assembler";
import { quoted } from "@asmgrade/base";
import { endOfFile, toImage } from "@asmgrade/formats";
import type { Table } from "../instructions.ts";
import { linkLeniently } from "../link.ts";
import type { Model } from "../state.ts";
import { Context } from "./context.ts";
import { Directives } from "./directives.ts";
import { assembleInstruction } from "./encode.ts";
import type { SourceStatement } from "./items.ts";
import { baseName, isDirective, operandUse, SIC_DIRECTIVES, XE_DIRECTIVES } from "./mnemonics.ts";
import { isName, type LineFields, splitFields } from "./parse.ts";

const USUAL_SIZE = 3;

export class SicParser implements Parser {
  private readonly context: Context;
  private readonly directives: Directives;
  private readonly directiveNames: readonly string[];
  private firstStatement: Token | undefined;

  constructor(
    private readonly asm: Assembler,
    private readonly table: Table,
    private readonly model: Model,
  ) {
    this.context = new Context(asm, model);
    this.directives = new Directives(this.context);
    this.directiveNames = model.isXe ? XE_DIRECTIVES : SIC_DIRECTIVES;
  }

  line(line: SourceLine): void {
    const fields = splitFields(line);
    const { mnemonic, operand } = fields;
    if (!mnemonic) {
      if (fields.label) this.loneLabel(fields.label);
      return;
    }
    this.firstStatement ??= mnemonic;
    this.warnOfMisreading(fields);
    const label = fields.label && this.label(fields.label);
    this.statement({ label, mnemonic, operand, span: spanning(mnemonic, operand) });
  }

  endOfSource(lines: readonly string[]): void {
    if (this.asm.ended) return;
    this.context.literals.place(undefined);
    this.asm.warning(
      endOfFile(lines),
      "missing-end",
      "the source has no END",
      "end it with `END` and the label to start at",
    );
  }

  afterLayout(): void {
    this.directives.settle();
  }

  output(passes: Passes) {
    this.context.names.reportGuesses();
    const object = { modules: this.context.sections.modules(passes) };
    return { object, image: toImage(linkLeniently([{ object }], this.model).linked.segments) };
  }

  private statement(statement: SourceStatement): void {
    const { label, mnemonic, span } = statement;
    const name = mnemonic.text.toUpperCase();
    const isLateStart = name === "START" && mnemonic !== this.firstStatement;
    if (isDirective(name) && this.directiveNames.includes(name) && !isLateStart) {
      this.directives.assemble(name, statement);
      return;
    }
    if (label) this.context.names.defineLabel(label);
    const [form] = this.table.named(name);
    if (form) assembleInstruction(this.context, form, statement);
    else {
      this.refuse(statement);
      if (!isDirective(baseName(name))) this.asm.reserve(span, USUAL_SIZE);
    }
  }

  private refuse({ label, mnemonic, operand }: SourceStatement): void {
    const { asm } = this;
    const { text } = mnemonic;
    if (text.toUpperCase() === "START") {
      const message = `\`START\` must be the first statement, but line ${this.firstStatement?.line} comes before it`;
      asm.error(
        mnemonic,
        "misplaced-statement",
        message,
        "to change the address, use ORG; start a comment line with `.`",
      );
    } else if (!operandUse(text)) {
      // Two words from column 1 may as well be a mistyped mnemonic and its operand.
      const meant = label && !operand && this.nearMnemonic(label.text);
      const instead = meant ? `${quoted(label.text)} is read as a label; ${meant}` : undefined;
      asm.error(
        mnemonic,
        "unknown-instruction",
        `unknown mnemonic ${quoted(text)}`,
        this.nearMnemonic(text) ?? instead,
      );
    } else if (this.model.isXe) {
      asm.error(
        mnemonic,
        "addressing-mode",
        `${quoted(baseName(text))} has no format 4`,
        "remove the `+`; it extends only format 3",
      );
    } else this.context.needsXe(mnemonic, text);
  }

  private nearMnemonic(text: string): string | undefined {
    if (/^(HALT|HLT|STOP)$/i.test(text)) return "SIC has no halt; end with `RSUB`, or with `DONE J DONE`";
    return this.asm.suggestion(text, [...this.table.mnemonics, ...this.directiveNames]);
  }

  /** A label with a colon is still defined, so that its uses add no errors. */
  private label(token: Token): Token | undefined {
    if (isName(token.text)) return token;
    const name = token.text.slice(0, -1);
    const hasColon = token.text.endsWith(":") && isName(name);
    const help = hasColon ? "remove the colon" : "a label is a letter, `_` or `$`, then those or digits";
    this.asm.error(token, "invalid-label", `${quoted(token.text)} cannot be a label`, help);
    return hasColon ? { ...token, text: name } : undefined;
  }

  private loneLabel(token: Token): void {
    const help = this.nearMnemonic(token.text) ?? "put it on the line of the statement that it names";
    this.asm.error(token, "misplaced-label", `the label ${quoted(token.text)} has no statement`, help);
    const text = token.text.replace(/:$/, "");
    if (isName(text)) this.context.names.defineLabel({ ...token, text });
  }

  /** Comments need no mark and labels no colon, so some lines do not mean what they seem to. */
  private warnOfMisreading({ label, mnemonic, operand, comment }: LineFields): void {
    if (label && mnemonic && !operand && this.table.named(label.text.toUpperCase())[0]?.operands.length) {
      const message = `${quoted(label.text)} is read as a label, because ${quoted(mnemonic.text)} is a whole statement`;
      this.asm.warning(
        label,
        "misread-line",
        message,
        "indent the line if it is an instruction; otherwise rename the label",
      );
    }
    if (!operand || !comment) return;
    const isFraction = comment.column === operand.column + operand.length && /^\.\d/.test(comment.text);
    if (isFraction || /^[-+*/] ?[\w$]+\s*($|[.;])/.test(comment.text)) {
      const message = `the operand is ${quoted(operand.text)}; ${quoted(comment.text.trimEnd())} is read as a comment`;
      this.asm.warning(
        comment,
        "misread-line",
        message,
        isFraction ? "numbers are whole" : "write an expression without blanks",
      );
    }
  }
}
