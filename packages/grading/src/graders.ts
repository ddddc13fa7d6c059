import type { Assignment } from "@asmgrade/course/assignment";
import type { Grader, GraderOptions } from "@asmgrade/harness";
import type { Generators } from "./generators.ts";

interface Options extends GraderOptions {
  /** Without them, a group that has `generate` is refused. */
  generators?: Generators;
}

/** Loads only the grader that the assignment names. */
async function graderOfKind(assignment: Assignment, options: Options): Promise<Grader> {
  const { definition } = assignment;
  switch (definition.grader) {
    case "program":
      return (await import("@asmgrade/program-grader")).prepare({ ...assignment, definition }, options);
    case "translation":
      return (await import("@asmgrade/translation-grader")).prepare({ ...assignment, definition }, options);
    case "assembler":
      return (await import("@asmgrade/assembler-grader")).prepare(
        { ...assignment, definition },
        options,
        await options.generators?.assembler(),
      );
    case "simulator":
      return (await import("@asmgrade/simulator-grader")).prepare(
        { ...assignment, definition },
        options,
        await options.generators?.simulator(),
      );
  }
}

/** Each result carries the assignment's `hints` wherever it goes, for `studentView` to apply. */
function withHints(grader: Grader, { definition: { hints } }: Assignment): Grader {
  return hints ? { ...grader, grade: async (contents) => ({ ...(await grader.grade(contents)), hints }) } : grader;
}

export async function prepareGrader(assignment: Assignment, options: Options): Promise<Grader> {
  const grader = withHints(await graderOfKind(assignment, options), assignment);
  // A self-check makes no mark, so it has none to hold back.
  if (options.publicOnly) return grader;
  return (await import("./review-flags/flags.ts")).withReviewFlags(grader, assignment);
}
