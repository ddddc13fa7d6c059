import type { Assignment } from "@asmgrade/course/assignment";
import { seedOf } from "./assignments.ts";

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
