import {
  type Complaint,
  type DiagnosticCode,
  DiagnosticList,
  didYouMean,
  quoted,
  type Span,
  splitUnits,
} from "@asmgrade/base";
import type { Geometry } from "@asmgrade/formats";
import type { Placement, PlacementKind, SymbolDefinition } from "./assembly.ts";
import { type FieldValues, type InstructionForm, pack, type Range } from "./instruction-table.ts";
import { type Block, Section } from "./layout.ts";
import { lineName, type Token } from "./tokens.ts";

/** What fills a placement: its units, or the fields of its instruction. */
type Content = number[] | Partial<FieldValues>;

/** A value, or a function that gives it in pass 2 from the final address. One that is known at once saves memory. */
type MayWait<Value> = Value | ((at: number) => Value);

/** Shared by every placement that has no units, or none yet. */
const NO_UNITS: number[] = [];

// Each suggestion scans every candidate, so a file that is all errors would otherwise cost their product.
const MAX_SUGGESTIONS = 200;

/**
 * The state of one assembly, and the steps that a dialect's emitter drives it by. Each decision that an assembler
 * can get wrong is a method of its own, so that a known mistake can be a subclass.
 */
export class Assembler {
  readonly diagnostics = new DiagnosticList();
  readonly placements: Placement[] = [];
  section = new Section();
  readonly sections = [this.section];
  block: Block = this.section.block("");
  /** Set by an emitter at the directive after which nothing is read. */
  ended = false;
  private readonly unencoded: { placement: Placement; content: (at: number) => Content }[] = [];
  private readonly earlyUses: { token: Token; section: Section; directive: string }[] = [];

  constructor(readonly geometry: Geometry) {}

  /** The location counter. In any block but a section's first, it counts from the block's start. */
  get location(): number {
    return this.block.location;
  }

  /** Gives undefined, which stands for a value whose error has been reported. */
  error(span: Span, ...complaint: Complaint): undefined {
    this.diagnostics.error(span, ...complaint);
  }

  warning(span: Span, ...complaint: Complaint): void {
    this.diagnostics.warning(span, ...complaint);
  }

  /** Reports a token that stands where `expected` belongs. */
  unexpected(token: Token, expected: string, help?: string, code: DiagnosticCode = "unexpected-token"): undefined {
    const found = token.text;
    return this.error(token, code, `expected ${expected}, found ${quoted(found)}`, help, { expected, found });
  }

  suggestion(typed: string, candidates: Iterable<string>): string | undefined {
    return this.diagnostics.errorCount < MAX_SUGGESTIONS ? didYouMean(typed, candidates) : undefined;
  }

  setOrigin(location: number): void {
    this.block.moveTo(location);
  }

  useBlock(name: string): void {
    this.block = this.section.block(name);
  }

  startSection(): void {
    this.section = new Section();
    this.sections.push(this.section);
    this.useBlock("");
  }

  defineLabel(token: Token): void {
    this.define({ name: token.text, kind: "label", span: token, value: this.location, block: this.block });
  }

  defineConstant(token: Token, value: number | undefined): void {
    this.define({ name: token.text, kind: "constant", span: token, value });
  }

  define(symbol: SymbolDefinition): void {
    const earlier = this.section.symbols.get(symbol.name);
    if (earlier) this.redefine(symbol, earlier);
    else this.section.symbols.set(symbol.name, symbol);
  }

  redefine(symbol: SymbolDefinition, earlier: SymbolDefinition): void {
    const message = `${quoted(symbol.name)} is already defined on ${lineName(earlier.span, symbol.span)}`;
    this.error(symbol.span, "duplicate-label", message, "rename one of the two");
  }

  /** For pass 2. Undefined means that an error has been reported. */
  lookUp(token: Token): SymbolDefinition | undefined {
    return this.section.symbols.get(token.text) ?? this.undefinedSymbol(token);
  }

  undefinedSymbol(token: Token): SymbolDefinition | undefined {
    const help = this.suggestion(token.text, this.section.symbols.keys()) ?? "define it, or check its spelling";
    return this.error(token, "undefined-symbol", `${quoted(token.text)} is not defined`, help);
  }

