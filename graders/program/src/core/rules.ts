import { counted, listed, parsePlace, quoted, signed } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import type { Comparison, TestDetail } from "@asmgrade/harness/result";
import { lineAt, registerIndex, showValue } from "@asmgrade/machines";
import { CallStack, type Cpu, UnwrittenReads } from "@asmgrade/simulator";
import type { Traits } from "./conduct.ts";
import { type Ending, explainForbiddenHalt } from "./ending.ts";
import { type NamedCell, readCell, wordsAt } from "./observe.ts";
import type { Program } from "./program.ts";
import { type Cell, conventionOf, placeArguments, type RunRules, type Started } from "./start.ts";
import type { Case } from "./suite.ts";

/** A rule about how the program works, which it broke whatever its answer. */
export interface Violation {
  rule: "unchanged" | "steps" | "saved" | "stack" | "recursion" | "initialised" | "stopBy";
  /** What holds the wrong value. */
  cell?: Cell;
  /** In what way the rule was broken. Like `explain`, it may be called long after the run, so it must not read the CPU. */
  traits?(): Traits;
  explain(): Pick<TestDetail, "reason" | "help" | "lines" | "comparisons">;
}

interface RunContext {
  program: Program;
  rules: RunRules;
  testCase: Case;
  started: Started;
}

/** Called before the run; what it returns is asked after it. */
type Rule = (context: RunContext) => ((ending: Ending) => Violation | undefined) | undefined;

const SHOWN = 6;

function mismatch(what: string, expected: number, actual: number, bits: number): Comparison {
  return { what, expected: showValue(expected, bits), actual: showValue(actual, bits), matches: false };
}

interface Duty {
  rule: Violation["rule"];
  duty: string;
  help?: string;
  traitsOf(changed: readonly NamedCell[]): Traits;
}

/** The check that cells still hold what they hold now. */
function keeps(cpu: Cpu, cells: readonly NamedCell[], { rule, duty, help, traitsOf }: Duty) {
  const before = cells.map(({ cell }) => readCell(cpu, cell));
  return (): Violation | undefined => {
    const changes: (NamedCell & { was: number; is: number })[] = [];
    cells.forEach(({ name, cell }, index) => {
      const is = readCell(cpu, cell);
      if (is !== before[index]) changes.push({ name, cell, was: before[index] ?? 0, is });
    });
    const explain = () => {
      const bits = wordBits(cpu.memory.geometry);
      const comparisons = changes.slice(0, SHOWN).map(({ name, was, is }) => mismatch(String(name), was, is, bits));
      const more = changes.length > SHOWN ? [`${changes.length - SHOWN} more`] : [];
      const names = listed([...comparisons.map(({ what }) => quoted(what)), ...more], "and");
      return { reason: `The program changes ${names}, ${duty}.`, help, comparisons };
    };
    return changes[0] && { rule, cell: changes[0].cell, traits: () => traitsOf(changes), explain };
  };
}

const unchanged: Rule = ({ program, testCase, started }) => {
  const words = testCase.expect.unchanged?.flatMap((entry) =>
    typeof entry === "object" ? wordsAt(program, entry.at, entry.count) : wordsAt(program, entry, 1),
  );
  if (!words) return undefined;
  const traitsOf = (changed: readonly NamedCell[]) =>
    Object.fromEntries(changed.map(({ name }) => [`changes ${parsePlace(name).label ?? "memory"}`, true]));
  return keeps(started.cpu, words, { rule: "unchanged", duty: "which it must leave alone", traitsOf });
};

const savedRegisters: Rule = ({ rules, testCase, started: { cpu } }) => {
  if (!testCase.expect.convention) return undefined;
  const { saved, result, stackPointer } = conventionOf(rules);
  const exempt = [result, stackPointer, ...Object.keys(testCase.expect.registers)]
    .filter((name) => typeof name === "string")
    .map((name) => registerIndex(cpu, name));
  const cells = saved
    .map((name) => ({ name, cell: { register: registerIndex(cpu, name) } }))
    .filter(({ cell }) => !exempt.includes(cell.register));
  const help = "Save each register before you change it, and restore it on every path that returns.";
  const traitsOf = (changed: readonly NamedCell[]) => {
    const passed = placeArguments(rules, testCase.call?.arguments).registers.map(([name]) => registerIndex(cpu, name));
    return { changesArgument: changed.some(({ cell }) => passed.some((index) => index === cell.register)) };
  };
  return keeps(cpu, cells, { rule: "saved", duty: "which a subroutine must leave as its caller had", help, traitsOf });
};

