import { decodeText, encodeText, quoted, UsageError } from "@asmgrade/base";
import { applyPatch, parsePatch, type StructuredPatch } from "diff";
import { compareText } from "../submissions/entry.ts";
import type { SubmissionContents, SubmittedFile } from "../submissions/index.ts";

const NO_FILE = "/dev/null";

/** A unified diff, with a change for each file that it touches. */
export class Patch {
  readonly changes: StructuredPatch[];

  /** `path` is for messages. */
  constructor(
    private readonly path: string,
    text: string,
  ) {
    try {
      this.changes = parsePatch(text).filter(({ hunks }) => hunks.length > 0);
    } catch (cause) {
      throw this.error(`it is not a unified diff: ${(cause as Error).message}; make it with \`diff -ru\``);
    }
    if (this.changes.length === 0 && text.trim() !== "") {
      throw this.error("it holds no change; make it with `diff -ru`, or leave it empty for the solution itself");
    }
  }

  error(message: string): UsageError {
    return new UsageError(`${this.path}: ${message}`);
  }

  /** `text` is that of the file `name`, which is all that the patch changes. */
  applyToText(name: string, text: string): string {
    return this.changes.reduce((before, change) => this.applied(change, name, before), text);
  }

  async applyToFiles(contents: SubmissionContents): Promise<SubmissionContents> {
    const files = new Map(contents.files.map((file) => [file.path, file]));
    for (const change of this.changes) {
      const { oldFileName = "", newFileName = "" } = change;
      const path = pathOf(oldFileName === NO_FILE ? newFileName : oldFileName, files);
      const original = files.get(path);
      const after = original
        ? this.applied(change, path, decodeText(await original.read()).text)
        : this.applied(change, path, "", "does not exist");
      if (newFileName === NO_FILE) files.delete(path);
      else files.set(path, { ...original, ...textFile(path, after) });
    }
    return { ...contents, files: [...files.values()].sort((a, b) => compareText(a.path, b.path)) };
  }

  private applied(change: StructuredPatch, name: string, before?: string, cause = "has changed since"): string {
    const after = before !== undefined && applyPatch(before, change);
    if (after === false) throw this.error(`it does not apply, as ${quoted(name)} ${cause}; make the patch again`);
    return after;
  }
}

export function textFile(path: string, text: string): SubmittedFile {
  const bytes = encodeText(text);
  return { path, size: bytes.length, read: async () => bytes };
}

/** Like `patch -p`, drops leading folders until the name is a file's. A new file's name loses only the first. */
function pathOf(name: string, files: ReadonlyMap<string, SubmittedFile>): string {
  const parts = name.split("/");
  const tails = parts.map((_, index) => parts.slice(index).join("/"));
  return tails.find((tail) => files.has(tail)) ?? tails[1] ?? name;
}
