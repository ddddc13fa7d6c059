import { quoted } from "@asmgrade/base";
import type { Notice, TestDetail, TestResult } from "@asmgrade/harness/result";
import { failed, PASSED, skipped, type Verdict } from "@asmgrade/harness/scoring";
import type { Outcome, PlannedTest } from "@asmgrade/native-grading";
import { describeEnding } from "@asmgrade/sandbox";
import { assess, responseOf } from "./assess.ts";
import { type Case, type InvalidCase, sourcesOf, type ValidCase, validCasesFor } from "./cases.ts";
import type { AssemblerUnderTest, Contract, Run } from "./contract.ts";
import {
  describeAcceptance,
  describeLayout,
  describeRefusal,
  describeUncaught,
  describeWrongOutput,
  withEvidence,
  withTally,
} from "./describe.ts";
import { crashIn, uncaughtIn } from "./uncaught.ts";

/** One submission's examination. No source is run twice. */
export class Examination {
  /** By source. */
  readonly runs = new Map<string, Run & { hidden: boolean }>();
  private readonly getsOneRight = new Map<boolean, boolean>();

  constructor(
    private readonly contract: Contract,
    private readonly tests: readonly PlannedTest<Case>[],
    readonly assembler: AssemblerUnderTest,
  ) {}

  async examine(test: Case, hidden: boolean): Promise<Outcome> {
    return test.kind === "valid" ? this.valid(test, hidden) : { verdict: await this.refusals(sourcesOf(test), hidden) };
  }

  /** Tells of the public refusals that earned their points by an uncaught exception. */
  notices(results: readonly TestResult[]): Notice[] {
    const passed = new Set(
      results.filter(({ status, hidden }) => status === "passed" && !hidden).map(({ name }) => name),
    );
    const uncaught = this.tests.flatMap(({ name, content }) => {
      const sources = content?.kind === "invalid" && passed.has(name) ? sourcesOf(content) : [];
      const [exception] = sources.flatMap(({ source }) => {
        const run = this.runs.get(source);
        return (run && uncaughtIn(run)) ?? [];
      });
      return exception ? { test: name, exception: exception.name } : [];
    });
    return describeUncaught(this.contract, uncaught);
  }

  private async valid(test: ValidCase, hidden: boolean): Promise<Outcome> {
    const run = await this.run(test.source, hidden);
    const assessment = assess(this.contract, test, run);
    const { response, isRight } = assessment;
    if (response.kind === "broke") return { verdict: this.broken(run) };
    if (response.kind !== "accepted") return { verdict: this.failure(describeRefusal(response.signs), run) };
    if (!isRight) return { verdict: this.failure(describeWrongOutput(this.contract, test, assessment), run) };
    const layout = describeLayout(this.contract, test, run);
    return { verdict: PASSED, layoutFault: layout && this.shown(layout, run) };
  }

  /**
   * One source that is not refused forfeits the test. A twin that is not accepted shows a part of the language that
   * is unfinished, so it costs only the share of the sources that have it.
   */
  private async refusals(sources: readonly InvalidCase[], hidden: boolean): Promise<Verdict> {
    const [wrong, unproven]: [Verdict[], Verdict[]] = [[], []];
    for (const source of sources) {
      const verdict = await this.invalid(source, hidden);
      if (verdict.status === "passed") continue;
      const isRefused = responseOf(this.contract, await this.run(source.source, hidden), "invalid").kind === "refused";
      (isRefused ? unproven : wrong).push(verdict);
    }
    const [first = PASSED, ...others] = wrong.length > 0 ? wrong : unproven;
    if (first.status !== "failed" || sources.length === 1) return first;
    const detail = withTally(first.detail, others.length + 1, sources.length);
    const earned = wrong.length > 0 ? 0 : sources.length - unproven.length;
    return { status: "failed", detail, credit: { earned, of: sources.length } };
  }

  private async invalid(test: InvalidCase, hidden: boolean): Promise<Verdict> {
    const run = await this.run(test.source, hidden);
    const response = responseOf(this.contract, run, "invalid");
    if (response.kind === "broke") return this.broken(run, "The source is invalid, but this is not a refusal.");
    if (response.kind !== "refused") return this.failure(describeAcceptance(test, response.signs), run);
    if (test.mended !== undefined) return this.twinVerdict(await this.run(test.mended, hidden));
    const isMeant = await this.assemblesAnything(hidden);
    return isMeant ? PASSED : skipped("A refusal counts once the program gets some valid source right.");
  }

  private twinVerdict(twin: Run): Verdict {
    if (responseOf(this.contract, twin, "valid").kind === "accepted") return PASSED;
    if (twin.ending.kind === "not-run") return this.broken(twin);
    const reason =
      "The program refused the invalid source, but does not accept it with its one fault mended, as below.";
    return this.failure({ reason, help: "A refusal counts only when it is for the fault." }, twin);
  }

  private async assemblesAnything(hidden: boolean): Promise<boolean> {
    const search = async () => {
      for (const test of validCasesFor(this.tests, hidden)) {
        if (assess(this.contract, test, await this.run(test.source, hidden)).isRight) return true;
      }
      return false;
    };
    const found = this.getsOneRight.get(hidden) ?? (await search());
    this.getsOneRight.set(hidden, found);
    return found;
  }

  async run(source: string, hidden: boolean): Promise<Run> {
    const run = this.runs.get(source) ?? { ...(await this.assembler.run(source, hidden)), hidden };
    this.runs.set(source, run);
    return run;
  }

  private broken(run: Run, help?: string): Verdict {
    const crash = crashIn(this.contract, run);
    const reason = `The program ${crash ? `crashed with an uncaught ${quoted(crash.name)}` : describeEnding(run.ending)}.`;
    return run.ending.kind === "not-run" ? skipped(reason) : this.failure({ reason, help }, run);
  }

  private failure(detail: TestDetail, run: Run): Verdict {
    return failed(this.shown(detail, run));
  }

  private shown(detail: TestDetail, run: Run): TestDetail {
    return withEvidence(this.contract, detail, run, this.assembler.replay(run.source));
  }
}
