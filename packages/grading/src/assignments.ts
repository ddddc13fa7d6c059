import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { didYouMean } from "@asmgrade/base";
import {
  ASSIGNMENT_FILE,
  type Assignment,
  assignmentsIn,
  findAssignment,
  loadAssignment,
} from "@asmgrade/course/assignment";
import { machineOf, openMachine } from "@asmgrade/harness/machine";
import type { Machine } from "@asmgrade/machines";
import { pathFrom } from "./files.ts";
import { PACKAGE_ROOT } from "./installation.ts";

const searchedFolders = () => [resolve("assignments"), join(PACKAGE_ROOT, "assignments")];

/** By path, or by name: first among the user's own `assignments`, then among those that ship. */
export function openAssignment(nameOrPath: string): Assignment {
  return loadAssignment(findAssignment(nameOrPath, searchedFolders()));
}

/** Also true of a slip in an assignment's name, so that opening it gives the suggestion. */
export function meansAssignment(nameOrPath: string): boolean {
  if (basename(nameOrPath) === ASSIGNMENT_FILE || existsSync(join(nameOrPath, ASSIGNMENT_FILE))) return true;
  const names = searchedFolders().flatMap(assignmentsIn);
  return names.includes(nameOrPath) || didYouMean(nameOrPath, names) !== undefined;
}

/** The way from here to an assignment that its name alone would not find. */
export function pathIfNeeded({ folder }: Assignment): string | undefined {
  if (searchedFolders().includes(dirname(folder))) return undefined;
  const path = pathFrom(".", folder);
  return isAbsolute(path) || path.startsWith("../") ? path : `./${path}`;
}

/** `options` go on top of the assignment's own. */
export async function machineOfAssignment(nameOrPath: string, options: Record<string, string>): Promise<Machine> {
  const assignment = openAssignment(nameOrPath);
  // Opened as it stands first, so that a wrong option of ours is not blamed on the assignment's file.
  const machine = await machineOf(assignment);
  if (Object.keys(options).length === 0) return machine;
  const choice = { machine: assignment.definition.machine, options: { ...machine.options, ...options } };
  return openMachine(choice, assignment.folder);
}

/** For a command that applies no deadline itself, but readies an assignment for one that does. */
export async function checkDeadline({ definition: { deadline }, file }: Assignment): Promise<void> {
  if (deadline) (await import("@asmgrade/course/policy")).readDeadline(deadline, file);
}

export function seedOf({ definition }: Assignment, chosen?: number): number {
  return chosen ?? definition.seed ?? 1;
}

/** Every way to ask for a random test uses one of these keys. */
const DRAWING_KEYS = new Set(["random", "generate"]);

function drawsTests(part: unknown): boolean {
  if (typeof part !== "object" || part === null) return false;
  return Object.entries(part).some(([key, value]) => DRAWING_KEYS.has(key) || drawsTests(value));
}

/** For marks of record that are drawn from the seed of the students' own check. */
export function knownSeedWarnings(assignment: Assignment, seed: number): string[] {
  if (seed !== seedOf(assignment) || !drawsTests(assignment.definition)) return [];
  return [
    `The random tests are drawn from seed ${seed}, which the students' own check uses, so a student could work them out. ` +
      "For marks that count, add --seed with a long number that you keep secret.",
  ];
}
