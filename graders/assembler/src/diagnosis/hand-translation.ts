import { unitsByAddress } from "@asmgrade/formats";
import { type Meaning, type Reference, readOutput, symbolsOf } from "../comparison/index.ts";
import { catalogueOf } from "../mistakes/catalogue.ts";
import type { Claim } from "../mistakes/common/index.ts";
import { sharedClaim } from "./conclude.ts";
import { type Cells, cellsOf, differingKeys, symbolIn } from "./distance.ts";
import { type Candidate, candidatesOf, type Task } from "./observation.ts";
import { VariedAssembler } from "./varied-assembler.ts";

/** The source line that an answer is for; undefined for one such as a checksum, which is for none. */
type Place = number | undefined;

/** A source translated by hand. */
export interface HandTranslation {
  reference: Reference;
  outputs: Task["outputs"];
  /** One for each output. */
  answers: readonly Meaning[];
  /** Whether an answer may be looked at. The rest of the translation then has no effect on what is found. */
  isOpen(output: number, place: Place): boolean;
}

/** For each output: the places whose answers a mistake accounts for, and those that no mistake does. */
export interface RepeatedMistake {
  claim: Claim;
  explained: Place[][];
  unexplained: Place[][];
}

const MOST_MISTAKES = 3;
/** A whole class translates the same source. */
const PREDICTIONS = new WeakMap<Reference, Map<string, Cells[]>>();

/** One answer that is off by one may as well be a slip. */
function isNearMiss(a: number | string | undefined, b: number | string | undefined): boolean {
  return typeof a === "number" && typeof b === "number" && Math.abs(a - b) === 1;
}

class AnswerPredictor {
  private readonly varied: VariedAssembler;
  private readonly addresses: number[];
  readonly theirs: Cells[];

  constructor(private readonly translation: HandTranslation) {
    const { machine, assembly } = translation.reference;
    this.varied = new VariedAssembler({ machine, outputs: translation.outputs });
    this.addresses = [...unitsByAddress(assembly.image).keys()];
    this.theirs = translation.answers.map((answer, index) =>
      cellsOf(machine, answer, translation.outputs[index]?.blankIsZero),
    );
  }

  /** Empty when the theory refuses the source. */
  predict(theory: readonly Candidate[]): Cells[] {
    const { reference, outputs } = this.translation;
    const known = PREDICTIONS.get(reference) ?? new Map<string, Cells[]>();
    const key = JSON.stringify([outputs, theory.map((candidate) => candidate.key)]);
    const predicted = known.get(key) ?? this.assemble(theory);
    PREDICTIONS.set(reference, known.set(key, predicted));
    return predicted;
  }

  private assemble(theory: readonly Candidate[]): Cells[] {
    const { machine, source, assembly } = this.translation.reference;
    const variations = theory.map(({ variation }) => variation);
    const { outputs } = this.varied.run(source, variations);
    return this.translation.outputs.flatMap((output, index) => {
      const bytes = outputs[index];
      return bytes ? [cellsOf(machine, readOutput(machine, output, bytes, assembly), output.blankIsZero)] : [];
    });
  }

  /** For each output, the open answers in which two translations differ. */
  differences(before: readonly Cells[], after: readonly Cells[]): { key: number | string; place: Place }[][] {
    return after.map((cells, index) => {
      const placeOf = this.placesIn(cells);
      return differingKeys(before[index] ?? new Map(), cells)
        .map((key) => ({ key, place: placeOf(key) }))
        .filter(({ place }) => this.translation.isOpen(index, place));
    });
  }

  /** How many answers the candidate changes, if the student has every one so. Other slips are no evidence against it. */
  support(theory: readonly Candidate[], candidate: Candidate): number {
    const [before, after] = [this.predict(theory), this.predict([...theory, candidate])];
    const changes = this.differences(before, after).map((changed, index) =>
      changed.map(({ key }) => ({
        old: before[index]?.get(key),
        now: after[index]?.get(key),
        theirs: this.theirs[index]?.get(key),
      })),
    );
    if (changes.flat().some(({ now, theirs }) => now !== theirs)) return 0;
    const isTelling = changes
      .map((changed) => changed.filter(({ now }) => now !== undefined))
      .some((written) => written.length > 1 || written.some(({ old, now }) => !isNearMiss(old, now)));
    return isTelling ? changes.flat().length : 0;
  }

  /** A word at an address that the source does not use stands for the right word of the same rank. */
  private placesIn(cells: Cells): (key: number | string) => Place {
    const { assembly } = this.translation.reference;
    const used = [...cells.keys()].filter((key) => typeof key === "number").sort((a, b) => a - b);
    const rightAddresses = new Map(used.map((address, rank) => [address, this.addresses[rank]]));
    return (key) => {
      if (typeof key === "string") return symbolsOf(assembly).byKey.get(symbolIn(key) ?? "")?.span.line;
      return (assembly.placementAt(key) ?? assembly.placementAt(rightAddresses.get(key) ?? -1))?.span.line;
    };
  }
}

/** The known mistakes that a hand translation makes wherever it can. */
export async function repeatedMistakesIn(translation: HandTranslation): Promise<RepeatedMistake[]> {
  const { mistakes } = await catalogueOf(translation.reference.machine);
  const candidates = mistakes
    .filter(({ shows, isBulky }) => shows === "output" && !isBulky)
    .flatMap((mistake) => candidatesOf(mistake));
  const predictor = new AnswerPredictor(translation);
  const found = new Map<Candidate, Claim | undefined>();
  while (found.size < MOST_MISTAKES) {
    const theory = [...found.keys()];
    const untried = candidates.filter(({ mistake }) => !theory.some((member) => member.mistake === mistake));
    const supports = untried.map((candidate) => predictor.support(theory, candidate));
    const most = Math.max(...supports, 1);
    const best = untried.filter((_, index) => supports[index] === most);
    if (!best[0]) break;
    found.set(best[0], sharedClaim(best));
  }
  const theory = [...found.keys()];
  const predicted = predictor.predict(theory);
  const placesApart = (other: readonly Cells[]) =>
    predictor.differences(other, predicted).map((changed) => changed.map(({ place }) => place));
  return [...found].flatMap(([candidate, claim]) => {
    const without = predictor.predict(theory.filter((other) => other !== candidate));
    return claim ? { claim, explained: placesApart(without), unexplained: placesApart(predictor.theirs) } : [];
  });
}
