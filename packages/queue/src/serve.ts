import { Worker } from "bullmq";
import { attachmentKey, connect, ignore, type Link, PREFIX } from "./connection.ts";
import { announce } from "./presence.ts";

/** A job whose worker is silent for this long goes to another. */
const LOCK_MILLISECONDS = 6000;
const STALL_CHECK_MILLISECONDS = 1000;
/** Then it fails, lest one job bring down every host in turn. */
const WORKERS_LOST_PER_JOB = 3;

/** Does one job. What it throws is that job's failure. */
export type Handler<Data> = (data: Data, attachment: { name: string; read(): Promise<string> }) => Promise<unknown>;

/** Takes up to `concurrency` jobs at a time, until the process ends. `stopTaking` leaves those under way to others. */
export async function serve<Data>(
  link: Link,
  concurrency: number,
  handle: Handler<Data>,
): Promise<{ stopTaking(): void }> {
  const redis = await connect(link);
  async function read(name: string): Promise<string> {
    const text = await redis.get(attachmentKey(name));
    if (text === null) throw new Error("the assignment is no longer in Redis");
    return text;
  }
  const worker = new Worker<Data>(link.build, ({ name, data }) => handle(data, { name, read: () => read(name) }), {
    connection: redis,
    prefix: PREFIX,
    concurrency,
    lockDuration: LOCK_MILLISECONDS,
    stalledInterval: STALL_CHECK_MILLISECONDS,
    maxStalledCount: WORKERS_LOST_PER_JOB - 1,
    runRetryDelay: STALL_CHECK_MILLISECONDS,
  }).on("error", ignore);
  const endAnnouncing = announce(redis, link.build);
  return {
    stopTaking() {
      endAnnouncing();
      void worker.close(true).catch(ignore);
    },
  };
}
