// Measures diagnosis on faults in assemblers and on slips in programs. docs/planted-faults.md gives the method.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { ASSIGNMENTS, measurePlanted } from "./measure-planted.mjs";
import { measureSlips } from "./measure-slips.mjs";
import { tasksIn } from "./slip.mjs";

const SLIPS = fileURLToPath(new URL("slips", import.meta.url));
const USAGE = `Usage: pnpm faults [ASSIGNMENT…] [slips [TASK…]] [--slips DIR] [--only NAME]… [--seed N] [--out DIR] [--strict] [--claims]
  ASSIGNMENT  plants faults in the solution of ${ASSIGNMENTS.join(", ")}
  slips       makes slips in the programs of each TASK, which is a folder of bench/faults/slips (default: all)
  --slips     takes the tasks from DIR instead
  --only      makes only this fault, slip or pair, and no control
  --seed      seeds the generated tests (default: the assignment's)
  --out       keeps the faulty programs and their reports in DIR
  --strict    fails on any miss, even where the targets hold
  --claims    in place of the targets for slips, fails on any false claim
With no ASSIGNMENT and no slips, it measures everything.`;

const asTyped = (path) => resolve(process.env.INIT_CWD ?? process.cwd(), path);

function checkNames(names, known, what) {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`there are no ${what} for \`${unknown}\`; there are for ${known.join(", ")}`);
}

function readArguments() {
  const options = {
    slips: { type: "string" },
    only: { type: "string", multiple: true },
    seed: { type: "string" },
    out: { type: "string" },
    strict: { type: "boolean" },
    claims: { type: "boolean" },
  };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const slipsFolder = values.slips ? asTyped(values.slips) : SLIPS;
    const allTasks = tasksIn(slipsFolder);
    if (allTasks.length === 0) throw new Error(`${slipsFolder} holds no task's folder`);
    const words = values.slips && !positionals.includes("slips") ? ["slips", ...positionals] : positionals;
    if (words.length === 0) return { ...values, slipsFolder, assignments: ASSIGNMENTS, tasks: allTasks };
    const split = words.includes("slips") ? words.indexOf("slips") : words.length;
    const [assignments, tasks] = [words.slice(0, split), words.slice(split + 1)];
    checkNames(assignments, ASSIGNMENTS, "faults");
    checkNames(tasks, allTasks, "slips");
    return { ...values, slipsFolder, assignments, tasks: words.at(-1) === "slips" ? allTasks : tasks };
  } catch (error) {
    console.error(`faults: ${error.message}\n${USAGE}`);
    return process.exit(2);
  }
}

/** Prints the tables, then each miss and failed target. Returns whether the run passes. */
async function report(settings, folder) {
  const parts = [
    await measurePlanted(settings.assignments, folder, settings),
    await measureSlips(settings.tasks, join(folder, "slips"), settings),
  ];
  if (parts.every(({ count }) => count === 0)) {
    throw new Error(settings.only ? `nothing is called ${settings.only.join(" or ")}` : "the tasks have no slips");
  }
  const [misses, failures] = [parts.flatMap((part) => part.misses), parts.flatMap((part) => part.failures)];
  for (const lines of misses) console.log(`\n${lines.join("\n")}`);
  for (const failure of failures) console.log(`\nFAILED: ${failure}`);
  return failures.length === 0 && !(settings.strict && misses.length > 0);
}

const settings = readArguments();
const folder = settings.out ? asTyped(settings.out) : mkdtempSync(join(tmpdir(), "asmgrade-faults-"));
try {
  process.exitCode = (await report(settings, folder)) ? 0 : 1;
} catch (error) {
  console.error(`faults: ${error.message}`);
  process.exitCode = 1;
} finally {
  if (!settings.out) rmSync(folder, { recursive: true, force: true });
}
