import { findRegister, type Watcher } from "@asmgrade/simulator";
import { type Outcome, runCase } from "../core/outcome.ts";
import type { Program } from "../core/program.ts";
import type { Violation } from "../core/rules.ts";
import type { Failure } from "../core/shrink.ts";
import type { RunRules } from "../core/start.ts";
import type { Case } from "../core/suite.ts";
import { blockFinder, type DataBlock } from "../flow/blocks.ts";
import { type Calls, callsOf } from "../flow/calls.ts";
import { Copies } from "../flow/copies.ts";
import { type RunRecord, recordRun, type Step } from "../flow/record.ts";
import { sliceOf } from "../flow/slice.ts";
import { Names } from "./names.ts";

const STEPS_RECORDED = 20_000;
/** Most runs that never end have gone wrong well before this. */
const ENDLESS_STEPS_RECORDED = 3000;
const EXPERIMENTS = 8;
const STEPS_OF_AN_EXPERIMENT = 10_000;
const PASSING_CASES_TRIED = 6;

/** One recorded run, with the analyses that causes are read from. */
export class Inspection {
  readonly testCase: Case;
  readonly outcome: Outcome;
  readonly record: RunRecord;
  /** Whether the record goes to the end of the run. */
  readonly isWhole: boolean;
  readonly names: Names;
  readonly copies: Copies;
  readonly calls: Calls;
  /** Whether loads and stores go to the memory that the source was placed in. */
  readonly sharesMemory: boolean;
  readonly blockAt: (address: number) => DataBlock | undefined;
  private slice: ReadonlySet<Step> | undefined;
  private experimentsLeft = EXPERIMENTS;

  constructor(
    readonly program: Program,
    readonly rules: RunRules,
    { testCase, outcome }: Failure,
    private readonly passing: readonly Case[] = [],
  ) {
    this.testCase = testCase;
    this.outcome = outcome;
    const isEndless = outcome.ending?.stop.reason === "step-limit";
    this.record = recordRun(program, rules, testCase, isEndless ? ENDLESS_STEPS_RECORDED : STEPS_RECORDED);
    this.isWhole = this.record.stop.reason !== "step-limit";
    this.names = new Names(program);
    this.sharesMemory = !program.machine.architecture.spaces.slice(1).some(({ holdsCode }) => holdsCode);
    const find = blockFinder(program.assembly, this.names.labels, (line) => this.names.statement(line));
    this.blockAt = this.sharesMemory ? find : () => undefined;
    this.copies = new Copies(this.record);
    this.calls = callsOf(this.record, this.copies, this.conventional("link"), this.names.labels);
  }

  /** The register that has a role in the calling convention, if there is one. */
  conventional(role: "link" | "stackPointer" | "result"): number | undefined {
    const { machine } = this.program;
    const name = (this.rules.convention ?? machine.convention)?.[role];
    return typeof name === "string" ? findRegister(machine.architecture.registers, name) : undefined;
  }

  /** A rule counts only in a run that ended as it should. */
  broken(rule: Violation["rule"]): Violation | undefined {
    return this.outcome.endedBadly ? undefined : this.outcome.violations.find((violation) => violation.rule === rule);
  }

  /** Whether the way that the run ended is itself a failure. */
  get endsWrongly(): boolean {
    return this.outcome.endedBadly || this.broken("stopBy") !== undefined;
  }

  /** Whether the failure depends on a step. In a run that passes, every step counts. */
  dependsOn(step: Step): boolean {
    if (this.outcome.passed) return true;
    this.slice ??= new Set(sliceOf(this.record, this.outcome));
    return this.slice.has(step);
  }

  /** An experiment: whether the failing case passes when a watcher puts one thing right, and no other is broken. */
  passesWith(watcher: Watcher): boolean {
    if (this.outcome.passed || this.experimentsLeft-- <= 0) return false;
    const rules = { ...this.rules, maxSteps: Math.min(this.rules.maxSteps, STEPS_OF_AN_EXPERIMENT) };
    const passes = (testCase: Case, ...watchers: Watcher[]) =>
      runCase(this.program, rules, testCase, { watchers }).passed;
    const isBroken = (testCase: Case) => !passes(testCase, watcher) && passes(testCase);
    return passes(this.testCase, watcher) && !this.passing.slice(0, PASSING_CASES_TRIED).some(isBroken);
  }
}
