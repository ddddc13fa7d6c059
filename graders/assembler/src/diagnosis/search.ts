import type { Mistake } from "../mistakes/common/index.ts";
import type { Casebook, Symptom, Theory } from "./evidence.ts";
import { inferredSuspects, lastResorts } from "./infer/index.ts";
import { type Behaviour, isSmall, type Observation, type Suspect } from "./observation.ts";

/** A suspect that joined the theory, with those that fit the evidence exactly as well. */
export interface Choice {
  suspect: Suspect;
  rivals: Suspect[];
}

const MOST_MISTAKES = 6;
const SOURCES_SCREENED = 20;
/** Sums of gaps that differ by less are equal. */
export const ROUNDING = 1e-9;

const SYMPTOMS: Record<Mistake["shows"], Symptom[]> = {
  output: ["output", "layout", "refusal"],
  layout: ["layout"],
  acceptance: ["acceptance"],
  refusal: ["refusal"],
};

function spread(runs: readonly Observation[]): Observation[] {
  const step = Math.max(runs.length / SOURCES_SCREENED, 1);
  return runs.filter((_, index) => Math.floor(index / step) > Math.floor((index - 1) / step));
}

/** One step of the search: which suspect, added to the theory, brings it nearest to the student's behaviour. */
class Round {
  private readonly samples = new Map<Mistake["shows"], Observation[]>();

  constructor(
    private readonly book: Casebook,
    private readonly theory: Theory,
    private readonly sources: "small" | "large",
  ) {}

  best(suspects: readonly Suspect[]): Choice | undefined {
    const promising = suspects
      .filter(({ key }) => !this.theory.some((member) => member.key === key))
      .map((suspect) => ({ suspect, promise: this.gain(suspect, this.sample(suspect.mistake.shows)) }))
      .filter(({ promise }) => promise > ROUNDING)
      .sort((a, b) => (Math.abs(a.promise - b.promise) < ROUNDING ? 0 : b.promise - a.promise));
    const finalists: { suspect: Suspect; gain: number }[] = [];
    let bar = 0;
    for (const { suspect, promise } of promising) {
      if (promise < bar - ROUNDING) break;
      const gain = this.gain(suspect, this.book.observations);
      if (gain <= ROUNDING) continue;
      finalists.push({ suspect, gain });
      bar = promise;
    }
    const top = Math.max(...finalists.map(({ gain }) => gain));
    const [suspect, ...rivals] = finalists.filter(({ gain }) => gain > top - ROUNDING).map((found) => found.suspect);
    return suspect && { suspect, rivals };
  }

  /** The runs on which a suspect is tried first. */
  private sample(shows: Mistake["shows"]): Observation[] {
    const known = this.samples.get(shows);
    if (known) return known;
    const open = this.book.showing(this.theory, ...SYMPTOMS[shows]);
    const small = open.filter(isSmall);
    // An invalid source is often the only one with its fault, so none is passed over.
    const chosen = shows === "acceptance" ? small : spread(small);
    const sample = this.sources === "small" ? chosen : open.filter((run) => !isSmall(run)).slice(0, 1);
    this.samples.set(shows, sample);
    return sample;
  }

  private gain(suspect: Suspect, runs: readonly Observation[]): number {
    const { book, theory } = this;
    const extended = [...theory, suspect];
    let gain = 0;
    for (const run of runs) {
      if (book.contradicts(run, extended)) return Number.NEGATIVE_INFINITY;
      gain += book.gap(run, theory) - book.gap(run, extended);
    }
    return gain;
  }
}

function writesFarTooMuch(book: Casebook): boolean {
  const length = ({ outputs }: Behaviour) => outputs.reduce((sum, bytes) => sum + (bytes?.length ?? 0), 0);
  return book
    .showing([], "output")
    .some(({ source, behaviour }) => length(behaviour) > 4 * length(book.predict(source, [])));
}

/** Adds mistakes one at a time, for as long as one brings the theory nearer and contradicts nothing. */
export function search(book: Casebook, known: readonly Suspect[]): Choice[] {
  const isLongWinded = writesFarTooMuch(book);
  const catalogue = known.filter(({ mistake }) => isLongWinded || !mistake.isBulky);
  const choices: Choice[] = [];
  while (choices.length < MOST_MISTAKES) {
    const theory = choices.map(({ suspect }) => suspect);
    const round = new Round(book, theory, "small");
    let choice = round.best([...catalogue, ...inferredSuspects(book, theory)]);
    if (!choice || book.misfits([...theory, choice.suspect], choice.suspect).length > 0) {
      const earlier = choice ? [choice.suspect, ...choice.rivals] : [];
      choice = round.best([...earlier, ...lastResorts(book, theory)]) ?? choice;
    }
    choice ??= new Round(book, theory, "large").best(catalogue);
    if (!choice) break;
    choices.push(choice);
  }
  return choices;
}
