import { appendFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { timedGrading } from "../grading.mjs";
import { asmgrade, demand, median, showCount, showFigure, showSeconds, withoutRepair } from "../measure.mjs";
import { RELEASE, released } from "../release.mjs";
import { writeClass, writeClassWithSlips } from "../workloads/class.mjs";

const STUDENTS = 1000;
const MOST_TIMES_WITH_REPAIR = 12;

const showCost = ({ seconds, megabytes }) => `${showSeconds(seconds)}, ${Math.round(megabytes)} MB`;

/** Each command's median cost of grading a new class with an empty cache. They take turns. */
async function costsOf(folder, count, runs, commands = [withoutRepair], write = writeClass) {
  const [submissions, out] = [join(folder, `class-${count}`), join(folder, "out")];
  await write(submissions, count);
  const costs = commands.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, command] of commands.entries()) {
      const cost = await timedGrading("assignment3", submissions, count, out, command);
      demand(cost.run === count, `only ${cost.run} of ${count} submissions were run`);
      costs[index].push(cost);
      rmSync(out, { recursive: true });
    }
  }
  return costs.map((all) => ({
    seconds: median(all.map(({ seconds }) => seconds)),
    megabytes: median(all.map(({ megabytes }) => megabytes)),
    repaired: all[0].repaired,
  }));
}

async function measureClass({ folder, runs, size }) {
  const count = Math.ceil(STUDENTS * size);
  const [cost, release] = await costsOf(folder, count, Math.min(runs, 3), [withoutRepair, released]);
  return [
    {
      work: `Grade ${showCount(count)} students, a tenth endless`,
      figure: showCost(cost),
      peer: `${RELEASE} ${showCost(release)}`,
      target: "< 5 s, < 500 MB",
      holds: cost.seconds < 5 && cost.megabytes < 500,
    },
  ];
}

async function measureRepair({ folder, runs, size }) {
  const count = Math.ceil(STUDENTS * size);
  const commands = [asmgrade, withoutRepair, released];
  const [searching, plain, release] = await costsOf(folder, count, Math.min(runs, 3), commands, writeClassWithSlips);
  demand(searching.repaired > 0, "no repair was found");
  const line = (work, cost, most) => ({
    work,
    figure: `${showCost(cost)}: ${showFigure(cost.seconds / release.seconds)} ×`,
    peer: `${RELEASE} ${showCost(release)}`,
    target: `≤ ${most} ×`,
    holds: cost.seconds <= most * release.seconds,
  });
  const work = `Grade ${showCount(count)} students, two thirds wrong, and repair ${showCount(searching.repaired)}`;
  return [line(work, searching, MOST_TIMES_WITH_REPAIR), line("The same with `--no-repair`", plain, 1)];
}

async function measureScale({ folder, runs, size }) {
  const count = Math.ceil(STUDENTS * size);
  const [small] = await costsOf(folder, count, Math.min(runs, 3));
  const [large] = await costsOf(folder, 10 * count, 1);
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

export const gradeClass = { measure: measureClass };
export const repair = { measure: measureRepair };
export const scale = { measure: measureScale };
export const regrade = { measure: measureRegrade };
