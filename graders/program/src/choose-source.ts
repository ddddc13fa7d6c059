import { bounded, counted, groupBy, listed, quoted } from "@asmgrade/base";
import { documentWarning, type SubmissionContents, type SubmittedFile } from "@asmgrade/course/submissions";
import type { Notice } from "@asmgrade/harness/result";
import type { Machine } from "@asmgrade/machines";
import { type Candidate, readCandidate, type SourceClues } from "./candidate.ts";
import type { Program } from "./core/program.ts";

const MAX_FILES_READ = 50;
const NAMES_SHOWN = 5;
/** Documents and other languages, which may well quote a program. */
const NEVER_SOURCE = /(\.(md|html?|json|ya?ml|xml|[cm]?js|py|c|cpp|h|java|lst|log|bak|swp)|~)$/i;

export interface Choice {
  /** Undefined when there is nothing to grade; the notices then say why. */
  program?: Program;
  notices: Notice[];
}

interface Search {
  candidates: Candidate[];
  /** About each file that was looked into and could not be used. */
  unusable: { file: SubmittedFile; notice: Notice; mayHoldWork: boolean }[];
}

function names(paths: readonly string[]): string {
  const { shown, more } = bounded(paths, NAMES_SHOWN);
  return listed([...shown.map(quoted), ...(more > 0 ? [`${more} more`] : [])], "and");
}

const handedInAs = ({ path, document = path }: SubmittedFile) => document;

/** Applies each preference that leaves some candidate standing. */
function narrow(candidates: readonly Candidate[], { preferredName }: SourceClues): Candidate[] {
  const preferences: ((candidate: Candidate) => boolean)[] = [
    ({ isStarter }) => !isStarter,
    ({ isAttempt }) => isAttempt,
    ({ file }) => file.path.split("/").at(-1)?.toLowerCase() === preferredName?.toLowerCase(),
    ({ hasLabels }) => hasLabels,
    ({ file }) => file.document === undefined,
  ];
  const distinct = [...groupBy(candidates, ({ text }) => text).values()].map(([first]) => first);
  return preferences.reduce(
    (left, isPreferred) => (left.some(isPreferred) ? left.filter(isPreferred) : left),
    distinct,
  );
}

function ambiguous(files: readonly SubmittedFile[]): Notice {
  const message = `There are ${counted(files.length, "source")} (${names(files.map(handedInAs))}), and nothing says which one to grade. Hand in just one.`;
  return { message, needsReview: true };
}

/** Looks at the likeliest files first, and no further once one is an attempt, so that a report beside it is not read. */
async function search(
  named: SubmittedFile[],
  others: SubmittedFile[],
  machine: Machine,
  clues: SourceClues,
): Promise<Search> {
  const found: Search = { candidates: [], unusable: [] };
  const plain = others.filter(({ document }) => document === undefined);
  const documents = others.filter(({ document }) => document !== undefined);
  for (const files of [named, plain, documents]) {
    if (found.candidates.some(({ isAttempt }) => isAttempt)) break;
    for (const file of files.slice(0, MAX_FILES_READ)) {
      const read = await readCandidate(file, machine, clues, files === named);
      if (read && "problem" in read) {
        found.unusable.push({ file, notice: { file: file.path, message: read.problem }, mayHoldWork: !read.isEmpty });
      } else if (read) found.candidates.push(read);
    }
  }
  // Beside a document that is a program, one that does not assemble is a report that quotes it.
  const inDocuments = found.candidates.filter(({ file }) => documents.includes(file));
  if (inDocuments.some(({ isAttempt, program }) => isAttempt && !program.loadError)) {
    found.candidates = found.candidates.filter((each) => !inDocuments.includes(each) || !each.program.loadError);
  }
  return found;
}

const flagged = (notice: Notice): Notice => ({ ...notice, needsReview: true });

/** What a person should know of the files that were not graded, and of the one that was. */
function noticesOn(
  chosen: Candidate,
  { candidates, unusable }: Search,
  files: readonly SubmittedFile[],
  named: SubmittedFile[],
): Notice[] {
  const notices: Notice[] = [];
  const passedOver = candidates
    .filter(({ text, isStarter }) => text !== chosen.text && !isStarter)
    .map(({ file }) => handedInAs(file));
  if (passedOver.length > 0) {
    notices.push(flagged({ message: `${quoted(handedInAs(chosen.file))} was graded, not ${names(passedOver)}.` }));
  }
  if (chosen.file.document !== undefined) {
    const notice = { file: chosen.file.path, message: documentWarning(chosen.file) };
    notices.push(chosen.program.loadError ? flagged(notice) : notice);
  }
  const wereNamed = unusable.filter(({ file }) => named.includes(file));
  notices.push(...wereNamed.map(({ notice, mayHoldWork }) => (mayHoldWork ? flagged(notice) : notice)));
  if (chosen.isAttempt) return notices;
  const unread = unusable.filter(({ file, mayHoldWork }) => mayHoldWork && !named.includes(file));
  notices.push(...unread.map(({ notice }) => flagged(notice)));
  const explained = new Set([...candidates, ...unusable].map(({ file }) => file));
  // The starter comes with files of its own, but with no document.
  const withoutSource = files.filter((file) => !explained.has(file) && (!chosen.isStarter || file.document));
  if (withoutSource.length > 0) {
    const message = `${quoted(handedInAs(chosen.file))} was graded, as no program was found in ${names(withoutSource.map(handedInAs))}.`;
    notices.push(flagged({ message }));
  }
  return notices;
}

/**
 * Picks the one source to grade. Between two that may both be the answer it does not guess. Whenever the work may be
 * in something that could not be read, the mark is flagged.
 */
export async function chooseSource(
  { files, refused }: SubmissionContents,
  machine: Machine,
  clues: SourceClues,
): Promise<Choice> {
  const refusals = refused.map(({ path, reason }) => flagged({ file: path, message: reason }));
  const isNamedAsSource = ({ path }: SubmittedFile) =>
    machine.sourceExtensions.some((extension) => path.toLowerCase().endsWith(extension));
  const named = files.filter(isNamedAsSource);
  if (named.length > MAX_FILES_READ) return { notices: [ambiguous(named)] };
  const others = files.filter(
    (file) => !isNamedAsSource(file) && (files.length === 1 || !NEVER_SOURCE.test(file.path)),
  );
  const found = await search(named, others, machine, clues);

  const [chosen, ...rivals] = narrow(found.candidates, clues);
  if (chosen && rivals.length > 0) return { notices: [ambiguous([chosen, ...rivals].map(({ file }) => file))] };
  if (chosen) {
    const notices = [
      ...refusals.slice(0, NAMES_SHOWN),
      ...noticesOn(chosen, found, files, named).slice(0, NAMES_SHOWN),
    ];
    // What a starter or a stray note earns says nothing of the work beside it.
    const hold = (notice: Notice) =>
      notice.needsReview && !chosen.isAttempt ? { ...notice, holdsMark: true } : notice;
    return { program: chosen.program, notices: notices.map(hold) };
  }
  const reasons = [...refusals, ...found.unusable.map(({ notice }) => flagged(notice))].slice(0, NAMES_SHOWN);
  if (reasons.length > 0) return { notices: reasons };
  const nextStep = `Hand in the program as a text file such as \`program${machine.sourceExtensions[0]}\`.`;
  if (files.length === 0) return { notices: [{ message: `The submission holds no files. ${nextStep}` }] };
  return {
    notices: [flagged({ message: `There is no assembly source, only ${names(files.map(handedInAs))}. ${nextStep}` })],
  };
}
