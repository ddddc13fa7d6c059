import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "bullmq";
import type { Redis } from "ioredis";
import { connect, ignore, type Link } from "./connection.ts";
import { attachmentKey, expireOldKeys, jobKeys, KEEP_SECONDS, PREFIX } from "./keys.ts";
import { announceWorker, beating, describeWorker, isCallerPresent, newWorkerId } from "./presence.ts";

/** A job whose worker is silent for this long goes to another. */
const LOCK_MILLISECONDS = 6000;
const STALL_CHECK_MILLISECONDS = 1000;
/** Then it fails, lest one job bring down every host in turn. */
const WORKERS_LOST_PER_JOB = 3;
/** A worker that handed back at once what it has declined would spin, and keep the queue empty for the others. */
const HAND_BACK_MILLISECONDS = 250;
/** After Redis comes back, a caller may be a beat behind the worker. */
const BEATS_WITHOUT_CALLER = 2;

export type Outcome<Result> = { result: Result } | { failure: string };

/** `declined` says what is wrong with this worker's host. The job goes to another. */
export type Answer<Result> = Outcome<Result> | { declined: string };

export interface JobContext {
  /** The attachment's name. */
  name: string;
  read(): Promise<string>;
  /** Shared by the attachment's jobs that are under way. It aborts when their caller has gone. */
  signal: AbortSignal;
}

export type Handler<Data> = (data: Data, context: JobContext) => Promise<Answer<unknown>>;

export interface Service {
  /** How callers name this worker. */
  name: string;
  /** Leaves the jobs under way to others. */
  close(): void;
}

/** The callers whose jobs are under way here, by attachment. */
class Callers {
  private readonly all = new Map<string, { controller: AbortController; jobs: number; beatsMissed: number }>();

  constructor(private readonly redis: Redis) {}

  async serving<T>(attachment: string, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const caller = this.all.get(attachment) ?? { controller: new AbortController(), jobs: 0, beatsMissed: 0 };
    this.all.set(attachment, caller);
    caller.jobs++;
    try {
      return await work(caller.controller.signal);
    } finally {
      if (--caller.jobs === 0 && this.all.get(attachment) === caller) this.all.delete(attachment);
    }
  }

  async abortAbandoned(): Promise<void> {
    for (const [attachment, caller] of this.all) {
      caller.beatsMissed = (await isCallerPresent(this.redis, attachment)) ? 0 : caller.beatsMissed + 1;
      if (caller.beatsMissed < BEATS_WITHOUT_CALLER || this.all.get(attachment) !== caller) continue;
      this.all.delete(attachment);
      caller.controller.abort();
    }
  }
}

/** Takes up to `concurrency` jobs at a time, until the process ends. */
export async function serve<Data>(link: Link, concurrency: number, handle: Handler<Data>): Promise<Service> {
  const redis = await connect(link);
  const { build } = link;
  const workerId = newWorkerId();
  const callers = new Callers(redis);

  async function read(name: string): Promise<string> {
    const text = await redis.get(attachmentKey(name));
    if (text === null) throw new Error("the assignment is no longer in Redis");
    return text;
  }

  /** A job that ends with no outcome is sent again by its caller, if that is still there. */
  async function take(id: string, name: string): Promise<unknown> {
    const keys = jobKeys(build, id);
    const [isWanted, isDeclined] = await Promise.all([
      isCallerPresent(redis, name),
      redis.hexists(keys.declined, workerId),
    ]);
    if (!isWanted) return redis.del(keys.input);
    if (isDeclined) return sleep(HAND_BACK_MILLISECONDS);
    const input = await redis.get(keys.input);
    if (input === null) return undefined;
    return callers.serving(name, async (signal) => {
      const answer = await handle(JSON.parse(input), { name, read: () => read(name), signal });
      if (signal.aborted) return redis.del(keys.input);
      if ("declined" in answer) {
        return redis.multi().hset(keys.declined, workerId, answer.declined).expire(keys.declined, KEEP_SECONDS).exec();
      }
      return Promise.all([redis.set(keys.outcome, JSON.stringify(answer), "EX", KEEP_SECONDS), redis.del(keys.input)]);
    });
  }

  // Before any job, so that a caller who reads a refusal knows of the worker that gave it.
  await announceWorker(redis, { build, id: workerId });
  const worker = new Worker(build, async ({ id = "", name }) => void (await take(id, name)), {
    connection: redis,
    prefix: PREFIX,
    name: workerId,
    concurrency,
    lockDuration: LOCK_MILLISECONDS,
    stalledInterval: STALL_CHECK_MILLISECONDS,
    maxStalledCount: WORKERS_LOST_PER_JOB - 1,
    runRetryDelay: STALL_CHECK_MILLISECONDS,
  }).on("error", ignore);
  const endBeating = beating(redis, () =>
    Promise.all([announceWorker(redis, { build, id: workerId }), callers.abortAbandoned()]),
  );
  void expireOldKeys(redis).catch(ignore);
  return {
    name: describeWorker(workerId),
    close() {
      endBeating();
      void worker.close(true).catch(ignore);
    },
  };
}
