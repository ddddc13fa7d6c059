import { isDeepStrictEqual } from "node:util";
import { decodeText, quoted } from "@asmgrade/base";
import type { SubmittedFile } from "@asmgrade/course/submissions";
import type { Machine } from "@asmgrade/machines";
import { Program } from "./core/program.ts";

const MAX_SOURCE_MEGABYTES = 2;

export interface SourceClues {
  /** The name that the assignment asks for. */
  preferredName: string | undefined;
  /** The labels that its tests need. */
  labels: readonly string[];
  /** The starter files' texts: an untouched one beside other work is not the answer. */
  starters: readonly string[];
}

/** A file that may be the answer. */
export interface Candidate {
  file: SubmittedFile;
  text: string;
  program: Program;
  /** It is a starter file, but perhaps for its comments and spacing. */
  isStarter: boolean;
  /** It defines a label that the tests need. */
  hasLabels: boolean;
  /** It is the student's own program, right or wrong, rather than the starter or a note. */
  isAttempt: boolean;
}

export interface Unusable {
  problem: string;
  isEmpty?: boolean;
}

async function readSource(file: SubmittedFile, machine: Machine): Promise<{ text: string } | Unusable> {
  const name = quoted(file.path);
  if (file.unreadable) return { problem: file.unreadable };
  if (file.size > MAX_SOURCE_MEGABYTES * 2 ** 20) {
    const size = `${(file.size / 2 ** 20).toFixed(1)} MB`;
    return {
      problem: `${name} is ${size}, over the limit of ${MAX_SOURCE_MEGABYTES} MB for a source. Hand in only the program's text.`,
    };
  }
  const decoded = decodeText(await file.read(), machine.dialect);
  if (decoded.text === undefined) {
    const kind = /\.(odt|pages)$/i.test(file.path) ? "a kind of document that cannot be read" : decoded.notText;
    return { problem: `${name} is ${kind}, not assembly source. Hand in the program as plain text.` };
  }
  return decoded.text.trim() === ""
    ? { problem: `${name} is empty. Save the program, then hand it in again.`, isEmpty: true }
    : decoded;
}

const starterPrograms = new WeakMap<SourceClues, Program[]>();

function assemblesAsStarter(program: Program, clues: SourceClues): boolean {
  const starters = starterPrograms.get(clues) ?? clues.starters.map((text) => new Program(program.machine, "", text));
  starterPrograms.set(clues, starters);
  return (
    !program.loadError &&
    starters.some(({ loadError, assembly }) => !loadError && isDeepStrictEqual(assembly.image, program.assembly.image))
  );
}

/** Undefined for a text that is neither named like a source nor reads like one. */
export async function readCandidate(
  file: SubmittedFile,
  machine: Machine,
  clues: SourceClues,
  isNamedAsSource: boolean,
): Promise<Candidate | Unusable | undefined> {
  const source = await readSource(file, machine);
  if ("problem" in source) return source;
  const { text } = source;
  const program = new Program(machine, file.path, text);
  const { placements, diagnostics, symbols } = program.assembly;
  const instructions = placements.filter(({ kind }) => kind === "instruction").length;
  const errorLines = new Set(diagnostics.filter(({ severity }) => severity === "error").map(({ line }) => line)).size;
  // Prose may hold a stray mnemonic, but far more errors.
  const readsAsSource = instructions > 0 && 2 * instructions > errorLines;
  if (!isNamedAsSource && !readsAsSource) return undefined;
  const isStarter = clues.starters.includes(text) || assemblesAsStarter(program, clues);
  const hasLabels = clues.labels.some((label) => symbols.has(label));
  const isProgram = hasLabels ? instructions + errorLines > 0 : readsAsSource && (isNamedAsSource || errorLines === 0);
  return { file, text, program, isStarter, hasLabels, isAttempt: isProgram && !isStarter };
}
