import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { type Assignment, findAssignment, loadAssignment } from "@asmgrade/course/assignment";

/** The bundle lies in `packages/cli/dist`, in a checkout and in an installed package alike. */
export const PACKAGE_ROOT = resolve(__dirname, "../../..");

const shelves = () => [resolve("assignments"), join(PACKAGE_ROOT, "assignments")];

/** By path, or by name: first among the user's own `assignments`, then among those that ship. */
export function openAssignment(nameOrPath: string): Assignment {
  return loadAssignment(findAssignment(nameOrPath, shelves()));
}

/** The way from here to an assignment that its name alone would not find. */
export function pathUnlessShelved({ folder }: Assignment): string | undefined {
  if (shelves().includes(dirname(folder))) return undefined;
  const path = relative(".", folder).replaceAll(sep, "/");
  return isAbsolute(path) || path.startsWith("../") ? path : `./${path}`;
}

/** For a command that applies no deadline itself, but readies an assignment for one that does. */
export async function checkDeadline({ definition: { deadline }, file }: Assignment): Promise<void> {
  if (deadline) (await import("@asmgrade/course/policy")).readDeadline(deadline, file);
}

export function seedOf({ definition }: Assignment, chosen?: number): number {
  return chosen ?? definition.seed ?? 1;
}
