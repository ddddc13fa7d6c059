/**
 * A fault in what the user gave us, with a message that names the place, the cause and the next step.
 * It is shown without a stack trace.
 */
export class InputError extends Error {
  override name = "InputError";
  /** The line of the source that is at fault, where one is. */
  readonly line: number | undefined;

  constructor(message?: string, options?: ErrorOptions & { line?: number }) {
    super(message, options);
    this.line = options?.line;
  }
}

/** Wrong usage, or a bad file of the instructor's: an assignment, a roster, a download. */
export class UsageError extends InputError {
  override name = "UsageError";
}

/** A failure of the host or the network that stops a run. Its message is complete, and needs no stack trace. */
export class HostError extends Error {
  override name = "HostError";
}

/** A failed call of the operating system. `code` reads "ENOENT". */
export type SystemError = Error & { code?: string };

export function isSystemError(error: unknown): error is SystemError {
  return error instanceof Error && "syscall" in error;
}
