import { counted, type DiagnosticList, quoted } from "@asmgrade/base";
import type { Piece } from "../codec.ts";

export const NAME_LENGTH = 6;
export const ADDRESS_DIGITS = 6;
export const TEXT_RECORD_BYTES = 30;

const SEPARATOR = /[\s^.|]/;

export function part({ line, column, text }: Piece, from: number, to = text.length): Piece {
  return { line, column: column + from, length: to - from, text: text.slice(from, to) };
}

/** Takes the fields of one record. A field ends at its full width or at a separator, whichever comes first. */
export class RecordFields {
  /** The record without the blanks around it. */
  readonly whole: Piece;
  private at = 1;

  constructor(
    text: string,
    line: number,
    private readonly diagnostics: DiagnosticList,
  ) {
    const record = text.trim();
    this.whole = { line, column: text.length - text.trimStart().length + 1, length: record.length, text: record };
  }

  get type(): string {
    return this.whole.text.charAt(0).toUpperCase();
  }

  /** The first character of the next field; empty at the end of the record. */
  peek(): string {
    const { text } = this.whole;
    while (SEPARATOR.test(text.charAt(this.at))) this.at++;
    return text.charAt(this.at);
  }

  take(width = Number.POSITIVE_INFINITY): Piece {
    this.peek();
    const { text } = this.whole;
    const from = this.at;
    while (this.at < Math.min(text.length, from + width) && !SEPARATOR.test(text.charAt(this.at))) this.at++;
    return part(this.whole, from, this.at);
  }

  rest(): Piece[] {
    const pieces: Piece[] = [];
    while (this.peek()) pieces.push(this.take());
    return pieces;
  }

  number(what: string, digits = ADDRESS_DIGITS): number | undefined {
    const piece = this.take(digits);
    const offset = piece.column - this.whole.column;
    const followsField = offset > 1 && !SEPARATOR.test(this.whole.text.charAt(offset - 1));
    if (piece.length === 0) return this.missing(what);
    if (piece.length === digits || !followsField) return this.hex(piece, what);
    const message = `${what} ${quoted(piece.text)} has ${counted(piece.length, "digit")}, but needs ${digits}`;
    const help = "pad numbers with zeros, and names with blanks, to their full width";
    this.diagnostics.error(piece, "field-width", message, help);
    return undefined;
  }

  hex(piece: Piece, what: string): number | undefined {
    const wrong = piece.text.search(/[^\da-f]/i);
    if (wrong < 0) return Number.parseInt(piece.text, 16);
    const character = part(piece, wrong, wrong + 1);
    const message = `${quoted(character.text)} in ${what} is not a hexadecimal digit`;
    this.diagnostics.error(character, "invalid-digit", message);
    return undefined;
  }

  missing(what: string): undefined {
    const { line, column, length } = this.whole;
    const message = `the ${this.type} record ends before ${what}`;
    this.diagnostics.error({ line, column: column + length, length: 1 }, "record-length", message);
    return undefined;
  }

  finish(): void {
    if (!this.peek()) return;
    const extra = part(this.whole, this.at);
    const message = `${quoted(extra.text)} follows the last field of the ${this.type} record`;
    this.diagnostics.error(extra, "unexpected-token", message);
  }
}
