import { sum, sumOf } from "@asmgrade/base";
import { type Activation, endOf } from "../flow/calls.ts";
import { baseOf, copiedBy, loadOf, storeOf } from "../flow/copies.ts";
import type { Step } from "../flow/record.ts";
import { hasJumped } from "../flow/slice.ts";
import { type Finding, linesOf } from "./cause.ts";
import { preserving } from "./experiments.ts";
import type { Inspection } from "./inspection.ts";
import { capitalised } from "./names.ts";

export function driftOf({ copies, calls }: Inspection, activation: Activation, pointer: number): number {
  return copies.valueBefore(pointer, endOf(activation, calls)) - copies.valueBefore(pointer, activation.start);
}

/** Goes down to the subroutine whose own pushes and pops do not cancel. */
function sourceOfDrift(inspection: Inspection, activation: Activation, pointer: number): Activation {
  const drift = (each: Activation) => driftOf(inspection, each, pointer);
  let current = activation;
  for (;;) {
    const callee = current.callees.find((each) => drift(each) !== 0);
    if (!callee || sumOf(current.callees, drift) !== drift(current)) return current;
    current = callee;
  }
}

/** The first restore to miss its save, if the pops before it were all right. A pop is then missing just before it. */
function firstMissedRestore({ steps }: Activation, pointer: number): Step | undefined {
  const saves = new Map<number | undefined, number | undefined>();
  for (const step of steps.filter((each) => baseOf(each) === pointer)) {
    const [store, load] = [storeOf(step), loadOf(step)];
    if (store) saves.set(copiedBy(store)?.register, store.address);
    const saved = load && saves.get(step.writes[0]?.register);
    if (load && saved !== load.address) return saved === undefined ? undefined : step;
  }
  return undefined;
}

/** Which of a subroutine's lines to mend, where its moves of the stack pointer do not cancel. */
function suspectOf(inspection: Inspection, activation: Activation, pointer: number, moves: Step[], end: Step) {
  const { steps, entry } = activation;
  const valueAt = (index: number) => inspection.copies.valueBefore(pointer, index);
  const pushed = moves.map(({ index }) => Math.max(0, valueAt(index) - valueAt(index + 1)));
  const hasFewMoves = linesOf(...moves).length <= 2;
  const reset = moves.find((step) => !loadOf(step) && !step.reads.some(({ register }) => register === pointer));
  if (reset) return { step: reset, isCertain: false };
  if (driftOf(inspection, activation, pointer) < 0) {
    // A jump that was meant as a call pushes again.
    const restart = steps.find((step) => step !== end && hasJumped(step) && step.target === entry && !step.writes[0]);
    if (restart && restart.index > (moves[0]?.index ?? 0)) return { step: restart, isCertain: false };
    if (pushed.every((units) => units > 0)) return { step: end, isCertain: true };
  } else {
    const stores = steps.flatMap((step) => (baseOf(step) === pointer && storeOf(step)) || []);
    const push = moves.find((_, index) => pushed[index]) ?? stores.at(-1)?.step;
    if (sum(pushed) < sumOf(stores, ({ count }) => count)) return { step: push, isCertain: hasFewMoves };
  }
  const step = hasFewMoves ? undefined : firstMissedRestore(activation, pointer);
  return { step, isCertain: hasFewMoves || step !== undefined };
}

/** For a subroutine that reaches `outerEnd` with the stack pointer moved, by itself or by one that it calls. */
export function unbalanced(inspection: Inspection, outer: Activation, pointer: number, outerEnd: Step): Finding {
  const { names } = inspection;
  const activation = sourceOfDrift(inspection, outer, pointer);
  const { steps, exit: end = outerEnd } = activation;
  const moves = steps.filter(({ writes }) => writes.some(({ register }) => register === pointer));
  const drift = driftOf(inspection, activation, pointer);
  const { step, isCertain } = suspectOf(inspection, activation, pointer, moves, end);
  const name = names.register(pointer, ...moves.slice(0, 1));
  return {
    id: "stack-unbalanced",
    summary: "A subroutine returns with the stack pointer not where it found it.",
    message: `${capitalised(names.routine(activation))} returns on line ${end.line} with the stack pointer ${name} ${drift < 0 ? "lower" : "higher"} than it found it.`,
    hint: "On every path to a return, the moves of the stack pointer must cancel: pop exactly what was pushed.",
    lines: linesOf(step, moves.at(-1), moves[0], end),
    evidence: `It is out by ${Math.abs(drift)}.`,
    isCertain,
    at: step ?? moves.at(-1) ?? end,
  };
}

export function unbalancedStack(inspection: Inspection): Finding[] {
  const { calls, record, outcome, rules } = inspection;
  const pointer = inspection.conventional("stackPointer");
  if (pointer === undefined) return [];
  const isMoved = (activation: Activation) => activation.exit && driftOf(inspection, activation, pointer) !== 0;
  const { root } = calls;
  // A subroutine that pushes its result is meant to return with the stack pointer moved.
  const pushesResult = typeof rules.convention?.result === "object";
  if (inspection.broken("stack") && root.exit && !pushesResult)
    return [unbalanced(inspection, root, pointer, root.exit)];

  // So is one that pops its arguments, and only an experiment tells that from a mistake.
  const callee = calls.all.find((activation) => activation.call && isMoved(activation));
  if (!callee?.call || !callee.exit || !record.steps.some((step) => storeOf(step) && baseOf(step) === pointer))
    return [];
  const isBorneOut = outcome.passed || inspection.passesWith(preserving(pointer, callee.call, calls));
  return isBorneOut ? [unbalanced(inspection, callee, pointer, callee.exit)] : [];
}
