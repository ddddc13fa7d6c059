import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const COMMAND = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).bin.asmgrade;

/** `tools` maps each command to the Debian package that has it. */
export function absentTools(tools = {}) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return Object.entries(tools)
    .filter(([tool]) => !folders.some((folder) => existsSync(join(folder, tool))))
    .map(([tool, debianPackage]) => `\`${tool}\` (Debian: ${debianPackage})`);
}

export const asmgrade = (...args) => [process.execPath, join(ROOT, COMMAND), ...args];
export const withoutRepair = (...args) => asmgrade(...args, "--no-repair");

/** Runs a command to its end, by the wall clock. Any exit code that is not among `statuses` is an error. */
export function timed([file, ...args], { statuses = [0], ...options } = {}) {
  const started = performance.now();
  const ran = spawnSync(file, args, { encoding: "utf8", input: "", maxBuffer: 2 ** 30, ...options });
  const seconds = (performance.now() - started) / 1000;
  if (statuses.includes(ran.status)) return { seconds, status: ran.status, stdout: ran.stdout, stderr: ran.stderr };
  const cause = ran.error?.message ?? (ran.stderr.trim() || ran.stdout.trim()).split("\n").at(-1);
  throw new Error(`${basename(file)} ended with ${ran.signal ?? ran.status}: ${cause}`);
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median figure of each trial. They take turns, so that a change in the machine's load falls on all alike. */
export function medians(runs, trials) {
  const rounds = Array.from({ length: runs }, () => trials.map((trial) => trial()));
  return trials.map((_, index) => median(rounds.map((round) => round[index])));
}

/** A fast wrong answer must not count. */
export function demand(isRight, complaint) {
  if (!isRight) throw new Error(complaint);
}

export const showCount = (count) => count.toLocaleString("en");
export const showFigure = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });
export const showSeconds = (seconds) => `${showFigure(seconds)} s`;

/** A row of a Markdown table. */
export const printCells = (...cells) => console.log(`| ${cells.join(" | ")} |`);
