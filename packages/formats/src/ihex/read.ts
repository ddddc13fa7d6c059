import { BIG_ENDIAN, counted, DiagnosticList, hex, joinUnits, type Span } from "@asmgrade/base";
import { type AnswerKind, endOfFile, type Reading, readLines } from "../codec.ts";
import type { Geometry, Segment } from "../image.ts";
import { plainObject } from "../object-file.ts";
import { type HexLayout, type HexRecord, parseRecord, RecordType } from "./record.ts";

/** Gathers bytes before units, because a record may end in the middle of a word. */
class ByteMemory {
  private readonly bytes = new Map<number, { value: number; span: Span }>();
  /** What each unit held before a later record changed it. */
  private readonly overwritten = new Map<number, number>();
  private readonly unitBytes: number;

  constructor(
    private readonly geometry: Geometry,
    private readonly layout: HexLayout,
    private readonly diagnostics: DiagnosticList,
  ) {
    this.unitBytes = geometry.unitBits / 8;
  }

  load(address: number, { data, span }: HexRecord): void {
    const start = this.layout.addresses === "byte" ? address : address * this.unitBytes;
    const { size } = this.geometry;
    if (start + data.length > size * this.unitBytes) {
      const last = Math.floor((start + data.length - 1) / this.unitBytes);
      const message = `the record reaches address 0x${hex(last)}; memory ends at 0x${hex(size - 1)}`;
      this.diagnostics.error(span, "past-memory", message);
      return;
    }
    let changed: Span | undefined;
    for (const [index, value] of data.entries()) {
      const earlier = this.bytes.get(start + index);
      if (earlier && earlier.value !== value) {
        const at = Math.floor((start + index) / this.unitBytes);
        if (!this.overwritten.has(at)) this.overwritten.set(at, this.joined(this.partsAt(at)));
        changed = earlier.span;
      }
      this.bytes.set(start + index, { value, span });
    }
    if (changed) this.diagnostics.warning(span, "overlap", `the record overwrites what line ${changed.line} loaded`);
  }

  segments(): Segment[] {
    const segments: Segment[] = [];
    const seen = new Set<number>();
    for (const [byteAddress, { span }] of this.bytes) {
      const at = Math.floor(byteAddress / this.unitBytes);
      if (seen.has(at)) continue;
      seen.add(at);
      const unit = this.unitAt(at, span);
      const last = segments.at(-1);
      if (last && last.at + last.units.length === at) last.units.push(unit);
      else segments.push({ at, units: [unit] });
    }
    return [...[...this.overwritten].map(([at, unit]) => ({ at, units: [unit] })), ...segments];
  }

  private partsAt(at: number): (number | undefined)[] {
    return Array.from({ length: this.unitBytes }, (_, index) => this.bytes.get(at * this.unitBytes + index)?.value);
  }

  private unitAt(at: number, span: Span): number {
    const parts = this.partsAt(at);
    if (parts.includes(undefined)) {
      const help = `each word takes ${this.unitBytes} bytes, so check the record's address and length`;
      this.diagnostics.error(span, "partial-word", `only part of the word at 0x${hex(at)} is given`, help);
    }
    return this.joined(parts);
  }

  private joined(parts: readonly (number | undefined)[]): number {
    const bytes = parts.map((part) => part ?? 0);
    return joinUnits(bytes, { unitBits: 8, byteOrder: this.layout.byteOrder });
  }
}

function baseAddress({ type, data, span }: HexRecord, diagnostics: DiagnosticList): number | undefined {
  if (data.length === 2) return joinUnits(data, BIG_ENDIAN) * (type === RecordType.segment ? 0x10 : 0x10000);
  const message = `a type ${hex(type, 2)} record holds 2 bytes, found ${counted(data.length, "byte")}`;
  diagnostics.error(span, "record-length", message);
  return undefined;
}

/** What loaders pass over, and an answer must get right all the same. */
function checkAnswer({ type, offset, data, span }: HexRecord, diagnostics: DiagnosticList): void {
  if (type === RecordType.data || type > RecordType.linearStart) return;
  const field = (from: number, length: number) => ({ ...span, column: span.column + from, length });
  const record = `a type ${hex(type, 2)} record`;
  if (offset !== 0)
    diagnostics.error(field(3, 4), "record-address", `the address field of ${record} is 0000, found ${hex(offset, 4)}`);
  if (type === RecordType.end && data.length > 0) {
    diagnostics.error(field(1, 2), "record-length", `${record} holds no data, found ${counted(data.length, "byte")}`);
  }
  if (type !== RecordType.end && type !== RecordType.upperAddress) {
    diagnostics.warning(field(7, 2), "unsupported", `${record} has no place here`, "use only types 00, 01 and 04");
  }
}

export function readHex(bytes: Uint8Array, geometry: Geometry, layout: HexLayout, answer?: AnswerKind): Reading {
  const diagnostics = new DiagnosticList();
  const memory = new ByteMemory(geometry, layout, diagnostics);
  const lines = readLines(bytes, diagnostics);
  let base = 0;
  let endLine: number | undefined;
  for (const [index, text] of (lines ?? []).entries()) {
    if (diagnostics.isFull) break;
    if (text.trim() === "") continue;
    if (endLine !== undefined) {
      const span = { line: index + 1, column: 1, length: text.length };
      const message = `text follows the end record on line ${endLine}`;
      diagnostics.error(span, "after-end", message, "the end record comes last");
      break;
    }
    const record = parseRecord(text, index + 1, diagnostics);
    if (!record) continue;
    if (answer) checkAnswer(record, diagnostics);
    if (record.type === RecordType.data) memory.load(base + record.offset, record);
    else if (record.type === RecordType.end) endLine = index + 1;
    else if (record.type === RecordType.segment || record.type === RecordType.upperAddress) {
      base = baseAddress(record, diagnostics) ?? base;
    } else if (record.type > RecordType.linearStart) {
      const span = { ...record.span, column: record.span.column + 7, length: 2 };
      diagnostics.error(span, "unknown-record", `the record type is ${hex(record.type, 2)}; types run from 00 to 05`);
    }
  }
  if (lines && endLine === undefined) {
    diagnostics.error(endOfFile(lines), "missing-end", "the end record is missing", "end the file with `:00000001FF`");
  }
  return { object: plainObject(memory.segments()), diagnostics: diagnostics.sorted() };
}
