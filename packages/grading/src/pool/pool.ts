import { HostError, UsageError } from "@asmgrade/base";
import type { Attempt, GraderFacts, Workers } from "../class-runner.ts";
import type { Settings } from "../options.ts";
import type { PackedSubmission } from "../packed-submission.ts";
import { CANCELLED, GradingProcess, type Shared } from "./grading-process.ts";
import type { Setup } from "./protocol.ts";

/** One process finishes a small class in about the time that a second would take to start. */
const GROW_AFTER_MILLISECONDS = 300;
/** So many keep a process busy for at least that long. */
const SUBMISSIONS_WORTH_A_PROCESS = 100;
/** These only catch a hang of ours. Students' programs have limits of their own. */
const TIMEOUT_SECONDS = { simulated: 300, native: 3600 };
const ERRORS = { assignment: UsageError, host: HostError };

type PoolOptions = Pick<Settings, "jobs" | "timeout" | "moduleOutput" | "onMessage">;

/** Up to `jobs` child processes that each grade one submission at a time, so that a crash costs only that one. */
export class ProcessPool implements Workers {
  readonly capacity: number;
  private readonly all: GradingProcess[] = [];
  private readonly idle: GradingProcess[] = [];
  private readonly waiting: ((process: GradingProcess) => void)[] = [];
  private growth: NodeJS.Timeout | undefined;
  private cancellations = 0;
  private isClosed = false;
  private readonly jobs: number;
  private readonly shared: Shared;
  private known: Promise<GraderFacts> | undefined;

  constructor(setup: Setup, { jobs, timeout, moduleOutput, onMessage }: PoolOptions) {
    this.jobs = jobs;
    this.capacity = 2 * jobs;
    let isTold = false;
    const onSlow = (message: string) => {
      if (!isTold) onMessage(message);
      isTold = true;
    };
    this.shared = { setup, timeout, moduleOutput, onSlow };
    this.addProcess();
  }

  facts(): Promise<GraderFacts> {
    this.known ??= this.withProcess(async (process) => {
      const facts = await process.prepare();
      if (!("failure" in facts)) return facts;
      this.known = undefined;
      throw new (facts.blame ? ERRORS[facts.blame] : Error)(facts.failure);
    });
    return this.known;
  }

  expect(submissions: number): void {
    while (this.all.length < Math.min(this.jobs, Math.floor(submissions / SUBMISSIONS_WORTH_A_PROCESS))) {
      this.addProcess();
      // A failure is met again when it is given work.
      void this.withProcess((process) => process.prepare());
    }
  }

  async grade(packed: PackedSubmission): Promise<Attempt> {
    const { isolation } = await this.facts();
    const seconds = this.shared.timeout ?? TIMEOUT_SECONDS[isolation ? "native" : "simulated"];
    const { cancellations } = this;
    return this.withProcess(async (process) =>
      cancellations === this.cancellations ? process.grade(packed, seconds) : CANCELLED,
    );
  }

  /** Stops all that is under way or waiting, each with a failure. The pool can be used again. */
  cancel(): void {
    this.cancellations++;
    for (const process of this.all) process.cancel();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.growth);
    await Promise.all(this.all.map((process) => process.close()));
  }

  private async withProcess<T>(use: (process: GradingProcess) => Promise<T>): Promise<T> {
    const process = this.idle.pop() ?? (await this.nextFree());
    try {
      return await use(process);
    } finally {
      this.release(process);
    }
  }

  private nextFree(): Promise<GradingProcess> {
    if (this.all.length < this.jobs && !this.isClosed) {
      this.growth ??= setTimeout(() => this.grow(), GROW_AFTER_MILLISECONDS);
    }
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private grow(): void {
    this.growth = undefined;
    while (this.all.length < this.jobs && this.waiting.length > 0) this.addProcess();
  }

  private addProcess(): void {
    const process = new GradingProcess(this.shared);
    this.all.push(process);
    this.release(process);
  }

  private release(process: GradingProcess): void {
    const next = this.waiting.shift();
    if (next) next(process);
    else this.idle.push(process);
  }
}
