import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as asmgrade from "asmgrade";

const { assemble, grade, InputError, run } = asmgrade;
const source = "lis $3\n.word 40\nadd $3, $3, $1\njr $31\nCELL: .word 7\n";
const setUp = { registers: { $1: 2 }, memory: { CELL: [9] }, dump: { CELL: 1 }, input: "", maxSteps: 100 };
const require = createRequire(import.meta.url);
const uses = {
  required: typeof require("asmgrade").assemble,
  schema: require("asmgrade/assignment.schema.json") !== undefined,
  assembled: await assemble(source, { machine: "mips", options: {} }),
  refused: await assemble("nonsense", { machine: "mips" }),
  ran: await run(source, { machine: "mips", ...setUp }),
  module: await run(readFileSync("machines/pebble.asm", "utf8"), { machine: "./machines/pebble.mjs" }),
  thrown: await run("nonsense", { machine: "mips" }).catch((error) => error instanceof InputError),
  graded: await grade("./program", "program/class/not-doubled.asm", { seed: 2, allowUnsandboxed: true }),
  checked: await grade("./program", "program/class/right.asm", { publicOnly: true, forStudent: true }),
};
console.log(JSON.stringify(uses));
