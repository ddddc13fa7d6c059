import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { asmgrade, demand, medians, ROOT, showFigure, timed } from "../measure.mjs";
import { expectedSum, LOOPS, spimLoop } from "../workloads/loops.mjs";

// The most that fits a 16-bit machine's signed word, rounded.
const ROUNDS = 32_000;
const SPIM_ROUNDS = 200;

function saved(folder, text) {
  const path = join(folder, "loop.asm");
  writeFileSync(path, text);
  return path;
}

function runOurs(folder, machine, rounds) {
  const { source, sum } = LOOPS[machine];
  const file = saved(folder, source(rounds));
  const { seconds, stdout } = timed(asmgrade("run", "-m", machine, file, "--max-steps", "2000000000", "--json"));
  const { steps, registers } = JSON.parse(stdout);
  return { seconds, steps, sum: registers[sum] };
}

function runLimit(folder, rounds) {
  const binary = join(folder, "loop.bin");
  timed(asmgrade("asm", "-m", "mips", saved(folder, LOOPS.mips.source(rounds)), "-o", binary));
  const { seconds, stdout } = timed([join(folder, "limit"), binary]);
  const [steps, sum] = stdout.split(" ").map(Number);
  return { seconds, steps, sum };
}

/** SPIM does not count its steps, but between two lengths of run they differ by as many as in the C interpreter. */
function runSpim(folder, rounds) {
  const { seconds, stdout } = timed(["spim", "-file", saved(folder, spimLoop(rounds))]);
  return { seconds, steps: runLimit(folder, rounds).steps, sum: Number(stdout.split("\n").at(-1)) >>> 0 };
}

/** Millions of instructions a second, from the difference between a long run and one round, so without start-up. */
function rate(name, bits, rounds, run) {
  const [short, long] = [run(1), run(rounds)];
  demand(long.sum === expectedSum(rounds, bits), `${name} got the wrong sum, ${long.sum}`);
  return (long.steps - short.steps) / (long.seconds - short.seconds) / 1e6;
}

function measure({ folder, runs, size }) {
  timed(["gcc", "-O2", "-o", join(folder, "limit"), join(ROOT, "bench/limit.c")]);
  const rounds = Math.ceil(ROUNDS * size);
  const machines = Object.keys(LOOPS);
  const [spim, limit, ...ours] = medians(runs, [
    () => rate("SPIM", 32, SPIM_ROUNDS, (count) => runSpim(folder, count)),
    () => rate("the C interpreter", 32, rounds, (count) => runLimit(folder, count)),
    ...machines.map((name) => () => rate(name, LOOPS[name].bits, rounds, (count) => runOurs(folder, name, count))),
  ]);
  return ours.map((figure, index) => ({
    work: `Simulate a long loop, ${machines[index]}`,
    figure: `${showFigure(figure)} M/s: ${showFigure(figure / spim)} × SPIM, ${(figure / limit).toFixed(2)} × C`,
    peer: `SPIM ${showFigure(spim)} M/s; C ${showFigure(limit)} M/s`,
    target: "≥ 200 × SPIM, ≥ 0.25 × C",
    holds: figure >= 200 * spim && figure >= limit / 4,
  }));
}

export const simulate = { tools: { spim: "spim", gcc: "gcc" }, measure };
