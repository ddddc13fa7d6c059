/** Why a submission gave no program. */
export interface BuildFault {
  kind: "no-program" | "ambiguous" | "compile-error" | "limit";
  /** Plain sentences for the student. */
  message: string;
  /** The cause is not known to be an error in the source, so a person should look at the zero. */
  needsReview: boolean;
  /** The command that failed. */
  command?: string;
  /** The start of what the compiler said. */
  output?: string;
}

/** What the student should know of how the program was built or started. */
export interface BuildNote {
  message: string;
  file?: string;
  /** The marks that a person should look at because of it: a zero, or any that is short of full. */
  reviewIf?: "zero" | "lost-points";
  /** It draws on a run whose input is secret. */
  hidden?: boolean;
}

export const isFault = (value: object): value is BuildFault => "kind" in value;
