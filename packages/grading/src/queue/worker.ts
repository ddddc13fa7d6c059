import { mkdtempSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { setInterval } from "node:timers/promises";
import { counted, HostError, UsageError } from "@asmgrade/base";
import type { Answer, Handler, JobContext } from "@asmgrade/queue";
import { temporaryFolderFault } from "@asmgrade/sandbox";
import type { Attempt } from "../class-runner.ts";
import { removeFolder } from "../files.ts";
import type { HostOptions } from "../options.ts";
import { ProcessPool } from "../pool/pool.ts";
import { Resources } from "../resources.ts";
import { asHostError, type FactsReply, type Job, linkTo } from "./link.ts";
import { type PackedAssignment, unpackAssignment } from "./packed-assignment.ts";

const IDLE_MILLISECONDS = 30_000;

export interface WorkerOptions extends Required<HostOptions> {
  queue: string;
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
class HostedAssignment {
  private root: string | undefined;
  private pool: ProcessPool | undefined;
  private opening: Promise<ProcessPool> | undefined;
  private signal: AbortSignal | undefined;
  private jobsUnderWay = 0;
  private lastUsed = Date.now();

  constructor(
    private readonly store: string,
    private readonly options: WorkerOptions,
  ) {}

  get isIdle(): boolean {
    return this.jobsUnderWay === 0 && Date.now() - this.lastUsed > IDLE_MILLISECONDS;
  }

  async answer({ submission }: Job, context: JobContext): Promise<Answer<FactsReply | Attempt>> {
    const { signal } = context;
    if (signal !== this.signal) signal.addEventListener("abort", () => this.cancel());
    this.signal = signal;
    this.jobsUnderWay++;
    try {
      this.opening ??= this.open(context);
      const pool = await this.opening;
      signal.throwIfAborted();
      if (!submission) return { result: await pool.facts() };
      const attempt = await pool.grade(submission);
      if ("failure" in attempt) throw new (attempt.blame === "host" ? HostError : Error)(attempt.failure);
      return { result: attempt };
    } catch (error) {
      if (!this.pool) this.opening = undefined;
      const { message } = error as Error;
      const failure = this.root ? message.replaceAll(this.root + sep, "") : message;
      if (!signal.aborted) this.options.onMessage(`A job failed: ${failure}`);
      if (error instanceof HostError) return { declined: failure };
      return !submission && error instanceof UsageError ? { result: { fault: failure } } : { failure };
    } finally {
      this.jobsUnderWay--;
      this.lastUsed = Date.now();
    }
  }

  async close(): Promise<void> {
    await this.pool?.close();
    if (this.root) removeFolder(this.root);
  }

  private cancel(): void {
    this.options.onMessage("Dropped the work of a run that has stopped.");
    this.pool?.cancel();
  }

  private async open(context: JobContext): Promise<ProcessPool> {
    const packed: PackedAssignment = JSON.parse(await context.read());
    const { seed, repair, timeout } = packed;
    const { options, store } = this;
    options.onMessage(`Grading ${packed.folder} with seed ${seed}.`);
    const folder = writingTemporary(() => {
      // An earlier try may have left half of the files.
      if (this.root) removeFolder(this.root);
      this.root = mkdtempSync(join(store, "assignment-"));
      return unpackAssignment(packed, this.root);
    });
    const setup = { folder, seed, repair, allowUnsandboxed: options.allowUnsandboxed, hiddenPaths: [store] };
    this.pool = new ProcessPool(setup, { ...options, timeout });
    return this.pool;
  }
}

/** Grades what the queue sends until the signal aborts. */
export async function serveQueue(options: WorkerOptions): Promise<void> {
  const { jobs, signal, onMessage } = options;
  const { queue, link } = linkTo(options.queue, onMessage);
  const resources = new Resources(signal);
  const store = writingTemporary(() => realpathSync(mkdtempSync(join(tmpdir(), "asmgrade-worker-"))));
  const hosted = new Map<string, HostedAssignment>();
  const handle: Handler<Job> = (job, context) => {
    const assignment = hosted.get(context.name) ?? new HostedAssignment(store, options);
    hosted.set(context.name, assignment);
    return assignment.answer(job, context);
  };
  try {
    const { name } = await resources.hold(queue.serve(link, jobs, handle).catch(asHostError));
    onMessage(
      `asmgrade ${link.build} is taking ${counted(jobs, "job")} at a time from ${link.address.shown}, as ${name}.`,
    );
    for await (const _ of setInterval(IDLE_MILLISECONDS, undefined, { signal })) {
      for (const [key, assignment] of hosted) if (assignment.isIdle && hosted.delete(key)) void assignment.close();
    }
  } finally {
    await resources.close();
    await Promise.all([...hosted.values()].map((assignment) => assignment.close()));
    removeFolder(store);
  }
}
