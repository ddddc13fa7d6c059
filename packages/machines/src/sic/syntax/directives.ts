import type { Block, Section, Token } from "@asmgrade/assembler";
import { counted, hex, quoted } from "@asmgrade/base";
import { NAME_LENGTH } from "@asmgrade/formats/sic-object";
import { BYTE, constantBytes, WORD } from "./constants.ts";
import type { Base, Context } from "./context.ts";
import { type Expression, parseExpression } from "./expression.ts";
import { listItems, type SourceStatement, someItems } from "./items.ts";
import type { Directive } from "./mnemonics.ts";
import { isName } from "./parse.ts";

export class Directives {
  private readonly bases: { base: Base; section: Section }[] = [];
  /** Where each block's counter was before its last ORG. */
  private readonly beforeOrigin = new Map<Block, number>();
  private entry: Expression | undefined;

  private readonly handlers: Record<Directive, (statement: SourceStatement) => void> = {
    START: (statement) => this.start(statement),
    END: (statement) => this.end(statement),
    WORD: (statement) => this.words(statement),
    BYTE: (statement) => this.bytes(statement),
    RESB: (statement) => this.reserve(statement, "RESB", 1),
    RESW: (statement) => this.reserve(statement, "RESW", 3),
    EQU: (statement) => this.equate(statement),
    ORG: (statement) => this.origin(statement),
    LTORG: ({ span }) => this.context.literals.place(span),
    USE: (statement) => this.use(statement),
    BASE: (statement) => this.base(statement),
    NOBASE: () => this.dropBase(),
    CSECT: (statement) => this.controlSection(statement),
    EXTDEF: (statement) => this.export(statement),
    EXTREF: (statement) => this.import(statement),
  };

  constructor(private readonly context: Context) {}

