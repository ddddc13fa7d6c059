// pnpm bench [ROW…]: measures the built command beside its peers. docs/performance.md gives the method.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, loadavg, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { absentTools, printCells } from "./measure.mjs";
import { RELEASE } from "./release.mjs";
import { assemble } from "./rows/assemble.mjs";
import { call } from "./rows/call.mjs";
import { check } from "./rows/check.mjs";
import { gradeClass, regrade, repair, scale } from "./rows/class.mjs";
import { failing } from "./rows/failing.mjs";
import { native } from "./rows/native.mjs";
import { simulate } from "./rows/simulate.mjs";
import { verdict } from "./rows/verdict.mjs";

const ROWS = { simulate, call, verdict, assemble, check, failing, class: gradeClass, repair, scale, regrade, native };
const USAGE = `Usage: pnpm bench [ROW…] [--runs N] [--size FRACTION]
  ROW      ${Object.keys(ROWS).join(", ")} (default: all)
  --runs   how many runs a median is taken of (default: 5; long rows take fewer)
  --size   scales the work down, to try a row quickly; no target is judged then (default: 1)
Release ${RELEASE} is built from the history in Git, unless ASMGRADE_RELEASE names a built checkout of it.`;

function readArguments() {
  const options = { runs: { type: "string", default: "5" }, size: { type: "string", default: "1" } };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [runs, size] = [Number(values.runs), Number(values.size)];
    const unknown = positionals.find((name) => !Object.hasOwn(ROWS, name));
    if (unknown) throw new Error(`there is no row \`${unknown}\``);
    if (!Number.isInteger(runs) || runs < 1) throw new Error("--runs must be a whole number from 1");
    if (!(size > 0 && size <= 1)) throw new Error("--size must be above 0 and at most 1");
    return { names: positionals.length > 0 ? positionals : Object.keys(ROWS), runs, size };
  } catch (error) {
    console.error(`bench: ${error.message}\n${USAGE}`);
    return process.exit(2);
  }
}

function hardware() {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  const system = `${process.platform} ${process.arch}, Node ${process.versions.node}`;
  return `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, ${system}; load ${loadavg()[0].toFixed(1)}`;
}

/** Prints a row's lines, and says whether it was measured and missed no target. */
async function report(name, settings) {
  try {
    const absent = absentTools(ROWS[name].tools);
    if (absent.length > 0) throw new Error(`it needs ${absent.join(" and ")}`);
    const lines = await ROWS[name].measure(settings);
    const isJudged = settings.size === 1;
    for (const { work, figure, peer, target, holds } of lines) {
      const verdict = holds ? "yes" : "**no**";
      printCells(work, figure, peer, target, isJudged ? verdict : "");
    }
    return !isJudged || lines.every(({ holds }) => holds);
  } catch (error) {
    printCells(name, `not measured: ${error.message}`, "", "", "**no**");
    return false;
  }
}

const { names, runs, size } = readArguments();
const scratch = mkdtempSync(join(tmpdir(), "asmgrade-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

console.log(`${hardware()}\n`);
printCells("Work", "asmgrade", "Peer", "Target", "Holds");
printCells(...Array(5).fill("---"));
for (const name of new Set(names)) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  if (!(await report(name, { folder, runs, size }))) process.exitCode = 1;
  rmSync(folder, { recursive: true });
}
