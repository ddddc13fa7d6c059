import { setTimeout as sleep } from "node:timers/promises";
import { Queue, QueueEvents } from "bullmq";
import type { Redis } from "ioredis";
import { connect, ignore, type Link } from "./connection.ts";
import { Declines } from "./declines.ts";
import { attachmentKey, jobKeys, KEEP_SECONDS, keep, PREFIX } from "./keys.ts";
import { announceCaller, beating, describeWorker, watchWorkers, withdrawCaller } from "./presence.ts";
import type { Outcome } from "./serve.ts";

/** An event only hastens the next look, so none that is missed can lose a job. */
const LOOK_MILLISECONDS = 2000;
/** A job is unknown when it is new, was declined or dropped, or when Redis has restarted empty. */
const OUT_OF_QUEUE = ["unknown", "completed", "failed"];
const EVENTS_KEPT = 1000;
const GOODBYE_MILLISECONDS = 500;

/** What all of a caller's jobs need. It is stored once, under a name that changes with its text. */
export interface Attachment {
  name: string;
  text: string;
}

export interface Job {
  /** Equal ids mean equal work, so a caller that is started again takes up what has been done for it. */
  id: string;
  data: unknown;
  /** What a worker is doing when it has this job, for anybody who waits behind it. It must hold nothing private. */
  activity: string;
  /** It goes ahead of those that are waiting. */
  isUrgent?: boolean;
}

/** What BullMQ itself holds of a job. */
type Listing = Pick<Job, "activity" | "isUrgent">;

export interface JobUnderWay extends Listing {
  worker: string;
  /** Whether it has this caller's attachment. */
  isOurs: boolean;
}

/** Sends jobs to the workers and waits for each. Its errors' messages are complete. */
export class Caller {
  private readonly queue: Queue<Listing>;
  private readonly events: QueueEvents;
  private readonly wakers = new Map<string, () => void>();
  private readonly aborts = new Set<(error: Error) => void>();
  private readonly unfitWorkers = new Set<string>();
  private readonly endings: (() => void)[];
  private attaching: Promise<unknown> | undefined;
  private isClosed = false;

  private constructor(
    private readonly redis: Redis,
    private readonly link: Link,
    private readonly attachment: Attachment,
    private readonly waitSeconds: number,
  ) {
    const shared = { connection: redis, prefix: PREFIX };
    this.queue = new Queue(link.build, { ...shared, streams: { events: { maxLen: EVENTS_KEPT } } });
    this.queue.on("error", ignore);
    this.events = new QueueEvents(link.build, shared).on("error", ignore);
    const wake = ({ jobId }: { jobId: string }) => this.wakers.get(jobId)?.();
    this.events.on("completed", wake).on("failed", wake);
    const giveUp = (error: Error) => {
      for (const abort of this.aborts) abort(error);
    };
    this.endings = [
      watchWorkers(redis, link, waitSeconds, giveUp),
      beating(redis, () => announceCaller(redis, attachment.name)),
    ];
  }

  static async connect(link: Link, attachment: Attachment, waitSeconds: number): Promise<Caller> {
    return new Caller(await connect(link), link, attachment, waitSeconds);
  }

  run<Result>(job: Job): Promise<Outcome<Result>> {
    return new Promise((resolve, reject) => {
      this.aborts.add(reject);
      this.follow<Result>(job)
        .then(
          (outcome) => outcome && !this.isClosed && resolve(outcome),
          ({ message }: Error) => this.isClosed || reject(new Error(`Redis refused a command: ${message}`)),
        )
        .finally(() => this.aborts.delete(reject));
    });
  }

  /** What the workers of this build are doing, for anybody. */
  async underWay(): Promise<JobUnderWay[]> {
    return (await this.queue.getActive()).map(({ name, data, processedBy = "" }) => ({
      worker: describeWorker(processedBy),
      ...data,
      isOurs: name === this.attachment.name,
    }));
  }

  /** The workers drop the jobs that are left, whose `run` never settles. */
  async close(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    for (const end of [...this.endings, ...this.wakers.values()]) end();
    const goodbye = withdrawCaller(this.redis, this.attachment.name).catch(ignore);
    await Promise.race([goodbye, sleep(GOODBYE_MILLISECONDS, undefined, { ref: false })]);
    void this.events.close().catch(ignore);
    void this.queue.close().catch(ignore);
    this.redis.disconnect();
  }

  private async follow<Result>(job: Job): Promise<Outcome<Result> | undefined> {
    const { redis, link } = this;
    const keys = jobKeys(link.build, job.id);
    const declines = new Declines(redis, link, keys.declined, this.waitSeconds, (...told) => this.tellUnfit(...told));
    try {
      // A worker that declined it in an earlier run may have been mended since.
      await redis.del(keys.declined);
      for (let isFirstLook = true; !this.isClosed; isFirstLook = false) {
        const nextLook = this.nextLook(job.id);
        // In this order, as a worker stores the outcome before it ends the job.
        const state = await this.queue.getJobState(job.id);
        let outcome = await this.outcomeOf<Result>(job.id, state);
        // A failure left from an earlier run is tried again.
        if (isFirstLook && outcome && "failure" in outcome) {
          await redis.del(keys.outcome);
          outcome = undefined;
        }
        const next = OUT_OF_QUEUE.includes(state) || outcome ? await declines.next() : "wait";
        outcome ??= typeof next === "object" ? next : undefined;
        if (outcome) {
          await redis.del(Object.values(keys));
          return outcome;
        }
        if (next === "send") await this.add(job);
        await nextLook;
      }
      return undefined;
    } finally {
      this.wakers.get(job.id)?.();
      this.wakers.delete(job.id);
    }
  }

  private async outcomeOf<Result>(id: string, state: string): Promise<Outcome<Result> | undefined> {
    const text = await this.redis.get(jobKeys(this.link.build, id).outcome);
    const failure = state === "failed" ? (await this.queue.getJob(id))?.failedReason : undefined;
    // A job stays listed as completed only if its record had expired, and with it the order to remove it.
    if (state === "failed" || state === "completed") await this.queue.remove(id);
    if (text !== null) return JSON.parse(text);
    return failure === undefined ? undefined : { failure };
  }

  private tellUnfit(worker: string, reason: string): void {
    if (this.unfitWorkers.has(worker)) return;
    this.unfitWorkers.add(worker);
    this.link.say(`Passing over ${describeWorker(worker)}, which is unfit for some of the work: ${reason}`);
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

  private async add({ id, data, activity, isUrgent }: Job): Promise<void> {
    const { redis, queue } = this;
    const { name, text } = this.attachment;
    this.attaching ??= keep(redis, attachmentKey(name), () => text).finally(() => {
      this.attaching = undefined;
    });
    await this.attaching;
    const { input } = jobKeys(this.link.build, id);
    await Promise.all([keep(redis, input, () => JSON.stringify(data)), announceCaller(redis, name)]);
    await queue.add(name, { activity, isUrgent }, { jobId: id, lifo: isUrgent, removeOnComplete: true });
    // These hold nothing private, but every build would leave its own.
    await Promise.all([id, "events"].map((key) => redis.expire(queue.toKey(key), KEEP_SECONDS)));
  }
}
