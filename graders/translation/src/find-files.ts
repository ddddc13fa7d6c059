import { posix } from "node:path";
import { LISTING, type Meaning, SYMBOLS } from "@asmgrade/comparison";
import type { SubmissionContents, SubmittedFile } from "@asmgrade/course/submissions";
import { decodeText, listed, quoted } from "@asmgrade/formats";
import type { Notice } from "@asmgrade/harness/result";
import type { Machine } from "@asmgrade/machines";
import type { Exercise, Sheet } from "./exercise.ts";
import { readTyped, recognised } from "./read-typed.ts";

export interface Answer {
  path: string;
  meaning: Meaning;
}

/** The files found so far, and what the reader should know of the choices. */
export interface Answers {
  answers: Map<Sheet, Answer>;
  notices: Notice[];
}

const MAX_KB = 512;
const MAX_FILES = 100;
const EXTENSIONS: Readonly<Record<string, string[]>> = { [LISTING]: [".lst", ".lis"], [SYMBOLS]: [".sym"] };

const nameOf = (path: string) => posix.basename(path).toLowerCase();
const stemOf = (path: string) => nameOf(path).split(".")[0];

interface Candidate extends Answer {
  hasContent: boolean;
}

/** Surest first. None asks whether the answers are right, so handing in several versions gains nothing. */
function cluesFor(machine: Machine, sheet: Sheet): ((candidate: Candidate) => boolean)[] {
  const { format } = sheet.expected.format;
  const extensions = EXTENSIONS[format] ?? machine.codecs.find(({ name }) => name === format)?.extensions ?? [];
  const isNamed = ({ path }: Candidate) => nameOf(path) === nameOf(sheet.file);
  const looksRight = ({ path }: Candidate) =>
    extensions.includes(posix.extname(nameOf(path))) || stemOf(path) === stemOf(sheet.file);
  return [
    (file) => file.hasContent && isNamed(file),
    (file) => file.hasContent && looksRight(file),
    (file) => file.hasContent,
    isNamed,
  ];
}

function noticeFor(sheet: Sheet, { path }: Candidate, others: readonly Candidate[]): Notice[] {
  const taken = `${quoted(path)} was marked as ${quoted(sheet.file)}`;
  if (others.length === 0) return nameOf(path) === nameOf(sheet.file) ? [] : [{ message: `${taken}.`, file: path }];
  const rivals = listed(
    others.map((other) => quoted(other.path)),
    "or",
  );
  return [{ message: `${taken}, but ${rivals} could be meant. Hand in only one.`, file: path, needsReview: true }];
}

/** The files to look into: those with the names asked for first, then the ones nearest the top. */
function shortlist({ sheets }: Exercise, files: readonly SubmittedFile[]): SubmittedFile[] {
  const rank = ({ path }: SubmittedFile) =>
    (sheets.some(({ file }) => nameOf(file) === nameOf(path)) ? 0 : MAX_FILES) + path.split("/").length;
  return files.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_FILES);
}

/** Finds each file by its name, else by its extension or content. */
export async function findAnswers(exercise: Exercise, { files, refused }: SubmissionContents): Promise<Answers> {
  const { reference, sheets } = exercise;
  const unusable = refused.map(({ path, reason }) => ({ path, message: reason }));
  const searches = sheets.map((sheet) => ({
    sheet,
    clues: cluesFor(reference.machine, sheet),
    files: [] as Candidate[],
  }));
  for (const { path, size, read } of shortlist(exercise, files)) {
    if (size > MAX_KB * 1024) {
      unusable.push({ path, message: `${quoted(path)} is over ${MAX_KB} KB, so it was not read.` });
      continue;
    }
    const bytes = await read();
    const decoded = decodeText(bytes);
    if (decoded.text === undefined)
      unusable.push({ path, message: `${quoted(path)} is ${decoded.notText}; save it as plain text.` });
    for (const { sheet, files: candidates } of searches) {
      const meaning = readTyped(reference.machine, sheet, bytes);
      candidates.push({ path, meaning, hasContent: recognised(sheet, meaning) > 0 });
    }
  }

  const found: Answers = { answers: new Map(), notices: [] };
  const isFree = ({ path }: Candidate) => ![...found.answers.values()].some((answer) => answer.path === path);
  for (const round of searches[0]?.clues.keys() ?? []) {
    for (const { sheet, clues, files: candidates } of searches) {
      const [chosen, ...others] = candidates.filter((file) => isFree(file) && clues[round]?.(file));
      if (!chosen || found.answers.has(sheet)) continue;
      found.answers.set(sheet, chosen);
      found.notices.push(...noticeFor(sheet, chosen, others));
    }
  }
  const isIncomplete = sheets.some((sheet) => {
    const answer = found.answers.get(sheet);
    return !answer || recognised(sheet, answer.meaning) === 0;
  });
  if (isIncomplete)
    found.notices.push(...unusable.map(({ path, message }) => ({ message, file: path, needsReview: true })));
  if (found.answers.size === 0) {
    found.notices.push({
      message: `Hand in ${listed(
        sheets.map(({ file }) => quoted(file)),
        "and",
      )}.`,
    });
  }
  return found;
}
