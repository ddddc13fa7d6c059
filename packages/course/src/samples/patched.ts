import { decodeText, encodeText, quoted, UsageError } from "@asmgrade/base";
import { applyPatch, parsePatch, type StructuredPatch } from "diff";
import { compareText } from "../submissions/entry.ts";
import type { SubmissionContents, SubmittedFile } from "../submissions/index.ts";

const NO_FILE = "/dev/null";

function patchesIn(patchText: string): StructuredPatch[] {
  try {
    return parsePatch(patchText).filter(({ hunks }) => hunks.length > 0);
  } catch (cause) {
    throw new UsageError(`it is not a unified diff: ${(cause as Error).message}; make it with \`diff -ru\``);
  }
}

/** Like `patch -p`, drops leading folders until the name is a file's. A new file's name loses only the first. */
function pathOf(name: string, files: ReadonlyMap<string, SubmittedFile>): string {
  const parts = name.split("/");
  const tails = parts.map((_, index) => parts.slice(index).join("/"));
  return tails.find((tail) => files.has(tail)) ?? tails[1] ?? name;
}

async function apply(patch: StructuredPatch, files: Map<string, SubmittedFile>): Promise<void> {
  const { oldFileName = "", newFileName = "" } = patch;
  const path = pathOf(oldFileName === NO_FILE ? newFileName : oldFileName, files);
  const original = files.get(path);
  const before = original ? decodeText(await original.read()).text : "";
  const after = before !== undefined && applyPatch(before, patch);
  if (after === false) {
    const cause = original ? "has changed since" : "does not exist";
    throw new UsageError(`it does not apply, as ${quoted(path)} ${cause}; make the patch again`);
  }
  const bytes = encodeText(after);
  if (newFileName === NO_FILE) files.delete(path);
  else files.set(path, { ...original, path, size: bytes.length, read: async () => bytes });
}

/** A submission with a unified diff applied in memory. Throws a UsageError when the diff does not fit. */
export async function patched(contents: SubmissionContents, patchText: string): Promise<SubmissionContents> {
  const patches = patchesIn(patchText);
  if (patches.length === 0 && patchText.trim() !== "") {
    throw new UsageError("it holds no change; make it with `diff -ru`, or leave it empty for the solution itself");
  }
  const files = new Map(contents.files.map((file) => [file.path, file]));
  for (const patch of patches) await apply(patch, files);
  return { ...contents, files: [...files.values()].sort((a, b) => compareText(a.path, b.path)) };
}
