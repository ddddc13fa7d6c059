/** Why a submission gave no program. It is the student's to fix. */
export interface BuildFault {
  kind: "no-program" | "ambiguous" | "compile-error" | "limit";
  /** Plain sentences for the student. */
  message: string;
  /** The command that failed. */
  command?: string;
  /** The start of what the compiler said. */
  output?: string;
}

export const isFault = (value: object): value is BuildFault => "kind" in value;
