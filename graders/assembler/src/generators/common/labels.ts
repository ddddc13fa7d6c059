import type { Random } from "@asmgrade/harness/random";
import { shuffledCycle, times } from "@asmgrade/native-grading/features";

/** None is reserved on any machine, and each fits SIC's six characters with two digits after it. */
const WORDS =
  "back bank body cell cost done edge exit flag goal head item keep last left list loop mask more next node over pair rest scan seek size skip spot step tail temp test top turn walk";

/** Gives a new lower-case name at each call. */
export function namer(random: Random): () => string {
  const words = WORDS.split(" ");
  const word = shuffledCycle(random, words);
  let given = 0;
  return () => {
    const round = Math.floor(given++ / words.length);
    return round === 0 ? word() : `${word()}${round}`;
  };
}

export function upperCaseNamer(random: Random): () => string {
  const name = namer(random);
  return () => name().toUpperCase();
}

/** Names that a careless symbol table takes for one another: prefixes, and long ones that differ only at the end. */
export function lookalikes(name: () => string): string[] {
  const [short, long] = [name(), times(5, name).join("")];
  return [`${short}10`, short, `${short}1`, `${long}1`, `${long}2`];
}

export interface LabelSyntax {
  /** A line with a label, a statement or both. */
  line(label: string, statement: string): string;
  /** A statement that refers to the label. */
  use(label: string): string;
  /** A statement that refers to none. */
  filler(): string;
  /** A label may not have a line to itself. */
  neverAlone?: boolean;
}

/** Uses each label twice before its definition and once after. In turn they stand by a filler, alone, and by their own use. */
export function crossReferences(random: Random, labels: readonly string[], syntax: LabelSyntax): string[] {
  const { line, use, filler, neverAlone } = syntax;
  const uses = () => random.shuffle(labels).map((label) => line("", use(label)));
  const definitions = labels.flatMap((label, index) => {
    if (index % 3 === 1 && !neverAlone) return [line(label, ""), line("", filler())];
    const gap = times(random.integer(0, 2), () => line("", filler()));
    return [line(label, index % 3 === 2 ? use(label) : filler()), ...gap];
  });
  return [...uses(), ...uses(), ...definitions, ...uses()];
}

/** More than a table of 256 holds. */
const MANY = 300;

/** A line for each of many labels, and a use of each. */
export function manyLabels(random: Random, name: () => string, syntax: Pick<LabelSyntax, "line" | "use">): string[] {
  const labels = times(MANY, name);
  const target = shuffledCycle(random, labels);
  return labels.map((label) => syntax.line(label, syntax.use(target())));
}

/** Names for values, each defined once before its uses and once after them. */
export class Constants {
  private readonly names = new Map<number, [earlier: string, later: string]>();

  constructor(private readonly name: () => string) {}

  namesFor(value: number): [earlier: string, later: string] {
    const names = this.names.get(value) ?? [this.name(), this.name()];
    this.names.set(value, names);
    return names;
  }

  /** The lines that define all the names given so far, to go before and after their uses. */
  definitions(define: (name: string, value: number) => string | string[]): [before: string[], after: string[]] {
    const side = (index: 0 | 1) => [...this.names].flatMap(([value, names]) => define(names[index], value));
    return [side(0), side(1)];
  }
}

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

/**
 * Exactly that many lines, with thousands of labels. The last line holds a statement and defines a label. If memory
 * has room for only so many `statements`, the other lines are `comment` alone.
 */
export function longestBody(
  random: Random,
  name: () => string,
  { line, use, filler, comment }: LabelSyntax & Pick<LongSyntax, "comment">,
  { lines, statements = lines }: { lines: number; statements?: number },
): string[] {
  const labels = times(Math.min(MOST_LABELS, statements), name);
  const target = shuffledCycle(random, labels);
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
