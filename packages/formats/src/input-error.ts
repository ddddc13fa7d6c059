/**
 * A fault in what the user gave us, with a message that names the place, the cause and the next step.
 * It is shown without a stack trace. Any other exception is our own failure.
 */
export class InputError extends Error {
  override name = "InputError";
}

/** Wrong usage, or a bad file of the instructor's: an assignment, a roster, a download. */
export class UsageError extends InputError {
  override name = "UsageError";
}
