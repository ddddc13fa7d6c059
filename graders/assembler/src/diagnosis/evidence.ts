import type { RangeCheck } from "../mistakes/common/index.ts";
import { MEANING, Yardstick } from "./distance.ts";
import { type Behaviour, bySize, isSmall, type Observation, type Suspect } from "./observation.ts";
import { rangeChecksIn } from "./range-checks.ts";
import type { Imitation, Imitator } from "./varied-assembler.ts";

/** Mistakes made together. The empty theory is the reference itself. */
export type Theory = readonly Suspect[];

/** How a run differs from what a theory predicts. */
export type Symptom = "output" | "layout" | "acceptance" | "refusal" | "crash";

/** Predictions that hold for every submission, by source and then by theory. */
export type SharedPredictions = Map<string, Map<string, Behaviour>>;

const keyOf = (theory: Theory) => theory.map(({ key }) => key).join("\n");

/** One submission's runs, and how well any theory accounts for each. */
export class Casebook {
  /** Smallest first. */
  readonly observations: Observation[] = [];
  private readonly records = new Map<Observation, { yardstick: Yardstick; gaps: Map<string, number> }>();
  private readonly checks = new Map<string, RangeCheck[]>();

  constructor(
    readonly imitator: Imitator,
    private readonly shared: SharedPredictions,
  ) {}

  add(observation: Observation): void {
    this.observations.push(observation);
    this.observations.sort(bySize);
  }

  imitate(source: string, theory: Theory): Imitation {
    return this.imitator.run(
      source,
      theory.map(({ variation }) => variation),
    );
  }

  predict(source: string, theory: Theory): Behaviour {
    // Longer and inferred theories are too many to keep.
    const kept = theory.length <= 1 && !theory[0]?.inferred ? this.shared.get(source) : undefined;
    const { outcome, outputs } = kept?.get(keyOf(theory)) ?? this.imitate(source, theory);
    kept?.set(keyOf(theory), { outcome, outputs });
    return { outcome, outputs };
  }

  rangeChecks(source: string): RangeCheck[] {
    const checks = this.checks.get(source) ?? rangeChecksIn(this.imitator, source);
    this.checks.set(source, checks);
    return checks;
  }

  isValid(source: string): boolean {
    return this.predict(source, []).outcome === "accepted";
  }

  gap(observation: Observation, theory: Theory): number {
    const { source, behaviour } = observation;
    const record = this.records.get(observation) ?? {
      yardstick: new Yardstick(this.imitator.task, behaviour, this.isValid(source), this.imitate(source, []).assembly),
      gaps: new Map<string, number>(),
    };
    this.records.set(observation, record);
    // A program that misreads a value may still have a check of its own that stops an invalid source.
    const isRightlyRefused = behaviour.outcome === "refused" && !this.isValid(source);
    const tried = isRightlyRefused ? theory.filter(({ mistake }) => mistake.shows === "acceptance") : theory;
    const gap = record.gaps.get(keyOf(tried)) ?? record.yardstick.gapTo(this.predict(source, tried));
    record.gaps.set(keyOf(tried), gap);
    return gap;
  }

  symptom(observation: Observation, theory: Theory): Symptom | undefined {
    const gap = this.gap(observation, theory);
    if (gap < MEANING) return gap > 0 ? "layout" : undefined;
    const { outcome } = observation.behaviour;
    if (outcome !== "accepted") return outcome === "refused" ? "refusal" : "crash";
    return this.isValid(observation.source) ? "output" : "acceptance";
  }

  showing(theory: Theory, ...symptoms: Symptom[]): Observation[] {
    return this.observations.filter((observation) => symptoms.some((one) => one === this.symptom(observation, theory)));
  }

  /** Whether the theory gets wrong something that the student got right. */
  contradicts(observation: Observation, theory: Theory): boolean {
    const own = this.gap(observation, []);
    if (own >= MEANING) return false;
    const gap = this.gap(observation, theory);
    return own === 0 ? gap > 0 : gap >= MEANING;
  }

  /** The wrong outputs that one of the theory's suspects has an effect on, and yet the theory does not reproduce. */
  misfits(theory: Theory, suspect: Suspect): Observation[] {
    return this.showing(theory, "output")
      .filter(isSmall)
      .filter(({ source }) => {
        const yardstick = new Yardstick(this.imitator.task, this.predict(source, theory), true);
        return yardstick.gapTo(this.predict(source, apartFrom(theory, suspect))) >= MEANING;
      });
  }

  /** The failing tests that the theory reproduces on this run, and would not without `suspect`. */
  explainedBy(observation: Observation, theory: Theory, suspect: Suspect): readonly string[] {
    const { failures, layoutFailures } = observation;
    if (failures.length + layoutFailures.length === 0) return [];
    const gap = this.gap(observation, theory);
    if (gap >= MEANING) return [];
    const without = this.gap(observation, apartFrom(theory, suspect));
    if (without >= MEANING) return failures;
    return gap === 0 && without > 0 ? layoutFailures : [];
  }
}

export const apartFrom = (theory: Theory, suspect: Suspect): Theory => theory.filter((other) => other !== suspect);
