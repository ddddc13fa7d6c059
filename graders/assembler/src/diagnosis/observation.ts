import type { Machine } from "@asmgrade/machines";
import type { OutputFormat } from "../comparison/index.ts";
import type { Mistake, Variation } from "../mistakes/common/index.ts";

/** What an assignment asks an assembler to write. */
export interface Task {
  machine: Machine;
  /** `layout`: its exact text is judged too. */
  outputs: readonly (OutputFormat & { layout?: boolean })[];
}

/** What an assembler did with one source. */
export interface Behaviour {
  /** A valid source that crashes it counts as refused. */
  outcome: "accepted" | "refused" | "crashed";
  /** One for each of the task's outputs. They matter only when a valid source was accepted. */
  outputs: readonly (Uint8Array | undefined)[];
}

/** One run of the student's assembler. */
export interface Observation {
  source: string;
  hidden: boolean;
  behaviour: Behaviour;
  /** The tests that failed because of this run, and those that failed only because of its layout. */
  failures: readonly string[];
  layoutFailures: readonly string[];
  /** For an invalid source: what is wrong with it, as a phrase that follows "accepts", if its test's name says so. */
  fault?: string;
}

/** One way to make one mistake, which can be tried against the evidence. */
export interface Candidate {
  /** Equal for candidates that behave alike. */
  key: string;
  mistake: Mistake;
  variation: Variation;
  /** Made from the evidence. A `description` claims no cause, so it is true whatever else fits as well. */
  inferred?: "cause" | "description";
  /** Made from hidden sources. */
  hidden?: boolean;
}

export function candidatesOf(mistake: Mistake, inferred?: Candidate["inferred"]): Candidate[] {
  return mistake.variations.map((variation, index) => ({
    key: `${mistake.message}#${index}`,
    mistake,
    variation,
    inferred,
  }));
}

/** Above this, a source is costly to assemble many times over. */
const SMALL_SOURCE_CHARACTERS = 20_000;

export const isSmall = ({ source }: Observation) => source.length <= SMALL_SOURCE_CHARACTERS;
export const bySize = (a: Observation, b: Observation) => a.source.length - b.source.length;
