import { groupBy } from "@asmgrade/base";
import { LIMITS } from "../limits.ts";
import type { Hints } from "../submission.ts";
import { type Part, smallText } from "./parts.ts";

type Upload = Part & { upload: bigint };

const UUID = String.raw`[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}`;
// Canvas adds `-1` to `-7`, and then a UUID, before all the extensions: `lab-1.tar.gz`. Older versions counted on
// without end, and wrote `lab.tar-1.gz`.
const EXTENSIONS = String.raw`(?<extensions>(?:\.[A-Za-z][A-Za-z\d]*)*\.[^.]*)?$`;
const WITH_UUID = new RegExp(`^(?<stem>.+)-${UUID}${EXTENSIONS}`, "s");
const NUMBERED = new RegExp(String.raw`^(?<stem>.+)-[1-9]\d?${EXTENSIONS}`, "s");
const COUNTED_THING = /(^|[^a-z])(pass|part|test|step|stage|phase|task|problem|question|exercise)(\.[^.]+)*$/i;

/** The name, then each shorter one that it may have been: `a-1-2.c`, `a-1.c`, `a.c`. A UUID is never the student's. */
function formerNames(file: string): string[] {
  const uuid = WITH_UUID.exec(file)?.groups;
  const { stem, extensions = "" } = uuid ?? NUMBERED.exec(file)?.groups ?? {};
  if (stem === undefined) return [file];
  return [...(uuid ? [] : [file]), ...formerNames(stem + extensions)];
}

/** What stands before the extensions of a numbered name, with the number. */
function numberedStem(file: string): string | undefined {
  const found = file.length <= LIMITS.nameBytes ? NUMBERED.exec(file)?.groups : undefined;
  return found && file.slice(0, file.length - (found.extensions?.length ?? 0));
}

/** Numbers that the assignment or the student's files mention, as a Makefile's `lab-3.o` does, are not Canvas's. */
async function mentionedStems(uploads: Upload[], { expected = "" }: Hints): Promise<Set<string | undefined>> {
  const stems = new Set<string | undefined>();
  const addFrom = (text: string) => {
    for (const word of text.split(/[^\p{L}\p{N}_.-]+/u)) {
      if (word.includes("-") && word.includes(".")) stems.add(numberedStem(word));
    }
  };
  addFrom(expected);
  if (uploads.length > 1 && uploads.length <= LIMITS.files) {
    for (const { entry } of uploads) addFrom(await smallText(entry));
  }
  stems.delete(undefined);
  return stems;
}

/** Canvas renames a file that a student has uploaded before. Gives the latest of each its own name back. */
export async function undoRenaming(
  uploads: Upload[],
  hints: Hints,
): Promise<{ kept: Part[]; replaced: [string, string][] }> {
  const histories = uploads.map((upload) => ({ ...upload, names: formerNames(upload.file) }));
  const mentioned = histories.some(({ names }) => names.length > 1) ? await mentionedStems(uploads, hints) : new Set();
  const kin = groupBy(histories, ({ names }) => names.at(-1));
  const originalName = ({ file, names }: (typeof histories)[number]): string => {
    const bare = names.at(-1) ?? file;
    const others = kin.get(bare) ?? [];
    // `pass-1.c` beside `pass-2.c` is two files, where `main-1.c` beside `main-2.c` is one file uploaded twice.
    const isSeries = others.length > 1 && COUNTED_THING.test(bare) && others.every((other) => other.names.length > 1);
    return names.find((name) => mentioned.has(numberedStem(name))) ?? (isSeries ? names.at(-2) : undefined) ?? bare;
  };
  const kept: Part[] = [];
  const replaced: [string, string][] = [];
  for (const [original, versions] of groupBy(histories, originalName)) {
    const [latest, ...older] = versions.sort((a, b) => Number(b.upload - a.upload));
    kept.push({ ...latest, file: original });
    for (const { file } of older) replaced.push([file, latest.file]);
  }
  return { kept, replaced };
}
