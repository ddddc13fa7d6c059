import type { Assignment } from "@asmgrade/course/assignment";
import type { Grader, GraderOptions } from "@asmgrade/harness";

/** Loads only the grader that the assignment names. */
async function graderOfKind(assignment: Assignment, options: GraderOptions): Promise<Grader> {
  const { definition } = assignment;
  switch (definition.grader) {
    case "program":
      return (await import("@asmgrade/program-grader")).prepare({ ...assignment, definition }, options);
    case "translation":
      return (await import("@asmgrade/translation-grader")).prepare({ ...assignment, definition }, options);
    case "assembler":
      return (await import("@asmgrade/assembler-grader")).prepare({ ...assignment, definition }, options);
    case "simulator":
      return (await import("@asmgrade/simulator-grader")).prepare({ ...assignment, definition }, options);
  }
}

export async function prepareGrader(assignment: Assignment, options: GraderOptions): Promise<Grader> {
  const grader = await graderOfKind(assignment, options);
  // A self-check makes no mark, so it has none to hold back.
  if (options.publicOnly) return grader;
  return (await import("./review-flags/flags.ts")).withReviewFlags(grader, assignment);
}
