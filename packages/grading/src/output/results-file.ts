import { closeSync, openSync, readSync, writeFileSync } from "node:fs";
import type { ClassResult, SubmissionResult } from "@asmgrade/harness/result";
import type { OutputFolder } from "./folder.ts";

/** How the first and last lines end. Between them stands one submission a line, so it can be read in pieces too. */
export const OPENING = '"submissions":[';
export const CLOSING = "]}";

export type Heading = Omit<ClassResult, "submissions">;

/** Holds results on disk as they come, to give them back in the class's order. */
export class ResultsSpool {
  private readonly file: number;
  private readonly places = new Map<string, { at: number; size: number }>();
  private end = 0;

  constructor(private readonly folder: OutputFolder) {
    this.file = folder.writing(() => openSync(folder.scratchFile(), "a+"));
  }

  add(result: SubmissionResult): void {
    const bytes = Buffer.from(JSON.stringify(result));
    this.folder.writing(() => writeFileSync(this.file, bytes));
    this.places.set(result.id, { at: this.end, size: bytes.length });
    this.end += bytes.length;
  }

  has(id: string): boolean {
    return this.places.has(id);
  }

  /** As JSON. */
  get(id: string): string {
    const place = this.places.get(id);
    if (!place) throw new Error(`${id} has no result`);
    const bytes = Buffer.allocUnsafe(place.size);
    readSync(this.file, bytes, 0, place.size, place.at);
    return bytes.toString();
  }

  /** The text of `results.json`, in pieces. */
  *resultsText(heading: Heading, ids: readonly string[]): Generator<string> {
    yield `${JSON.stringify(heading).slice(0, -1)},${OPENING}`;
    for (const [index, id] of ids.entries()) yield `${index > 0 ? "," : ""}\n${this.get(id)}`;
    yield `\n${CLOSING}\n`;
  }

  close(): void {
    closeSync(this.file);
  }
}
