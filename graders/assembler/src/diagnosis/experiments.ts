import { splitLines, textAt, unique } from "@asmgrade/base";
import { compareWritten, lineOf, referenceFor } from "../comparison/index.ts";
import { type RangeCheck, registersIn, respelled } from "../mistakes/common/index.ts";
import { distanceFrom, WRONG_MEANING } from "./distance.ts";
import { apartFrom, type Evidence, type Theory } from "./evidence.ts";
import { type Behaviour, type Candidate, isSmall, type Observation } from "./observation.ts";
import { checkFailedIn, kindOf, kindOfFault, oneStepFurther } from "./outcomes.ts";
import { excessOf, withValuesMoved } from "./range-checks.ts";
import { shrink } from "./shrink.ts";

/** Runs the student's assembler again. Undefined when the run shows nothing, as when it hit a limit. */
export type Rerun = (source: string, hidden: boolean) => Promise<Behaviour | undefined>;

/** Extra runs of the student's program, for each purpose and submission. */
export const RUN_BUDGET = { inward: 12, probes: 12, shrinking: 30, examples: 6 };
/** Of our own assembler, to shrink one source by a theory. */
const MOST_PREDICTIONS = 600;

type Step = (check: RangeCheck) => number;

const fromTop: Step = ({ value, range }) => -Number(value === range.max);
const fromBottom: Step = ({ value, range }) => Number(value === range.min);
const STEPS_INWARD: readonly Step[] = [fromTop, fromBottom, (check) => fromTop(check) + fromBottom(check)];
const publicFirst = (a: Observation, b: Observation) => Number(a.hidden) - Number(b.hidden);
/** To 1 or -1, so that a value keeps its sign and spelling and loses only its size. */
const towardZero: Step = ({ value }) => Math.sign(value) - value;

/** Gathers more evidence by running the student's assembler on sources made from the failing ones. */
export class Experiments {
  /** Failing runs from which no line can go. */
  readonly minimal = new Set<Observation>();
  private readonly left = { ...RUN_BUDGET };
  private isStuck = false;

  constructor(
    private readonly evidence: Evidence,
    private readonly rerun: Rerun,
    private readonly essentials: readonly RegExp[],
  ) {}

  /** Tries the values next to a limit, which tells a limit that is off by one from a check that is missing. */
  async probeLimits(): Promise<void> {
    const { evidence } = this;
    const probed = new Set<string>();
    for (const run of evidence.showing([], "refusal").filter(isSmall).sort(publicFirst)) {
      const atLimits = evidence.rangeChecks(run.source).filter((check) => fromTop(check) || fromBottom(check));
      const limits = unique(atLimits.map(({ range, value }) => `${range.what} ${value}`))
        .sort()
        .join();
      if (probed.has(limits)) continue;
      probed.add(limits);
      for (const step of STEPS_INWARD) if (await this.acceptsMoved(run, step, "inward")) break;
    }
    for (const run of evidence.showing([], "acceptance").filter(isSmall)) {
      const [check, source] = [checkFailedIn(evidence, run), oneStepFurther(evidence, run)];
      const limit = check && `${kindOfFault(evidence, run)} ${excessOf(check)}`;
      if (!limit || !source || probed.has(limit)) continue;
      probed.add(limit);
      await this.observe("probes", source, run.hidden);
    }
  }

  /** Shrinks a public run by the student's own behaviour. Each run on the way becomes evidence. */
  async shrinkByRunning(run: Observation): Promise<Observation> {
    const manner = this.mannerOf(run);
    let smallest = run;
    const { isMinimal } = await shrink(run.source, {
      isFair: this.fairness(run),
      stillFails: async (source) => {
        const seen = await this.observe("shrinking", source, false);
        if (!seen || this.mannerOf(seen) !== manner) return seen && false;
        smallest = seen;
        return true;
      },
    });
    if (isMinimal) this.minimal.add(smallest);
    if (manner === "refusal") await this.probeOperands(smallest);
    return smallest;
  }

