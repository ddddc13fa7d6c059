import type { Row, Sheet } from "../policy/sheet.ts";

/** New text for some of a row's cells, by column. */
export type RowEdits = Map<Row, Map<number, string>>;

function written(value: string, delimiter: string): Buffer {
  const needsQuotes = value.includes(delimiter) || /["\r\n]/.test(value);
  return Buffer.from(needsQuotes ? `"${value.replaceAll('"', '""')}"` : value);
}

function editedRow({ bytes, delimiter }: Sheet, { start, ends }: Row, values: Map<number, string>): Buffer[] {
  // A spreadsheet may have dropped the row's last, empty cells.
  const width = Math.max(ends.length, ...[...values.keys()].map((column) => column + 1));
  const pieces: Buffer[] = [];
  for (let column = 0, from = start; column < width; column++) {
    const [value, end = from] = [values.get(column), ends[column]];
    if (column > 0) pieces.push(Buffer.from(delimiter));
    pieces.push(value === undefined ? bytes.subarray(from, end) : written(value, delimiter));
    from = end + delimiter.length;
  }
  return pieces;
}

/** The sheet's text with those cells changed, and every other byte as it was. */
export function edited(sheet: Sheet, edits: RowEdits): string {
  const pieces: Buffer[] = [];
  let copied = 0;
  for (const row of sheet.rows) {
    const values = edits.get(row);
    if (!values) continue;
    pieces.push(sheet.bytes.subarray(copied, row.start), ...editedRow(sheet, row, values));
    copied = row.ends.at(-1) ?? row.start;
  }
  return Buffer.concat([...pieces, sheet.bytes.subarray(copied)]).toString();
}
