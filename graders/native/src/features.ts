import type { InstructionForm } from "@asmgrade/assembler";
import type { Random } from "@asmgrade/harness/random";

/** A source for testing a student's assembler or simulator: ASCII, and only what a statement can promise. */
export interface TestSource {
  /** Says what it tests, and is the same under every seed. Invalid sources that share a name make one test. */
  name: string;
  text: string;
  /** Its share of its group's points. Default: 1. */
  weight?: number;
  fault?: Fault;
}

/** The one fault of an invalid source. */
export interface Fault {
  line: number;
  /** A phrase that can follow "Refuses". */
  description: string;
  /** The kind of statement that has it, where the description leaves that open. */
  place?: string;
  /** The same source with the fault mended. */
  mended: string;
}

/** A part of a language or a machine that an assignment can give points for. */
export interface SourceFeature {
  /** As `assignment.yaml` names it, such as "branches" or "bad-ranges". */
  name: string;
  summary: string;
  /** The same names, in the same order, under every seed. */
  generate(random: Random): TestSource[];
}

/** Features by name, each with its summary and its generator. */
export type FeatureTable<Language> = Record<string, [string, (random: Random, language: Language) => TestSource[]]>;

export function featuresOf<Language>(language: Language, table: FeatureTable<Language>): SourceFeature[] {
  return Object.entries(table).map(([name, [summary, generate]]) => ({
    name,
    summary,
    generate: (random) => generate(random, language),
  }));
}

/** For a source that draws on other features, or tries a rare case: a mistake should not cost much a second time. */
export function minor(source: TestSource): TestSource {
  return { ...source, weight: 0.2 };
}

export interface Limits {
  min: number;
  max: number;
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Every whole number within the limits. */
export function valuesIn({ min, max }: Limits): number[] {
  return times(max - min + 1, (index) => min + index);
}

/** Gives the items in a random order, again and again, so that each comes up before any repeats. */
export function shuffledCycle<Item>(random: Random, items: readonly Item[]): () => Item {
  const order = random.shuffle(items);
  let given = 0;
  return () => order[given++ % order.length] as Item;
}

export function inGroups<Form extends InstructionForm>(forms: readonly Form[], ...groups: string[]): Form[] {
  return forms.filter(({ group, unnamed }) => !unnamed && groups.includes(group));
}
