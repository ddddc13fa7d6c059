import { stringify } from "csv-stringify/sync";
import { clipped, oneLine } from "../common/text.ts";

// Excel holds 32,767 characters in a cell, and spills the rest into a new row.
const CELL_LIMIT = 4000;
// Some spreadsheets trim a cell first, and some read the full-width signs as the plain ones.
const FORMULA_START = /^\s*[=+\-@＝＋－＠]/;
// Where Excel splits at semicolons, one inside a field starts a cell, whatever the quotes say.
const FORMULA_AFTER_SEMICOLON = /;(?=[\s"]*[=+\-@＝＋－＠])/g;

function textCell(text: string): string {
  const plain = clipped(oneLine(text), CELL_LIMIT).replace(FORMULA_AFTER_SEMICOLON, ";'");
  return FORMULA_START.test(plain) ? `'${plain}` : plain;
}

/** CSV in which text stays text. The byte-order mark is what makes Excel read it as UTF-8. */
export function spreadsheet(rows: (string | number | undefined)[][]): string {
  return stringify(rows, { bom: true, record_delimiter: "windows", cast: { string: textCell } });
}
