import { groupBy } from "@asmgrade/formats";
import { LIMITS } from "../limits.ts";
import { type Part, smallText } from "./parts.ts";

type Upload = Part & { upload: number };

// Canvas puts the number before the last extension, so `lab.tar.gz` comes back as `lab.tar-1.gz`.
const NUMBERED = /^(?<stem>.+)-[1-9]\d?(?<extension>\.[^.]+)?$/s;
const COUNTED_THING = /(^|[^a-z])(pass|part|test|step|stage|phase|task|problem|question|exercise)(\.[^.]+)?$/i;

/** The name, then each shorter one that it may have been: `a-1-2.c`, `a-1.c`, `a.c`. */
function formerNames(file: string): string[] {
  const found = NUMBERED.exec(file)?.groups;
  return found ? [file, ...formerNames(`${found.stem}${found.extension ?? ""}`)] : [file];
}

/** The numbered stems that the student's files mention, as a Makefile's `lab-3.o` does. Those numbers are their own. */
async function mentionedStems(uploads: Upload[]): Promise<Set<string>> {
  const stems = new Set<string>();
  if (uploads.length < 2 || uploads.length > LIMITS.files) return stems;
  for (const { entry } of uploads) {
    for (const word of (await smallText(entry)).split(/[^\p{L}\p{N}_.-]+/u)) {
      if (word.includes("-") && word.includes(".")) stems.add(stemOf(word));
    }
  }
  return stems;
}

function stemOf(file: string): string {
  const dot = file.lastIndexOf(".");
  return dot > 0 ? file.slice(0, dot) : file;
}

/** `pass-1.c` beside `pass-2.c` is two files, where `main-1.c` beside `main-2.c` is one file uploaded twice. */
function areSeries(original: string, uploads: Upload[]): boolean {
  return uploads.length > 1 && COUNTED_THING.test(original) && uploads.every(({ file }) => file !== original);
}

/** Canvas renames a file that a student has uploaded before. Gives the latest of each its own name back. */
export async function undoRenaming(uploads: Upload[]): Promise<{ kept: Part[]; replaced: [string, string][] }> {
  const mentioned = uploads.some(({ file }) => NUMBERED.test(file)) ? await mentionedStems(uploads) : new Set();
  const originalName = ({ file }: Upload): string => {
    const names = formerNames(file);
    return names.find((name) => mentioned.has(stemOf(name))) ?? names.at(-1) ?? file;
  };
  const kept: Part[] = [];
  const replaced: [string, string][] = [];
  for (const [original, versions] of groupBy(uploads, originalName)) {
    if (areSeries(original, versions)) {
      kept.push(...versions);
      continue;
    }
    const [latest, ...older] = versions.sort((a, b) => b.upload - a.upload);
    kept.push({ ...latest, file: original });
    for (const { file } of older) replaced.push([file, latest.file]);
  }
  return { kept, replaced };
}
