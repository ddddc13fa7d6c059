import { HostError, isSystemError } from "@asmgrade/base";
import { explainWrite } from "./host/temporary-folder.ts";

/** A failure of this host or of the sandbox. It is never the student's fault, so it must never become a score. */
export class SandboxError extends HostError {
  override name = "SandboxError";
}

/** A fault of the temporary folder or its disk. It stands in the way of every isolation level alike. */
export class DiskError extends SandboxError {}

const SHORTAGES: Readonly<Record<string, string>> = {
  EMFILE: "The grader may open no more files. Raise `ulimit -n`, or grade with fewer --jobs.",
  ENFILE: "This host may open no more files. Close other programs, or grade with fewer --jobs.",
  EAGAIN: "This host may start no more processes. Raise its limit, or grade with fewer --jobs.",
  ENOMEM: "This host is out of memory. Give it more, or grade with fewer --jobs.",
};

/** Whether a system call failed for want of something, which says nothing of the file or process that it was about. */
export const isShortage = (error: unknown): boolean => Object.hasOwn(SHORTAGES, `${Object(error).code}`);

/** Runs `work`, and reports a failed system call, such as a write to a full disk, as our own failure. */
export async function asOurFailure<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    if (!isSystemError(cause)) throw cause;
    const diskFault = explainWrite(cause);
    if (diskFault) throw new DiskError(diskFault, { cause });
    const message = SHORTAGES[cause.code ?? ""] ?? `The sandbox failed on this host: ${cause.message}`;
    throw new SandboxError(message, { cause });
  }
}
