import { HostError, UsageError } from "@asmgrade/formats";
import type { Attempt, GraderFacts, Workers } from "../class-runner.ts";
import type { Parcel } from "../parcel/index.ts";
import { GradingProcess } from "./grading-process.ts";
import type { ProcessOptions } from "./protocol.ts";

/** One process finishes a small class in about the time that a second would take to start. */
const GROW_AFTER_MILLISECONDS = 300;
/** So many keep a process busy for at least that long. */
const SUBMISSIONS_WORTH_A_PROCESS = 100;
/** These only catch a hang of ours. Students' programs have limits of their own. */
const TIMEOUT_SECONDS = { simulated: 300, native: 3600 };
const ERRORS = { assignment: UsageError, host: HostError };

/** Up to `jobs` child processes that each grade one submission at a time, so that a crash costs only that one. */
export class ProcessPool implements Workers {
  readonly capacity: number;
  private readonly all: GradingProcess[] = [];
  private readonly idle: GradingProcess[] = [];
  private readonly waiting: ((process: GradingProcess) => void)[] = [];
  private growth: NodeJS.Timeout | undefined;
  private isClosed = false;
  private known: Promise<GraderFacts> | undefined;

  constructor(
    private readonly jobs: number,
    private readonly options: ProcessOptions,
  ) {
    this.capacity = 2 * jobs;
    this.addProcess();
  }

  facts(): Promise<GraderFacts> {
    this.known ??= this.withProcess(async (process) => {
      const reply = await process.ask({ kind: "facts" });
      if ("value" in reply) return JSON.parse(reply.value) as GraderFacts;
      this.known = undefined;
      throw new (reply.blame ? ERRORS[reply.blame] : Error)(reply.failure);
    });
    return this.known;
  }

  expect(submissions: number): void {
    while (this.all.length < Math.min(this.jobs, Math.floor(submissions / SUBMISSIONS_WORTH_A_PROCESS))) {
      this.addProcess();
      // Any question makes it get ready. A failure is met again when it is given work.
      void this.withProcess((process) => process.ask({ kind: "facts" }));
    }
  }

  async grade(parcel: Parcel): Promise<Attempt> {
    const { isolation, host } = await this.facts();
    const seconds = this.options.timeoutSeconds ?? TIMEOUT_SECONDS[isolation ? "native" : "simulated"];
    const reply = await this.withProcess((process) => process.ask({ kind: "grade", parcel }, seconds));
    return "value" in reply ? { grading: reply.value, host } : { failure: reply.failure };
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
    const process = new GradingProcess(this.options);
    this.all.push(process);
    this.release(process);
  }

  private release(process: GradingProcess): void {
    const next = this.waiting.shift();
    if (next) next(process);
    else this.idle.push(process);
  }
}
