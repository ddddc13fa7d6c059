// Makes slips in right programs, and measures how often their lines are found.
import { join } from "node:path";
import { printCells } from "../measure.mjs";
import { checkControl, gradeAsClass } from "./grade.mjs";
import { countOf, describeMiss, failedTargets, judgeSlip, locating, refutation, VERDICTS } from "./judge-slips.mjs";
import { applyEdits, readTask } from "./slip.mjs";

const OTHER_SEEDS = 2;

const submissionOf = ({ name, source }) => ({ name, files: new Map([["program.asm", source]]) });

/** Makes each claimed repair and grades it under other seeds. Maps those that do not hold to the reason. */
function refuteRepairs(assignment, slips, { seed, results }, folder) {
  const claims = slips.flatMap((slip) =>
    (locating(results.get(slip.name))?.repairs ?? []).map((repair, index) => {
      return { slip, repair, name: `${slip.name}--repair${index + 1}`, source: applyEdits(slip.source, repair.edits) };
    }),
  );
  const refuted = new Map();
  if (claims.length === 0) return refuted;
  // Only a partial repair is held to how the program did without it.
  const unrepaired = new Set(claims.filter(({ repair }) => repair.partial).map(({ slip }) => slip));
  const submissions = [...claims, ...unrepaired].map(submissionOf);
  for (let offset = 1; offset <= OTHER_SEEDS; offset++) {
    const other = (seed + offset) % 2 ** 32;
    const settings = { seed: other, flags: ["--no-repair"] };
    const afresh = gradeAsClass(assignment, submissions, join(folder, `repaired-${offset}`), settings).results;
    for (const { slip, repair, name } of claims) {
      const reason = refutation(repair, afresh.get(slip.name) ?? results.get(slip.name), afresh.get(name));
      if (reason) refuted.set(repair, `with seed ${other}, ${reason}`);
    }
  }
  return refuted;
}

async function measure(task, folder, { slipsFolder, only, seed }) {
  const { assignment, machine, programs } = await readTask(slipsFolder, task);
  const isWanted = ({ name, slipName }) => !only || only.includes(name) || only.includes(slipName);
  const slips = programs.flatMap((program) => program.slips.filter(isWanted));
  if (slips.length === 0) return [];
  const controls = only ? [] : programs;
  const graded = gradeAsClass(assignment, [...controls, ...slips].map(submissionOf), folder, { seed });
  for (const { name } of controls) checkControl(`${task} ${name}`, graded.results.get(name));
  const refuted = refuteRepairs(assignment, slips, graded, folder);
  return slips.map((slip) => {
    const result = graded.results.get(slip.name);
    return { task, machine, slip, result, refuted, verdict: judgeSlip(slip, locating(result), refuted) };
  });
}

function printTable(title, judged) {
  if (judged.length === 0) return;
  const verdicts = Object.values(VERDICTS);
  const printRow = (set, machine, some) =>
    printCells(set, machine, some.length, ...verdicts.map((verdict) => countOf(some, verdict)));
  const groupsOf = (some, keyOf) =>
    [...new Set(some.map(keyOf))].sort().map((key) => [key, some.filter((each) => keyOf(each) === key)]);

  console.log();
  printCells("Set", "Machine", title, ...verdicts);
  printCells("---", "---", "---:", ...verdicts.map(() => "---:"));
  const sets = groupsOf(judged, ({ slip }) => slip.set);
  for (const [set, inSet] of sets) {
    for (const [machine, some] of groupsOf(inSet, ({ machine }) => machine)) printRow(set, machine, some);
    printRow(set, "All", inSet);
  }
  if (sets.length > 1) printRow("All", "All", judged);
}

/** Prints the tables. Returns how many slips there were, the lines about each miss, and the targets that failed. */
export async function measureSlips(tasks, folder, settings) {
  const judged = [];
  for (const task of tasks) judged.push(...(await measure(task, join(folder, task), settings)));
  const singles = judged.filter(({ slip }) => !slip.pair);
  const pairs = judged.filter(({ slip }) => slip.pair);
  printTable("Single slips", singles);
  printTable("Pairs", pairs);
  const misses = judged.filter(({ verdict }) => verdict !== VERDICTS.first).map(describeMiss);
  return { count: judged.length, misses, failures: failedTargets(judged, settings) };
}
