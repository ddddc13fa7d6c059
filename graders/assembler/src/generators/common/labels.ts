import type { Random } from "@asmgrade/harness/random";
import { dealer, times } from "@asmgrade/native-grading/features";

/** None is reserved on any machine, and each fits SIC's six characters with two digits after it. */
const WORDS =
  "back bank body cell cost done edge exit flag goal head item keep last left list loop mask more next node over pair rest scan seek size skip spot step tail temp test top turn walk";

/** Gives a new lower-case name at each call. */
export function namer(random: Random): () => string {
  const words = WORDS.split(" ");
  const word = dealer(random, words);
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
  const target = dealer(random, labels);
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
