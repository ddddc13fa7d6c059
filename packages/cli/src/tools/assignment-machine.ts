import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { didYouMean } from "@asmgrade/base";
import { ASSIGNMENT_FILE, assignmentsIn } from "@asmgrade/course/assignment";
import { openAssignment } from "@asmgrade/grading/assignments";
import { PACKAGE_ROOT } from "@asmgrade/grading/installation";
import { machineOf } from "@asmgrade/harness";
import { openMachine } from "@asmgrade/harness/machine";
import type { Machine } from "@asmgrade/machines";

/** Also true of a slip in an assignment's name, so that opening it gives the suggestion. */
export function meansAssignment(nameOrPath: string): boolean {
  if (basename(nameOrPath) === ASSIGNMENT_FILE || existsSync(join(nameOrPath, ASSIGNMENT_FILE))) return true;
  const names = ["assignments", join(PACKAGE_ROOT, "assignments")].flatMap(assignmentsIn);
  return names.includes(nameOrPath) || didYouMean(nameOrPath, names) !== undefined;
}

export async function machineOfAssignment(nameOrPath: string, options: Record<string, string>): Promise<Machine> {
  const assignment = openAssignment(nameOrPath);
  // Opened as it stands first, so that a wrong option of ours is not blamed on the assignment's file.
  const machine = await machineOf(assignment);
  if (Object.keys(options).length === 0) return machine;
  const choice = { machine: assignment.definition.machine, options: { ...machine.options, ...options } };
  return openMachine(choice, assignment.folder);
}