  /** For pass 1, where a directive cannot wait for a later definition. */
  lookUpEarlier(token: Token, directive: string): SymbolDefinition | undefined {
    const symbol = this.section.symbols.get(token.text);
    if (!symbol) this.earlyUses.push({ token, section: this.section, directive });
    return symbol;
  }

  /** The value of a number token. Undefined when it is misspelt, which the emitter reports. */
  number(token: Token): number | undefined {
    return token.value;
  }

  /** The value of a number or a symbol. With a `directive`, it is needed in pass 1. */
  value(token: Token, directive?: string): number | undefined {
    if (token.kind === "number") return this.number(token);
    return (directive ? this.lookUpEarlier(token, directive) : this.lookUp(token))?.value;
  }

  valueWithin(range: Range, token: Token, directive?: string, help?: string): number | undefined {
    const value = this.value(token, directive);
    return value === undefined ? undefined : this.fit(value, range, token, undefined, help);
  }

  /** The value when it is in range, else undefined. `found` says what was written, where that is not the value. */
  fit(value: number, range: Range, token: Token, found?: string, help?: string): number | undefined {
    if (value >= range.min && value <= range.max) return value;
    const isPlain = token.text === String(value) || !Number.isSafeInteger(value);
    const written = found ?? (isPlain ? quoted(token.text) : `${quoted(token.text)} (${value})`);
    const message = `${written} is out of range: ${range.what} must be from ${range.min} to ${range.max}`;
    return this.error(token, "out-of-range", message, help, { value });
  }

  /** How far `target` is from `base`, in units, for a field that holds a distance. */
  distance(target: number, base: number, _instruction: { at: number; size: number }): number {
    return target - base;
  }

  instruction<Name extends string>(
    span: Span,
    form: InstructionForm<Name>,
    fields: MayWait<Partial<FieldValues<Name>>>,
  ): void {
    this.place("instruction", span, form.bits / this.geometry.unitBits, form, fields);
  }

  encode(form: InstructionForm, fields: Partial<FieldValues>): number[] {
    return splitUnits(pack(form, fields), form.bits / this.geometry.unitBits, this.geometry);
  }

  /** One data word; undefined stands for a value whose error has been reported. */
  word(span: Span, value: MayWait<number | undefined>): void {
    const size = this.geometry.unitsPerWord;
    if (typeof value === "function") this.data(span, size, (at) => splitUnits(value(at) ?? 0, size, this.geometry));
    else this.place("data", span, size, undefined, splitUnits(value ?? 0, size, this.geometry));
  }

  data(span: Span, size: number, units: (at: number) => number[]): void {
    this.place("data", span, size, undefined, units);
  }

  /** Takes addresses and emits nothing. It also holds the place of a statement that had an error. */
  reserve(span: Span, size: number): void {
    this.place("reserved", span, size, undefined, NO_UNITS);
  }

  private place(
    kind: PlacementKind,
    span: Span,
    size: number,
    form: InstructionForm | undefined,
    content: MayWait<Content>,
  ): void {
    const { block } = this;
    const placement: Placement = { kind, span, block, at: block.location, size, units: NO_UNITS, form };
    if (typeof content === "function") this.unencoded.push({ placement, content });
    else this.fill(placement, content);
    this.placements.push(placement);
    block.moveTo(block.location + size);
  }

  private fill(placement: Placement, content: Content): void {
    if (Array.isArray(content)) placement.units = content;
    else if (placement.form) placement.units = this.encode(placement.form, content);
  }

  endFirstPass(): void {
    for (const section of this.sections) section.layOut();
    for (const placement of this.placements) placement.at += placement.block.base;
    for (const { token, section, directive } of this.earlyUses) {
      this.section = section;
      const later = this.lookUp(token);
      if (!later) continue;
      const message = `${quoted(token.text)} is not defined until ${lineName(later.span, token)}, but \`${directive}\` needs it here`;
      this.error(token, "forward-reference", message, "define it on an earlier line");
    }
  }

  secondPass(): void {
    for (const { placement, content } of this.unencoded) {
      if (this.diagnostics.isFull) break;
      // One line can ask for far more than memory holds. That is an error already, and must not be built.
      if (placement.at + placement.size > this.geometry.size) continue;
      this.section = placement.block.section;
      this.fill(placement, content(placement.at));
    }
  }
}
