/** Why a test did not pass. Values are already formatted, so that renderers need know no machine. */
export interface TestDetail {
  /** One sentence. */
  reason: string;
  /** The reason with no word of the student's lines, where it has any. */
  summary?: string;
  help?: string;
  /** The work is at fault as it is written: it does not assemble or build, or lacks a label. `hints` never hides that. */
  sourceError?: boolean;
  /** The student's file and the lines in it that the reason speaks of. */
  file?: string;
  lines?: number[];
  inputs?: { name: string; value: string }[];
  comparisons?: Comparison[];
  words?: WordDifference[];
  /** Blocks of text: a test source, a compiler's message, a program's output. */
  texts?: { title: string; text: string }[];
  diff?: DiffLine[];
  /** A shell command that shows the failure again. */
  replay?: string;
  trace?: RunTrace;
  /** Equal for submissions that fail this test in the same way. */
  behaviour?: string;
}

export interface Comparison {
  what: string;
  expected: string;
  actual: string;
  matches: boolean;
}

/** One statement of a test source that was translated wrongly. */
export interface WordDifference {
  line: number;
  source: string;
  address: string;
  /** Hex digits; `actual` is empty when nothing was emitted. */
  expected: string;
  actual: string;
  /** Most significant first, each as binary digits. Empty when the two cannot be aligned. */
  fields: { name: string; expected: string; actual: string }[];
  note?: string;
}

export interface DiffLine {
  /** `expected` lines are missing from the student's text; `actual` lines are only in it. */
  kind: "same" | "expected" | "actual" | "gap";
  text: string;
}

/** A window of consecutive steps of one run, to step through. */
export interface RunTrace {
  /** The steps of the whole run, and how many of them come before the window. */
  totalSteps: number;
  skippedSteps: number;
  /** Each register, flag and memory word worth showing, with its value before the window's first step. */
  cells: { name: string; kind: "register" | "flag" | "memory"; value: string }[];
  steps: TraceStep[];
  /** The index in `steps` of the one that wrote the wrong value. */
  culprit?: number;
  /** How the run ended, as a sentence. */
  ending: string;
}

export interface TraceStep {
  line?: number;
  address: string;
  instruction: string;
  /** What the step wrote, by index in `cells`. */
  writes: [cell: number, value: string][];
  output?: string;
}
