import type { SubmissionContents, SubmittedFile } from "@asmgrade/course/submissions";
import { counted, decodeText, listed, quoted } from "@asmgrade/formats";
import type { Notice } from "@asmgrade/harness/result";
import type { Machine } from "@asmgrade/machines";
import { Program } from "./core/program.ts";

const MAX_SOURCE_MEGABYTES = 2;
const MAX_FILES_READ = 50;
const NAMES_SHOWN = 5;
/** Documents and other languages, which may well quote a program. */
const NEVER_SOURCE = /(\.(md|html?|json|ya?ml|xml|[cm]?js|py|c|cpp|h|java|lst|log|bak|swp)|~)$/i;

export interface SourceClues {
  /** The name that the assignment asks for. */
  preferredName: string | undefined;
  /** The labels that its tests need. */
  labels: readonly string[];
  /** The starter files' texts: an untouched one beside other work is not the answer. */
  starters: readonly string[];
}

export interface Choice {
  /** Undefined when there is nothing to grade; the notices then say why. */
  program?: Program;
  notices: Notice[];
}

interface Candidate {
  program: Program;
  text: string;
}

async function readSource(file: SubmittedFile, machine: Machine): Promise<{ text: string } | { problem: string }> {
  const name = quoted(file.path);
  if (file.size > MAX_SOURCE_MEGABYTES * 2 ** 20) {
    const size = `${(file.size / 2 ** 20).toFixed(1)} MB`;
    return {
      problem: `${name} is ${size}, over the limit of ${MAX_SOURCE_MEGABYTES} MB for a source. Hand in only the program's text.`,
    };
  }
  const decoded = decodeText(await file.read(), machine.dialect);
  if (decoded.text === undefined)
    return { problem: `${name} is ${decoded.notText}, not assembly source. Hand in the program as plain text.` };
  return decoded.text.trim() === ""
    ? { problem: `${name} is empty. Save the program, then hand it in again.` }
    : decoded;
}

/** Prose may hold a stray mnemonic, but far more errors. */
function looksLikeSource({ assembly }: Program): boolean {
  const instructions = assembly.statements.filter(({ kind }) => kind === "instruction").length;
  const errorLines = new Set(
    assembly.diagnostics.filter(({ severity }) => severity === "error").map(({ line }) => line),
  );
  return instructions > 0 && 2 * instructions > errorLines.size;
}

function names(paths: readonly string[]): string {
  const more = paths.length - NAMES_SHOWN;
  return listed([...paths.slice(0, NAMES_SHOWN).map(quoted), ...(more > 0 ? [`${more} more`] : [])], "and");
}

/** Applies each preference that leaves some candidate standing. */
function narrow(candidates: readonly Candidate[], { preferredName, labels, starters }: SourceClues): Candidate[] {
  const preferences: ((candidate: Candidate) => boolean)[] = [
    ({ text }) => !starters.includes(text),
    ({ program }) => program.file.split("/").at(-1)?.toLowerCase() === preferredName?.toLowerCase(),
    ({ program }) => labels.some((label) => program.assembly.symbols.has(label)),
  ];
  const distinct = candidates.filter(
    ({ text }, index) => candidates.findIndex((other) => other.text === text) === index,
  );
  return preferences.reduce(
    (left, isPreferred) => (left.some(isPreferred) ? left.filter(isPreferred) : left),
    distinct,
  );
}

function ambiguous(paths: readonly string[]): Notice {
  const message = `There are ${counted(paths.length, "source")} (${names(paths)}), and nothing says which one to grade. Hand in just one.`;
  return { message, needsReview: true };
}

/** Picks the one source to grade. Between two that may both be the answer it does not guess. */
export async function chooseSource(
  { files, refused }: SubmissionContents,
  machine: Machine,
  clues: SourceClues,
): Promise<Choice> {
  const refusals: Notice[] = refused.map(({ path, reason }) => ({ file: path, message: reason }));
  const isNamedAsSource = ({ path }: SubmittedFile) =>
    machine.sourceExtensions.some((extension) => path.toLowerCase().endsWith(extension));
  const named = files.filter(isNamedAsSource);
  if (named.length > MAX_FILES_READ) return { notices: [ambiguous(named.map(({ path }) => path))] };

  const unusable: Notice[] = [];
  const candidates: Candidate[] = [];
  const consider = async (file: SubmittedFile, mustLookLikeSource: boolean) => {
    const source = await readSource(file, machine);
    if ("problem" in source) return void unusable.push({ file: file.path, message: source.problem });
    const program = new Program(machine, file.path, source.text);
    if (!mustLookLikeSource || looksLikeSource(program)) candidates.push({ program, text: source.text });
  };
  for (const file of named) await consider(file, false);
  const skippedSources = [...unusable];
  if (candidates.every(({ text }) => clues.starters.includes(text))) {
    const others = files.filter(
      (file) => !isNamedAsSource(file) && (files.length === 1 || !NEVER_SOURCE.test(file.path)),
    );
    for (const file of others.slice(0, MAX_FILES_READ)) await consider(file, true);
  }

  const [chosen, ...rivals] = narrow(candidates, clues);
  if (chosen && rivals.length > 0)
    return { notices: [ambiguous([chosen, ...rivals].map(({ program }) => program.file))] };
  if (chosen) {
    const passedOver = candidates
      .filter(({ text }) => text !== chosen.text && !clues.starters.includes(text))
      .map(({ program }) => program.file);
    const choice =
      passedOver.length > 0
        ? [{ message: `${quoted(chosen.program.file)} was graded, not ${names(passedOver)}.`, needsReview: true }]
        : [];
    return { program: chosen.program, notices: [...choice, ...skippedSources, ...refusals].slice(0, 2 * NAMES_SHOWN) };
  }
  const reasons = [...refusals, ...unusable].slice(0, NAMES_SHOWN);
  if (reasons.length > 0) return { notices: reasons };
  const found =
    files.length > 0
      ? `There is no assembly source, only ${names(files.map(({ path }) => path))}.`
      : "The submission holds no files.";
  return {
    notices: [
      { message: `${found} Hand in the program as a text file such as \`program${machine.sourceExtensions[0]}\`.` },
    ],
  };
}
