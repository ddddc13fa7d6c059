import { HostError } from "@asmgrade/formats";

/** A failure of this host or of the sandbox. It is never the student's fault, so it must never become a score. */
export class SandboxError extends HostError {
  override name = "SandboxError";
}

/** Runs `work`, and reports a failed system call, such as a write to a full disk, as our own failure. */
export async function asOurFailure<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    if (!(cause instanceof Error && "syscall" in cause)) throw cause;
    throw new SandboxError(`The sandbox failed on this host: ${cause.message}`, { cause });
  }
}
