import { groupBy, unique } from "@asmgrade/base";
import { imageOf, type ObjectModule } from "@asmgrade/formats";
import { type Meaning, readOutput, SYMBOLS } from "../../comparison/index.ts";
import { type Mistake, rewritingModules, type Variation } from "../../mistakes/common/index.ts";
import type { Evidence, Theory } from "../evidence.ts";
import { type Candidate, candidatesOf, isSmall, type Observation } from "../observation.ts";

/** A change to a number, with words that follow its name. */
type Change = [phrase: string, change: (value: number, module?: ObjectModule) => number];

const FACTS = { length: "program's length", entry: "entry point", start: "start address" } as const;
/** One source does not make a pattern. */
const SOURCES_NEEDED = 2;

function changesBetween(ours: number | undefined, theirs: number | undefined): Change[] {
  if (ours === undefined || theirs === undefined || ours === theirs) return [];
  const offset = theirs - ours;
  const changes: Change[] = [
    [`is ${Math.abs(offset)} too ${offset > 0 ? "high" : "low"}`, (value) => value + offset],
    [`is always ${theirs}`, () => theirs],
    ["has the start address added to it", (value, module) => value + (module?.start ?? 0)],
    ["counts from the start of the program", (value, module) => value - (module?.start ?? 0)],
  ];
  for (const factor of [2, 3, 4]) {
    if (theirs === ours * factor) changes.push([`is ${factor} times what it should be`, (value) => value * factor]);
    if (theirs === Math.floor(ours / factor))
      changes.push([`is divided by ${factor}`, (value) => Math.floor(value / factor)]);
  }
  return changes;
}

function described(id: string, message: string, variation: Variation): Mistake {
  const hint = "Work this value out by hand for the example, and compare each step with your code.";
  return { id, message, hint, shows: "output", variations: [variation] };
}

function headerMistakes(ours: Meaning, theirs: Meaning): Mistake[] {
  return (["length", "entry", "start"] as const).flatMap((fact) =>
    changesBetween(ours.object.modules[0]?.[fact], theirs.object.modules[0]?.[fact]).map(([phrase, change]) =>
      described(
        `wrong-${fact}`,
        `In your output, the ${FACTS[fact]} ${phrase}.`,
        rewritingModules((module) => ({ [fact]: change(module[fact] ?? 0, module) })),
      ),
    ),
  );
}

function addressMistakes(ours: Meaning, theirs: Meaning): Mistake[] {
  return changesBetween(imageOf(ours.object).at(-1)?.at, imageOf(theirs.object).at(-1)?.at).map(([phrase, change]) =>
    described(
      "wrong-address",
      `In your output, the address of every record ${phrase}.`,
      rewritingModules((module) => ({
        segments: module.segments.map(({ at, units }) => ({ at: change(at, module), units })),
        records: module.records?.map((record) => ({ ...record, at: change(record.at, module) })),
      })),
    ),
  );
}

function symbolMistakes(ours: Meaning, theirs: Meaning, radix: number): Mistake[] {
  const [name = "", value] = [...ours.symbols].at(-1) ?? [];
  return changesBetween(value, theirs.symbols.get(name)).map(([phrase, change]) => {
    const rewrite = (text: string) =>
      text.replace(/\w+$/gm, (digits) => change(Number.parseInt(digits, radix)).toString(radix));
    return described("wrong-symbols", `In your symbol table, every value ${phrase}.`, { text: { [SYMBOLS]: rewrite } });
  });
}

function mistakesIn(evidence: Evidence, theory: Theory, { source, behaviour }: Observation): Mistake[] {
  const { machine, outputs } = evidence.task;
  const predicted = evidence.predict(source, theory);
  return outputs.flatMap((output, index) => {
    const read = (bytes: Uint8Array = new Uint8Array()) => readOutput(machine, output, bytes);
    const [ours, theirs] = [read(predicted.outputs[index]), read(behaviour.outputs[index])];
    return [
      ...headerMistakes(ours, theirs),
      ...addressMistakes(ours, theirs),
      ...symbolMistakes(ours, theirs, output.radix ?? 16),
    ];
  });
}

/** Patterns in what an output says beside its words: its header, its records' addresses and its symbols. */
export function factCandidates(evidence: Evidence, theory: Theory, runs: readonly Observation[]): Candidate[] {
  const sightings = runs
    .filter(isSmall)
    .flatMap((run) => mistakesIn(evidence, theory, run).map((mistake) => ({ run, mistake })));
  return [...groupBy(sightings, ({ mistake }) => mistake.message).values()]
    .filter((alike) => unique(alike.map(({ run }) => run)).length >= SOURCES_NEEDED)
    .flatMap(([{ mistake }]) => candidatesOf(mistake, "description"));
}
