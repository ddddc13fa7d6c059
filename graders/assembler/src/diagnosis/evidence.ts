import { checkingAgainst, type RangeCheck } from "../mistakes/common/index.ts";
import { type DistanceTo, distanceFrom, WRONG_MEANING } from "./distance.ts";
import { type Behaviour, bySize, type Candidate, isSmall, type Observation, type Task } from "./observation.ts";
import type { VariedAssembler, VariedRun } from "./varied-assembler.ts";

/** Mistakes made together. The empty theory is the reference itself. */
export type Theory = readonly Candidate[];

/** How a run differs from what a theory predicts. */
export type Symptom = "output" | "layout" | "acceptance" | "refusal" | "crash";

/** Predictions that hold for every submission, by source and then by theory. */
export type SharedPredictions = Map<string, Map<string, Behaviour>>;

const keyOf = (theory: Theory) => theory.map(({ key }) => key).join("\n");

/** One submission's runs, and how well any theory accounts for each. */
export class Evidence {
  /** Smallest first. */
  readonly observations: Observation[] = [];
  private readonly records = new Map<Observation, { distanceTo: DistanceTo; distances: Map<string, number> }>();
  private readonly checks = new Map<string, RangeCheck[]>();
  readonly task: Task;

  constructor(
    readonly varied: VariedAssembler,
    private readonly shared: SharedPredictions,
  ) {
    this.task = varied.task;
  }

  add(observation: Observation): void {
    this.observations.push(observation);
    this.observations.sort(bySize);
  }

  assemble(source: string, theory: Theory): VariedRun {
    return this.varied.run(
      source,
      theory.map(({ variation }) => variation),
    );
  }

  predict(source: string, theory: Theory): Behaviour {
    // Longer and inferred theories are too many to keep.
    const kept = theory.length <= 1 && !theory[0]?.inferred ? this.shared.get(source) : undefined;
    const { outcome, outputs } = kept?.get(keyOf(theory)) ?? this.assemble(source, theory);
    kept?.set(keyOf(theory), { outcome, outputs });
    return { outcome, outputs };
  }

  /** Every comparison with a range that the reference makes in a source. */
  rangeChecks(source: string): RangeCheck[] {
    const known = this.checks.get(source);
    if (known) return known;
    const checks: RangeCheck[] = [];
    this.varied.run(source, [checkingAgainst((check) => void checks.push(check))]);
    this.checks.set(source, checks);
    return checks;
  }

  isValid(source: string): boolean {
    return this.predict(source, []).outcome === "accepted";
  }

  distance(observation: Observation, theory: Theory): number {
    const { source, behaviour } = observation;
    const record = this.records.get(observation) ?? {
      distanceTo: distanceFrom(this.task, behaviour, this.isValid(source), this.assemble(source, []).assembly),
      distances: new Map<string, number>(),
    };
    this.records.set(observation, record);
    // A program that misreads a value may still have a check of its own that stops an invalid source.
    const isRightlyRefused = behaviour.outcome === "refused" && !this.isValid(source);
    const tried = isRightlyRefused ? theory.filter(({ mistake }) => mistake.shows === "acceptance") : theory;
    const distance = record.distances.get(keyOf(tried)) ?? record.distanceTo(this.predict(source, tried));
    record.distances.set(keyOf(tried), distance);
    return distance;
  }

  symptom(observation: Observation, theory: Theory): Symptom | undefined {
    const distance = this.distance(observation, theory);
    if (distance < WRONG_MEANING) return distance > 0 ? "layout" : undefined;
    const { outcome } = observation.behaviour;
    if (outcome !== "accepted") return outcome === "refused" ? "refusal" : "crash";
    return this.isValid(observation.source) ? "output" : "acceptance";
  }

  showing(theory: Theory, ...symptoms: Symptom[]): Observation[] {
    return this.observations.filter((observation) => symptoms.some((one) => one === this.symptom(observation, theory)));
  }

  /** Whether the theory gets wrong something that the student got right. */
  contradicts(observation: Observation, theory: Theory): boolean {
    const own = this.distance(observation, []);
    if (own >= WRONG_MEANING) return false;
    const distance = this.distance(observation, theory);
    return own === 0 ? distance > 0 : distance >= WRONG_MEANING;
  }

  /** The wrong outputs that one of the theory's candidates has an effect on, and yet the theory does not reproduce. */
  unreproduced(theory: Theory, candidate: Candidate): Observation[] {
    return this.showing(theory, "output")
      .filter(isSmall)
      .filter(({ source }) => {
        const distanceTo = distanceFrom(this.task, this.predict(source, theory), true);
        return distanceTo(this.predict(source, apartFrom(theory, candidate))) >= WRONG_MEANING;
      });
  }

  /** The failing tests that the theory reproduces on this run, and would not without `candidate`. */
  explainedBy(observation: Observation, theory: Theory, candidate: Candidate): readonly string[] {
    const { failures, layoutFailures } = observation;
    if (failures.length + layoutFailures.length === 0) return [];
    const distance = this.distance(observation, theory);
    if (distance >= WRONG_MEANING) return [];
    const without = this.distance(observation, apartFrom(theory, candidate));
    if (without >= WRONG_MEANING) return failures;
    return distance === 0 && without > 0 ? layoutFailures : [];
  }
}

export const apartFrom = (theory: Theory, candidate: Candidate): Theory =>
  theory.filter((other) => other !== candidate);
