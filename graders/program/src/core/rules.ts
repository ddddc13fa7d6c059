import { counted, listed, quoted, signed } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import type { Comparison, TestDetail } from "@asmgrade/harness/result";
import { lineAt, registerIndex, showValue } from "@asmgrade/machines";
import { CallStack, type Cpu, UnwrittenReads } from "@asmgrade/simulator";
import { type Ending, explainForbiddenHalt } from "./ending.ts";
import { type NamedCell, readCell, wordsAt } from "./observe.ts";
import type { Program } from "./program.ts";
import { type Cell, conventionOf, type RunRules, type Started } from "./start.ts";
import type { Case } from "./suite.ts";

/** A rule about how the program works, which it broke whatever its answer. */
export interface Violation {
  rule: "unchanged" | "steps" | "saved" | "stack" | "recursion" | "initialised" | "stopBy";
  /** What holds the wrong value. */
  cell?: Cell;
  /** It may be called long after the run, so it must not read the CPU. */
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

/** The check that cells still hold what they hold now. */
function keeps(cpu: Cpu, cells: readonly NamedCell[], rule: Violation["rule"], duty: string, help?: string) {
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
    return changes[0] && { rule, cell: changes[0].cell, explain };
  };
}

const unchanged: Rule = ({ program, testCase, started }) => {
  const words = testCase.expect.unchanged?.flatMap((entry) =>
    typeof entry === "object" ? wordsAt(program, entry.at, entry.count) : wordsAt(program, entry, 1),
  );
  return words && keeps(started.cpu, words, "unchanged", "which it must leave alone");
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
  return keeps(cpu, cells, "saved", "which a subroutine must leave as its caller had", help);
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
    const explain = () => {
      const bits = wordBits(cpu.memory.geometry);
      const moved = signed(actual - due, bits);
      const distance = `${Math.abs(moved)} ${moved < 0 ? "lower" : "higher"}`;
      return {
        reason: `The stack pointer ${quoted(name)} ends ${distance} than ${isPushed ? "the place for the result" : "it began"}.`,
        help: `Every path that returns must pop exactly what it pushed${isPushed ? ", then push the result" : ""}.`,
        comparisons: [mismatch(name, due, actual, bits)],
      };
    };
    return actual === due ? undefined : { rule: "stack", cell, explain };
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
    const explain = () => {
      const found = depth <= 1 ? "no subroutine calls itself" : `it goes only ${depth} deep`;
      return {
        reason: `This input needs recursion at least ${wanted} calls deep, but ${found}.`,
        help: "A loop is not a call: each level must be called, and must return to its caller.",
      };
    };
    return depth >= wanted ? undefined : { rule: "recursion", explain };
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
    return { rule: "initialised", explain };
  };
};

const stepBudget: Rule = ({ testCase }) => {
  const budget = testCase.expect.steps;
  if (budget === undefined) return undefined;
  return ({ steps }) => {
    const explain = () => ({
      reason: `The run takes ${counted(steps, "step")}; at most ${counted(budget, "step")} may be taken.`,
    });
    return steps > budget ? { rule: "steps", explain } : undefined;
  };
};

const wayOfHalting: Rule =
  ({ program, rules, testCase }) =>
  (ending) =>
    ending.stop.forbidden
      ? { rule: "stopBy", explain: () => explainForbiddenHalt(program, rules, testCase, ending) }
      : undefined;

const RULES = [balancedStack, savedRegisters, unchanged, recursion, initialised, stepBudget, wayOfHalting];

/** Starts watching for all the rules that a case sets. The result lists those broken, once the run is over. */
export function watchRules(context: RunContext): (ending: Ending) => Violation[] {
  const checks = RULES.map((rule) => rule(context));
  return (ending) => checks.map((check) => check?.(ending)).filter((violation) => violation !== undefined);
}
