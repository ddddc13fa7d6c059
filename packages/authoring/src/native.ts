import type { Assignment } from "@asmgrade/course/assignment";

/** Whether a submission is built and run on the host, which then needs compilers. */
export function runsNativePrograms({ definition }: Assignment): boolean {
  return definition.grader === "assembler" || definition.grader === "simulator";
}
