// Plants faults in the assembler assignments' solutions and grades them. docs/planted-faults.md gives the method.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { asmgrade, printCells, ROOT, timed } from "../measure.mjs";
import { describeMiss, failedTargets, judge, tally } from "./judge.mjs";
import { entriesOf, plant, readSolution, writeSubmission } from "./plant.mjs";

const ASSIGNMENTS = readdirSync(new URL("planted", import.meta.url)).map((file) => basename(file, ".mjs"));
const CONTROL = { name: "control", faults: [] };
const USAGE = `Usage: pnpm faults [ASSIGNMENT…] [--only NAME]… [--seed N] [--out DIR] [--strict]
  ASSIGNMENT  ${ASSIGNMENTS.join(", ")} (default: all)
  --only      plants only this fault or pair, and no control
  --seed      seeds the generated tests (default: the assignment's)
  --out       keeps the faulty programs and their reports in DIR
  --strict    fails on any miss, even where the targets hold`;

function readArguments() {
  const options = {
    only: { type: "string", multiple: true },
    seed: { type: "string" },
    out: { type: "string" },
    strict: { type: "boolean" },
  };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !ASSIGNMENTS.includes(name));
    if (unknown) throw new Error(`there are no faults for \`${unknown}\``);
    return { ...values, assignments: positionals.length > 0 ? positionals : ASSIGNMENTS };
  } catch (error) {
    console.error(`faults: ${error.message}\n${USAGE}`);
    return process.exit(2);
  }
}

/** Grades the entries as one class, and gives their results by name. */
function grade(assignment, entries, folder, seed) {
  const source = join(ROOT, "assignments", assignment);
  const solution = readSolution(join(source, "private/solution"));
  const [submissions, reports] = [join(folder, "submissions"), join(folder, "reports")];
  rmSync(submissions, { recursive: true, force: true });
  for (const entry of entries) writeSubmission(join(submissions, entry.name), plant(solution, entry));

  timed(asmgrade("grade", source, submissions, "--out", reports, "--no-cache", ...(seed ? ["--seed", seed] : [])));
  const results = JSON.parse(readFileSync(join(reports, "results.json"), "utf8"));
  return new Map(results.submissions.map((result) => [result.id, result]));
}

function checkControl(assignment, { score, maxScore, diagnoses }) {
  if (score === maxScore && diagnoses.length === 0) return;
  throw new Error(`the solution of ${assignment} got ${score} of ${maxScore}, with ${diagnoses.length} diagnoses`);
}

async function measure(assignment, folder, { only, seed }) {
  const planted = entriesOf(await import(`./planted/${assignment}.mjs`));
  const entries = planted.filter(({ name }) => !only || only.includes(name));
  if (entries.length === 0) return [];
  const results = grade(assignment, only ? entries : [CONTROL, ...entries], folder, seed);
  if (!only) checkControl(assignment, results.get(CONTROL.name));
  return entries.map((entry) => judge(entry, results.get(entry.name)));
}

/** Prints the table, then each miss and failed target. Returns whether the run passes. */
async function report(settings, folder) {
  const headings = ["Planted", "Outside the catalogue", "Pairs", "Lost points", "Named rightly", "Named wrongly"];
  printCells("Assignment", ...headings);
  printCells("---", ...headings.map(() => "---:"));
  const [all, misses, failures] = [[], [], []];
  for (const assignment of settings.assignments) {
    const verdicts = await measure(assignment, join(folder, assignment), settings);
    if (verdicts.length === 0) continue;
    const figures = tally(verdicts);
    printCells(assignment, ...Object.values(figures));
    all.push(...verdicts);
    for (const [heading, ...details] of verdicts.map(describeMiss)) {
      if (heading) misses.push(`\n${assignment} ${heading}`, ...details);
    }
    failures.push(...failedTargets(figures).map((target) => `\nFAILED: in ${assignment}, ${target}`));
  }
  if (all.length === 0) throw new Error(`no fault is called ${settings.only.join(" or ")}`);
  printCells("All", ...Object.values(tally(all)));
  for (const line of [...misses, ...failures]) console.log(line);
  return failures.length === 0 && !(settings.strict && misses.length > 0);
}

const settings = readArguments();
const typedIn = process.env.INIT_CWD ?? process.cwd();
const folder = settings.out ? resolve(typedIn, settings.out) : mkdtempSync(join(tmpdir(), "asmgrade-faults-"));
try {
  process.exitCode = (await report(settings, folder)) ? 0 : 1;
} catch (error) {
  console.error(`faults: ${error.message}`);
  process.exitCode = 1;
} finally {
  if (!settings.out) rmSync(folder, { recursive: true, force: true });
}
