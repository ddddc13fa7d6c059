import { parsePlace } from "@asmgrade/base";
import type { RubricCheck } from "@asmgrade/course/assignment";
import type { Group, TestOutline } from "@asmgrade/harness/scoring";
import type { CallingConvention } from "@asmgrade/machines";
import type { DeviceList, HaltKind } from "@asmgrade/simulator";

/** A number, or a place in the student's program such as `L2` or `TABLE+3`. */
export type Value = number | string;
export type Expected = Value | { oneOf: Value[] };

/** One run with nothing left to draw or work out. Its `set`, `call` and `expect` are valid in `assignment.yaml`. */
export interface Case {
  set: {
    registers: Record<string, Value>;
    memory: Record<string, Value[]>;
    input?: string | number[];
    frontEnd?: { name: string; values: Value[] };
  };
  call?: { label: string; arguments: Value[]; after?: Value[][]; returnTo?: number };
  expect: Expectations;
  /** A case with the same inputs. A program that fails that one is excused from this one. */
  onlyIf?: Case;
}

export interface Expectations {
  stop?: "halt" | "fault" | "step-limit" | "any";
  stopBy?: HaltKind[];
  devices?: DeviceList;
  registers: Record<string, Expected>;
  memory: Record<string, Expected[]>;
  output?: string | number[] | { oneOf: string[] };
  result?: Expected;
  unchanged?: (Value | { at: Value; count: number })[];
  steps?: number;
  convention?: boolean;
  recursion?: number;
  initialised?: boolean;
}

/** One random choice, with the range that it came from. */
export interface Draw {
  value: number;
  min: number;
  max: number;
}

export interface SuiteTest extends TestOutline {
  check?: RubricCheck;
  cases: Case[];
  /** For a random test: each case's choices, and the way to make a case from other ones. Not part of its JSON. */
  random?: {
    draws: Draw[][];
    redraw(values: readonly number[], index: number): { made: Case; draws: Draw[] } | undefined;
  };
}

/** What a wrong solution does on one case, in terms that hold for any layout. Null when it passes. */
export type Prediction = {
  /** How the run ends, and which rules it breaks. */
  manner: string;
  /** For each checked value: what it may be, or null when it is right. */
  values: (Value[] | null)[];
  output: string | null;
} | null;

export interface KnownMistake {
  id: string;
  message: string;
  hint?: string;
}

export interface WrongSolution {
  mistakes: KnownMistake[];
  /** With `failures`, a program need only fail the same cases. */
  match: "values" | "failures";
  /** By test name, one for each case. */
  predictions: Record<string, Prediction[]>;
}

/** An assignment's tests as plain data, planned once for the whole class. */
export interface Suite {
  maxSteps: number;
  fill: "zero" | "random";
  warnUnwritten: boolean;
  convention?: CallingConvention;
  groups: Group<SuiteTest>[];
  wrongSolutions: WrongSolution[];
}

export function testsOf({ groups }: Pick<Suite, "groups">): SuiteTest[] {
  return groups.flatMap(({ tests }) => tests);
}

/** Whether the test only goes over other cases again, to hold the program to a rule. */
export function isRuleTest({ cases }: SuiteTest): boolean {
  return cases[0]?.onlyIf !== undefined;
}

export function choicesOf(expected: Expected): Value[] {
  return typeof expected === "object" ? expected.oneOf : [expected];
}

export function isLabel(value: Value): boolean {
  return parsePlace(value).label !== undefined;
}

/** The place `distance` units further on. */
export function offsetPlace(value: Value, distance: number): Value {
  const { label, offset } = parsePlace(value);
  const total = offset + distance;
  if (label === undefined) return total;
  return total === 0 ? label : `${label}${total > 0 ? "+" : ""}${total}`;
}
