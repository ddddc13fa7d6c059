import {
  type Assembler,
  bodyOf,
  type Dialect,
  type Emitter,
  endOf,
  type HeadedStatement,
  hasHead,
  lineName,
  type Passes,
  type Statement,
  type Token,
} from "@asmgrade/assembler";
import { quoted } from "@asmgrade/base";
import { endOfFile, toImage } from "@asmgrade/formats";
import type { Table } from "../instructions.ts";
import { linkLeniently } from "../link.ts";
import type { Model } from "../state.ts";
import { Context } from "./context.ts";
import { Directives } from "./directives.ts";
import { emitInstruction } from "./encode.ts";
import { isDirective, operandUse, SIC_DIRECTIVES, XE_DIRECTIVES } from "./mnemonics.ts";
import { operandsText } from "./operands.ts";
import { isName, parse } from "./parse.ts";

const USUAL_SIZE = 3;

class SicEmitter implements Emitter {
  private readonly context: Context;
  private readonly directives: Directives;
  private readonly directiveNames: readonly string[];
  private firstHead: Token | undefined;

  constructor(
    private readonly asm: Assembler,
    private readonly table: Table,
    private readonly model: Model,
  ) {
    this.context = new Context(asm, model);
    this.directives = new Directives(this.context);
    this.directiveNames = model.isXe ? XE_DIRECTIVES : SIC_DIRECTIVES;
  }

  emit(statement: Statement): void {
    const label = statement.labels[0];
    if (hasHead(statement)) {
      this.warnOfMisreading(statement);
      this.body(label && this.label(label), statement);
      this.firstHead ??= statement.head;
    } else if (label) this.loneLabel(label);
  }

  endOfSource(lines: readonly string[]): void {
    if (this.asm.ended) return;
    this.context.literals.place(undefined);
    const help = "end it with `END` and the label to start at";
    this.asm.warning(endOfFile(lines), "missing-end", "the source has no END", help);
  }

  afterLayout(): void {
    this.directives.settle();
  }

  output(passes: Passes) {
    this.context.names.reportGuesses();
    const object = { modules: this.context.sections.modules(passes) };
    const [first, second] = object.modules;
    const isWhole = first && !second && !first.imports?.length;
    return { object, image: toImage((isWhole ? first : linkLeniently([{ object }], this.model).linked).segments) };
  }

  private body(label: Token | undefined, statement: HeadedStatement): void {
    const { head } = statement;
    const name = head.text.toUpperCase();
    const form = this.table.named(name)[0];
    if (!form && isDirective(name) && this.directiveNames.includes(name) && !(name === "START" && this.firstHead)) {
      this.directives.emit(name, label, statement);
      return;
    }
    if (label) this.context.names.defineLabel(label);
    if (form) emitInstruction(this.context, form, statement);
    else {
      this.refuse(label, statement);
      if (head.kind !== "directive") this.asm.reserve(bodyOf(statement), USUAL_SIZE);
    }
  }

  private refuse(label: Token | undefined, { head, operands }: HeadedStatement): void {
    const { asm, firstHead } = this;
    const { text } = head;
    if (firstHead && text.toUpperCase() === "START") {
      const message = `\`START\` must be the first statement, but ${lineName(firstHead, head)} comes before it`;
      asm.error(head, "misplaced-statement", message, "to change the address, use ORG; start a comment line with `.`");
    } else if (!operandUse(text)) {
      // Two words from column 1 may as well be a mistyped mnemonic and its operand.
      const meant = label && operands.length === 0 && this.nearMnemonic(label.text);
      const instead = meant ? `${quoted(label.text)} is read as a label; ${meant}` : undefined;
      asm.error(head, "unknown-instruction", `unknown mnemonic ${quoted(text)}`, this.nearMnemonic(text) ?? instead);
    } else if (this.model.isXe) {
      const message = `${quoted(text.slice(1).toUpperCase())} has no format 4`;
      asm.error(head, "addressing-mode", message, "remove the `+`; it extends only format 3");
    } else this.context.needsXe(head, text);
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
  private warnOfMisreading(statement: HeadedStatement): void {
    const { labels, head, operands, comment } = statement;
    const [label, last] = [labels[0], operands.at(-1)];
    if (label && !last && this.table.named(label.text.toUpperCase())[0]?.operands.length) {
      const message = `${quoted(label.text)} is read as a label, because ${quoted(head.text)} is a whole statement`;
      const help = "indent the line if it is an instruction; otherwise rename the label";
      this.asm.warning(label, "misread-line", message, help);
    }
    if (!last || !comment) return;
    const isFraction = comment.column - 1 === endOf(last) && /^\.\d/.test(comment.text);
    if (isFraction || /^[-+*/] ?[\w$]+\s*($|[.;])/.test(comment.text)) {
      const message = `the operand is ${quoted(operandsText(statement))}; ${quoted(comment.text.trimEnd())} is read as a comment`;
      const help = isFraction ? "numbers are whole" : "write an expression without blanks";
      this.asm.warning(comment, "misread-line", message, help);
    }
  }
}

export function dialect(table: Table, model: Model): Dialect {
  return {
    geometry: model.geometry,
    allowsOverlap: true,
    separator: ",",
    spellLabel: (name) => name,
    parse,
    emitter: (assembler) => new SicEmitter(assembler, table, model),
  };
}
