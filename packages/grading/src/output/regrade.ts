// What a run into a folder that holds earlier results has changed.
import { createReadStream, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { decodeText, UsageError } from "@asmgrade/base";
import { type MarkChange, RESULTS_VERSION } from "@asmgrade/harness/result";
import { renderChangesCsv } from "@asmgrade/reports/csv";
import { overridesIn } from "../policy/course-policy.ts";
import { type OutputFolder, RESULTS_FILE } from "./folder.ts";
import { CLOSING, OPENING } from "./results-file.ts";

interface Marks {
  submissions: { id: string; score: number | null }[];
}

/** As much of an earlier `results.json` as a regrade needs. */
interface EarlierResults extends Marks {
  version: number;
  assignment: string;
  seed?: number;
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

function isUsable(results: Partial<EarlierResults>): results is EarlierResults {
  const { version, assignment, submissions } = results;
  const hasMarks = Array.isArray(submissions) && submissions.every((one) => typeof one?.id === "string");
  return version === RESULTS_VERSION && typeof assignment === "string" && hasMarks;
}

/** Undefined if they cannot be read. Those of a newer asmgrade stop the run. */
async function readResults(path: string): Promise<EarlierResults | undefined> {
  const results: Partial<EarlierResults> | null = await readByLine(path)
    .catch(() => JSON.parse(decodeText(readFileSync(path)).text ?? ""))
    .catch(() => null);
  if (typeof results?.version === "number" && results.version > RESULTS_VERSION) {
    throw new UsageError(
      `${path} is version ${results.version}, but this asmgrade writes version ${RESULTS_VERSION}; upgrade asmgrade, or choose another folder with --out`,
    );
  }
  return results && isUsable(results) ? results : undefined;
}

/** The marks that this run replaces. Results that it cannot be compared with are kept, and it says so. */
export async function earlierMarks(
  folder: OutputFolder,
  { assignment, seed }: { assignment: string; seed: number },
  onMessage: (message: string) => void,
): Promise<Marks | undefined> {
  const path = join(folder.path, RESULTS_FILE);
  if (!existsSync(path)) return undefined;
  const earlier = await readResults(path);
  if (earlier?.assignment === assignment) {
    const { seed: old = seed } = earlier;
    if (old !== seed) {
      onMessage(
        `The earlier results had seed ${old}, so the random tests now differ. To keep them, add --seed ${old}.`,
      );
    }
    return earlier;
  }
  const [overrides] = overridesIn(folder.path);
  if (earlier && overrides) {
    throw new UsageError(
      `${folder.path} holds the results of ${earlier.assignment}, and ${overrides} is for those; choose another folder with --out`,
    );
  }
  const what = earlier ? `is for ${earlier.assignment}` : "cannot be read";
  onMessage(`The earlier ${path} ${what}, so no marks are compared with it. It will be kept.`);
  folder.keep(RESULTS_FILE);
  return undefined;
}

/** Whose marks differ between two runs, sorted by id. Any that do are staged as a spreadsheet. */
export function stageChanges(folder: OutputFolder, earlier: Marks, now: Marks): MarkChange[] {
  const byId = ({ submissions }: Marks) => new Map(submissions.map(({ id, score }) => [id, score]));
  const [before, after] = [byId(earlier), byId(now)];
  const changes = [...new Set([...before.keys(), ...after.keys()])]
    .sort()
    .map((id) => ({ id, before: before.get(id), after: after.get(id) }))
    .filter((change) => change.before !== change.after);
  if (changes.length > 0) folder.stage("changes.csv", [renderChangesCsv(changes)]);
  return changes;
}
