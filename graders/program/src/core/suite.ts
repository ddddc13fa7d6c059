import { parsePlace, unique } from "@asmgrade/base";
import type { RubricCheck } from "@asmgrade/course/assignment";
import type { Random } from "@asmgrade/harness/random";
import { type Group, type Scope, type TestOutline, testsIn } from "@asmgrade/harness/scoring";
import type { CallingConvention } from "@asmgrade/machines";
import type { DeviceList, HaltKind } from "@asmgrade/simulator";
import type { Conduct } from "./conduct.ts";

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
    drawAfresh(random: Random, index: number): Case | undefined;
  };
}

/** What a wrong solution does on one case, in terms that hold for any layout. Null when it passes. */
export type Prediction = {
  /** How the run ends, and which rules it breaks. */
  manner: string;
  /** For each checked value: what it may be, or null when it is right. */
  values: (Value[] | null)[];
  output: string | null;
  conduct?: Conduct;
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

/** What a search for repairs can learn from the solution and the generators. An export has neither. */
export interface Reference {
  /** How long the solution takes, if there is one. */
  stepsOn: ((testCase: Case) => number) | undefined;
  /** Those that the solution uses. */
  mnemonics: readonly string[];
  /** Cases that no test has. A right program passes all the fresh ones, and most of the varied ones. */
  freshCases(): readonly Case[];
  variedCases(): readonly Case[];
}

/** An assignment's tests as plain data, planned once for the whole class. */
export interface Suite {
  maxSteps: number;
  fill: "zero" | "random";
  warnUnwritten: boolean;
  convention?: CallingConvention;
  groups: Group<SuiteTest>[];
  wrongSolutions: WrongSolution[];
  /** Not part of its JSON. */
  reference?: Reference;
}

export function testsOf({ groups }: Pick<Suite, "groups">): SuiteTest[] {
  return groups.flatMap(({ tests }) => tests);
}

export function testsWithin({ groups }: Suite, scope: Scope): SuiteTest[] {
  return groups.flatMap((group) => testsIn(group, scope));
}

export function publicCasesOf(suite: Suite): Case[] {
  return testsWithin(suite, { publicOnly: true }).flatMap((test) => (isRuleTest(test) ? [] : test.cases));
}

/** The labels that the tests need a program to define. */
export function labelsUsed(suite: Suite): string[] {
  const places = testsOf(suite).flatMap(({ check, cases }) => [
    ...(check?.labels ?? []).map((label) => (typeof label === "string" ? label : label.name)),
    ...cases.flatMap(({ set, call, expect }) => [
      ...Object.keys({ ...set.memory, ...expect.memory }),
      ...(call ? [call.label] : []),
    ]),
  ]);
  return unique(places.flatMap((place) => parsePlace(place).label ?? []));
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
