// An assignment's samples. One that is close to another file may be kept as a patch of it.
import { existsSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { quoted, UsageError } from "@asmgrade/base";
import { type Assignment, pathIn, readTextIn } from "../assignment/index.ts";
import { compareText } from "../submissions/entry.ts";
import { claimId } from "../submissions/ids.ts";
import { type FoundSubmissions, findSubmissions, type Submission, submissionAt } from "../submissions/index.ts";
import { withoutExtension } from "../submissions/names.ts";
import { Patch, textFile } from "./patch.ts";

const SAMPLES = "samples";

/** The sample that is the one file `name`, made from `original`. */
function patchedFile(assignment: Assignment, patch: Patch, original: string, name: string): Submission {
  if (!statSync(resolve(assignment.folder, original), { throwIfNoEntry: false })?.isFile()) {
    throw patch.error(`it changes ${quoted(original)}, which is not a file; paths start from the assignment's folder`);
  }
  if (existsSync(join(assignment.folder, SAMPLES, name))) {
    throw patch.error(`it stands for ${quoted(name)}, which lies beside it; delete one of the two`);
  }
  const file = textFile(name, patch.applyToText(original, readTextIn(assignment, [], original)));
  return { id: withoutExtension(name), open: async () => ({ files: [file], refused: [] }) };
}

async function withPatchApplied(assignment: Assignment, sample: Submission): Promise<Submission> {
  const path = join(SAMPLES, `${sample.id}.patch`);
  if (!existsSync(join(assignment.folder, path))) return sample;
  const patch = new Patch(join(assignment.folder, path), readTextIn(assignment, [], path));
  const [{ oldFileName = "", newFileName = "" } = {}, ...others] = patch.changes;
  if (basename(newFileName) === sample.id && others.length === 0) {
    return patchedFile(assignment, patch, oldFileName, sample.id);
  }
  const { solution } = assignment.definition;
  if (solution === undefined) throw assignment.file.errorAt(["solution"], `is missing, and ${path} changes it`);
  const contents = await patch.applyToFiles(await submissionAt(pathIn(assignment, ["solution"], solution)).open());
  return { ...sample, open: async () => contents };
}

/**
 * The assignment's sample class. `samples/NAME.patch` is the solution with that diff applied, unless the diff makes a
 * file called `NAME` out of another. Then the sample is that file.
 */
export async function samplesOf(assignment: Assignment): Promise<FoundSubmissions> {
  const folder = join(assignment.folder, SAMPLES);
  if (!existsSync(folder)) {
    throw new UsageError(`${assignment.name} has no ${SAMPLES} folder; give the folder or zip of submissions to grade`);
  }
  const found = await findSubmissions(folder, { layout: "plain" });
  const samples = await Promise.all(found.submissions.map((sample) => withPatchApplied(assignment, sample)));
  const taken = new Set<string>();
  const submissions = samples.map((sample) => ({ ...sample, id: claimId(sample.id, taken) }));
  return { ...found, submissions: submissions.sort((a, b) => compareText(a.id, b.id)) };
}
