import {
  type Assembler,
  adviceOn,
  bodyOf,
  type Dialect,
  type Emitter,
  type HeadedStatement,
  hasHead,
  type Passes,
  type Range,
  reportMissingColon,
  reportUnknownHead,
  type Statement,
  type Token,
  wordRange,
} from "@asmgrade/assembler";
import { quoted, type Span } from "@asmgrade/base";
import { toImage } from "@asmgrade/formats";
import { WORD_BYTES } from "@asmgrade/formats/binary";
import type { Fields, Instruction, Table } from "../instructions.ts";
import { GEOMETRY } from "../state.ts";
import { LABEL_RULE, MISSING_FEATURES, tokenAdvice } from "./advice.ts";
import { Linkage } from "./linkage.ts";
import { branchOffset, fieldValue, matchesSyntax, type Syntax } from "./operands.ts";
import { parse } from "./parse.ts";

const WORD = wordRange(32);
const WORD_SYNTAX: Syntax = { syntax: ".word value", shape: [{ kind: "target" }] };
const DIRECTIVES = [".word", ".import", ".export"];

class MipsEmitter implements Emitter {
  private readonly linkage: Linkage;
  /** Labels whose definition had an error. Their uses add no more. */
  private readonly faultyLabels: Token[] = [];

  constructor(
    private readonly asm: Assembler,
    private readonly table: Table,
  ) {
    this.linkage = new Linkage(asm);
  }

  emit(statement: Statement): void {
    for (const label of statement.labels) {
      if (label.kind === "label") this.asm.defineLabel(label);
      else this.badLabel(label);
    }
    if (!hasHead(statement)) return;
    const name = statement.head.text;
    const form = this.table.named(name)[0];
    if (form) this.instruction(form, statement);
    else if (name === ".word") this.word(statement);
    else if (DIRECTIVES.includes(name)) this.linkingDirective(statement);
    else this.unknown(statement);
  }

  endOfSource(): void {
    this.linkage.defineImports();
    for (const token of this.faultyLabels) {
      if (!this.asm.section.symbols.has(token.text)) this.asm.defineConstant(token, undefined);
    }
  }

  afterLayout(): void {
    this.linkage.resolveExports();
  }

  output({ placements }: Passes) {
    const image = toImage(placements);
    return { image, object: this.linkage.object(image) };
  }

  private badLabel(token: Token): void {
    const name = quoted(token.text);
    const help = `write ${quoted(`${token.text}:`)}`;
    if (token.kind !== "symbol") this.asm.error(token, "invalid-label", `${name} cannot be a label`, LABEL_RULE);
    else this.asm.error(token, "invalid-label", `there is a space between ${name} and its colon`, help);
    this.faultyLabels.push(token);
  }

  private matches(statement: HeadedStatement, syntax: Syntax): boolean {
    if (matchesSyntax(this.asm, statement, syntax)) return true;
    for (const token of statement.tokens) if (token.kind === "label") this.faultyLabels.push(token);
    return false;
  }

  private instruction(form: Instruction, statement: HeadedStatement): void {
    const span = bodyOf(statement);
    if (!this.matches(statement, form)) {
      this.asm.reserve(span, WORD_BYTES);
      return;
    }
    // All but a label is read now, so that a long source does not keep its statements until pass 2.
    const fields: Partial<Fields> = { s: undefined, t: undefined, d: undefined, i: undefined };
    const { operands } = statement;
    const last = operands[operands.length - 1];
    for (let index = 0; index < form.operands.length; index++) {
      // Only the last operand can be a label, or have parts.
      const token =
        last?.parts && index >= operands.length - 1 ? last.parts[index + 1 - operands.length] : operands[index];
      const operand = form.operands[index];
      if (token && operand && token.kind !== "symbol") fields[operand.field] = fieldValue(this.asm, token, operand);
    }
    const target = last?.kind === "symbol" && form.operands.at(-1);
    if (target) this.branch(span, form, fields, last, target.range);
    else this.asm.instruction(span, form, fields);
  }

  /** A method of its own, so that what waits for pass 2 holds on to nothing else. */
  private branch(span: Span, form: Instruction, { s, t }: Partial<Fields>, label: Token, range: Range): void {
    this.asm.instruction(span, form, (at) => ({ s, t, d: undefined, i: branchOffset(this.asm, label, range, at) }));
  }

  private word(statement: HeadedStatement): void {
    const span = bodyOf(statement);
    const operand = this.matches(statement, WORD_SYNTAX) ? statement.operands[0] : undefined;
    if (!operand) this.asm.reserve(span, WORD_BYTES);
    else if (operand.kind === "symbol") this.asm.word(span, (at) => this.linkage.addressWord(operand, at));
    else this.asm.word(span, this.asm.valueWithin(WORD, operand));
  }

  private linkingDirective(statement: HeadedStatement): void {
    const { labels, head, operands } = statement;
    if (labels.length > 0)
      this.asm.error(head, "misplaced-label", `\`${head.text}\` cannot follow a label`, "give it a line of its own");
    const isWellFormed = this.matches(statement, { syntax: `${head.text} name`, shape: [{ kind: "keyword" }] });
    if (isWellFormed && operands[0]) this.linkage.declare(head, operands[0]);
    else if (head.text === ".import")
      this.faultyLabels.push(...statement.tokens.filter(({ kind }) => kind === "symbol"));
  }

  private unknown(statement: HeadedStatement): void {
    const { asm, table } = this;
    const { head, tokens } = statement;
    const known = [...table.mnemonics, ...DIRECTIVES];
    const next = tokens[tokens.indexOf(head) + 1];
    const isName = head.kind === "mnemonic";
    if (isName && next && known.includes(next.text)) reportMissingColon(asm, head, "label");
    else if (isName || head.kind === "directive") {
      const choices = isName ? table.mnemonics : DIRECTIVES;
      const otherwise = isName && !next ? "a label ends with `:`" : `use one of ${choices.join(" ")}`;
      const help = adviceOn(head.text, MISSING_FEATURES) ?? asm.suggestion(head.text, known) ?? otherwise;
      reportUnknownHead(asm, head, help);
    } else {
      const asWord = `to put a number in the program, write ${quoted(`.word ${head.text}`)}`;
      const help = head.kind === "number" ? asWord : tokenAdvice(head);
      asm.unexpected(head, "an instruction, a directive or a label", help);
    }
    this.faultyLabels.push(head);
    asm.reserve(bodyOf(statement), WORD_BYTES);
  }
}

export function dialect(table: Table): Dialect {
  return {
    geometry: GEOMETRY,
    loneCarriageReturnIsSpace: true,
    parse,
    emitter: (assembler) => new MipsEmitter(assembler, table),
  };
}
