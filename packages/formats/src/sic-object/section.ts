import { bytesOfHex, counted, type DiagnosticList, hex, quoted, type Span } from "@asmgrade/base";
import type { Piece } from "../codec.ts";
import type { Geometry } from "../image.ts";
import type { ObjectModule, Relocation } from "../object-file.ts";
import { ADDRESS_DIGITS, NAME_LENGTH, part, type RecordFields } from "./record.ts";

const OWN_REFERENCE_NUMBER = 1;
const WIDEST_FIELD = 6;

/** Takes up to six characters from the end of the last piece. */
function takeLast(pieces: Piece[]): Piece | undefined {
  const last = pieces.pop();
  if (!last || last.length <= ADDRESS_DIGITS) return last;
  pieces.push(part(last, 0, last.length - ADDRESS_DIGITS));
  return part(last, last.length - ADDRESS_DIGITS);
}

/** Builds one module from the records between an H and its E. */
export class SectionReader {
  private header: Pick<ObjectModule, "name" | "start" | "length"> = {};
  private entry: number | undefined;
  private readonly segments: ObjectModule["segments"] = [];
  private readonly exports: { name: string; address: number }[] = [];
  private readonly imports = new Set<string>();
  private readonly numberedImports = new Map<number, string>();
  private readonly modifications: { at: number; bits: number; subtract: boolean; name: Piece }[] = [];

  constructor(
    private readonly geometry: Geometry,
    private readonly diagnostics: DiagnosticList,
  ) {}

  read(fields: RecordFields): void {
    if (fields.type === "H") this.head(fields);
    else if (fields.type === "D") this.define(fields);
    else if (fields.type === "R") this.refer(fields);
    else if (fields.type === "T") this.text(fields);
    else if (fields.type === "M") this.modify(fields);
    else this.end(fields);
  }

  module(): ObjectModule {
    const { header, segments, entry, exports } = this;
    const relocations = this.modifications.map(({ at, bits, subtract, name }): Relocation => {
      const symbol = this.symbolNamed(name);
      return { at, bits, ...(symbol && { symbol }), ...(subtract && { subtract }) };
    });
    return { ...header, segments, entry, exports, imports: [...this.imports], relocations };
  }

  /** An H record is read from its end, because tools pad the name in every possible way. */
  private head(fields: RecordFields): void {
    const pieces = fields.rest();
    const lastWidth = pieces.at(-1)?.length ?? 0;
    const isCutShort = lastWidth > ADDRESS_DIGITS && lastWidth < 2 * ADDRESS_DIGITS;
    const [lengthField, startField] = [takeLast(pieces), takeLast(pieces)];
    if (!startField || !lengthField || isCutShort || pieces.length > 1) {
      const message = "the H record must hold a name, a start address of 6 digits and a length of 6 digits";
      this.diagnostics.error(fields.whole, "invalid-header", message, "for example `HMAIN  00200000001B`");
      return;
    }
    const name = pieces[0]?.text ?? "";
    const [start, length] = [fields.hex(startField, "the start address"), fields.hex(lengthField, "the length")];
    this.header = this.isInMemory(fields.whole, "the program", start ?? 0, length ?? 0)
      ? { name, start, length }
      : { name };
  }

  private define(fields: RecordFields): void {
    while (fields.peek()) {
      const name = fields.take(NAME_LENGTH).text;
      const address = fields.number(`the address of ${quoted(name)}`);
      if (address === undefined) return;
      this.exports.push({ name, address });
    }
  }

  private refer(fields: RecordFields): void {
    while (fields.peek() && !this.diagnostics.isFull) {
      const number = /\d/.test(fields.peek()) ? fields.number("the reference number", 2) : undefined;
      const name = fields.take(NAME_LENGTH).text || fields.missing("the name");
      if (name === undefined) return;
      this.imports.add(name);
      if (number !== undefined) this.numberedImports.set(number, name);
    }
  }

