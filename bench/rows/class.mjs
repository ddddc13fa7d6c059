import { appendFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { timedGrading } from "../grading.mjs";
import { demand, median, showCount, showFigure, showSeconds, timed } from "../measure.mjs";
import { writeClass } from "../workloads/class.mjs";

const STUDENTS = 1000;
const TESTS_A_STUDENT = 50;
const SPIM_STARTS = 100;

const showCost = ({ seconds, megabytes }) => `${showSeconds(seconds)}, ${Math.round(megabytes)} MB`;

/** The median cost of grading a new class with an empty cache. */
async function costOf(folder, count, runs) {
  const [submissions, out] = [join(folder, `class-${count}`), join(folder, "out")];
  writeClass(submissions, count);
  const costs = [];
  while (costs.length < runs) {
    const cost = await timedGrading("assignment3", submissions, count, out);
    demand(cost.run === count, `only ${cost.run} of ${count} submissions were run`);
    costs.push(cost);
    rmSync(out, { recursive: true });
  }
  return { seconds: median(costs.map((cost) => cost.seconds)), megabytes: median(costs.map((cost) => cost.megabytes)) };
}

function secondsToStartSpim(folder) {
  writeFileSync(join(folder, "nothing.s"), "main: jr $31\n");
  const loop = `for start in $(seq ${SPIM_STARTS}); do spim -file nothing.s; done`;
  return timed(["sh", "-ec", loop], { cwd: folder }).seconds / SPIM_STARTS;
}

async function measureClass({ folder, runs, size }) {
  const count = Math.ceil(STUDENTS * size);
  const cost = await costOf(folder, count, Math.min(runs, 3));
  const spimSeconds = secondsToStartSpim(folder) * TESTS_A_STUDENT * count;
  return [
    {
      work: `Grade ${showCount(count)} students, a tenth endless`,
      figure: showCost(cost),
      peer: `starting SPIM ${TESTS_A_STUDENT} times for each: ${showSeconds(spimSeconds)}, extrapolated`,
      target: "< 5 s, < 500 MB",
      holds: cost.seconds < 5 && cost.megabytes < 500,
    },
  ];
}

async function measureScale({ folder, runs, size }) {
  const count = Math.ceil(STUDENTS * size);
  const small = await costOf(folder, count, Math.min(runs, 3));
  const large = await costOf(folder, 10 * count, 1);
  const [time, memory] = [large.seconds / small.seconds, large.megabytes / small.megabytes];
  return [
    {
      work: `Grade ${showCount(10 * count)} students`,
      figure: `${showCost(large)}: ${showFigure(time)} × the time, ${showFigure(memory)} × the memory`,
      peer: `${showCount(count)} students: ${showCost(small)}`,
      target: "≤ 11 ×, ≤ 2 ×",
      holds: time <= 11 && memory <= 2,
    },
  ];
}

async function measureRegrade({ folder, size }) {
  const count = Math.ceil(STUDENTS * size);
  const submissions = join(folder, "class");
  const grade = () => timedGrading("assignment3", submissions, count, join(folder, "out"));
  writeClass(submissions, count);
  const first = await grade();
  appendFileSync(join(submissions, readdirSync(submissions)[0]), "; Handed in again\n");
  const second = await grade();
  return [
    {
      work: `Regrade ${showCount(count)} after one changes`,
      figure: `${showCount(second.run)} run, ${showSeconds(second.seconds)}`,
      peer: `the first grading: ${showCount(first.run)} run, ${showSeconds(first.seconds)}`,
      target: "1 run",
      holds: second.run === 1,
    },
  ];
}

export const gradeClass = { tools: { spim: "spim" }, measure: measureClass };
export const scale = { measure: measureScale };
export const regrade = { measure: measureRegrade };
