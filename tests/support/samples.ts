import { join } from "node:path";
import { loadAssignment } from "../../packages/course/src/assignment/index.ts";
import { samplesOf } from "../../packages/course/src/samples/index.ts";
import { ROOT } from "./cli.ts";

/** The bytes of a shipped sample of one file, which may be kept as a patch. */
export async function sampleOf(assignment, id) {
  const { submissions } = await samplesOf(loadAssignment(join(ROOT, "assignments", assignment)));
  const { files } = await submissions.find((sample) => sample.id === id).open();
  return files[0].read();
}
