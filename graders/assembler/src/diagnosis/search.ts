import { sumOf } from "@asmgrade/base";
import type { Mistake } from "../mistakes/common/index.ts";
import type { Evidence, Symptom, Theory } from "./evidence.ts";
import { costlyCandidates, inferredCandidates } from "./infer/index.ts";
import { type Behaviour, type Candidate, isSmall, type Observation } from "./observation.ts";

/** A candidate that joined the theory, with those that fit the evidence exactly as well. */
export interface Choice {
  candidate: Candidate;
  ties: Candidate[];
}

const MOST_MISTAKES = 6;
const SOURCES_SCREENED = 20;
/** Sums of distances that differ by less are equal. */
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

/** One step of the search: which candidate, added to the theory, brings it nearest to the student's behaviour. */
class Round {
  private readonly samples = new Map<Mistake["shows"], Observation[]>();

  constructor(
    private readonly evidence: Evidence,
    private readonly theory: Theory,
    private readonly sources: "small" | "large",
  ) {}

  best(candidates: readonly Candidate[]): Choice | undefined {
    const promising = candidates
      .filter(({ key }) => !this.theory.some((member) => member.key === key))
      .map((candidate) => ({ candidate, sampleGain: this.gain(candidate, this.sample(candidate.mistake.shows)) }))
      .filter(({ sampleGain }) => sampleGain > ROUNDING)
      .sort((a, b) => (Math.abs(a.sampleGain - b.sampleGain) < ROUNDING ? 0 : b.sampleGain - a.sampleGain));
    const tried: { candidate: Candidate; gain: number }[] = [];
    let bar = 0;
    for (const { candidate, sampleGain } of promising) {
      if (sampleGain < bar - ROUNDING) break;
      const gain = this.gain(candidate, this.evidence.observations);
      if (gain <= ROUNDING) continue;
      tried.push({ candidate, gain });
      bar = sampleGain;
    }
    const top = Math.max(...tried.map(({ gain }) => gain));
    const [candidate, ...ties] = tried.filter(({ gain }) => gain > top - ROUNDING).map((found) => found.candidate);
    return candidate && { candidate, ties };
  }

  /** The runs on which a candidate is tried first. */
  private sample(shows: Mistake["shows"]): Observation[] {
    const known = this.samples.get(shows);
    if (known) return known;
    const open = this.evidence.showing(this.theory, ...SYMPTOMS[shows]);
    const small = open.filter(isSmall);
    // An invalid source is often the only one with its fault, so none is passed over.
    const chosen = shows === "acceptance" ? small : spread(small);
    const sample = this.sources === "small" ? chosen : open.filter((run) => !isSmall(run)).slice(0, 1);
    this.samples.set(shows, sample);
    return sample;
  }

  private gain(candidate: Candidate, runs: readonly Observation[]): number {
    const { evidence, theory } = this;
    const extended = [...theory, candidate];
    let gain = 0;
    for (const run of runs) {
      if (evidence.contradicts(run, extended)) return Number.NEGATIVE_INFINITY;
      gain += evidence.distance(run, theory) - evidence.distance(run, extended);
    }
    return gain;
  }
}

function writesFarTooMuch(evidence: Evidence): boolean {
  const length = ({ outputs }: Behaviour) => sumOf(outputs, (bytes) => bytes?.length ?? 0);
  return evidence
    .showing([], "output")
    .some(({ source, behaviour }) => length(behaviour) > 4 * length(evidence.predict(source, [])));
}

/** Adds mistakes one at a time, for as long as one brings the theory nearer and contradicts nothing. */
export function search(evidence: Evidence, known: readonly Candidate[]): Choice[] {
  const isFarTooLong = writesFarTooMuch(evidence);
  const catalogue = known.filter(({ mistake }) => isFarTooLong || !mistake.isBulky);
  const choices: Choice[] = [];
  while (choices.length < MOST_MISTAKES) {
    const theory = choices.map(({ candidate }) => candidate);
    const round = new Round(evidence, theory, "small");
    let choice = round.best([...catalogue, ...inferredCandidates(evidence, theory)]);
    if (!choice || evidence.unreproduced([...theory, choice.candidate], choice.candidate).length > 0) {
      const earlier = choice ? [choice.candidate, ...choice.ties] : [];
      choice = round.best([...earlier, ...costlyCandidates(evidence, theory)]) ?? choice;
    }
    choice ??= new Round(evidence, theory, "large").best(catalogue);
    if (!choice) break;
    choices.push(choice);
  }
  return choices;
}
