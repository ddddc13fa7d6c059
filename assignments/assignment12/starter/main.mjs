// A CR16 simulator. Usage: node main.mjs FILE START STEPS
import { readFileSync } from "node:fs";

/** Returns the lines to print, one for each instruction run. */
function simulate(_records, _start, _maxSteps) {
  // TODO: load the records into memory, then fetch, decode and execute.
  return [];
}

const [path, start, maxSteps] = process.argv.slice(2);
if (maxSteps === undefined) {
  console.error("usage: node main.mjs FILE START STEPS");
  process.exit(1);
}
const records = readFileSync(path, "utf8").trim().split("\n");
for (const line of simulate(records, Number.parseInt(start, 16), Number(maxSteps))) console.log(line);
