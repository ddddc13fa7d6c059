import { basename } from "node:path";
import { type Assignment, readTextIn, type TranslationDefinition } from "@asmgrade/course/assignment";

/** Students need the whole source to work on, so only what `check` says of the later lines is hidden. */
export function forStudents(assignment: Assignment<TranslationDefinition>) {
  const { source, publicLines, groups } = assignment.definition;
  const files = new Map([[basename(source), readTextIn(assignment, ["source"], source)]]);
  return { settings: { source: basename(source), publicLines, groups }, files, handouts: files };
}
