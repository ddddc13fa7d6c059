import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { decodeText, latin1, listed, quoted } from "@asmgrade/base";
import type { Assignment } from "@asmgrade/course/assignment";
import { type SubmittedFile, submissionAt } from "@asmgrade/course/submissions";
import type { Grader, Grading } from "@asmgrade/harness";
import type { Notice } from "@asmgrade/harness/result";

const FILES_NAMED = 3;
/** Saving as UTF-32, with other line ends and spaces for tabs, makes a file no more than this many times larger. */
const GROWTH_BY_SAVING = 16;

/** Equal for two files that differ only in how an editor saved them. */
async function wordsOf(file: SubmittedFile): Promise<string> {
  const bytes = await file.read();
  const lines = (decodeText(bytes).text ?? latin1(bytes)).split(/[\r\n]+/);
  return lines
    .map((line) => line.replace(/\s+/g, " ").trimEnd())
    .filter(Boolean)
    .join("\n");
}

const nameOf = ({ path }: SubmittedFile) => posix.basename(path).toLowerCase();

const outcomeOf = ({ status, tests }: Grading) =>
  JSON.stringify([status, tests.map((test) => [test.status, test.score, test.detail?.reason])]);

/** The starter's files that hold anything, by their words. */
async function readStarter(folder: string): Promise<Map<string, SubmittedFile>> {
  const byWords = new Map<string, SubmittedFile>();
  const { files } = existsSync(folder) ? await submissionAt(folder).open() : { files: [] };
  for (const file of files) byWords.set(await wordsOf(file), file);
  byWords.delete("");
  return byWords;
}

/** Returns a function that knows the assignment's starter when it is handed in as work, under any name. */
export function starterDetector({ folder }: Pick<Assignment, "folder">, grader: Grader) {
  let starter: ReadonlyMap<string, SubmittedFile> | undefined;
  /** What parts of the starter earn alone, by their paths. */
  const outcomes = new Map<string, string>();

  async function outcomeAlone(files: SubmittedFile[]): Promise<string> {
    const key = JSON.stringify(files.map(({ path }) => path));
    const outcome = outcomes.get(key) ?? outcomeOf(await grader.grade({ files, refused: [] }));
    outcomes.set(key, outcome);
    return outcome;
  }

  return async (files: readonly SubmittedFile[], grading: Grading): Promise<Notice[]> => {
    starter ??= await readStarter(join(folder, "starter"));
    const originals = [...starter.values()];
    const largest = GROWTH_BY_SAVING * Math.max(0, ...originals.map(({ size }) => size));
    const copies = new Map<SubmittedFile, SubmittedFile>();
    for (const file of files) {
      const original = file.size <= largest && starter.get(await wordsOf(file));
      if (original) copies.set(file, original);
    }
    const others = files.filter((file) => !copies.has(file));
    const names = new Set(originals.map(nameOf));
    if (copies.size === 0 || others.some((file) => names.has(nameOf(file)))) return [];
    // Another file may be the work, or only a README. What the starter's files earn without it tells which.
    const kept = originals.filter((original) => [...copies.values()].includes(original));
    if (others.length > 0 && (await outcomeAlone(kept)) !== outcomeOf(grading)) return [];

    const paths = [...copies.keys()].slice(0, FILES_NAMED).map(({ path }) => quoted(path));
    const rest = others.length > 0 ? ", and nothing else that was handed in changes the result" : "";
    const what = `${listed(paths, "and")} ${paths.length > 1 ? "are" : "is"} the starter, unchanged${rest}.`;
    const message = `${what} The mark is held back, in case the wrong files were handed in.`;
    return [{ message, needsReview: true, holdsMark: true }];
  };
}
