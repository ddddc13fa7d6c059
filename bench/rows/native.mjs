import { appendFileSync, cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundleForNode } from "../../scripts/bundle.mjs";
import { timedGrading } from "../grading.mjs";
import { demand, ROOT, showFigure, showSeconds, timed } from "../measure.mjs";

const ASSIGNMENT = join(ROOT, "assignments/assignment6");

// The compiler's options are the grader's. Status 1 is a refusal; a crash stops the loop.
const SERIAL_LOOP = `
for student in class/*; do
  g++ -std=gnu++17 -w -pipe -o program.out "$student"/*.cpp -lm -pthread
  for source in sources/*; do
    ./program.out < "$source" > stdout 2> stderr || [ $? -eq 1 ]
  done
done`;

async function writeSources(folder) {
  const outfile = join(folder, "assembler-tests.cjs");
  await bundleForNode(join(ROOT, "bench/workloads/assembler-tests.ts"), outfile);
  const sources = JSON.parse(timed([process.execPath, outfile, ASSIGNMENT]).stdout);
  mkdirSync(join(folder, "sources"));
  for (const [index, source] of sources.entries()) writeFileSync(join(folder, "sources", `${index}.asm`), source);
  return sources.length;
}

function writeAssemblers(folder, count) {
  for (let index = 0; index < count; index++) {
    const student = join(folder, `right-${index}`);
    cpSync(join(ASSIGNMENT, "private/solution"), student, { recursive: true });
    appendFileSync(join(student, "main.cpp"), `int submissionNumber = ${index};\n`);
  }
}

async function measure({ folder, size }) {
  const count = Math.ceil(100 * size);
  const sources = await writeSources(folder);
  writeAssemblers(join(folder, "class"), count);
  const ours = await timedGrading(ASSIGNMENT, join(folder, "class"), count, join(folder, "out"));
  demand(ours.run === count, `only ${ours.run} of ${count} assemblers were run`);
  const serial = timed(["sh", "-ec", SERIAL_LOOP], { cwd: folder });
  return [
    {
      work: `Grade ${count} C++ assemblers, ${sources} runs each`,
      figure: `${showSeconds(ours.seconds)}: ${showFigure(ours.seconds / serial.seconds)} ×`,
      peer: `a serial loop with no sandbox ${showSeconds(serial.seconds)}`,
      target: "< 1 ×",
      holds: ours.seconds < serial.seconds,
    },
  ];
}

export const native = { tools: { "g++": "g++", bwrap: "bubblewrap" }, measure };
