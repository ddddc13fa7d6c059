import { loadAssignment } from "@asmgrade/course/assignment";
import { recordingReads } from "@asmgrade/grading/cache";
import { GENERATORS } from "@asmgrade/grading/generators";
import { prepareGrader } from "@asmgrade/grading/graders";
import { GRADING_PROCESS } from "@asmgrade/grading/installation";
import { ProcessPool, serveParent } from "@asmgrade/grading/pool";
import type { Grader, GraderOptions } from "@asmgrade/harness";
import type { Isolation } from "@asmgrade/sandbox";
import { tell } from "../console.ts";

interface Setup extends Pick<GraderOptions, "seed" | "allowUnsandboxed" | "hiddenPaths"> {
  /** The assignment's. */
  folder: string;
}

async function describeHost({ isolation }: Grader): Promise<string> {
  if (isolation === undefined) return "";
  const { toolchainFingerprint } = await import("@asmgrade/sandbox");
  return `${isolation} ${toolchainFingerprint(isolation as Isolation)}`;
}

/** Grades in copies of this program, which `main` sends to `gradeForParent`. */
export function localWorkers(setup: Setup, { jobs, timeout }: { jobs: number; timeout?: number }): ProcessPool {
  return new ProcessPool(jobs, { command: GRADING_PROCESS, setup, timeoutSeconds: timeout, onSlow: tell });
}

async function prepare({ folder, ...options }: Setup, isolation: string | undefined): Promise<Grader> {
  if (isolation !== undefined) (await import("@asmgrade/sandbox")).keepToIsolation(isolation as Isolation);
  return recordingReads(loadAssignment(folder), (assignment) =>
    prepareGrader(assignment, { ...options, publicOnly: false, generators: GENERATORS }),
  );
}

export function gradeForParent(): void {
  serveParent(prepare, describeHost);
}
