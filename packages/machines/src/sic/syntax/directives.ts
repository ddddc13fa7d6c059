import {
  type Block,
  bodyOf,
  type HeadedStatement,
  type Section,
  type SourceOperand,
  type Token,
} from "@asmgrade/assembler";
import { counted, hex, quoted } from "@asmgrade/base";
import { NAME_LENGTH } from "@asmgrade/formats/sic-object";
import { BYTE, constantBytes, WORD } from "./constants.ts";
import type { Base, Context } from "./context.ts";
import { type Expression, parseExpression } from "./expression.ts";
import type { Directive } from "./mnemonics.ts";
import { checkedOperands, operandsText } from "./operands.ts";
import { isName } from "./parse.ts";

export class Directives {
  private readonly bases: { base: Base; section: Section }[] = [];
  /** Where each block's counter was before its last ORG. */
  private readonly beforeOrigin = new Map<Block, number>();
  private entry: Expression | undefined;

  constructor(private readonly context: Context) {}

  emit(name: Directive, label: Token | undefined, statement: HeadedStatement): void {
    if (name === "START") this.start(label, statement);
    else if (name === "CSECT") this.controlSection(label, statement);
    else if (name === "EQU") this.equate(label, statement);
    else {
      if (label) this.context.names.defineLabel(label);
      this.afterLabel(name, statement);
    }
  }

  private afterLabel(name: Directive, statement: HeadedStatement): void {
    const { literals, names, sections } = this.context;
    if (name === "WORD") this.words(statement);
    else if (name === "BYTE") this.bytes(statement);
    else if (name === "RESB" || name === "RESW") this.reserve(statement, name);
    else if (name === "END") this.end(statement);
    else if (name === "ORG") this.origin(statement);
    else if (name === "LTORG") literals.place(bodyOf(statement));
    else if (name === "USE") this.use(statement);
    else if (name === "BASE") this.base(statement);
    else if (name === "NOBASE") this.context.base = undefined;
    else if (name === "EXTDEF")
      for (const each of this.externalNames(statement)) sections.current.declaredExports.push(each);
    else if (name === "EXTREF") for (const each of this.externalNames(statement)) names.defineImport(each);
  }

  /** Between the passes: works out the operands that could refer forward. */
  settle(): void {
    const { asm, values, sections } = this.context;
    values.settleEquates();
    for (const { base, section } of this.bases) {
      asm.section = section;
      base.value = values.local(base.expression)?.number;
    }
    sections.settle(this.entry);
  }

  private expression(statement: HeadedStatement, syntax: string): Expression | undefined {
    const { asm } = this.context;
    return parseExpression(asm, checkedOperands(asm, statement, syntax)[0]);
  }

  /** Any number of operands. After an error, one place is still held. */
  private list(statement: HeadedStatement, syntax: string): readonly (SourceOperand | undefined)[] {
    const operands = checkedOperands(this.context.asm, statement, syntax, 1, Number.POSITIVE_INFINITY);
    return operands.length > 0 ? operands : [undefined];
  }

  private start(label: Token | undefined, statement: HeadedStatement): void {
    const { asm, model, sections } = this.context;
    const [operand] = checkedOperands(asm, statement, "NAME START 1000");
    if (operand && operand.value === undefined) {
      const message = `${quoted(operand.text)} is not a hexadecimal address`;
      asm.error(operand, "invalid-number", message, "use 0 to 9 and A to F");
    }
    const range = { min: 0, max: model.geometry.size - 1, what: "the start address" };
    const help = `START reads hexadecimal, so the last address is ${hex(range.max)}`;
    sections.begin(label, (operand?.value && asm.fit(operand.value, range, operand, undefined, help)) ?? 0);
  }

  private end(statement: HeadedStatement): void {
    this.entry = statement.operands[0] && this.expression(statement, "END label");
    this.context.literals.place(bodyOf(statement));
    this.context.asm.ended = true;
  }

  private words(statement: HeadedStatement): void {
    const { asm, values, sections } = this.context;
    const span = bodyOf(statement);
    for (const expression of this.list(statement, "WORD value").map((operand) => parseExpression(asm, operand))) {
      asm.word(span, (at) => {
        const value = values.external(expression);
        if (!value || !expression) return undefined;
        sections.relocate(at, 24, value);
        return asm.fit(value.number, WORD, expression.token);
      });
    }
  }

