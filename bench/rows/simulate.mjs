import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { asmgrade, demand, medians, showFigure, timed } from "../measure.mjs";
import { RELEASE, released } from "../release.mjs";
import { expectedSum, LOOPS } from "../workloads/loops.mjs";

// The most that fits a 16-bit machine's signed word, rounded.
const ROUNDS = 32_000;
const LEAST_RATIO = 0.8;

function runLoop(command, machine, rounds, file) {
  const { source, sum, bits } = LOOPS[machine];
  writeFileSync(file, source(rounds));
  const { seconds, stdout } = timed(command("run", "-m", machine, file, "--max-steps", "2000000000", "--json"));
  const { steps, registers } = JSON.parse(stdout);
  demand(registers[sum] === expectedSum(rounds, bits), `${machine} got the wrong sum, ${registers[sum]}`);
  return { seconds, steps };
}

function measure({ folder, runs, size }) {
  return Object.keys(LOOPS).map((machine) => {
    /** Millions of instructions a second, from the difference between a long run and one round, so without start-up. */
    const rateOf = (command) => () => {
      const run = (rounds) => runLoop(command, machine, rounds, join(folder, "loop.asm"));
      const [short, long] = [run(1), run(Math.ceil(ROUNDS * size))];
      return (long.steps - short.steps) / (long.seconds - short.seconds) / 1e6;
    };
    const [ours, release] = medians(runs, [rateOf(asmgrade), rateOf(released)]);
    return {
      work: `A long loop, ${machine}`,
      figure: `${showFigure(ours)} M/s: ${showFigure(ours / release)} ×`,
      peer: `${RELEASE} ${showFigure(release)} M/s`,
      target: `≥ ${LEAST_RATIO} ×`,
      holds: ours >= LEAST_RATIO * release,
    };
  });
}

export const simulate = { measure };
