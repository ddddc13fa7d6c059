import { listed } from "@asmgrade/base";
import type { Caller, JobUnderWay } from "@asmgrade/queue";
import { tell } from "../../console.ts";

const SILENCE_MILLISECONDS = 3000;
const WORKERS_NAMED = 3;

export const preparing = (assignment: string) => `preparing ${assignment}`;

/** Undefined when our submissions are being graded, or when no worker is there, which the queue says itself. */
function reasonToWait(jobs: readonly JobUnderWay[], assignment: string): string | undefined {
  const ours = jobs.filter(({ isOurs }) => isOurs);
  const preparation = ours.find(({ activity }) => activity === preparing(assignment));
  if (preparation) return `Still preparing the assignment, with ${preparation.worker}.`;
  if (ours.length > 0 || jobs.length === 0) return undefined;
  const doings = [...new Set(jobs.map(({ worker, activity }) => `${worker} is ${activity}`))];
  const more = doings.length > WORKERS_NAMED ? ["others are busy too"] : [];
  return `Waiting for another run's work to end: ${listed([...doings.slice(0, WORKERS_NAMED), ...more], "and")}.`;
}

/** Says why, when no job has ended for a while. */
export class WaitExplainer {
  private readonly timer = setInterval(() => void this.explain().catch(() => {}), SILENCE_MILLISECONDS).unref();
  private readonly told = new Set<string>();
  private jobs = 0;

  constructor(
    private readonly caller: Caller,
    private readonly assignment: string,
  ) {}

  async during<T>(job: Promise<T>): Promise<T> {
    if (this.jobs++ === 0) this.timer.refresh();
    try {
      return await job;
    } finally {
      this.jobs--;
      this.timer.refresh();
    }
  }

  private async explain(): Promise<void> {
    if (this.jobs === 0) return;
    const reason = reasonToWait(await this.caller.underWay(), this.assignment);
    if (reason === undefined || this.told.has(reason)) return;
    this.told.add(reason);
    tell(reason);
  }
}
