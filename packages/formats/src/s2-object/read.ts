import { counted, DiagnosticList, fitsEitherWay, quoted, unsigned } from "@asmgrade/base";
import { endOfFile, type Piece, piecesIn, type Reading, readLines } from "../codec.ts";
import type { Geometry } from "../image.ts";
import type { ObjectRecord } from "../object-file.ts";
import { objectOfRecords, type RecordField, WORD_RECORDS } from "./records.ts";

interface WrittenRecord {
  letter: Piece;
  numbers: Piece[];
}

const DECIMAL = /^[+-]?\d+$/;
const LETTER = /^[aldxwe]$/i;

/** Any white space separates items, so a record runs to the next letter, or to a line that opens with no number. */
function* writtenRecords(lines: readonly string[]): Generator<WrittenRecord> {
  let open: WrittenRecord | undefined;
  for (const [index, line] of lines.entries()) {
    let isFirst = true;
    for (const item of piecesIn(line, index, /\S+/g)) {
      if (!open || LETTER.test(item.text) || (isFirst && !DECIMAL.test(item.text))) {
        if (open) yield open;
        open = { letter: item, numbers: [] };
      } else open.numbers.push(item);
      isFirst = false;
    }
  }
  if (open) yield open;
}

class RecordReader {
  readonly records: ObjectRecord[] = [];
  hasEnded = false;
  /** Undefined after an address that was wrong, as the words that follow it have no known place. */
  private at: number | undefined = 0;

  constructor(
    private readonly memorySize: number,
    private readonly diagnostics: DiagnosticList,
  ) {}

  read(record: WrittenRecord): void {
    const kind = record.letter.text.toLowerCase();
    const fields = WORD_RECORDS.get(kind);
    if (fields) this.word(kind, fields, record);
    else if (kind === "a") this.address(record);
    else if (kind === "e") this.end(record);
    else {
      const message = `expected a record (\`a\`, \`l\`, \`d\`, \`x\`, \`w\` or \`e\`), found ${quoted(record.letter.text)}`;
      this.diagnostics.error(record.letter, "unknown-record", message, "object text holds records and nothing else");
    }
  }

  private hasNumbers({ letter, numbers }: WrittenRecord, names: readonly string[]): boolean {
    const help = `write \`${[letter.text.toLowerCase(), ...names].join(" ")}\``;
    const wrong = numbers.slice(0, names.length).find(({ text }) => !DECIMAL.test(text));
    if (wrong)
      this.diagnostics.error(wrong, "invalid-number", `expected a decimal number, found ${quoted(wrong.text)}`, help);
    else if (numbers.length !== names.length) {
      const message = `${quoted(letter.text)} takes ${counted(names.length, "number")}, found ${numbers.length}`;
      this.diagnostics.error(numbers[names.length] ?? letter, "record-length", message, help);
    }
    return !wrong && numbers.length === names.length;
  }

  private end(record: WrittenRecord): void {
    this.hasNumbers(record, []);
    this.hasEnded = true;
  }

  private address(record: WrittenRecord): void {
    this.at = undefined;
    const [item] = record.numbers;
    if (!this.hasNumbers(record, ["address"]) || !item) return;
    const at = Number(item.text) + 0;
    if (at >= 0 && at < this.memorySize) {
      this.at = at;
      this.records.push({ kind: "a", at, units: [] });
    } else {
      const message = `the address ${quoted(item.text)} is outside memory (0 to ${this.memorySize - 1})`;
      this.diagnostics.error(item, "record-address", message);
    }
  }

  private word(kind: string, fields: readonly RecordField[], record: WrittenRecord): void {
    const { at } = this;
    const names = fields.map(({ name }) => name);
    const isWhole = this.hasNumbers(record, names);
    if (at === undefined) return;
    if (at === this.memorySize) {
      const message = `this word lies past the end of memory, ${this.memorySize - 1}`;
      this.diagnostics.error(record.letter, "past-memory", message);
      this.at = undefined;
      return;
    }
    this.at = at + 1;
    if (!isWhole) return;
    const word = fields.reduce((high, field, n) => high * 2 ** field.bits + this.masked(field, record.numbers[n]), 0);
    this.records.push({ kind, at, units: [word] });
  }

  private masked({ name, bits }: RecordField, item: Piece | undefined): number {
    if (!item) return 0;
    const value = Number(item.text);
    if (fitsEitherWay(value, bits)) return unsigned(value, bits);
    // 2 ** 32 divides 10 ** 32, so earlier digits cannot reach the field.
    const lowDigits = BigInt(item.text.replace(/^[+-]/, "").slice(-32));
    const kept = Number(BigInt.asUintN(bits, value < 0 ? -lowDigits : lowDigits));
    const message = `${quoted(item.text)} does not fit the ${bits} bits of \`${name}\`, which keep ${kept}`;
    this.diagnostics.warning(item, "changed-value", message);
    return kept;
  }
}

export function readS2Object(bytes: Uint8Array, { size }: Geometry): Reading {
  const diagnostics = new DiagnosticList();
  const lines = readLines(bytes, diagnostics);
  const reader = new RecordReader(size, diagnostics);
  for (const record of writtenRecords(lines ?? [])) {
    if (diagnostics.isFull) break;
    if (reader.hasEnded) {
      const message = `${quoted(record.letter.text)} follows the end record`;
      diagnostics.error(record.letter, "after-end", message, "`e` must come last");
      break;
    }
    reader.read(record);
  }
  if (lines && !reader.hasEnded)
    diagnostics.error(endOfFile(lines), "missing-end", "the end record is missing", "end with a line `e`");
  return { object: objectOfRecords(reader.records), diagnostics: diagnostics.sorted() };
}
