import { expect, test, vi } from "vitest";
import { RUN_LIMITS } from "../limits.ts";
import { Meter } from "./meter.ts";

const QUEUEING = 1;
const SLEEPING = 2;
const host = vi.hoisted(() => ({ load: 0 }));

vi.mock("node:os", () => ({ loadavg: () => [host.load], availableParallelism: () => 1 }));
vi.mock("./processes.ts", () => ({
  canSeeProcesses: true,
  deletedFileBytes: () => 0,
  wantsProcessor: (pid) => pid === QUEUEING,
}));

/** The verdict on a process that gets `share` of a processor, sampled every `stepMs` for `seconds`. */
function verdict({ pid, share, seconds, stepMs = 25 }) {
  const meter = new Meter(RUN_LIMITS, 0);
  for (let now = stepMs; now <= seconds * 1000; now += stepMs) {
    const processes = [{ pid, threads: 1, memoryBytes: 0, cpuSeconds: (now / 1000) * share }];
    const passed = meter.record({ processes, outputBytes: 0, diskBytes: 0 }, now);
    if (passed) return passed;
  }
  return "within limits";
}

test("queueing for a processor is not charged, but sleeping is", () => {
  expect(verdict({ pid: QUEUEING, share: 0.02, seconds: 100 })).toBe("within limits");
  expect(verdict({ pid: SLEEPING, share: 0.02, seconds: 11 })).toBe("wall-time");
  expect(verdict({ pid: QUEUEING, share: 0.1, seconds: 100 })).toBe("cpu-time");
});

test("time during which the grader was suspended is not charged", () => {
  expect(verdict({ pid: SLEEPING, share: 0, seconds: 3600, stepMs: 3_600_000 })).toBe("within limits");
});

test("a run that never gets its time is our failure only on an overloaded host", () => {
  expect(verdict({ pid: QUEUEING, share: 0, seconds: 400 })).toBe("wall-time");
  host.load = 50;
  expect(verdict({ pid: QUEUEING, share: 0, seconds: 400 })).toBe("starved");
});
