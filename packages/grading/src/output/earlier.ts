import { createReadStream, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { decodeText, UsageError } from "@asmgrade/base";
import { RESULTS_VERSION } from "@asmgrade/harness/result";
import { RESULTS_FILE } from "./files.ts";
import { CLOSING, OPENING } from "./results-file.ts";

/** As much of an earlier `results.json` as a regrade needs. */
export interface EarlierResults {
  version: number;
  assignment: string;
  seed?: number;
  submissions: { id: string; score: number | null }[];
}

/** Reads the file as we lay it out, without ever holding all of it. */
async function readByLine(path: string): Promise<EarlierResults> {
  const input = createReadStream(path);
  let results: EarlierResults | undefined;
  try {
    for await (const line of createInterface({ input })) {
      if (results && line === CLOSING) return results;
      if (results) {
        const { id, score } = JSON.parse(line.replace(/,$/, ""));
        results.submissions.push({ id, score });
      } else if (line.endsWith(OPENING)) results = JSON.parse(line + CLOSING);
      else break;
    }
  } finally {
    input.destroy();
  }
  throw new Error("it is laid out in another way");
}

async function readWhole(path: string): Promise<Partial<EarlierResults> | null> {
  return JSON.parse(decodeText(readFileSync(path)).text ?? "");
}

function isUsable(results: Partial<EarlierResults>): results is EarlierResults {
  const { version, assignment, submissions } = results;
  const hasMarks = Array.isArray(submissions) && submissions.every((one) => typeof one?.id === "string");
  return version === RESULTS_VERSION && typeof assignment === "string" && hasMarks;
}

/** The results already in `folder`, if any. Those of a newer asmgrade stop the run. */
export async function readEarlierResults(folder: string): Promise<EarlierResults | "unreadable" | undefined> {
  const path = join(folder, RESULTS_FILE);
  if (!existsSync(path)) return undefined;
  const results = await readByLine(path)
    .catch(() => readWhole(path))
    .catch(() => null);
  if (typeof results?.version === "number" && results.version > RESULTS_VERSION) {
    throw new UsageError(
      `${path} is version ${results.version}, but this asmgrade writes version ${RESULTS_VERSION}; upgrade asmgrade, or choose another folder with --out`,
    );
  }
  return results && isUsable(results) ? results : "unreadable";
}
