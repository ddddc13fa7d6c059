import { join, resolve } from "node:path";
import { type Assignment, findAssignment, loadAssignment } from "@asmgrade/course/assignment";

/** The bundle lies in `packages/cli/dist`, in a checkout and in an installed package alike. */
export const PACKAGE_ROOT = resolve(__dirname, "../../..");

/** By path, or by name: first among the user's own `assignments`, then among those that ship. */
export function openAssignment(nameOrPath: string): Assignment {
  return loadAssignment(findAssignment(nameOrPath, [resolve("assignments"), join(PACKAGE_ROOT, "assignments")]));
}

export function seedOf({ definition }: Assignment, chosen?: number): number {
  return chosen ?? definition.seed ?? 1;
}
