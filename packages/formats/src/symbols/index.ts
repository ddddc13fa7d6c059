import { type Diagnostic, DiagnosticList, quoted } from "@asmgrade/base";
import { readLines } from "../codec.ts";
import { Doubts } from "../typed/doubts.ts";
import { lineSpan, numeralIn, radixName } from "../typed/index.ts";
import { numberOf, type SymbolRow, type TableRules } from "./pairs.ts";
import { typedRows } from "./typed.ts";

export type { SymbolRow, TableRules } from "./pairs.ts";

export interface SymbolReading {
  /** In the order of the file. A name may have several. */
  rows: SymbolRow[];
  diagnostics: Diagnostic[];
  /** The lines that may be answers, but could not be read for sure. */
  doubts: Diagnostic[];
}

export interface PrintedStyle {
  radix: 10 | 16;
  /** When given, a line is a name, exactly this, and a value with no prefix. */
  separator?: string;
  /** Whether a line with no value is a heading that names a section. */
  isHeading?(text: string): boolean;
}

const SEPARATOR = /(?:[\s:=|,;"]|->|→)+/;

function printedRow(text: string, { radix, separator }: PrintedStyle): Omit<SymbolRow, "span"> | undefined {
  const [name = "", written = "", ...surplus] = text.split(SEPARATOR).filter(Boolean);
  const numeral = numeralIn({ text: written.replace(/^-/, ""), column: 1, gap: "" });
  const value = numeral && surplus.length === 0 ? numberOf(numeral, radix, written.startsWith("-")) : undefined;
  const isAsAsked = separator === undefined || (text === name + separator + written && !numeral?.isMarked);
  return value !== undefined && isAsAsked ? { name, value } : undefined;
}

/** A symbol table that a program printed: a name and its value on each line, and nothing else. */
export function readSymbols(bytes: Uint8Array, style: PrintedStyle): SymbolReading {
  const diagnostics = new DiagnosticList();
  const rows: SymbolRow[] = [];
  for (const [index, text] of (readLines(bytes, diagnostics) ?? []).entries()) {
    if (diagnostics.isFull) break;
    if (text.trim() === "") continue;
    const span = lineSpan(text, index + 1);
    const row = printedRow(text, style);
    if (row) rows.push({ ...row, span });
    else if (!style.isHeading?.(text)) {
      const help = style.separator && `write exactly ${quoted(`NAME${style.separator}VALUE`)}`;
      const message = `expected a name and its value in ${radixName(style.radix)}, found ${quoted(text)}`;
      diagnostics.error(span, "unreadable-row", message, help);
    }
  }
  return { rows, diagnostics: diagnostics.sorted(), doubts: [] };
}

/** A symbol table that a person typed, with whatever headings, rules and remarks. */
export function readTypedSymbols(bytes: Uint8Array, rules: TableRules): SymbolReading {
  const diagnostics = new DiagnosticList();
  const texts = readLines(bytes, diagnostics) ?? [];
  const form = `write one symbol a line: its name, \`=\` and its value in ${radixName(rules.radix)}`;
  const doubts = new Doubts(texts, form, diagnostics);
  const rows = typedRows(texts, rules, doubts);
  return { rows, diagnostics: diagnostics.sorted(), doubts: doubts.sorted() };
}
