import { type Activation, endOf } from "../flow/calls.ts";
import { baseOf } from "../flow/copies.ts";
import { type Finding, linesOf } from "./cause.ts";
import type { Inspection } from "./inspection.ts";
import { failedSave, lossOf, neverSaved } from "./saves.ts";

/** Goes down the calls that changed the register, to the first that either saved it or wrote it. */
function notPreserved(inspection: Inspection, activation: Activation, register: number): Finding | undefined {
  const { copies, calls, names } = inspection;
  const hasChanged = (callee: Activation) =>
    copies.valueBefore(register, callee.start) !== copies.valueBefore(register, endOf(callee, calls));
  for (let current: Activation | undefined = activation; current?.exit; current = current.callees.find(hasChanged)) {
    const loss = lossOf(inspection, current, register, current.exit);
    const failure = failedSave(inspection, loss);
    if (failure) return failure;
    const change = current.steps.find(({ writes }) => writes.some((write) => write.register === register));
    if (!change) continue;
    const pop = loss.load?.step;
    const isPop = pop && baseOf(pop) === inspection.conventional("stackPointer") && pop.writes[0]?.reads.length === 0;
    if (isPop && calls.activationOf[pop.index] === current) return neverSaved(inspection, register, pop, change);
    return {
      id: "not-saved",
      summary: "A subroutine changes a register that it must leave as it found it.",
      message: `Line ${change.line} changes ${names.register(register, change)}, which ${names.routine(activation)} must leave as it found it, and nothing puts its value back.`,
      hint: "Save it before you change it, and restore it before you return.",
      lines: linesOf(change),
      isCertain: true,
      at: change,
    };
  }
  return undefined;
}

/** Why a subroutine broke the rule that it must preserve a register. */
export function unpreservedRegister(inspection: Inspection): Finding[] {
  const register = inspection.broken("saved")?.cell?.register;
  const finding = register === undefined ? undefined : notPreserved(inspection, inspection.calls.root, register);
  return finding ? [finding] : [];
}
