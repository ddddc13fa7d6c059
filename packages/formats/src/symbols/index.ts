import { DiagnosticList, readLines } from "../codec.ts";
import { type Diagnostic, quoted } from "../diagnostic.ts";

export interface SymbolReading {
  /** In the order of the file. */
  symbols: Map<string, number>;
  diagnostics: Diagnostic[];
}

export interface SymbolStyle {
  /** Of a value that has no `0x`. */
  radix: 10 | 16;
  /** A person typed it, so comments, rules and headings above the first row may occur. */
  typed?: boolean;
}

const SEPARATOR = /(?:[\s:=|,;"]|->|→)+/;
const DECORATION = /^[\s|+=:_-]*$/;
const COMMENT = /(?:^|\s)(?:;|#|\/\/).*/;

function valueIn(text: string, radix: 10 | 16): number | undefined {
  const [, sign, prefix, digits = "", suffix] = /^(-?)(0x|\$)?([\da-f]+)(h?)$/i.exec(text) ?? [];
  const isHex = radix === 16 || Boolean(prefix || suffix);
  const magnitude = isHex ? Number.parseInt(digits, 16) : Number(digits || Number.NaN);
  if (!Number.isSafeInteger(magnitude)) return undefined;
  return sign ? 0 - magnitude : magnitude;
}

/** A symbol table: a name and its value on each line. */
export function readSymbols(bytes: Uint8Array, { radix, typed }: SymbolStyle): SymbolReading {
  const diagnostics = new DiagnosticList();
  const symbols = new Map<string, number>();
  for (const [index, whole] of (readLines(bytes, diagnostics) ?? []).entries()) {
    if (diagnostics.isFull) break;
    const text = (typed ? whole.replace(COMMENT, "") : whole).trim();
    if (text === "" || (typed && DECORATION.test(text))) continue;
    const span = { line: index + 1, column: whole.indexOf(text) + 1, length: text.length };
    const [name = "", written = "", ...surplus] = text.split(SEPARATOR).filter(Boolean);
    const value = surplus.length === 0 ? valueIn(written, radix) : undefined;
    if (value === undefined) {
      if (typed && symbols.size === 0 && !/^-?\d/.test(written)) continue;
      const kind = radix === 16 ? "hex" : "decimal";
      diagnostics.error(span, `expected a name and its value in ${kind}, found ${quoted(text)}`);
    } else if (symbols.has(name)) diagnostics.error(span, `${quoted(name)} is listed twice`, "keep one of the two");
    else symbols.set(name, value);
  }
  return { symbols, diagnostics: diagnostics.sorted() };
}
