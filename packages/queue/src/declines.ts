import type { Redis } from "ioredis";
import type { Link } from "./connection.ts";
import { describeWorker, workersPresent } from "./presence.ts";

/** How long a job that every worker has declined waits for another worker, or for a passing fault to pass. */
const PATIENCE_SECONDS = 10;

/** Follows one job through the workers that decline it, and says whether to send it again. */
export class Declines {
  private stuckSince: number | undefined;
  private hadSecondRound = false;

  /** `onDecline` hears of each worker's reason, perhaps several times. */
  constructor(
    private readonly redis: Redis,
    private readonly link: Link,
    private readonly key: string,
    private readonly waitSeconds: number,
    private readonly onDecline: (worker: string, reason: string) => void,
  ) {}

  async next(): Promise<"send" | "wait" | { failure: string }> {
    const reasons = new Map(Object.entries(await this.redis.hgetall(this.key)));
    for (const [worker, reason] of reasons) this.onDecline(worker, reason);
    const present =
      reasons.size > 0 ? (await workersPresent(this.redis)).filter(({ build }) => build === this.link.build) : [];
    if (present.length === 0 || present.some(({ id }) => !reasons.has(id))) {
      this.stuckSince = undefined;
      return "send";
    }
    if (this.hadSecondRound) {
      const each = present.map(({ id }) => `From ${describeWorker(id)}: ${reasons.get(id)}`);
      return { failure: `no worker is fit for this work. ${each.join(" ")}` };
    }
    this.stuckSince ??= Date.now();
    if (Date.now() - this.stuckSince < 1000 * Math.min(this.waitSeconds, PATIENCE_SECONDS)) return "wait";
    this.hadSecondRound = true;
    await this.redis.del(this.key);
    return "send";
  }
}
