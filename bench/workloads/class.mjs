import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { applyPatch, parsePatch } from "diff";
import { readTask } from "../faults/slip.mjs";
import { ROOT } from "../measure.mjs";

const ASSIGNMENT = join(ROOT, "assignments/assignment3");
export const SLIPS = join(ROOT, "bench/faults/slips");

const withData = (code) => `        .org 0
${code}
L1:     .word 1
L2:     .word 2
L3:     .word 3
L4:     .word 0
        .end
`;

/** Unlike the endless sample, these two never repeat a state within the step budget, and so use all of it. */
const COUNTS_FOR_EVER = withData(`ENTER:  addi 1, r1
        bcc  ENTER
        addi 1, r2
        buc  ENTER`);

const WRITES_FOR_EVER = withData(`ENTER:  .move_word 0xE000, r1
NEXT:   load r2, r1
        addi 1, r2
        stor r2, r1
        addi 1, r1
        bcc  NEXT
        buc  ENTER`);

function sampleIn(file) {
  const read = (...path) => readFileSync(join(ASSIGNMENT, ...path), "utf8");
  const [name, text] = [file.split(".")[0], read("samples", file)];
  return { name, text: file.endsWith(".patch") ? applyPatch(read(parsePatch(text)[0].oldFileName), text) : text };
}

function kinds() {
  const samples = readdirSync(join(ASSIGNMENT, "samples")).sort().map(sampleIn);
  const isEndless = ({ name }) => name.startsWith("endless");
  return {
    ending: samples.filter((sample) => !isEndless(sample)),
    endless: [
      ...samples.filter(isEndless),
      { name: "endless-count", text: COUNTS_FOR_EVER },
      { name: "endless-writes", text: WRITES_FOR_EVER },
    ],
  };
}

/** The same program in other registers and, where it is all in one piece, at another address. */
function variant(text, index) {
  const renumbered = (_, name) => `r${(Number.parseInt(name, name.length > 1 ? 10 : 16) + index) % 16}`;
  const moved = text.split(".org").length === 2 ? text.replace(/\.org\s+\w+/, `.org ${0x100 + index}`) : text;
  return moved.replace(/\br(\d+|[a-f])\b/gi, renumbered);
}

function writeAnswer(folder, { name, text }, index) {
  writeFileSync(join(folder, `${name}-${index}.asm`), `; Submission ${index}\n${variant(text, index)}`);
}

/** Fills a folder with distinct answers to assignment3, a tenth of them endless. Only `right-…` ones are right. */
export function writeClass(folder, count) {
  const { ending, endless } = kinds();
  mkdirSync(folder);
  for (let index = 0; index < count; index++) {
    const tenths = Math.floor(index / 10);
    const answer = index % 10 === 9 ? endless[tenths % endless.length] : ending[(index - tenths) % ending.length];
    writeAnswer(folder, answer, index);
  }
}

/** Like `writeClass`, but a third are right and the others have slips that the assignment does not list. */
export async function writeClassWithSlips(folder, count) {
  const { programs } = await readTask(SLIPS, "assignment3");
  const right = programs.map(({ name, source }) => ({ name: `right-${name}`, text: source }));
  const wrong = programs.flatMap(({ slips }) => slips.map(({ name, source }) => ({ name, text: source })));
  mkdirSync(folder);
  for (let index = 0; index < count; index++) {
    const thirds = Math.floor(index / 3);
    writeAnswer(folder, index % 3 === 2 ? right[thirds % right.length] : wrong[(index - thirds) % wrong.length], index);
  }
}