  private bytes(statement: HeadedStatement): void {
    const { asm, values } = this.context;
    const span = bodyOf(statement);
    for (const operand of this.list(statement, "BYTE C'text'")) {
      const [first, extra] = operand?.parts ?? [];
      if (first?.kind === "string") {
        const bytes = constantBytes(asm, first);
        const help = "for a quote, write `,X'27',`";
        if (extra) asm.error(extra, "unexpected-token", `${quoted(extra.text)} follows the closing quote`, help);
        asm.data(span, bytes.length, () => bytes);
      } else {
        const expression = parseExpression(asm, operand);
        asm.data(span, 1, () => [(values.count(expression, BYTE) ?? 0) & 0xff]);
      }
    }
  }

  private reserve(statement: HeadedStatement, name: "RESB" | "RESW"): void {
    const { asm, model, values, sections } = this.context;
    const unitSize = name === "RESW" ? 3 : 1;
    const range = { min: 0, max: Math.floor(model.geometry.size / unitSize), what: "a count" };
    const count = values.count(this.expression(statement, `${name} count`), range, name) ?? 0;
    asm.reserve(bodyOf(statement), unitSize * count);
    sections.breakRecord();
  }

  private equate(label: Token | undefined, statement: HeadedStatement): void {
    const expression = this.expression(statement, "NAME EQU value");
    if (label) this.context.values.defineEquate(label, expression);
    else this.context.asm.error(statement.head, "missing-label", "`EQU` needs a label", "write `NAME EQU value`");
  }

  private origin(statement: HeadedStatement): void {
    const { asm, sections } = this.context;
    const isReturn = statement.operands.length === 0;
    const location = isReturn ? this.beforeOrigin.get(asm.block) : this.newOrigin(statement);
    if (!isReturn) this.beforeOrigin.set(asm.block, asm.location);
    if (location !== undefined) asm.setOrigin(location);
    else if (isReturn) {
      const message = "`ORG` has no operand, and no earlier ORG to return from";
      asm.error(statement.head, "operand-count", message, "write `ORG address`");
    }
    sections.breakRecord();
  }

  private newOrigin(statement: HeadedStatement): number | undefined {
    const { asm, model, values, sections } = this.context;
    const expression = this.expression(statement, "ORG address");
    const value = expression && values.local(expression, { directive: "ORG", operand: expression.token });
    if (!expression || !value) return undefined;
    const { token } = expression;
    const isDefault = asm.block === asm.section.block("");
    const { unplaced } = value;
    if (isDefault ? unplaced?.size : unplaced?.size !== 1 || unplaced.get(asm.block) !== 1) {
      const message = `${quoted(token.text)} is not an address in this block`;
      return asm.error(token, "wrong-block", message, "change blocks with USE first");
    }
    const range = { min: isDefault ? sections.current.start : 0, max: model.geometry.size, what: "an origin" };
    const help = /^\d+$/.test(token.text) ? `a number here is decimal; for hexadecimal, write \`0x\` first` : undefined;
    return asm.fit(value.number, range, token, undefined, help);
  }

  private use(statement: HeadedStatement): void {
    this.context.asm.useBlock(operandsText(statement).toUpperCase());
    this.context.sections.breakRecord();
  }

  private base(statement: HeadedStatement): void {
    const base = { expression: this.expression(statement, "BASE address") };
    this.context.base = base;
    this.bases.push({ base, section: this.context.asm.section });
  }

  private controlSection(label: Token | undefined, statement: HeadedStatement): void {
    const { asm, literals, sections } = this.context;
    if (!label) asm.error(statement.head, "missing-label", "`CSECT` needs a name", "write `NAME CSECT`");
    literals.place(bodyOf(statement));
    const isUnused = !sections.current.name && asm.placements.length === 0 && asm.section.symbols.size === 0;
    if (!isUnused) asm.startSection();
    sections.begin(label, 0);
    this.context.base = undefined;
  }

  private externalNames(statement: HeadedStatement): Token[] {
    const { asm } = this.context;
    const names = checkedOperands(asm, statement, `${statement.head.text} NAME,NAME`, 1, Number.POSITIVE_INFINITY);
    for (const name of names) {
      if (!isName(name.text)) asm.unexpected(name, "a name");
      else if (name.length > NAME_LENGTH) {
        const message = `${quoted(name.text)} has ${counted(name.length, "character")}`;
        asm.error(name, "name-too-long", `${message}; an external name has ${NAME_LENGTH} at most`, "shorten it");
      }
    }
    return names.filter(({ text }) => isName(text));
  }
}
