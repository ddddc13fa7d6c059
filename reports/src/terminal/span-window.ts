import type { Span } from "@asmgrade/base";

const LINE_LIMIT = 120;
const LEAD = 40;

/** Moves an offset back out of the middle of a surrogate pair. */
function characterStart(line: string, offset: number): number {
  return /[\uDC00-\uDFFF]/.test(line.charAt(offset)) ? Math.max(0, offset - 1) : offset;
}

/** A line cut at the ends of a span. Of a very long line, only the part around the span's start is kept. */
export function spanWindow(line: string, { column, length }: Span): { before: string; marked: string; after: string } {
  const start = characterStart(line, Math.min(Math.max(0, column - 1), line.length));
  const from = line.length > LINE_LIMIT ? characterStart(line, Math.max(0, start - LEAD)) : 0;
  const to = characterStart(line, from + LINE_LIMIT);
  const end = Math.min(characterStart(line, start + Math.max(0, length)), to);
  return {
    before: (from > 0 ? "…" : "") + line.slice(from, start),
    marked: line.slice(start, end),
    after: line.slice(end, to) + (to < line.length ? "…" : ""),
  };
}
