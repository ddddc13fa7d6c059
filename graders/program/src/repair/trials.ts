import { ModuleError } from "@asmgrade/machines";
import { type CaseRunner, type Outcome, runCase } from "../core/outcome.ts";
import type { Program } from "../core/program.ts";
import type { Case, Suite } from "../core/suite.ts";

/** Work is counted in lines assembled. These are the costs of the rest, as measured. */
const WORK = { program: 10, run: 8, step: 1 / 8, compiledStep: 1 / 80, recordedStep: 2, readLine: 20 };
const STEPS_INTERPRETED = 250_000;

/** For one program, over all stages. It is a second or two of work. */
const MOST_WORK = 3_500_000;

/** For each line: even on the smallest case, a design may go through all its own a few times. */
const SPARE_STEPS = 3;
const LEAST_SPARE_STEPS = 60;
const TIMES_EXPECTED = 3;
const TRUSTED_SLOWNESS = 6;
/** For a line of a program about whose speed nothing is known. */
const STEPS_A_LINE = 10;

const THREW: Outcome = { passed: false, steps: 0, endedBadly: true, values: [], violations: [] };

/** Runs candidates, each for about as long as a right program should take, and counts the work that they cost. */
export class Trials {
  work = 0;
  /** How many times as long as the solution the student's design takes; with no solution, how long it takes. */
  private readonly slowness: number;
  private readonly leastSlowness: number;
  private readonly spareSteps: number;

  /** `runner` holds the student's own runs. */
  constructor(
    private readonly suite: Suite,
    runner: CaseRunner,
    cases: readonly Case[],
  ) {
    const ratios = cases
      .flatMap((testCase) => {
        const outcome = runner.known(testCase);
        return outcome?.ending && !outcome.endedBadly ? outcome.steps / this.solutionSteps(testCase) : [];
      })
      .sort((a, b) => a - b);
    const instructions = runner.program.assembly.placements.filter(({ kind }) => kind === "instruction");
    this.spareSteps = Math.max(LEAST_SPARE_STEPS, SPARE_STEPS * instructions.length);
    this.leastSlowness = suite.reference?.stepsOn ? 1 : STEPS_A_LINE * runner.program.assembly.placements.length;
    this.slowness = Math.max(this.leastSlowness, ratios[ratios.length >> 1] ?? 0);
  }

  /** Whether the student's own runs take longer than a candidate gets at first. */
  get isSlowDesign(): boolean {
    return this.slowness > TRUSTED_SLOWNESS * this.leastSlowness;
  }

  get isSpent(): boolean {
    return this.work >= MOST_WORK;
  }

  /** `patience` multiplies the limit, for a candidate that has earned more. */
  limitFor(testCase: Case, patience = 1): number {
    const { maxSteps } = this.suite;
    if (testCase.expect.stop === "step-limit" || testCase.expect.stop === "any") return maxSteps;
    // A wrong program may be slow only because of its fault, so its word is taken a little at a time.
    const slowness = Math.min(this.slowness, TRUSTED_SLOWNESS * patience * this.leastSlowness);
    const expected = slowness * this.solutionSteps(testCase);
    return Math.min(maxSteps, Math.ceil(patience * (this.spareSteps + TIMES_EXPECTED * expected)));
  }

  countAssembly({ assembly }: Program): void {
    this.work += WORK.program + assembly.placements.length;
  }

  /** For a program that has been parsed afresh and looked over. */
  countReading({ assembly }: Program): void {
    this.work += WORK.readLine * assembly.placements.length;
  }

  countRecording(steps: number): void {
    this.work += WORK.run + WORK.recordedStep * steps;
  }

  /** Of those of the cases that a runner has run. */
  countRuns(runner: CaseRunner, cases: readonly Case[]): void {
    for (const testCase of cases) this.count(runner.known(testCase));
  }

  run(program: Program, testCase: Case, patience = 1): Outcome {
    const { fill, convention } = this.suite;
    try {
      const outcome = runCase(program, { maxSteps: this.limitFor(testCase, patience), fill, convention }, testCase);
      this.count(outcome);
      return outcome;
    } catch (error) {
      // An instructor's code may throw on values that only a candidate gives it.
      if (error instanceof ModuleError) return THREW;
      throw error;
    }
  }

  /** Whether a failure shows only that the run was not given long enough. */
  wasCutShort({ passed, ending, steps }: Outcome, testCase: Case, patience = 1): boolean {
    if (passed || ending?.stop.reason !== "step-limit") return false;
    return steps < this.suite.maxSteps && steps >= this.limitFor(testCase, patience);
  }

  solutionSteps(testCase: Case): number {
    return this.suite.reference?.stepsOn?.(testCase.onlyIf ?? testCase) ?? 1;
  }

  private count(outcome: Outcome | undefined): void {
    if (!outcome) return;
    const compiled = Math.max(outcome.steps - STEPS_INTERPRETED, 0);
    this.work += WORK.run + WORK.step * (outcome.steps - compiled) + WORK.compiledStep * compiled;
  }
}
