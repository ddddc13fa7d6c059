import { didYouMean, listed, quoted } from "@asmgrade/base";
import type { Assignment } from "@asmgrade/course/assignment";
import type { KeyPath } from "@asmgrade/course/yaml";
import type { GraderOptions } from "@asmgrade/harness";
import { type Random, seededRandom } from "@asmgrade/harness/random";
import type { Group, TestOutline } from "@asmgrade/harness/scoring";

/** A group as `assignment.yaml` has it. */
export interface GroupDefinition<OwnTest extends TestOutline = TestOutline> extends Omit<Group, "tests"> {
  generate?: readonly string[];
  instances?: { public?: number; hidden?: number };
  layout?: true;
  tests?: readonly OwnTest[];
}

/** A test whose content is worked out only if it is to be run: a student's copy lacks the hidden sources. */
export interface LazyTest<Case> {
  name: string;
  weight?: number;
  load(): Case;
}

/** Draws one instance of a feature's tests. `path` is where the group names the feature. */
export type Generate<Case, Definition> = (random: Random, group: Definition, path: KeyPath) => LazyTest<Case>[];

/** Where a grader's tests come from. */
export interface Supplier<Case, Definition extends GroupDefinition> {
  /** By feature. The students' self-check has none, so that it cannot make a hidden test. */
  generators?: ReadonlyMap<string, Generate<Case, Definition>>;
  own(test: NonNullable<Definition["tests"]>[number], group: Definition, path: KeyPath): Case;
  /** Whether a right answer to it has a layout to judge. */
  hasLayout(content: Case): boolean;
}

export interface PlannedTest<Case> extends TestOutline {
  hidden: boolean;
  /** Absent for a layout test, and for a hidden test when only the public ones are run. */
  content?: Case;
  /** For a layout test: the tests whose outputs it judges. */
  layoutOf?: readonly PlannedTest<Case>[];
}

class Planner<Case, Definition extends GroupDefinition> {
  readonly groups: Group<PlannedTest<Case>>[] = [];
  private readonly names: Set<string>;

  constructor(
    private readonly assignment: Assignment,
    definitions: readonly Definition[],
    private readonly options: GraderOptions,
    private readonly supplier: Supplier<Case, Definition>,
  ) {
    this.names = new Set(definitions.flatMap(({ name, tests = [] }) => [name, ...tests.map((test) => test.name)]));
  }

  add(group: Definition, path: KeyPath): void {
    const tests = group.layout ? this.layoutTests(group, path) : this.runTests(group, path);
    const withRequires = (test: PlannedTest<Case>) =>
      Object.assign(test, {
        requires: this.prerequisites([...(group.requires ?? []), ...(test.requires ?? [])], test),
      });
    this.groups.push({
      name: group.name,
      points: group.points,
      scoring: group.scoring,
      tests: tests.map(withRequires),
    });
  }

  /** A public test waits only for a group's public tests, so that `check` and `grade` agree on it. */
  private prerequisites(names: readonly string[], { hidden }: PlannedTest<Case>): string[] {
    return names.flatMap((name) => {
      const tests = this.groups.find((group) => group.name === name)?.tests;
      return tests && !hidden ? tests.filter((test) => !test.hidden).map((test) => test.name) : name;
    });
  }

  private uniqueName(wanted: string, group: Definition, hidden: boolean): string {
    const numbered = (count: number) => {
      const marks = [...(hidden ? ["hidden"] : []), ...(count > 1 ? [count] : [])];
      const name = wanted === group.name ? `${wanted}: outputs` : wanted;
      return marks.length > 0 ? `${name} (${marks.join(" ")})` : name;
    };
    let count = 1;
    while (this.names.has(numbered(count))) count++;
    this.names.add(numbered(count));
    return numbered(count);
  }

