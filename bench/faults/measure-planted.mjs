// Plants faults in the assembler assignments' solutions, and measures how often they are named.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { printCells, ROOT } from "../measure.mjs";
import { checkControl, gradeAsClass } from "./grade.mjs";
import { describeMiss, failedTargets, judge, tally } from "./judge.mjs";
import { entriesOf, plant, readSolution } from "./plant.mjs";

export const ASSIGNMENTS = readdirSync(new URL("planted", import.meta.url)).map((file) => basename(file, ".mjs"));
const CONTROL = { name: "control", faults: [] };
const HEADINGS = ["Planted", "Outside the catalogue", "Pairs", "Lost points", "Named rightly", "Named wrongly"];

async function measure(assignment, folder, { only, seed }) {
  const planted = entriesOf(await import(`./planted/${assignment}.mjs`));
  const entries = planted.filter(({ name }) => !only || only.includes(name));
  if (entries.length === 0) return [];
  const source = join(ROOT, "assignments", assignment);
  const solution = readSolution(join(source, "private/solution"));
  const handedIn = only ? entries : [CONTROL, ...entries];
  const submissions = handedIn.map((entry) => ({ name: entry.name, files: plant(solution, entry) }));
  const { results } = gradeAsClass(source, submissions, folder, { seed });
  if (!only) checkControl(`the solution of ${assignment}`, results.get(CONTROL.name));
  return entries.map((entry) => judge(entry, results.get(entry.name)));
}

/** Prints the table. Returns how many entries there were, the lines about each miss, and the targets that failed. */
export async function measurePlanted(assignments, folder, settings) {
  const [all, misses, failures] = [[], [], []];
  for (const assignment of assignments) {
    const verdicts = await measure(assignment, join(folder, assignment), settings);
    if (verdicts.length === 0) continue;
    if (all.length === 0) {
      printCells("Assignment", ...HEADINGS);
      printCells("---", ...HEADINGS.map(() => "---:"));
    }
    const figures = tally(verdicts);
    printCells(assignment, ...Object.values(figures));
    all.push(...verdicts);
    for (const [heading, ...details] of verdicts.map(describeMiss)) {
      if (heading) misses.push([`${assignment} ${heading}`, ...details]);
    }
    failures.push(...failedTargets(figures).map((target) => `in ${assignment}, ${target}`));
  }
  if (all.length > 0) printCells("All", ...Object.values(tally(all)));
  return { count: all.length, misses, failures };
}
