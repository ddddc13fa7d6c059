import { type Assembler, type Parser, type Passes, type Range, type SourceLine, spanning } from "@asmgrade/assembler";
import { quoted, type Span } from "@asmgrade/base";
import { toImage } from "@asmgrade/formats";
import { WORD_BYTES } from "@asmgrade/formats/binary";
import type { Fields, Instruction, Table } from "../instructions.ts";
import { LABEL_RULE, missingFeatureAdvice, tokenAdvice } from "./advice.ts";
import { Linkage } from "./linkage.ts";
import { OperandReader, type Syntax, WORD } from "./operands.ts";
import { type MipsToken, tokenize } from "./parse.ts";

const WORD_SYNTAX: Syntax = { syntax: ".word value", shape: [{ kind: "target" }] };
const DIRECTIVES = [".word", ".import", ".export"];

/** A line from its mnemonic or directive on. Its operands are `tokens` from `start`. */
interface Statement {
  head: MipsToken;
  tokens: readonly MipsToken[];
  start: number;
  span: Span;
}

export class MipsParser implements Parser {
  private readonly read: OperandReader;
  private readonly linkage: Linkage;
  /** Labels whose definition had an error. Their uses add no more. */
  private readonly excused: MipsToken[] = [];

  constructor(
    private readonly asm: Assembler,
    private readonly table: Table,
  ) {
    this.read = new OperandReader(asm);
    this.linkage = new Linkage(asm);
  }

  line(line: SourceLine): void {
    const tokens = tokenize(line);
    const index = this.labels(tokens);
    const head = tokens[index];
    if (!head) return;
    const statement = { head, tokens, start: index + 1, span: spanning(head, tokens.at(-1)) };
    const form = this.table.named(head.text)[0];
    if (form) this.instruction(form, statement);
    else if (head.text === ".word") this.word(statement);
    else if (DIRECTIVES.includes(head.text)) this.linkingDirective(statement);
    else this.unknown(statement);
  }

  endOfSource(): void {
    this.linkage.defineImports();
    for (const token of this.excused) {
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

  /** Defines the labels that open a line, and gives the index of the token after them. */
  private labels(tokens: readonly MipsToken[]): number {
    let index = 0;
    for (let token = tokens[0]; token; token = tokens[++index]) {
      if (token.kind === "label") this.asm.defineLabel(token);
      else if (tokens[index + 1]?.text === ":") {
        this.badLabel(token);
        index++;
      } else break;
    }
    return index;
  }

  private badLabel(token: MipsToken): void {
    const name = quoted(token.text);
    if (token.kind !== "name") this.asm.error(token, "invalid-label", `${name} cannot be a label`, LABEL_RULE);
    else
      this.asm.error(
        token,
        "invalid-label",
        `there is a space between ${name} and its colon`,
        `write ${quoted(`${token.text}:`)}`,
      );
    this.excused.push(token);
  }

  private matches({ head, tokens, start }: Statement, syntax: Syntax): boolean {
    if (this.read.matches(head, tokens, start, syntax)) return true;
    for (const token of tokens) if (token.kind === "label") this.excused.push(token);
    return false;
  }

  private instruction(form: Instruction, statement: Statement): void {
    const { tokens, start, span } = statement;
    if (!this.matches(statement, form)) {
      this.asm.reserve(span, WORD_BYTES);
      return;
    }
    // All but a label is read now, so that a long source does not keep its tokens until pass 2.
    const fields: Partial<Fields> = { s: undefined, t: undefined, d: undefined, i: undefined };
    for (let index = 0; index < form.shape.length; index++) {
      const part = form.shape[index];
      const token = tokens[start + index];
      if (typeof part !== "object" || !token) continue;
      if (token.kind === "name") {
        this.branch(span, form, fields, token, part.range);
        return;
      }
      fields[part.field] = this.read.field(token, part);
    }
    this.asm.instruction(span, form, fields);
  }

  private branch(span: Span, form: Instruction, { s, t }: Partial<Fields>, label: MipsToken, range: Range): void {
    this.asm.instruction(span, form, (at) => ({ s, t, d: undefined, i: this.read.branchOffset(label, range, at) }));
  }

  private word(statement: Statement): void {
    const { tokens, start, span } = statement;
    const token = this.matches(statement, WORD_SYNTAX) ? tokens[start] : undefined;
    if (!token) this.asm.reserve(span, WORD_BYTES);
    else if (token.kind === "name") this.asm.word(span, (at) => this.linkage.addressWord(token, at));
    else {
      const value = this.read.value(token, WORD);
      this.asm.word(span, () => value);
    }
  }

  private linkingDirective(statement: Statement): void {
    const { head, tokens, start } = statement;
    if (start > 1)
      this.asm.error(head, "misplaced-label", `\`${head.text}\` cannot follow a label`, "give it a line of its own");
    const name = tokens[start];
    const isWellFormed = this.matches(statement, { syntax: `${head.text} name`, shape: [{ kind: "keyword" }] });
    if (isWellFormed && name) this.linkage.declare(head, name);
    else if (head.text === ".import") this.excused.push(...tokens.filter(({ kind }) => kind === "name"));
  }

  private unknown({ head, tokens, start, span }: Statement): void {
    const known = [...this.table.mnemonics, ...DIRECTIVES];
    const name = quoted(head.text);
    const next = tokens[start];
    if (head.kind === "name" && next && known.includes(next.text)) {
      this.asm.error(head, "missing-colon", `the label ${name} has no colon`, `write ${quoted(`${head.text}:`)}`);
    } else if (head.kind === "name" || head.kind === "directive") {
      const isName = head.kind === "name";
      const otherwise =
        isName && !next
          ? "a label ends with `:`"
          : `use one of ${(isName ? this.table.mnemonics : DIRECTIVES).join(" ")}`;
      const help = missingFeatureAdvice(head.text) ?? this.asm.suggestion(head.text, known) ?? otherwise;
      const what = isName ? "instruction" : "directive";
      this.asm.error(head, `unknown-${what}`, `unknown ${what} ${name}`, help);
    } else {
      const isNumber = head.kind === "decimal" || head.kind === "hex";
      const help = isNumber
        ? `to put a number in the program, write ${quoted(`.word ${head.text}`)}`
        : tokenAdvice(head);
      this.asm.unexpected(head, "an instruction, a directive or a label", help);
    }
    this.excused.push(head);
    this.asm.reserve(span, WORD_BYTES);
  }
}