  private loaded(outline: TestOutline, hidden: boolean, load: () => Case): PlannedTest<Case> {
    const { name, weight, requires } = outline;
    return { name, weight, requires, hidden, content: hidden && this.options.publicOnly ? undefined : load() };
  }

  private runTests(group: Definition, path: KeyPath): PlannedTest<Case>[] {
    const own = (group.tests ?? []).map((test, index) =>
      this.loaded(test, test.hidden ?? group.hidden ?? false, () =>
        this.supplier.own(test, group, [...path, "tests", index]),
      ),
    );
    const { public: open = group.hidden ? 0 : 1, hidden = 1 } = group.instances ?? {};
    if (group.hidden && open > 0) {
      throw this.assignment.file.errorAt([...path, "instances", "public"], "must be 0 in a hidden group");
    }
    const tests = [...own, ...this.generated(group, path, false, open), ...this.generated(group, path, true, hidden)];
    if (tests.length > 0) return tests;
    throw this.assignment.file.errorAt(path, "has no tests; give it `generate`, `tests` or `layout: true`");
  }

  private generated(group: Definition, path: KeyPath, hidden: boolean, instances: number): PlannedTest<Case>[] {
    return (group.generate ?? []).flatMap((feature, index) => {
      const at = [...path, "generate", index];
      const generate = this.generatorOf(feature, at);
      const drawn = Array.from({ length: instances }, (_, instance) => {
        const stream = `${group.name}/${feature}/${hidden ? "hidden" : "public"}/${instance}`;
        return generate(seededRandom(this.options.seed, stream), group, at);
      });
      return drawn
        .flat()
        .map(({ name, weight, load }) =>
          this.loaded({ name: this.uniqueName(name, group, hidden), weight }, hidden, load),
        );
    });
  }

  private generatorOf(feature: string, path: KeyPath): Generate<Case, Definition> {
    const { generators } = this.supplier;
    if (!generators) {
      const phrase = `names ${quoted(feature)}, but this copy of asmgrade generates no tests; list \`tests\``;
      throw this.assignment.file.errorAt(path, phrase);
    }
    const generate = generators.get(feature);
    if (generate) return generate;
    const features = [...generators.keys()];
    const known = features.length > 0 ? `use ${listed(features, "or")}` : "it has none, so list `tests`";
    const help = didYouMean(feature, features) ?? known;
    throw this.assignment.file.errorAt(path, `names ${quoted(feature)}, which is no feature of the machine; ${help}`);
  }

  private layoutTests(group: Definition, path: KeyPath): PlannedTest<Case>[] {
    const { file } = this.assignment;
    const stray = (["generate", "instances", "tests"] as const).find((key) => group[key] !== undefined);
    if (stray) throw file.errorAt([...path, stray], "cannot be in a layout group, which judges earlier groups' runs");
    const earlier = this.groups
      .flatMap(({ tests }) => tests)
      .filter(({ content, layoutOf }) => !layoutOf && (content === undefined || this.supplier.hasLayout(content)));
    const tests = (group.hidden ? [true] : [false, true]).flatMap((hidden) => {
      const layoutOf = earlier.filter((test) => group.hidden || test.hidden === hidden);
      return layoutOf.length > 0 ? [{ name: this.uniqueName(group.name, group, hidden), hidden, layoutOf }] : [];
    });
    if (tests.length > 0) return tests;
    throw file.errorAt([...path, "layout"], "has no outputs to judge; put it after the groups that make them");
  }
}

/** Turns an assignment's groups into tests. Public and hidden instances come from different random streams. */
export function planTests<Case, Definition extends GroupDefinition>(
  assignment: Assignment,
  definitions: readonly Definition[],
  options: GraderOptions,
  supplier: Supplier<Case, Definition>,
): Group<PlannedTest<Case>>[] {
  const planner = new Planner(assignment, definitions, options, supplier);
  for (const [index, group] of definitions.entries()) planner.add(group, ["groups", index]);
  return planner.groups;
}