  private text(fields: RecordFields): void {
    const at = fields.number("the address");
    const count = at === undefined ? undefined : fields.number("the byte count", 2);
    if (at === undefined || count === undefined) return;
    const { units, isWhole } = this.objectCode(fields);
    if (isWhole && units.length !== count) {
      const message = `the byte count is ${hex(count, 2)}, but the record holds ${counted(units.length, "byte")} (${hex(units.length, 2)})`;
      const help = `the count is in hexadecimal: ${hex(units.length, 2)}`;
      this.diagnostics.error(fields.whole, "wrong-count", message, help);
    }
    if (this.isInSection(fields.whole, at, units.length)) this.segments.push({ at, units });
  }

  /** The bytes up to the first that cannot be read. */
  private objectCode(fields: RecordFields): { units: number[]; isWhole: boolean } {
    const units: number[] = [];
    for (const piece of fields.rest()) {
      const readable = /^[\da-f]*/i.exec(piece.text)?.[0] ?? "";
      for (const byte of bytesOfHex(readable)) units.push(byte);
      if (fields.hex(piece, "the object code") === undefined) return { units, isWhole: false };
      if (piece.length % 2 === 0) continue;
      const message = `the object code ${quoted(piece.text)} has an odd number of digits (${piece.length})`;
      this.diagnostics.error(piece, "odd-hex-digits", message, "each byte takes 2 digits, so pad values with zeros");
      return { units, isWhole: false };
    }
    return { units, isWhole: true };
  }

  private modify(fields: RecordFields): void {
    const at = fields.number("the address");
    const halfBytes = at === undefined ? undefined : fields.number("the number of half-bytes", 2);
    if (at === undefined || halfBytes === undefined) return;
    if (halfBytes < 1 || halfBytes > WIDEST_FIELD) {
      const message = `the record changes ${counted(halfBytes, "half-byte")}; it must be from 1 to ${WIDEST_FIELD}`;
      this.diagnostics.error(fields.whole, "out-of-range", message, "format 4 takes 05 and a word takes 06");
      return;
    }
    const sign = /[+-]/.test(fields.peek()) ? fields.take(1).text : undefined;
    const name = fields.take();
    if (sign && name.length === 0) fields.missing("the name");
    fields.finish();
    if (!this.isInSection(fields.whole, at, Math.ceil(halfBytes / 2))) return;
    this.modifications.push({ at, bits: 4 * halfBytes, subtract: sign === "-", name });
  }

  private end(fields: RecordFields): void {
    const entry = fields.peek() ? fields.number("the entry address") : undefined;
    if (entry === undefined) return;
    fields.finish();
    if (this.isInMemory(fields.whole, "the entry", entry, 1)) this.entry = entry;
  }

  /** Undefined for the section itself: its addresses already count from its start, so only a move changes them. */
  private symbolNamed(name: Piece): string | undefined {
    if (/^\d[\da-f]?$/i.test(name.text)) {
      const number = Number.parseInt(name.text, 16);
      const symbol = this.numberedImports.get(number);
      if (symbol === undefined && number !== OWN_REFERENCE_NUMBER) {
        const message = `no R record of this section gives the reference number ${name.text}`;
        this.diagnostics.error(name, "undefined-symbol", message);
      }
      return symbol;
    }
    const symbol = name.text.slice(0, NAME_LENGTH);
    const isOwn = symbol === this.header.name?.slice(0, NAME_LENGTH) && !this.imports.has(symbol);
    return isOwn ? undefined : symbol;
  }

  private isInMemory(span: Span, what: string, at: number, size: number): boolean {
    if (at + size <= this.geometry.size && at < this.geometry.size) return true;
    const reached = hex(at + Math.max(size, 1) - 1);
    const message = `${what} reaches address 0x${reached}; memory ends at 0x${hex(this.geometry.size - 1)}`;
    this.diagnostics.error(span, "past-memory", message);
    return false;
  }

  /** Whether the record can be kept. One that only strays outside its section can, with a warning. */
  private isInSection(span: Span, at: number, size: number): boolean {
    if (!this.isInMemory(span, "the record", at, size)) return false;
    const { start, length } = this.header;
    if (size > 0 && start !== undefined && length !== undefined && (at < start || at + size > start + length)) {
      const covered = `0x${hex(at)} to 0x${hex(at + size - 1)}`;
      const message = `the record covers ${covered}, but the H record gives 0x${hex(length)} bytes from 0x${hex(start)}`;
      this.diagnostics.warning(span, "outside-program", message, "check the start address and the length");
    }
    return true;
  }
}
