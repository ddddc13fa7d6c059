import type { ProgramDefinition, ProgramTest } from "@asmgrade/course/assignment";
import { type Random, seededRandom } from "@asmgrade/harness/random";
import type { Case, Draw, SuiteTest } from "../core/suite.ts";
import type { CaseMaker } from "./case-maker.ts";
import { mergeCases, recording, replaying } from "./draw.ts";

type Runs = Pick<SuiteTest, "cases" | "random">;

const REDRAWS_KEPT = 1000;

/** Students who make the same mistake shrink through the same cases, and making one costs more than running it. */
function remembering<Made>(redraw: (values: readonly number[], index: number) => Made): typeof redraw {
  const known = new Map<string, Made>();
  return (values, index) => {
    const key = `${index} ${values}`;
    const made = known.get(key) ?? redraw(values, index);
    if (known.size === REDRAWS_KEPT) known.clear();
    known.set(key, made);
    return made;
  };
}

function randomRuns(count: number, stream: Random, make: (random: Random, index: number) => Case): Runs {
  const draws = Array.from({ length: count }, (): Draw[] => []);
  const choose = (min: number, max: number) => stream.integer(min, max);
  const cases = draws.map((made, index) => make(recording(choose, made), index));
  const drawAfresh = (random: Random, index: number) => {
    try {
      return make(random, index);
    } catch {
      // Other cases only improve a message, so choices that the generator cannot take are just not tried.
      return undefined;
    }
  };
  const redraw = (values: readonly number[], index: number) => {
    const choices: Draw[] = [];
    const made = drawAfresh(replaying(values, choices), index);
    return made && { made, draws: choices };
  };
  return { cases, random: { draws, redraw: remembering(redraw), drawAfresh } };
}

/** The runs of a test that has inputs of its own. */
export function planRuns(test: ProgramTest, { defaults }: ProgramDefinition, maker: CaseMaker, seed: number): Runs {
  const stream = seededRandom(seed, test.name);
  const written = mergeCases(defaults, test);
  if (test.random) {
    const { count, generate } = test.random;
    return randomRuns(count, stream, (random, index) =>
      maker.make(generate === undefined ? written : maker.generate(written, random, generate, index), random),
    );
  }
  const cases = (test.cases ?? [{}]).map(({ onlyIf, ...listed }) => {
    const made = maker.make(mergeCases(written, listed), stream);
    return onlyIf ? { ...made, onlyIf: maker.expecting(made, onlyIf) } : made;
  });
  return { cases };
}

/** The runs of an `everyCase` test. A case that is meant to fault or to run on shows nothing about a rule. */
export function planRule({ expect }: ProgramTest, others: readonly Case[], maker: CaseMaker): Runs {
  const cases = others
    .filter((other) => (other.expect.stop ?? "halt") === "halt" && !other.onlyIf)
    .filter((other) => other.call || !expect?.convention)
    .map((other) => ({ ...maker.expecting(other, expect), onlyIf: other }));
  if (cases.length > 0) return { cases };
  throw new Error("`everyCase` finds no case to check; a public test takes only those of public tests");
}
