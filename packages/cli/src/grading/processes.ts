import { loadAssignment } from "@asmgrade/course/assignment";
import type { Grader, GraderOptions } from "@asmgrade/harness";
import { ProcessPool, serveParent } from "@asmgrade/harness/pool";
import type { Isolation } from "@asmgrade/sandbox";
import { prepareGrader } from "../graders.ts";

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
  return new ProcessPool(jobs, { command: [__filename, "--grading-process"], setup, timeoutSeconds: timeout });
}

export function gradeForParent(): void {
  const prepare = ({ folder, ...options }: Setup) =>
    prepareGrader(loadAssignment(folder), { ...options, publicOnly: false });
  serveParent(prepare, describeHost);
}