/** A caller finds a pushed result by the stack pointer, so a test of such a result checks that too. */
const balancedStack: Rule = ({ rules: { convention }, testCase: { expect }, started: { cpu, result } }) => {
  const name = convention?.stackPointer;
  const isPushed = result?.address !== undefined;
  if (name === undefined || !(expect.convention || (isPushed && expect.result !== undefined))) return undefined;
  const cell = { register: registerIndex(cpu, name) };
  const due = result?.address ?? readCell(cpu, cell);
  return () => {
    const actual = readCell(cpu, cell);
    if (actual === due) return undefined;
    const bits = wordBits(cpu.memory.geometry);
    const moved = signed(actual - due, bits);
    const explain = () => {
      const distance = `${Math.abs(moved)} ${moved < 0 ? "lower" : "higher"}`;
      return {
        reason: `The stack pointer ${quoted(name)} ends ${distance} than ${isPushed ? "the place for the result" : "it began"}.`,
        help: `Every path that returns must pop exactly what it pushed${isPushed ? ", then push the result" : ""}.`,
        comparisons: [mismatch(name, due, actual, bits)],
      };
    };
    return { rule: "stack", cell, traits: () => ({ stackEndsLower: moved < 0 }), explain };
  };
};

const recursion: Rule = ({ rules, testCase, started: { cpu } }) => {
  const wanted = testCase.expect.recursion;
  if (!wanted) return undefined;
  const calls = new CallStack(registerIndex(cpu, conventionOf(rules).link));
  if (cpu.returnAddress !== undefined) calls.enter(cpu.pc, cpu.returnAddress);
  cpu.callStack = calls;
  return () => {
    const depth = calls.deepestRecursion;
    if (depth >= wanted) return undefined;
    let leavesCallsOpen = false;
    for (let frame = calls.top; frame && !leavesCallsOpen; frame = frame.caller) leavesCallsOpen = frame.recursion > 1;
    const neverRecurses = depth <= 1 && !leavesCallsOpen;
    const explain = () => {
      const shortfall = leavesCallsOpen ? "some of its calls never return" : `it goes only ${depth} deep`;
      const found = neverRecurses ? "no subroutine calls itself" : shortfall;
      return {
        reason: `This input needs recursion at least ${wanted} calls deep, but ${found}.`,
        help: `${neverRecurses ? "A loop is not a call. " : ""}Each level must be called, and must return to its caller.`,
      };
    };
    return { rule: "recursion", traits: () => ({ neverRecurses, leavesCallsOpen }), explain };
  };
};

const initialised: Rule = ({ program, testCase, started: { cpu, givenRegisters } }) => {
  if (!testCase.expect.initialised) return undefined;
  const watcher = new UnwrittenReads(cpu, givenRegisters);
  cpu.watchers = [...cpu.watchers, watcher];
  return () => {
    const [read] = watcher.reads;
    if (!read) return undefined;
    const explain = () => {
      const line = lineAt(program.assembly, read.at);
      return {
        reason: `${line === undefined ? "The program" : `Line ${line}`} uses ${read.what}, which nothing has written.`,
        help: "Give it a value first: it may hold anything.",
        lines: line === undefined ? [] : [line],
      };
    };
    const traits = () => ({ usesUnsetRegister: cpu.registers.specs.some(({ name }) => name === read.what) });
    return { rule: "initialised", traits, explain };
  };
};

const stepBudget: Rule = ({ testCase }) => {
  const budget = testCase.expect.steps;
  if (budget === undefined) return undefined;
  return ({ steps }) => {
    const explain = () => ({
      reason: `The run takes ${counted(steps, "step")}; at most ${counted(budget, "step")} may be taken.`,
    });
    // A slower method is told from a few wasted steps.
    const traits = () => ({ takesTwiceTheSteps: steps > 2 * budget });
    return steps > budget ? { rule: "steps", traits, explain } : undefined;
  };
};

const wayOfHalting: Rule =
  ({ program, rules, testCase }) =>
  (ending) => {
    if (!ending.stop.forbidden) return undefined;
    const traits = () => ({ [`stops by ${ending.stop.kind ?? "accident"}`]: true });
    return { rule: "stopBy", traits, explain: () => explainForbiddenHalt(program, rules, testCase, ending) };
  };

const RULES = [balancedStack, savedRegisters, unchanged, recursion, initialised, stepBudget, wayOfHalting];

/** Starts watching for all the rules that a case sets. The result lists those broken, once the run is over. */
export function watchRules(context: RunContext): (ending: Ending) => Violation[] {
  const checks = RULES.map((rule) => rule(context));
  return (ending) => checks.map((check) => check?.(ending)).filter((violation) => violation !== undefined);
}
