import { Queue, QueueEvents } from "bullmq";
import type { Redis } from "ioredis";
import { attachmentKey, connect, ignore, KEEP_SECONDS, type Link, PREFIX } from "./connection.ts";
import { watchWorkers } from "./watch.ts";

/** An event only hastens the next look, so none that is missed can lose a job. */
const LOOK_MILLISECONDS = 2000;
/** Each event holds a whole result. */
const EVENTS_KEPT = 1000;

export type Outcome<Result> = { result: Result } | { failure: string };

/** What all of a caller's jobs need. It is stored once, under a name that changes with its text. */
export interface Attachment {
  name: string;
  text: string;
}

/** Sends jobs to the workers and waits for each. Its errors' messages are complete. */
export class Caller {
  private readonly queue: Queue;
  private readonly events: QueueEvents;
  private readonly wakers = new Map<string, () => void>();
  private readonly aborts = new Set<(error: Error) => void>();
  private readonly endWatch: () => void;
  private attaching: Promise<void> | undefined;
  private isClosed = false;

  private constructor(
    private readonly redis: Redis,
    link: Link,
    private readonly attachment: Attachment,
    waitSeconds: number,
  ) {
    const shared = { connection: redis, prefix: PREFIX };
    this.queue = new Queue(link.build, { ...shared, streams: { events: { maxLen: EVENTS_KEPT } } }).on("error", ignore);
    this.events = new QueueEvents(link.build, shared).on("error", ignore);
    const wake = ({ jobId }: { jobId: string }) => this.wakers.get(jobId)?.();
    this.events.on("completed", wake).on("failed", wake);
    this.endWatch = watchWorkers(redis, link, waitSeconds, (error) => {
      for (const abort of this.aborts) abort(error);
    });
  }

  static async connect(link: Link, attachment: Attachment, waitSeconds: number): Promise<Caller> {
    return new Caller(await connect(link), link, attachment, waitSeconds);
  }

  /** Equal ids mean equal work, so a caller that is started again takes up the jobs that it left. */
  run<Result>(id: string, data: unknown, { first = false } = {}): Promise<Outcome<Result>> {
    return new Promise((resolve, reject) => {
      this.aborts.add(reject);
      this.follow<Result>(id, data, first)
        .then(
          (outcome) => outcome && !this.isClosed && resolve(outcome),
          ({ message }: Error) => this.isClosed || reject(new Error(`Redis refused a command: ${message}`)),
        )
        .finally(() => this.aborts.delete(reject));
    });
  }

  /** Jobs stay in the queue, and their `run` never settles. */
  async close(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    this.endWatch();
    for (const wake of this.wakers.values()) wake();
    void this.events.close().catch(ignore);
    void this.queue.close().catch(ignore);
    this.redis.disconnect();
  }

  private async follow<Result>(id: string, data: unknown, first: boolean): Promise<Outcome<Result> | undefined> {
    let wasUnderWay = false;
    try {
      while (!this.isClosed) {
        const nextLook = this.nextLook(id);
        const state = await this.queue.getJobState(id);
        if (state === "completed" || state === "failed") {
          const job = await this.queue.getJob(id);
          await this.queue.remove(id);
          if (job && state === "completed") return { result: job.returnvalue };
          // A failure left from an earlier run is tried again.
          if (job && wasUnderWay) return { failure: job.failedReason };
          continue;
        }
        // Also when Redis has restarted empty, or another caller has taken the result.
        if (state === "unknown") await this.add(id, data, first);
        wasUnderWay = true;
        await nextLook;
      }
      return undefined;
    } finally {
      this.wakers.get(id)?.();
      this.wakers.delete(id);
    }
  }

  private nextLook(id: string): Promise<void> {
    this.wakers.get(id)?.();
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, LOOK_MILLISECONDS);
      this.wakers.set(id, () => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  private async add(id: string, data: unknown, first: boolean): Promise<void> {
    this.attaching ??= this.attach().finally(() => {
      this.attaching = undefined;
    });
    await this.attaching;
    const keep = { age: KEEP_SECONDS };
    await this.queue.add(this.attachment.name, data, {
      jobId: id,
      lifo: first,
      removeOnComplete: keep,
      removeOnFail: keep,
    });
  }

  private async attach(): Promise<void> {
    const key = attachmentKey(this.attachment.name);
    if (!(await this.redis.expire(key, KEEP_SECONDS)))
      await this.redis.set(key, this.attachment.text, "EX", KEEP_SECONDS);
  }
}
