import { posix } from "node:path";
import { LISTING, type Meaning, SYMBOLS } from "@asmgrade/assembler-grader/comparison";
import { decodeText, hasErrors, listed, quoted } from "@asmgrade/base";
import { documentDoubt, type SubmissionContents, type SubmittedFile } from "@asmgrade/course/submissions";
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
  isDocument: boolean;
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

/** A report may quote an answer, so a document counts only where no plain file does. */
function plainFirst(candidates: Candidate[]): Candidate[] {
  const plain = candidates.filter(({ isDocument }) => !isDocument);
  return plain.length > 0 ? plain : candidates;
}

/** What a person should look at, as some of the work may be where it could not be read or found. */
function doubtsAbout(
  { sheets }: Exercise,
  answers: Answers["answers"],
  files: readonly SubmittedFile[],
  unusable: Notice[],
): Notice[] {
  const read = sheets.flatMap((sheet) => {
    const answer = answers.get(sheet);
    return answer && recognised(sheet, answer.meaning) > 0 ? [answer] : [];
  });
  const isIncomplete = read.length < sheets.length;
  const isFaulty = ({ path }: SubmittedFile) =>
    read.some((answer) => answer.path === path && hasErrors(answer.meaning.diagnostics));
  const documents = files
    .filter((file) => file.document !== undefined && (isIncomplete || isFaulty(file)))
    .map((file) => ({ message: documentDoubt(file), file: file.path }));
  return [...(isIncomplete ? unusable : []), ...documents].map((notice) => ({ ...notice, needsReview: true }));
}

/** Finds each file by its name, else by its extension or content. */
export async function findAnswers(exercise: Exercise, { files, refused }: SubmissionContents): Promise<Answers> {
  const { reference, sheets } = exercise;
  const unusable: Notice[] = refused.map(({ path, reason }) => ({ file: path, message: reason }));
  const searches = sheets.map((sheet) => ({
    sheet,
    clues: cluesFor(reference.machine, sheet),
    files: [] as Candidate[],
  }));
  const listedFiles = shortlist(exercise, files);
  for (const { path, size, read, document, unreadable } of listedFiles) {
    if (unreadable || size > MAX_KB * 1024) {
      unusable.push({ file: path, message: unreadable ?? `${quoted(path)} is over ${MAX_KB} KB, so it was not read.` });
      continue;
    }
    const bytes = await read();
    const decoded = decodeText(bytes);
    if (decoded.text === undefined)
      unusable.push({ file: path, message: `${quoted(path)} is ${decoded.notText}; save it as plain text.` });
    for (const { sheet, files: candidates } of searches) {
      const meaning = readTyped(reference.machine, sheet, bytes);
      candidates.push({
        path,
        meaning,
        hasContent: recognised(sheet, meaning) > 0,
        isDocument: document !== undefined,
      });
    }
  }

  const found: Answers = { answers: new Map(), notices: [] };
  const isFree = ({ path }: Candidate) => ![...found.answers.values()].some((answer) => answer.path === path);
  for (const round of searches[0]?.clues.keys() ?? []) {
    for (const { sheet, clues, files: candidates } of searches) {
      const [chosen, ...others] = plainFirst(candidates.filter((file) => isFree(file) && clues[round]?.(file)));
      if (!chosen || found.answers.has(sheet)) continue;
      found.answers.set(sheet, chosen);
      found.notices.push(...noticeFor(sheet, chosen, others));
    }
  }
  found.notices.push(...doubtsAbout(exercise, found.answers, listedFiles, unusable));
  const wanted = listed(
    sheets.map(({ file }) => quoted(file)),
    "and",
  );
  const isAnyRead = [...found.answers].some(([sheet, { meaning }]) => recognised(sheet, meaning) > 0);
  if (!isAnyRead && files.length > 0) {
    found.notices.push({ message: `No answer was found in what was handed in. Hand in ${wanted}.`, needsReview: true });
  } else if (found.answers.size === 0) found.notices.push({ message: `Hand in ${wanted}.` });
  return found;
}
