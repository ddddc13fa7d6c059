import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { counted, HostError, UsageError } from "@asmgrade/base";
import type { Attempt } from "@asmgrade/grading";
import { ProcessPool } from "@asmgrade/grading/pool";
import type { Answer, Handler, JobContext, Service } from "@asmgrade/queue";
import { temporaryFolderFault } from "@asmgrade/sandbox";
import { tell } from "../../console.ts";
import { tidyingUp } from "../interrupt.ts";
import type { FactsReply } from "./caller.ts";
import { asHostError, type Job, linkTo } from "./link.ts";
import { type Shipment, unload } from "./shipment.ts";

const IDLE_MILLISECONDS = 30_000;

export interface WorkerFlags {
  queue: string;
  jobs: number;
  sandbox: boolean;
}

/** Runs work that writes to the temporary folder. Its failure is this host's. */
function writingTemporary<T>(write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw new HostError(temporaryFolderFault() ?? `cannot write to ${tmpdir()}: ${(error as Error).message}`);
  }
}

/** One assignment, unpacked on this host, with the processes that grade it. */
class Bench {
  private root: string | undefined;
  private workers: ProcessPool | undefined;
  private opening: Promise<ProcessPool> | undefined;
  private signal: AbortSignal | undefined;
  private jobsUnderWay = 0;
  private lastUsed = Date.now();

  constructor(
    private readonly store: string,
    private readonly flags: WorkerFlags,
  ) {}

  get isIdle(): boolean {
    return this.jobsUnderWay === 0 && Date.now() - this.lastUsed > IDLE_MILLISECONDS;
  }

  async answer({ parcel }: Job, context: JobContext): Promise<Answer<FactsReply | Attempt>> {
    const { signal } = context;
    if (signal !== this.signal) signal.addEventListener("abort", () => this.cancel());
    this.signal = signal;
    this.jobsUnderWay++;
    try {
      this.opening ??= this.open(context);
      const workers = await this.opening;
      signal.throwIfAborted();
      if (!parcel) return { result: await workers.facts() };
      const attempt = await workers.grade(parcel);
      if ("failure" in attempt) throw new (attempt.blame === "host" ? HostError : Error)(attempt.failure);
      return { result: attempt };
    } catch (error) {
      if (!this.workers) this.opening = undefined;
      const { message } = error as Error;
      const failure = this.root ? message.replaceAll(this.root + sep, "") : message;
      if (!signal.aborted) tell(`A job failed: ${failure}`);
      if (error instanceof HostError) return { declined: failure };
      return !parcel && error instanceof UsageError ? { result: { fault: failure } } : { failure };
    } finally {
      this.jobsUnderWay--;
      this.lastUsed = Date.now();
    }
  }

  async close(): Promise<void> {
    await this.workers?.close();
    if (this.root) rmSync(this.root, { recursive: true, force: true });
  }

  private cancel(): void {
    tell("Dropped the work of a run that has stopped.");
    this.workers?.cancel();
  }

  private async open(context: JobContext): Promise<ProcessPool> {
    const shipment: Shipment = JSON.parse(await context.read());
    const { seed, timeout } = shipment;
    const { jobs, sandbox } = this.flags;
    tell(`Grading ${shipment.folder} with seed ${seed}.`);
    const folder = writingTemporary(() => {
      // An earlier try may have left half of the files.
      if (this.root) rmSync(this.root, { recursive: true, force: true });
      this.root = mkdtempSync(join(this.store, "assignment-"));
      return unload(shipment, this.root);
    });
    const setup = { folder, seed, allowUnsandboxed: !sandbox, hiddenPaths: [this.store] };
    this.workers = new ProcessPool(jobs, { setup, timeoutSeconds: timeout, moduleOutput: 2, onSlow: tell });
    return this.workers;
  }
}

/** Grades what the queue sends until the process is told to stop. */
export async function work(flags: WorkerFlags): Promise<void> {
  const { queue, link } = linkTo(flags.queue);
  const store = writingTemporary(() => realpathSync(mkdtempSync(join(tmpdir(), "asmgrade-worker-"))));
  const benches = new Map<string, Bench>();
  let service: Service | undefined;

  const handle: Handler<Job> = (job, context) => {
    const bench = benches.get(context.name) ?? new Bench(store, flags);
    benches.set(context.name, bench);
    return bench.answer(job, context);
  };
  function closeIdleBenches(): void {
    for (const [name, bench] of benches) if (bench.isIdle && benches.delete(name)) void bench.close();
  }
  async function serve(): Promise<void> {
    service = await queue.serve(link, flags.jobs, handle).catch(asHostError);
    const jobs = counted(flags.jobs, "job");
    tell(`asmgrade ${link.build} is taking ${jobs} at a time from ${link.address.shown}, as ${service.name}.`);
    await new Promise(() => setInterval(closeIdleBenches, IDLE_MILLISECONDS));
  }
  async function tidy(): Promise<void> {
    service?.stopTaking();
    await Promise.all([...benches.values()].map((bench) => bench.close()));
    rmSync(store, { recursive: true, force: true });
  }
  await tidyingUp(serve, tidy, "Stopped. What was under way goes to another worker.");
}
