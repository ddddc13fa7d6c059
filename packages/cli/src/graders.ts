import type { Assignment } from "@asmgrade/course/assignment";
import type { Grader, GraderOptions } from "@asmgrade/harness";

/** Loads only the grader that the assignment names. */
export async function prepareGrader(assignment: Assignment, options: GraderOptions): Promise<Grader> {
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
