import type { Placement } from "@asmgrade/assembler";
import type { Diagnostic } from "@asmgrade/base";

/** One way in which an output differs from the reference's. `at` and `actual` are the student's. */
export type Finding = {
  /** It is right, given the student's other mistakes: a word that uses a label which they moved. */
  follows?: boolean;
} & (
  | { kind: "unreadable"; diagnostic: Diagnostic }
  /** Other units, or another number of them. */
  | { kind: "content"; placement: Placement; expected: number[]; at: number; actual: number[] }
  /** Nothing is loaded where the statement belongs. */
  | { kind: "missing"; placement: Placement; expected: number[] }
  /** The statement starts at another address, for a reason other than the length of the one before it. */
  | { kind: "address"; placement: Placement; expected: number[]; at: number; actual: number[] }
  | { kind: "extra"; at: number; actual: number[] }
  | { kind: "symbol"; name: string; expected?: number; actual?: number }
  /** Anything else that the format holds, such as the entry point. The values are ready to show. */
  | { kind: "fact"; what: string; expected: string; actual: string }
);
