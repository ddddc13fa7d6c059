import { counted, splitLines } from "@asmgrade/base";
import type { DiffLine } from "@asmgrade/harness/result";
import { diffArrays } from "diff";

const CONTEXT = 2;
const LINES_COMPARED = 200;
const LINES_SHOWN = 40;
const LINE_LENGTH = 300;

/** Lines with the blanks and line ends that a reader would not see made visible. */
function visibleLines(text: string): string[] {
  const shown = text.replaceAll("\r", "␍").replaceAll("\t", "␉").replaceAll("\uFEFF", "[byte-order mark]");
  const lines = splitLines(shown).map((line) => {
    const trimmed = line.trimEnd();
    return trimmed + "␠".repeat(line.length - trimmed.length);
  });
  if (text !== "" && !text.endsWith("\n")) lines.push("[no line end]");
  return lines;
}

const gap = (count: number): DiffLine[] => (count > 0 ? [{ kind: "gap", text: counted(count, "equal line") }] : []);

function rows(kind: DiffLine["kind"], lines: readonly string[]): DiffLine[] {
  return lines.map((text) => ({ kind, text: text.slice(0, LINE_LENGTH) }));
}

function sameRows(lines: readonly string[]): DiffLine[] {
  if (lines.length <= 2 * CONTEXT + 1) return rows("same", lines);
  const [head, tail] = [lines.slice(0, CONTEXT), lines.slice(-CONTEXT)];
  return [...rows("same", head), ...gap(lines.length - 2 * CONTEXT), ...rows("same", tail)];
}

/** The first differences between two texts. Its cost is bounded, however long they are. */
export function diffLines(expectedText: string, actualText: string): DiffLine[] {
  const [expected, actual] = [visibleLines(expectedText), visibleLines(actualText)];
  const first = expected.findIndex((line, index) => line !== actual[index]);
  const from = Math.max((first < 0 ? expected.length : first) - CONTEXT, 0);
  const changes = diffArrays(expected.slice(from, from + LINES_COMPARED), actual.slice(from, from + LINES_COMPARED));
  const all = changes.flatMap(({ added, removed, value }) =>
    added || removed ? rows(added ? "actual" : "expected", value) : sameRows(value),
  );
  const more: DiffLine[] = all.length > LINES_SHOWN ? [{ kind: "gap", text: "and more" }] : [];
  return [...gap(from), ...all.slice(0, LINES_SHOWN), ...more];
}
