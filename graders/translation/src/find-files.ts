import { posix } from "node:path";
import { LISTING, type Meaning, SYMBOLS } from "@asmgrade/assembler-grader/comparison";
import { decodeText, hasErrors, listed, quoted } from "@asmgrade/base";
import { documentWarning, type SubmissionContents, type SubmittedFile } from "@asmgrade/course/submissions";
import type { Notice } from "@asmgrade/harness/result";
import type { Machine } from "@asmgrade/machines";
import type { AnswerFile, Exercise } from "./exercise.ts";
import { readTyped, recognised } from "./read-typed.ts";

export interface Answer {
  path: string;
  meaning: Meaning;
}

/** The files found so far, and what the reader should know of the choices. */
export interface Answers {
  answers: Map<AnswerFile, Answer>;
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
function cluesFor(machine: Machine, answerFile: AnswerFile): ((candidate: Candidate) => boolean)[] {
  const { format } = answerFile.expected.format;
  const extensions = EXTENSIONS[format] ?? machine.codecs.find(({ name }) => name === format)?.extensions ?? [];
  const isNamed = ({ path }: Candidate) => nameOf(path) === nameOf(answerFile.file);
  const looksRight = ({ path }: Candidate) =>
    extensions.includes(posix.extname(nameOf(path))) || stemOf(path) === stemOf(answerFile.file);
  return [
    (file) => file.hasContent && isNamed(file),
    (file) => file.hasContent && looksRight(file),
    (file) => file.hasContent,
    isNamed,
  ];
}

function noticeFor(answerFile: AnswerFile, { path }: Candidate, others: readonly Candidate[]): Notice[] {
  const taken = `${quoted(path)} was marked as ${quoted(answerFile.file)}`;
  if (others.length === 0)
    return nameOf(path) === nameOf(answerFile.file) ? [] : [{ message: `${taken}.`, file: path }];
  const rivals = listed(
    others.map((other) => quoted(other.path)),
    "or",
  );
  return [{ message: `${taken}, but ${rivals} could be meant. Hand in only one.`, file: path, needsReview: true }];
}

/** The files to look into: those with the names asked for first, then the ones nearest the top. */
function shortlist({ answerFiles }: Exercise, files: readonly SubmittedFile[]): SubmittedFile[] {
  const rank = ({ path }: SubmittedFile) =>
    (answerFiles.some(({ file }) => nameOf(file) === nameOf(path)) ? 0 : MAX_FILES) + path.split("/").length;
  return files.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_FILES);
}

/** A report may quote an answer, so a document counts only where no plain file does. */
function plainFirst(candidates: Candidate[]): Candidate[] {
  const plain = candidates.filter(({ isDocument }) => !isDocument);
  return plain.length > 0 ? plain : candidates;
}

/** What a person should look at, as some of the work may be where it could not be read or found. */
function doubtsAbout(
  { answerFiles }: Exercise,
  answers: Answers["answers"],
  files: readonly SubmittedFile[],
  unusable: Notice[],
): Notice[] {
  const read = answerFiles.flatMap((answerFile) => {
    const answer = answers.get(answerFile);
    return answer && recognised(answerFile, answer.meaning) > 0 ? [answer] : [];
  });
  const isIncomplete = read.length < answerFiles.length;
  const isFaulty = ({ path }: SubmittedFile) =>
    read.some((answer) => answer.path === path && hasErrors(answer.meaning.diagnostics));
  const documents = files
    .filter((file) => file.document !== undefined && (isIncomplete || isFaulty(file)))
    .map((file) => ({ message: documentWarning(file), file: file.path }));
  return [...(isIncomplete ? unusable : []), ...documents].map((notice) => ({ ...notice, needsReview: true }));
}

/** Finds each file by its name, else by its extension or content. */
export async function findAnswers(exercise: Exercise, { files, refused }: SubmissionContents): Promise<Answers> {
  const { reference, answerFiles } = exercise;
  const unusable: Notice[] = refused.map(({ path, reason }) => ({ file: path, message: reason }));
  const searches = answerFiles.map((answerFile) => ({
    answerFile,
    clues: cluesFor(reference.machine, answerFile),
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
    for (const { answerFile, files: candidates } of searches) {
      const meaning = readTyped(reference.machine, answerFile, bytes);
      candidates.push({
        path,
        meaning,
        hasContent: recognised(answerFile, meaning) > 0,
        isDocument: document !== undefined,
      });
    }
  }

  const found: Answers = { answers: new Map(), notices: [] };
  const isFree = ({ path }: Candidate) => ![...found.answers.values()].some((answer) => answer.path === path);
  for (const round of searches[0]?.clues.keys() ?? []) {
    for (const { answerFile, clues, files: candidates } of searches) {
      const [chosen, ...others] = plainFirst(candidates.filter((file) => isFree(file) && clues[round]?.(file)));
      if (!chosen || found.answers.has(answerFile)) continue;
      found.answers.set(answerFile, chosen);
      found.notices.push(...noticeFor(answerFile, chosen, others));
    }
  }
  found.notices.push(...doubtsAbout(exercise, found.answers, listedFiles, unusable));
  const wanted = listed(
    answerFiles.map(({ file }) => quoted(file)),
    "and",
  );
  const isAnyRead = [...found.answers].some(([answerFile, { meaning }]) => recognised(answerFile, meaning) > 0);
  if (!isAnyRead && files.length > 0) {
    found.notices.push({ message: `No answer was found in what was handed in. Hand in ${wanted}.`, needsReview: true });
  } else if (found.answers.size === 0) found.notices.push({ message: `Hand in ${wanted}.` });
  return found;
}
