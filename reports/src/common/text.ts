// Controls other than tab and line feed, lone surrogates, and all that reorders or breaks a line unseen.
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\p{Cs}\p{Bidi_Control}\u2028\u2029\uFFFE\uFFFF]/gu;
// Far quicker to search for, and absent from nearly every text.
const UNUSUAL = /[^\t\n -~\u00A0-\u05FF\u2010-\u2027\u2030-\u205F\u2070-\uD7FF]/;

function escaped(character: string): string {
  const code = character.charCodeAt(0);
  const digits = code.toString(16).toUpperCase();
  return code < 0x100 ? `\\x${digits.padStart(2, "0")}` : `\\u${digits.padStart(4, "0")}`;
}

/** Makes control, escape and text-direction characters visible. Line feeds and tabs stay. */
export function printable(text: string): string {
  return UNUSUAL.test(text) ? text.replace(UNPRINTABLE, escaped) : text;
}

/** Printable text that cannot start a line of its own. */
export function oneLine(text: string): string {
  return printable(text).replace(/[\t\n]/g, " ");
}

/** At most `limit` UTF-16 units, ending in an ellipsis when cut. */
export function clipped(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, Math.max(0, limit - 1)).replace(/[\uD800-\uDBFF]$/, "")}…`;
}

/** "a, b, c and 4 more" */
export function firstFew(items: readonly string[], limit: number): string {
  const shown = items.slice(0, limit).join(", ");
  return items.length > limit ? `${shown} and ${items.length - limit} more` : shown;
}

/** Tests' names are sentences, so a list of them needs quotes. */
export function firstFewTests(names: readonly string[], limit: number): string {
  const inQuotes = names.map((name) => `“${name}”`);
  return firstFew(inQuotes, limit);
}

export interface Place {
  file?: string;
  lines?: readonly number[];
}

/** "largest.asm, lines 4–6, 9", or as much of that as is known. */
export function place({ file, lines = [] }: Place): string {
  const sorted = [...new Set(lines)].sort((a, b) => a - b);
  const runs: { first: number; last: number }[] = [];
  for (const line of sorted) {
    const run = runs.at(-1);
    if (run?.last === line - 1) run.last = line;
    else runs.push({ first: line, last: line });
  }
  const ranges = runs.map(({ first, last }) => (first === last ? `${first}` : `${first}–${last}`));
  const numbers = sorted.length > 0 && `${sorted.length === 1 ? "line" : "lines"} ${firstFew(ranges, 8)}`;
  return [file, numbers].filter(Boolean).join(", ");
}