  /** Shrinks a public run by what the theory predicts, so that the student's program runs only on the result. */
  async shrinkByTheory(run: Observation, theory: Theory, candidate?: Candidate): Promise<Observation | undefined> {
    const { evidence } = this;
    const isValid = evidence.isValid(run.source);
    const least = evidence.distance(run, []) >= WRONG_MEANING ? WRONG_MEANING : Number.MIN_VALUE;
    let predictions = 0;
    const { source } = await shrink(run.source, {
      isFair: this.fairness(run),
      stillFails(shorter) {
        if (predictions++ > MOST_PREDICTIONS) return undefined;
        if (!candidate) return true;
        const predicted = evidence.predict(shorter, theory);
        const distanceTo = distanceFrom(evidence.task, predicted, isValid);
        const differs = (other: Theory) => distanceTo(evidence.predict(shorter, other)) >= least;
        return predicted.outcome === run.behaviour.outcome && differs(apartFrom(theory, candidate)) && differs([]);
      },
    });
    return this.observe("examples", source, false);
  }

  /** A line may be refused for any of its operands, so tries it with small numbers and with other registers. */
  private async probeOperands(run: Observation): Promise<void> {
    const { evidence } = this;
    await this.acceptsMoved(run, towardZero, "probes");
    const registersOf = ({ source }: Observation) =>
      splitLines(source).flatMap((text) => registersIn(evidence.varied.line(text)));
    const accepted = evidence.observations.filter((other) => isSmall(other) && other.behaviour.outcome === "accepted");
    const safe = new Set(accepted.flatMap(registersOf));
    const [standIn] = safe;
    if (standIn === undefined) return;
    const used = unique(registersOf(run));
    const doubtful = used.filter((name) => !safe.has(name)).map((name) => [name]);
    for (const suspected of [used, ...doubtful]) {
      const changed = (name: string) => (suspected.includes(name) ? standIn : name);
      const lines = splitLines(run.source).map(
        (text) => `${respelled(evidence.varied.line(text), ["register"], changed)}\n`,
      );
      if (evidence.isValid(lines.join(""))) await this.observe("probes", lines.join(""), false);
    }
  }

  /** Whether a valid source that was refused is accepted with other values. */
  private async acceptsMoved(run: Observation, step: Step, purpose: keyof typeof RUN_BUDGET): Promise<boolean> {
    const source = withValuesMoved(run.source, this.evidence.rangeChecks(run.source), step);
    const seen = this.evidence.isValid(source) ? await this.observe(purpose, source, run.hidden) : undefined;
    return seen?.behaviour.outcome === "accepted";
  }

  private async observe(purpose: keyof typeof RUN_BUDGET, source: string, hidden: boolean) {
    const known = this.evidence.observations.find((run) => run.source === source && (hidden || !run.hidden));
    if (known || this.isStuck || this.left[purpose]-- <= 0) return known;
    const behaviour = await this.rerun(source, hidden);
    this.isStuck = !behaviour;
    const run = behaviour && { source, hidden, behaviour, failures: [], layoutFailures: [] };
    if (run) this.evidence.add(run);
    return run;
  }

  /** A valid source stays valid, an invalid one keeps its fault and gains none, and both keep the essentials. */
  private fairness({ source: whole }: Observation): (source: string) => boolean {
    const faultsOf = (source: string) => {
      const { errors, outcome, lineAt } = this.evidence.assemble(source, []);
      return JSON.stringify([
        outcome,
        errors.map((error) => [error.code, error.data, textAt(lineAt(error.line).text, error)]),
      ]);
    };
    const essentials = this.essentials.filter((pattern) => pattern.test(whole));
    const faults = faultsOf(whole);
    return (source) => essentials.every((pattern) => pattern.test(source)) && faultsOf(source) === faults;
  }

  /** Equal for two runs that fail in the same way: with the same outcome, and first wrong in the same kind of place. */
  private mannerOf(run: Observation): string | undefined {
    const { evidence } = this;
    const symptom = evidence.symptom(run, []);
    const { machine, outputs: formats } = evidence.task;
    const { reference, outputs } = symptom === "output" ? referenceFor(machine, run.source, formats) : {};
    if (!reference || !outputs) return symptom;
    const first = compareWritten(reference, outputs, run.behaviour.outputs)
      .flat()
      .find(({ follows }) => !follows);
    if (first?.kind === "unreadable") return kindOf(first.diagnostic);
    if (first?.kind === "fact") return first.what;
    const line = first?.kind === "content" ? lineOf(reference, first) : undefined;
    return `${first?.kind} ${line && evidence.varied.line(reference.assembly.lines[line - 1] ?? "").head}`;
  }
}
