import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readTask, tasksIn } from "../faults/slip.mjs";
import { asmgrade, demand, median, showCount, showSeconds, timed } from "../measure.mjs";
import { SLIPS } from "../workloads/class.mjs";

const SLIPS_A_TASK = 8;
const MOST_SECONDS = 1;

/** Some of the items, evenly spaced. */
function spread(items, count) {
  const taken = Math.min(count, items.length);
  return Array.from({ length: taken }, (_, index) => items[Math.floor((index * items.length) / taken)]);
}

/** Undefined for a slip that only hidden tests catch, as `check` has nothing to explain then. */
function secondsToCheck(assignment, { name, source }, folder) {
  const file = join(folder, `${name}.asm`);
  writeFileSync(file, source);
  const { seconds, status } = timed(asmgrade("check", assignment, file), { cwd: folder, statuses: [0, 1] });
  return status === 1 ? seconds : undefined;
}

async function measure({ folder, size }) {
  const times = [];
  const machines = new Set();
  for (const task of tasksIn(SLIPS)) {
    const { assignment, machine, programs } = await readTask(SLIPS, task);
    const singles = programs.flatMap(({ slips }) => slips).filter(({ pair }) => !pair);
    for (const slip of spread(singles, Math.ceil(SLIPS_A_TASK * size))) {
      const seconds = secondsToCheck(assignment, slip, folder);
      if (seconds === undefined) continue;
      times.push(seconds);
      machines.add(machine);
    }
  }
  demand(times.length > 0, "no slip fails a public test");
  return [
    {
      work: `A failing \`check\`, cold: ${showCount(times.length)} slips on ${machines.size} machines`,
      figure: `${showSeconds(median(times))} at the median, ${showSeconds(Math.max(...times))} at most`,
      peer: "",
      target: `< ${MOST_SECONDS} s at the median`,
      holds: median(times) < MOST_SECONDS,
    },
  ];
}

export const failing = { measure };
