import { availableParallelism, loadavg } from "node:os";
import { sumOf } from "@asmgrade/base";
import { KB, type LimitName, type Limits, MB } from "../limits.ts";
import { canSeeProcesses, deletedFileBytes, type ProcessFacts, wantsProcessor } from "./processes.ts";

export const SAMPLE_MS = 25;
/** A longer gap between samples means that we were held up, and perhaps the program with us. */
const LONGEST_STEP_SECONDS = 0.25;
/** However busy the host is, a run ends after this many times its wall time limit. */
const PATIENCE = 30;
const OVERLOADED = 4;

export interface Sample {
  processes: ProcessFacts[];
  outputBytes: number;
  diskBytes: number;
}

/** Adds up what one run uses, from samples, and says which limit it has passed. */
export class Meter {
  private sampledAt: number;
  private cpuSeconds = 0;
  private wallSeconds = 0;
  private elapsedSeconds = 0;

  constructor(
    private readonly limits: Limits,
    startedAt: number,
  ) {
    this.sampledAt = startedAt;
  }

  /** "starved" means that the host was too busy to give the program its time, which is our failure. */
  record({ processes, outputBytes, diskBytes }: Sample, now: number): LimitName | "starved" | undefined {
    const { limits } = this;
    const total = (amountOf: (facts: ProcessFacts) => number) => sumOf(processes, amountOf);
    this.countTime(processes, now);
    if (outputBytes > limits.outputKb * KB) return "output";
    if (total((facts) => facts.threads) > limits.processes) return "processes";
    if (total((facts) => facts.memoryBytes) > limits.memoryMb * MB) return "memory";
    if (diskBytes + total(({ pid }) => deletedFileBytes(pid)) > limits.diskMb * MB) return "disk";
    if (this.cpuSeconds > limits.cpuSeconds) return "cpu-time";
    // Without /proc, queueing cannot be told from sleeping, so the host's load stretches the limit instead.
    const stretch = canSeeProcesses ? 1 : Math.max(1, loadPerCore());
    if (this.wallSeconds > limits.wallSeconds * stretch) return "wall-time";
    if (this.elapsedSeconds > limits.wallSeconds * PATIENCE)
      return loadPerCore() > OVERLOADED ? "starved" : "wall-time";
    return undefined;
  }

  /** A program that wants a processor is charged only for the time it gets; one that sleeps, for all of it. */
  private countTime(processes: ProcessFacts[], now: number): void {
    const cpuSeconds = sumOf(processes, (facts) => facts.cpuSeconds);
    const busy = processes.some(({ pid }) => wantsProcessor(pid));
    const step = Math.min((now - this.sampledAt) / 1000, LONGEST_STEP_SECONDS);
    this.wallSeconds += busy ? Math.min(step, Math.max(0, cpuSeconds - this.cpuSeconds)) : step;
    this.elapsedSeconds += step;
    this.cpuSeconds = Math.max(this.cpuSeconds, cpuSeconds);
    this.sampledAt = now;
  }
}

function loadPerCore(): number {
  return (loadavg()[0] ?? 0) / availableParallelism();
}
