import { compareOutputs, lineOf, readOutput, translate } from "@asmgrade/comparison";
import type { RangeCheck } from "@asmgrade/machines/mistakes";
import { apartFrom, type Casebook, type Theory } from "./casebook.ts";
import { type Behaviour, isSmall, type Observation, type Suspect } from "./evidence.ts";
import { MEANING, Yardstick } from "./gap.ts";
import { breachIn, oneStepFurther, shapeOf } from "./leftovers.ts";
import { excessOf, rangeChecksIn, withValuesMoved } from "./range-checks.ts";
import { shrink } from "./shrink.ts";

/** Runs the student's assembler again. Undefined when the run shows nothing, as when it hit a limit. */
export type Rerun = (source: string, hidden: boolean) => Promise<Behaviour | undefined>;

/** Extra runs of the student's program, for each purpose and submission. */
export const RUN_BUDGET = { probes: 8, shrinking: 30, examples: 6 };
/** Of our own assembler, to shrink one source by a theory. */
const IMITATIONS = 600;

/** Gathers more evidence by running the student's assembler on sources made from the failing ones. */
export class Inquiry {
  /** Failing runs from which no line can go. */
  readonly minimal = new Set<Observation>();
  private readonly left = { ...RUN_BUDGET };
  private isStuck = false;

  constructor(
    private readonly book: Casebook,
    private readonly rerun: Rerun,
    private readonly essentials: readonly RegExp[],
  ) {}

  /** Tries the values next to a limit, which tells a limit that is off by one from a check that is missing. */
  async probeLimits(): Promise<void> {
    const { book } = this;
    const probed = new Set<string>();
    for (const run of book.showing([], "refusal").filter(isSmall).slice(0, 2)) {
      const inward = ({ value, range }: RangeCheck) => Number(value === range.min) - Number(value === range.max);
      const source = withValuesMoved(run.source, rangeChecksIn(book.imitator, run.source), inward);
      if (book.isValid(source)) await this.observe("probes", source, run.hidden);
    }
    for (const run of book.showing([], "acceptance").filter(isSmall)) {
      const [breach, source] = [breachIn(book, run), oneStepFurther(book, run)];
      const limit = breach && `${breach.range.what} ${excessOf(breach)}`;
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
    return smallest;
  }

  /** Shrinks a public run by what the theory predicts, so that the student's program runs only on the result. */
  async shrinkByTheory(run: Observation, theory: Theory, suspect?: Suspect): Promise<Observation | undefined> {
    const { book } = this;
    const isValid = book.isValid(run.source);
    const least = book.gap(run, []) >= MEANING ? MEANING : Number.MIN_VALUE;
    let imitations = 0;
    const { source } = await shrink(run.source, {
      isFair: this.fairness(run),
      stillFails(shorter) {
        if (imitations++ > IMITATIONS) return undefined;
        if (!suspect) return true;
        const predicted = book.predict(shorter, theory);
        const yardstick = new Yardstick(book.imitator.task, predicted, isValid);
        const differs = (other: Theory) => yardstick.gapTo(book.predict(shorter, other)) >= least;
        return predicted.outcome === run.behaviour.outcome && differs(apartFrom(theory, suspect)) && differs([]);
      },
    });
    return this.observe("examples", source, false);
  }

  private async observe(purpose: keyof typeof RUN_BUDGET, source: string, hidden: boolean) {
    const known = this.book.observations.find((run) => run.source === source && (hidden || !run.hidden));
    if (known || this.isStuck || this.left[purpose]-- <= 0) return known;
    const behaviour = await this.rerun(source, hidden);
    this.isStuck = !behaviour;
    const run = behaviour && { source, hidden, behaviour, failures: [], layoutFailures: [] };
    if (run) this.book.add(run);
    return run;
  }

  /** A valid source stays valid, an invalid one keeps its fault and gains none, and both keep the essentials. */
  private fairness({ source: whole }: Observation): (source: string) => boolean {
    const faultsOf = (source: string) => {
      const { errors, outcome } = this.book.imitate(source, []);
      return [outcome, ...errors.map(({ message }) => message.replace(/line \d+/, ""))].join("\n");
    };
    const essentials = this.essentials.filter((pattern) => pattern.test(whole));
    const faults = faultsOf(whole);
    return (source) => essentials.every((pattern) => pattern.test(source)) && faultsOf(source) === faults;
  }

  /** Equal for two runs that fail in the same way: with the same outcome, and first wrong in the same kind of place. */
  private mannerOf(run: Observation): string | undefined {
    const { book } = this;
    const symptom = book.symptom(run, []);
    const { machine, outputs: formats } = book.imitator.task;
    const { reference, outputs } = symptom === "output" ? translate(machine, run.source, formats) : {};
    if (!reference || !outputs) return symptom;
    const pairs = outputs.map((expected, index) => ({
      expected,
      actual: readOutput(machine, expected.format, run.behaviour.outputs[index] ?? new Uint8Array()),
    }));
    const first = compareOutputs(reference, pairs)
      .flat()
      .find(({ follows }) => !follows);
    if (first?.kind === "unreadable") return shapeOf(first.diagnostic.message);
    if (first?.kind === "fact") return first.what;
    const line = first?.kind === "content" ? lineOf(reference, first) : undefined;
    return `${first?.kind} ${line && book.imitator.line(reference.assembly.lines[line - 1] ?? "").head}`;
  }
}
