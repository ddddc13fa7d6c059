import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { counted, UsageError } from "@asmgrade/formats";
import type { Attempt } from "@asmgrade/harness";
import type { ProcessPool } from "@asmgrade/harness/pool";
import type { Handler } from "@asmgrade/queue";
import { tell } from "../../console.ts";
import { tidyingUp } from "../interrupt.ts";
import { localWorkers } from "../processes.ts";
import type { FactsReply } from "./caller.ts";
import { asHostError, type Job, linkTo } from "./link.ts";
import { type Shipment, unload } from "./shipment.ts";

const IDLE_MILLISECONDS = 30_000;

export interface WorkerFlags {
  queue: string;
  jobs: number;
  sandbox: boolean;
}

type Attachment = Parameters<Handler<Job>>[1];

/** One assignment, unpacked on this host, with the processes that grade it. */
class Bench {
  private readonly root: string;
  private workers: ProcessPool | undefined;
  private opening: Promise<ProcessPool> | undefined;
  private jobsUnderWay = 0;
  private lastUsed = Date.now();

  constructor(
    private readonly store: string,
    private readonly flags: WorkerFlags,
  ) {
    this.root = mkdtempSync(join(store, "assignment-"));
  }

  get isIdle(): boolean {
    return this.jobsUnderWay === 0 && Date.now() - this.lastUsed > IDLE_MILLISECONDS;
  }

  async answer({ parcel }: Job, attachment: Attachment): Promise<FactsReply | Attempt> {
    this.jobsUnderWay++;
    try {
      this.opening ??= this.open(attachment);
      const workers = await this.opening;
      if (!parcel) return await workers.facts();
      const attempt = await workers.grade(parcel);
      if ("failure" in attempt) throw new Error(attempt.failure);
      return attempt;
    } catch (error) {
      if (!this.workers) this.opening = undefined;
      const message = (error as Error).message.replaceAll(this.root + sep, "");
      tell(`A job failed: ${message}`);
      if (!parcel && error instanceof UsageError) return { fault: message };
      throw new Error(message);
    } finally {
      this.jobsUnderWay--;
      this.lastUsed = Date.now();
    }
  }

  async close(): Promise<void> {
    await this.workers?.close();
    rmSync(this.root, { recursive: true, force: true });
  }

  private async open(attachment: Attachment): Promise<ProcessPool> {
    const shipment: Shipment = JSON.parse(await attachment.read());
    const { seed, timeout } = shipment;
    const { jobs, sandbox } = this.flags;
    tell(`Grading ${shipment.folder} with seed ${seed}.`);
    const setup = { folder: unload(shipment, this.root), seed, allowUnsandboxed: !sandbox, hiddenPaths: [this.store] };
    this.workers = localWorkers(setup, { jobs, timeout });
    return this.workers;
  }
}

/** Grades what the queue sends until the process is told to stop. */
export async function work(flags: WorkerFlags): Promise<void> {
  const { queue, link } = linkTo(flags.queue);
  const store = realpathSync(mkdtempSync(join(tmpdir(), "asmgrade-worker-")));
  const benches = new Map<string, Bench>();
  let service: { stopTaking(): void } | undefined;

  const handle: Handler<Job> = (job, attachment) => {
    const bench = benches.get(attachment.name) ?? new Bench(store, flags);
    benches.set(attachment.name, bench);
    return bench.answer(job, attachment);
  };
  function closeIdleBenches(): void {
    for (const [name, bench] of benches) if (bench.isIdle && benches.delete(name)) void bench.close();
  }
  async function serve(): Promise<void> {
    service = await queue.serve(link, flags.jobs, handle).catch(asHostError);
    tell(`asmgrade ${link.build} is taking ${counted(flags.jobs, "job")} at a time from ${link.address.shown}.`);
    await new Promise(() => setInterval(closeIdleBenches, IDLE_MILLISECONDS));
  }
  async function tidy(): Promise<void> {
    service?.stopTaking();
    await Promise.all([...benches.values()].map((bench) => bench.close()));
    rmSync(store, { recursive: true, force: true });
  }
  await tidyingUp(serve, tidy, "Stopped. What was under way goes to another worker.");
}
