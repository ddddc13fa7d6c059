import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { caseFor } from "../../graders/assembler/src/cases.ts";
import { contractOf } from "../../graders/assembler/src/contract.ts";
import { Examination } from "../../graders/assembler/src/examine.ts";
import { imitation } from "../../graders/assembler/src/wrong-solutions.ts";
import { prepare } from "../../graders/translation/src/index.ts";
import { assemble } from "../../packages/assembler/src/index.ts";
import { encodeText, InputError } from "../../packages/base/src/index.ts";
import { loadAssignment } from "../../packages/course/src/assignment/index.ts";
import { imageEnd } from "../../packages/formats/src/index.ts";

const TABLE_RADIX = { mips: 10, s2: 10 };
/** Past this, the translation grader does not look into a file. */
const LARGEST_ANSWER = 512 * 1024;

/** `words` has a line for every address from 0, which for a program high in memory is millions of zeros. */
const HIGHEST_IN_WORDS = 0x2000;

/** Each format that can hold the source, with what `asm` writes in it. */
export function ownOutputs(machine, source) {
  const assembly = assemble(source, machine.dialect);
  const objects = machine.codecs.flatMap((codec) => {
    if (codec.name === "words" && imageEnd(assembly.image) > HIGHEST_IN_WORDS) return [];
    try {
      return { format: { format: codec.name }, bytes: codec.write(assembly.object, machine.geometry) };
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  const radix = TABLE_RADIX[machine.name] ?? 16;
  return [
    { format: { format: "listing" }, bytes: encodeText(machine.listing(assembly)) },
    { format: { format: "symbols", radix }, bytes: encodeText(machine.symbolTable(assembly)) },
    ...objects,
  ];
}

/** Why the assembler grader would take points from a program that writes these bytes. */
export async function faultsAsPrinted(machine, source, { format, bytes }) {
  const definition = { input: "stdin", outputs: [{ ...format, to: "stdout" }], groups: [] };
  const contract = contractOf({ definition }, machine);
  const program = imitation(contract, () => ({ outcome: "accepted", outputs: [bytes] }));
  const { verdict, layoutFault } = await new Examination(contract, [], program).examine(
    caseFor(contract, source),
    false,
  );
  return [verdict.status === "passed" ? [] : verdict.detail.reason, layoutFault?.reason ?? []].flat();
}

/** A translation grader for a source, with a file of ten points for each format. */
export function translationGrader(scratch, machine, source, formats) {
  const folder = mkdtempSync(join(scratch, "by-hand-"));
  const groups = formats.map((format, index) => ({
    name: `File ${index}`,
    points: 10,
    file: `${index}.txt`,
    ...format,
  }));
  const settings = {
    version: 1,
    title: "By hand",
    grader: "translation",
    machine: machine.name,
    options: machine.options,
  };
  writeFileSync(join(folder, "program.asm"), source);
  writeFileSync(join(folder, "assignment.yaml"), JSON.stringify({ ...settings, source: "program.asm", groups }));
  return prepare(loadAssignment(folder), { seed: 1, publicOnly: false });
}

export function handedIn(answers) {
  const files = answers.map((answer, index) => {
    const bytes = typeof answer === "string" ? encodeText(answer) : answer;
    return { path: `${index}.txt`, size: bytes.length, read: async () => bytes };
  });
  return { files, refused: [] };
}

/** Why the translation grader would take points from these bytes, or ask for a person to look at them. */
async function faultsAsTyped(scratch, machine, source, { format, bytes }) {
  if (bytes.length > LARGEST_ANSWER) return [];
  const grader = await translationGrader(scratch, machine, source, [format]).catch((error) => {
    if (!/has nothing to mark/.test(error.message)) throw error;
  });
  if (!grader) return [];
  const { score, tests, notices } = await grader.grade(handedIn([bytes]));
  const reasons = score === 10 ? [] : tests.map(({ detail }) => `${score} of 10: ${detail?.reason}`);
  return [...reasons, ...notices.map(({ message }) => message)];
}

export async function faultsIn(scratch, machine, source, outputs = ownOutputs(machine, source)) {
  const faults = [];
  for (const output of outputs) {
    const found = [
      ...(await faultsAsPrinted(machine, source, output)),
      ...(await faultsAsTyped(scratch, machine, source, output)),
    ];
    faults.push(...found.map((fault) => `${output.format.format}: ${fault}`));
  }
  return faults;
}
