import { groupBy } from "@asmgrade/base";
import type { Random } from "@asmgrade/harness/random";
import { shuffledCycle, type TestSource, times } from "@asmgrade/native-grading/features";
import { type Shape, type Slot, statementOf } from "./shapes.ts";
import { type Faults, joined, refusal, waysOf } from "./sources.ts";

/**
 * What a rule is tried on under every seed, as each source costs a run. The seed chooses the rest.
 *
 * - `everywhere`: each place in each mnemonic.
 * - `mnemonics`: each mnemonic, and each place in each shape.
 * - `places`: each place in each shape.
 * - `shapes`, `parts`: each of them once.
 *
 * Each way of writing a fault is always tried somewhere.
 */
export type Spread = "everywhere" | "mnemonics" | "places" | "shapes" | "parts";

/** A rule of the language, by the ways to break it. */
export interface Rule {
  spread: Spread;
  /** The broken statements, for each place in the shape where the rule applies. */
  places(shape: Shape, mnemonic: string): Faults[];
}

type Places = Faults | Faults[] | false | undefined;

const listOf = (places: Places) => (places ? [places].flat() : []);

/** A rule that `faultsOf` breaks by rewriting a valid statement. */
export function inStatements(spread: Spread, faultsOf: (statement: string, shape: Shape) => Places): Rule {
  return { spread, places: (shape, mnemonic) => listOf(faultsOf(statementOf(shape, mnemonic), shape)) };
}

/** A rule that `faultsOf` breaks by giving other texts for an operand. */
export function inOperands(spread: Spread, faultsOf: (slot: Slot, shape: Shape) => Places): Rule {
  const places = (shape: Shape, mnemonic: string) =>
    shape.slots.flatMap((slot, index) => {
      const written = (text: string) => statementOf(shape, mnemonic, { [index]: text });
      return listOf(faultsOf(slot, shape)).map((faults) =>
        Object.fromEntries(Object.entries(faults).map(([name, ways]) => [name, waysOf(ways).map(written)])),
      );
    });
  return { spread, places };
}

/** The rule, where it applies to some of the shapes alone. */
export function only(shapes: readonly Shape[], { spread, places }: Rule): Rule {
  return { spread, places: (shape, mnemonic) => (shapes.includes(shape) ? places(shape, mnemonic) : []) };
}

/** One fault at one place in one mnemonic. */
interface Site {
  shape: Shape;
  mnemonic: string;
  place: number;
  description: string;
  ways: readonly string[];
}

function sitesOf(rule: Rule, shapes: readonly Shape[]): Site[] {
  return shapes.flatMap((shape) =>
    shape.mnemonics.flatMap((mnemonic) =>
      rule.places(shape, mnemonic).flatMap((faults, place) =>
        Object.entries(faults).map(([description, ways]) => ({
          shape,
          mnemonic,
          place,
          description,
          ways: waysOf(ways),
        })),
      ),
    ),
  );
}

const groupsOf = <Item>(items: readonly Item[], keyOf: (item: Item) => unknown) => [...groupBy(items, keyOf).values()];

/** Chooses among the sites of a fault. Its choices go round from rule to rule, so that few mnemonics are left out. */
class Sampler {
  private readonly mnemonics = new Map<Shape, () => string>();

  constructor(private readonly random: Random) {}

  sample(sites: readonly Site[], spread: Spread): Site[] {
    const shapes = groupsOf(sites, ({ shape }) => shape);
    if (spread !== "parts") return shapes.flatMap((ofShape) => this.inShape(ofShape, spread));
    return groupsOf(shapes, ([site]) => site?.shape.part).flatMap((part) =>
      this.inShape(this.random.pick(part), spread),
    );
  }

  private inShape(sites: readonly Site[], spread: Spread): Site[] {
    const { shape } = sites[0] as Site;
    if (spread === "everywhere" && !shape.isConditional) return [...sites];
    const places = groupsOf(sites, ({ place }) => place);
    const mnemonics = spread === "mnemonics" && !shape.isConditional ? shape.mnemonics.length : 1;
    const count = spread === "shapes" || spread === "parts" ? 1 : Math.max(places.length, mnemonics);
    const nextMnemonic = this.mnemonics.get(shape) ?? shuffledCycle(this.random, shape.mnemonics);
    this.mnemonics.set(shape, nextMnemonic);
    return times(count, shuffledCycle(this.random, places)).map((place) => {
      const wanted = nextMnemonic();
      return place.find(({ mnemonic }) => mnemonic === wanted) ?? this.random.pick(place);
    });
  }
}

/** What surrounds the statements of an invalid source. */
export interface Surroundings {
  line(label: string, statement: string): string;
  /** A name that nothing else defines or uses. */
  spareLabel: string;
  /** The lines before and after the statements of a part. It is asked once all the faults are written. */
  around(part: string): [before: readonly string[], after: readonly string[]];
}

/** Invalid sources that try each rule on the shapes. Every second one has its fault beside a label. */
export function breakRules(
  random: Random,
  shapes: readonly Shape[],
  rules: readonly Rule[],
  { line, spareLabel, around }: Surroundings,
): TestSource[] {
  const sampler = new Sampler(random);
  const chosen = rules.flatMap((rule) =>
    groupsOf(sitesOf(rule, shapes), ({ description }) => description).flatMap((sites) => {
      const sample = sampler.sample(sites, rule.spread);
      const count = Math.max(sample.length, ...sites.map(({ ways }) => ways.length));
      const turn = random.integer(0, count - 1);
      return times(count, (index) => {
        const site = sample[index % sample.length] as Site;
        return { ...site, text: site.ways[(index + turn) % site.ways.length] ?? "" };
      });
    }),
  );
  const laidOut = (shape: Shape, statement: string, label = "") => shape.line?.(statement) ?? line(label, statement);
  return chosen.map(({ shape, mnemonic, description, text }, index) => {
    const [before, after] = around(shape.part);
    const part = shapes.filter((other) => other.part === shape.part);
    const lines = [...before, ...part.map((each) => laidOut(each, statementOf(each))), ...after];
    const at = before.length + part.indexOf(shape);
    const broken = lines.with(at, laidOut(shape, text, index % 2 === 1 ? spareLabel : ""));
    const place = shape.mnemonics.length > 1 ? mnemonic : shape.name;
    return refusal(joined(broken), { line: at + 1, description, place, mended: joined(lines) });
  });
}
