import { counted, listed, quoted, signed } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import type { Comparison } from "@asmgrade/harness/result";
import { lineAt, registerIndex, showValue } from "@asmgrade/machines";
import { CallStack, UnwrittenReads } from "@asmgrade/simulator";
import { type Cell, readCell, wordsAt } from "./observe.ts";
import type { Program } from "./program.ts";
import { conventionOf, type RunRules, type Started } from "./start.ts";
import type { Case } from "./suite.ts";

/** A rule about how the program works, which it broke whatever its answer. */
export interface Violation {
  rule: "unchanged" | "steps" | "saved" | "stack" | "recursion" | "initialised" | "stopBy";
  reason: string;
  help?: string;
  /** What holds the wrong value. */
  cell?: Cell;
  lines?: number[];
  comparisons?: Comparison[];
}

interface RunContext {
  program: Program;
  rules: RunRules;
  testCase: Case;
  started: Started;
}

/** Called before the run; what it returns is asked after it. */
type Rule = (context: RunContext) => (() => Violation | undefined) | undefined;

const SHOWN = 6;

/** Returns a way to ask which of the cells no longer hold what they hold now. */
function watchForChange(started: Started, cells: readonly { name: string; cell: Cell }[]) {
  const before = cells.map(({ cell }) => readCell(started, cell));
  const bits = wordBits(started.cpu.memory.geometry);
  return () =>
    cells.flatMap(({ name, cell }, index) => {
      const [was, is] = [before[index] ?? 0, readCell(started, cell)];
      if (was === is) return [];
      const comparison = { what: name, expected: showValue(was, bits), actual: showValue(is, bits), matches: false };
      return { name, cell, moved: signed(is - was, bits), comparison };
    });
}

function changeViolation(
  rule: Violation["rule"],
  changes: ReturnType<ReturnType<typeof watchForChange>>,
  ending: string,
  help?: string,
) {
  const shown = changes.slice(0, SHOWN);
  if (!shown[0]) return undefined;
  const names = [
    ...shown.map(({ name }) => quoted(name)),
    ...(changes.length > SHOWN ? [`${changes.length - SHOWN} more`] : []),
  ];
  const reason = `The program changes ${listed(names, "and")}, ${ending}.`;
  return { rule, reason, help, cell: shown[0].cell, comparisons: shown.map(({ comparison }) => comparison) };
}

const unchanged: Rule = ({ program, testCase, started }) => {
  const words = testCase.expect.unchanged?.flatMap((entry) =>
    typeof entry === "object" ? wordsAt(program, entry.at, entry.count) : wordsAt(program, entry, 1),
  );
  if (!words) return undefined;
  const changes = watchForChange(
    started,
    words.map(({ name, cell }) => ({ name: String(name), cell })),
  );
  return () => changeViolation("unchanged", changes(), "which it must leave alone");
};

function registerCells({ cpu }: Started, names: readonly string[]) {
  return names.map((name) => ({ name, cell: { register: registerIndex(cpu, name) } }));
}

const savedRegisters: Rule = ({ rules, testCase, started }) => {
  if (!testCase.expect.convention) return undefined;
  const { saved, result, stackPointer = result } = conventionOf(rules);
  const exempt = [result, stackPointer, ...Object.keys(testCase.expect.registers)].map((name) =>
    registerIndex(started.cpu, name),
  );
  const changes = watchForChange(
    started,
    registerCells(started, saved).filter(({ cell }) => !exempt.includes(cell.register)),
  );
  const help = "Save each register before you change it, and restore it on every path that returns.";
  return () => changeViolation("saved", changes(), "which a subroutine must leave as its caller had", help);
};

const balancedStack: Rule = ({ rules, testCase, started }) => {
  const stackPointer = testCase.expect.convention ? conventionOf(rules).stackPointer : undefined;
  if (stackPointer === undefined) return undefined;
  const changes = watchForChange(started, registerCells(started, [stackPointer]));
  return () => {
    const [change] = changes();
    if (!change) return undefined;
    const distance = `${Math.abs(change.moved)} ${change.moved < 0 ? "lower" : "higher"}`;
    const reason = `The stack pointer ${quoted(stackPointer)} ends ${distance} than it began.`;
    const help = "Every path that returns must pop exactly what it pushed.";
    return { rule: "stack", reason, help, cell: change.cell, comparisons: [change.comparison] };
  };
};

const recursion: Rule = ({ rules, testCase, started: { cpu, returnAddress } }) => {
  const wanted = testCase.expect.recursion;
  if (!wanted) return undefined;
  const calls = new CallStack(registerIndex(cpu, conventionOf(rules).link));
  if (returnAddress !== undefined) calls.enter(cpu.pc, returnAddress);
  cpu.callStack = calls;
  return () => {
    const depth = calls.deepestRecursion;
    if (depth >= wanted) return undefined;
    const found = depth <= 1 ? "no subroutine calls itself" : `it goes only ${depth} deep`;
    const reason = `This input needs recursion at least ${wanted} calls deep, but ${found}.`;
    return {
      rule: "recursion",
      reason,
      help: "A loop is not a call: each level must be called, and must return to its caller.",
    };
  };
};

const initialised: Rule = ({ program, testCase, started: { cpu, givenRegisters } }) => {
  if (!testCase.expect.initialised) return undefined;
  const watcher = new UnwrittenReads(cpu, givenRegisters);
  cpu.watchers = [...cpu.watchers, watcher];
  return () => {
    const [read] = watcher.reads;
    if (!read) return undefined;
    const line = lineAt(program.assembly, read.at);
    const reason = `${line === undefined ? "The program" : `Line ${line}`} uses ${read.what}, which nothing has written.`;
    return {
      rule: "initialised",
      reason,
      help: "Give it a value first: it may hold anything.",
      lines: line === undefined ? [] : [line],
    };
  };
};

const stepBudget: Rule = ({ testCase: { expect }, started: { cpu } }) => {
  const { steps } = expect;
  if (steps === undefined) return undefined;
  return () =>
    cpu.steps > steps
      ? {
          rule: "steps",
          reason: `The run takes ${counted(cpu.steps, "step")}; at most ${counted(steps, "step")} may be taken.`,
        }
      : undefined;
};

const RULES = [balancedStack, savedRegisters, unchanged, recursion, initialised, stepBudget];

/** Starts watching for all the rules that a case sets. The result lists those broken, once the run is over. */
export function watchRules(context: RunContext): () => Violation[] {
  const checks = RULES.map((rule) => rule(context));
  return () => checks.map((check) => check?.()).filter((violation) => violation !== undefined);
}
