import type { Random } from "@asmgrade/harness/random";
import { dealer, times } from "@asmgrade/native-grading/features";
import type { LabelSyntax } from "./labels.ts";

/** In characters, without the line's end. */
export const LONGEST_LINE = 255;

/** In a source, unless its language allows more. */
export const MOST_LINES = 20_000;

/** More than a table of 4,096 holds, yet few enough to search one by one. */
const MOST_LABELS = 5000;

export interface LongSyntax extends Pick<LabelSyntax, "line" | "use"> {
  /** What starts a comment. */
  comment: string;
  /** The most characters in a name, if fewer than a line allows. */
  longestName?: number;
}

/** Lines of the greatest length, whose last characters matter, and the longest names, which differ only at the end. */
export function longestLines(name: () => string, { line, use, comment, longestName }: LongSyntax): string[] {
  const room = LONGEST_LINE - line("", use("x")).length + 1;
  const stem = name();
  const [first = "", second = ""] = ["1", "2"].map((last) => stem.padEnd((longestName ?? room) - 1, stem) + last);
  const short = name();
  return [
    line(short, use(short)),
    line(first, use(short)).length > LONGEST_LINE ? line(first, "") : line(first, use(short)),
    line("", use(second)).padStart(LONGEST_LINE),
    `${line("", use(short))} ${comment} `.padEnd(LONGEST_LINE, "and on "),
    `${comment} `.padEnd(LONGEST_LINE, "and on "),
    line(second, use(short)).length > LONGEST_LINE ? line(second, "") : line(second, use(short)),
    line("", use(first)),
    line("", use(short)).padStart(LONGEST_LINE),
  ];
}

export interface Length {
  lines: number;
  /** How many of them may hold a statement, if memory has no room for all. The rest are `comment` alone. */
  statements?: number;
}

/** Exactly that many lines, with thousands of labels. The last line holds a statement and defines a label. */
export function longestBody(
  random: Random,
  name: () => string,
  { line, use, filler, comment }: LabelSyntax & Pick<LongSyntax, "comment">,
  { lines, statements = lines }: Length,
): string[] {
  const labels = times(Math.min(MOST_LABELS, statements), name);
  const target = dealer(random, labels);
  // Filler is seldom drawn, as drawing is most of the cost of so long a source.
  const fillers = times(7, () => line("", filler()));
  /** Which of `count` things, spread evenly over `total` places, falls on this place. */
  const turnAt = (index: number, count: number, total: number) => {
    const turn = Math.floor(((index + 1) * count) / total);
    return turn > Math.floor((index * count) / total) ? turn - 1 : undefined;
  };
  return times(lines, (index) => {
    const statement = turnAt(index, statements, lines);
    if (statement === undefined) return comment;
    const label = labels[turnAt(statement, labels.length, statements) ?? -1];
    return label ? line(label, use(target())) : (fillers[statement % fillers.length] ?? "");
  });
}
