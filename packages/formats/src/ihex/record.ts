import { bytesOfHex, counted, type DiagnosticList, hex, quoted, type Span, sum } from "@asmgrade/base";

export const RecordType = { data: 0, end: 1, segment: 2, segmentStart: 3, upperAddress: 4, linearStart: 5 } as const;

export interface HexLayout {
  /** What the address field counts: bytes, or the machine's own addresses. */
  addresses: "byte" | "word";
  byteOrder: "big" | "little";
}

export interface HexRecord {
  type: number;
  offset: number;
  data: number[];
  span: Span;
}

/** Count, two address bytes, type and checksum. */
const FRAME_BYTES = 5;

function checksum(bytes: readonly number[]): number {
  return -sum(bytes) & 0xff;
}

export function formatRecord(type: number, offset: number, data: readonly number[]): string {
  const bytes = [data.length, offset >> 8, offset & 0xff, type, ...data];
  return `:${[...bytes, checksum(bytes)].map((byte) => hex(byte, 2)).join("")}\n`;
}

/** A record with a wrong count or checksum is reported and still returned, as its data is usually right. */
export function parseRecord(text: string, line: number, diagnostics: DiagnosticList): HexRecord | undefined {
  const record = text.trim();
  const indent = text.indexOf(record);
  const at = (index: number, length: number): Span => ({ line, column: indent + index + 1, length });
  if (!record.startsWith(":")) {
    diagnostics.error(at(0, 1), "unknown-record", `a record starts with \`:\`, found ${quoted(record)}`);
    return undefined;
  }
  const digits = record.slice(1);
  const stray = /[^\da-f]/i.exec(digits);
  if (stray) {
    const help = "a record has no spaces or separators";
    diagnostics.error(at(stray.index + 1, 1), "invalid-digit", `expected a hex digit, found ${quoted(stray[0])}`, help);
    return undefined;
  }
  const bytes = bytesOfHex(digits);
  const [count = 0, high = 0, low = 0, type = 0] = bytes;
  if (digits.length % 2 === 1 || bytes.length < FRAME_BYTES) {
    const expected = 2 * (count + FRAME_BYTES);
    const message = `the record has ${counted(digits.length, "hex digit")}, but a count of ${hex(count, 2)} needs ${expected}`;
    const help = "the address takes four digits; the count, type, checksum and each data byte take two";
    diagnostics.error(at(1, digits.length), "record-length", message, help);
    return undefined;
  }
  const data = bytes.slice(4, -1);
  if (data.length !== count) {
    const held = `${counted(data.length, "data byte")} (${hex(data.length, 2)})`;
    diagnostics.error(at(1, 2), "wrong-count", `the count is ${hex(count, 2)}, but the record holds ${held}`);
  }
  const due = checksum(bytes.slice(0, -1));
  if (bytes.at(-1) !== due) {
    const message = `the checksum is ${digits.slice(-2)}, but should be ${hex(due, 2)}`;
    const help = "it is the two's complement of the low byte of the other bytes' sum";
    diagnostics.error(at(record.length - 2, 2), "wrong-checksum", message, help, { found: digits.slice(-2) });
  }
  return { type, offset: (high << 8) | low, data, span: at(0, record.length) };
}
