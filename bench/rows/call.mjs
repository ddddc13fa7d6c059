import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { asmgrade, demand, medians, showFigure, timed } from "../measure.mjs";
import { RELEASE, released } from "../release.mjs";
import { expectedSum, LOOPS } from "../workloads/loops.mjs";

const ROUNDS = 32_000;
// The release is so slow under the rules that it is given less of the same work.
const RELEASE_SHARE = 0.1;
const MOST_CALL_COST = 2;
const LEAST_GAIN = 5;

// The array is given, as `initialised` demands, and the loop may use any register.
const TESTS = {
  plain: {},
  call: { call: { label: "work" } },
  rules: { call: { label: "work" }, expect: { convention: true, initialised: true } },
};
const ARRAY = { 4096: Array(512).fill(0) };
const SAVED = ["$1", "$2", "$4", "$5", "$6", "$7"];

/** The seconds that `check` takes to pass the MIPS loop on one test. */
function secondsToCheck(command, folder, { call, expect }, rounds) {
  const { source, sum, bits } = LOOPS.mips;
  const registers = { [sum]: expectedSum(rounds, bits) };
  const test = { name: "Sum", set: { memory: ARRAY }, call, expect: { ...expect, registers } };
  const groups = [{ name: "Loop", points: 1, tests: [test] }];
  const settings = { version: 1, title: "Loop", grader: "program", machine: "mips", maxSteps: 2e9 };
  const assignment = join(folder, "loop");
  mkdirSync(assignment, { recursive: true });
  writeFileSync(
    join(assignment, "assignment.yaml"),
    JSON.stringify({ ...settings, convention: { saved: SAVED }, groups }),
  );
  writeFileSync(join(folder, "loop.asm"), `work:${source(rounds)}`);
  const { seconds, stdout } = timed(command("check", assignment, join(folder, "loop.asm"), "--json"));
  demand(JSON.parse(stdout).score === 1, "the loop does not pass its test");
  return seconds;
}

function measure({ folder, runs, size }) {
  /** Rounds a second, from the difference between a long run and one round, so without start-up. */
  const rateOf =
    (command, test, share = 1) =>
    () => {
      const rounds = Math.ceil(ROUNDS * size * share);
      const [short, long] = [1, 1 + rounds].map((each) => secondsToCheck(command, folder, test, each));
      return rounds / (long - short);
    };
  const [plain, called, ruled, release] = medians(runs, [
    ...Object.values(TESTS).map((test) => rateOf(asmgrade, test)),
    rateOf(released, TESTS.rules, RELEASE_SHARE),
  ]);
  const show = (rate) => `${showFigure(rate)} rounds/s`;
  return [
    {
      work: "A test with `call`, mips",
      figure: `${show(called)}: ${showFigure(plain / called)} × the time`,
      peer: `the same loop without it ${show(plain)}`,
      target: `≤ ${MOST_CALL_COST} ×`,
      holds: plain <= MOST_CALL_COST * called,
    },
    {
      work: "A test with `convention` and `initialised`, mips",
      figure: `${show(ruled)}: ${showFigure(ruled / release)} ×`,
      peer: `${RELEASE} ${show(release)}`,
      target: `≥ ${LEAST_GAIN} ×`,
      holds: ruled >= LEAST_GAIN * release,
    },
  ];
}

export const call = { measure };
