import { existsSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "@asmgrade/base";
import { type Assignment, pathIn, readTextIn } from "../assignment/index.ts";
import { type FoundSubmissions, findSubmissions, type Submission, submissionAt } from "../submissions/index.ts";
import { patched } from "./patched.ts";

export { patched };

const SAMPLES = "samples";

async function withPatchApplied(assignment: Assignment, sample: Submission): Promise<Submission> {
  const patchFile = join(SAMPLES, `${sample.id}.patch`);
  if (!existsSync(join(assignment.folder, patchFile))) return sample;
  const { solution } = assignment.definition;
  if (solution === undefined) throw assignment.file.errorAt(["solution"], `is missing, and ${patchFile} changes it`);
  const original = await submissionAt(pathIn(assignment, ["solution"], solution)).open();
  try {
    const contents = await patched(original, readTextIn(assignment, [], patchFile));
    return { ...sample, open: async () => contents };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(`${join(assignment.folder, patchFile)}: ${error.message}`);
  }
}

/** The assignment's sample class. `samples/NAME.patch` stands for the solution with that diff applied. */
export async function samplesOf(assignment: Assignment): Promise<FoundSubmissions> {
  const folder = join(assignment.folder, SAMPLES);
  if (!existsSync(folder)) {
    throw new UsageError(`${assignment.name} has no ${SAMPLES} folder; give the folder or zip of submissions to grade`);
  }
  const found = await findSubmissions(folder, { layout: "plain" });
  const submissions = await Promise.all(found.submissions.map((sample) => withPatchApplied(assignment, sample)));
  return { ...found, submissions };
}