  assemble(name: Directive, statement: SourceStatement): void {
    const namesItsOwn = name === "START" || name === "CSECT" || name === "EQU";
    if (statement.label && !namesItsOwn) this.context.names.defineLabel(statement.label);
    this.handlers[name](statement);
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

  private expression(statement: SourceStatement, syntax: string): Expression | undefined {
    const { asm } = this.context;
    return parseExpression(asm, someItems(asm, statement, syntax)?.[0]);
  }

  private start(statement: SourceStatement): void {
    const { asm, model, sections } = this.context;
    const [item] = someItems(asm, statement, "NAME START 1000") ?? [];
    const digits = item && /^(?:0x)?([\da-f]+)$/i.exec(item.text)?.[1];
    if (item && !digits)
      asm.error(item, "invalid-number", `${quoted(item.text)} is not a hexadecimal address`, "use 0 to 9 and A to F");
    const range = { min: 0, max: model.geometry.size - 1, what: "the start address" };
    const help = `START reads hexadecimal, so the last address is ${hex(range.max)}`;
    sections.begin(
      statement.label,
      (item && digits && asm.fit(asm.number(digits, 16), range, item, undefined, help)) || 0,
    );
  }

  private end(statement: SourceStatement): void {
    this.entry = statement.operand && this.expression(statement, "END label");
    this.context.literals.place(statement.span);
    this.context.asm.ended = true;
  }

  private words(statement: SourceStatement): void {
    const { asm, values, sections } = this.context;
    const items = listItems(asm, statement, "WORD value") ?? [undefined];
    for (const expression of items.map((item) => parseExpression(asm, item))) {
      asm.word(statement.span, (at) => {
        const value = values.external(expression);
        if (!value || !expression) return undefined;
        sections.relocate(at, 24, value);
        return asm.fit(value.number, WORD, expression.token);
      });
    }
  }

  private bytes(statement: SourceStatement): void {
    const { asm, values } = this.context;
    for (const item of listItems(asm, statement, "BYTE C'text'") ?? [undefined]) {
      const [first, extra] = item?.tokens ?? [];
      if (first?.kind === "constant") {
        const bytes = constantBytes(asm, first);
        if (extra)
          asm.error(
            extra,
            "unexpected-token",
            `${quoted(extra.text)} follows the closing quote`,
            "for a quote, write `,X'27',`",
          );
        asm.data(statement.span, bytes.length, () => bytes);
      } else {
        const expression = parseExpression(asm, item);
        asm.data(statement.span, 1, () => [(values.count(expression, BYTE) ?? 0) & 0xff]);
      }
    }
  }

  private reserve(statement: SourceStatement, name: string, unitSize: number): void {
    const { asm, model, values, sections } = this.context;
    const range = { min: 0, max: Math.floor(model.geometry.size / unitSize), what: "a count" };
    asm.reserve(
      statement.span,
      unitSize * (values.count(this.expression(statement, `${name} count`), range, name) ?? 0),
    );
    sections.breakRecord();
  }

  private equate(statement: SourceStatement): void {
    const expression = this.expression(statement, "NAME EQU value");
    if (statement.label) this.context.values.defineEquate(statement.label, expression);
    else this.context.asm.error(statement.mnemonic, "missing-label", "`EQU` needs a label", "write `NAME EQU value`");
  }

  private origin(statement: SourceStatement): void {
    const { asm, sections } = this.context;
    if (!statement.operand && !this.beforeOrigin.has(asm.block)) {
      asm.error(
        statement.mnemonic,
        "operand-count",
        "`ORG` has no operand, and no earlier ORG to return from",
        "write `ORG address`",
      );
    }
    const location = statement.operand ? this.newOrigin(statement) : this.beforeOrigin.get(asm.block);
    if (statement.operand) this.beforeOrigin.set(asm.block, asm.location);
    if (location !== undefined) asm.setOrigin(location);
    sections.breakRecord();
  }

  private newOrigin(statement: SourceStatement): number | undefined {
    const { asm, model, values, sections } = this.context;
    const expression = this.expression(statement, "ORG address");
    const value = expression && values.local(expression, { directive: "ORG", operand: expression.token });
    if (!expression || !value) return undefined;
    const { token } = expression;
    const isDefault = asm.block === asm.section.block("");
    const { unplaced } = value;
    if (isDefault ? unplaced?.size : unplaced?.size !== 1 || unplaced.get(asm.block) !== 1) {
      asm.error(
        token,
        "wrong-block",
        `${quoted(token.text)} is not an address in this block`,
        "change blocks with USE first",
      );
      return undefined;
    }
    const range = { min: isDefault ? sections.current.start : 0, max: model.geometry.size, what: "an origin" };
    const help = /^\d+$/.test(token.text) ? `a number here is decimal; for hexadecimal, write \`0x\` first` : undefined;
    return asm.fit(value.number, range, token, undefined, help);
  }

  private use({ operand }: SourceStatement): void {
    this.context.asm.useBlock(operand?.text.toUpperCase() ?? "");
    this.context.sections.breakRecord();
  }

  private base(statement: SourceStatement): void {
    const base = { expression: this.expression(statement, "BASE address") };
    this.context.base = base;
    this.bases.push({ base, section: this.context.asm.section });
  }

  private dropBase(): void {
    this.context.base = undefined;
  }

  private controlSection({ label, mnemonic, span }: SourceStatement): void {
    const { asm, literals, sections } = this.context;
    if (!label) asm.error(mnemonic, "missing-label", "`CSECT` needs a name", "write `NAME CSECT`");
    literals.place(span);
    const isUnused = !sections.current.name && asm.placements.length === 0 && asm.section.symbols.size === 0;
    if (!isUnused) asm.startSection();
    sections.begin(label, 0);
    this.dropBase();
  }

  private export(statement: SourceStatement): void {
    for (const name of this.externalNames(statement)) this.context.sections.current.declaredExports.push(name);
  }

  private import(statement: SourceStatement): void {
    for (const name of this.externalNames(statement)) this.context.names.defineImport(name);
  }

  private externalNames(statement: SourceStatement): Token[] {
    const { asm } = this.context;
    const items = listItems(asm, statement, `${statement.mnemonic.text} NAME,NAME`) ?? [];
    for (const item of items) {
      if (!isName(item.text)) asm.unexpected(item, "a name");
      else if (item.length > NAME_LENGTH) {
        const message = `${quoted(item.text)} has ${counted(item.length, "character")}`;
        asm.error(item, "name-too-long", `${message}; an external name has ${NAME_LENGTH} at most`, "shorten it");
      }
    }
    return items.filter(({ text }) => isName(text));
  }
}
