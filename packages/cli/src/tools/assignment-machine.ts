import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { ASSIGNMENT_FILE } from "@asmgrade/course/assignment";
import { machineOf } from "@asmgrade/harness";
import { openMachine } from "@asmgrade/harness/machine";
import type { Machine } from "@asmgrade/machines";
import { openAssignment, PACKAGE_ROOT } from "../assignments.ts";

export function isAssignment(nameOrPath: string): boolean {
  const folders = [nameOrPath, join("assignments", nameOrPath), join(PACKAGE_ROOT, "assignments", nameOrPath)];
  return (
    basename(nameOrPath) === ASSIGNMENT_FILE || folders.some((folder) => existsSync(join(folder, ASSIGNMENT_FILE)))
  );
}

export async function machineOfAssignment(nameOrPath: string, options: Record<string, string>): Promise<Machine> {
  const assignment = openAssignment(nameOrPath);
  // Opened as it stands first, so that a wrong option of ours is not blamed on the assignment's file.
  const machine = await machineOf(assignment);
  if (Object.keys(options).length === 0) return machine;
  const choice = { machine: assignment.definition.machine, options: { ...machine.options, ...options } };
  return openMachine(choice, assignment.folder);
}
