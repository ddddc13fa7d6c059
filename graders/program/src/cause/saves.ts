import { type Activation, calleeAt } from "../flow/calls.ts";
import { baseOf, copiedBy, loadOf, storeOf } from "../flow/copies.ts";
import type { Read, Step, Write } from "../flow/record.ts";
import { type Finding, linesOf } from "./cause.ts";
import type { Inspection } from "./inspection.ts";
import { driftOf, unbalanced } from "./stack.ts";

/** A register that had to hold, at `end`, what it held when a subroutine began, and did not. */
export interface Loss {
  activation: Activation;
  register: number;
  end: Step;
  /** The load that gave the wrong value, if one did. */
  load: Read | undefined;
}

export const RETURN_ADDRESS_LOST = {
  id: "return-address-lost",
  summary: "A call overwrites the return address, which is needed afterwards.",
};

/** The store in which a subroutine keeps the value that it was given in a register. */
function saveOf(inspection: Inspection, activation: Activation, register: number): Write | undefined {
  const { steps, start, link } = activation;
  const given = inspection.copies.valueBefore(register, start);
  const bases = [undefined, inspection.conventional("stackPointer")];
  const save = steps.find((step) => {
    const store = storeOf(step);
    const read = store && copiedBy(store);
    if (read?.register !== register || read.value !== given) return false;
    const isGiven = (inspection.copies.firstRead(read).source?.step.index ?? -1) < start;
    return isGiven && (register === link || bases.includes(baseOf(step)));
  });
  return save && storeOf(save);
}

function overwritten(inspection: Inspection, { activation, register }: Loss, save: Write, load: Read): Finding {
  const by = load.source?.step ?? load.step;
  const name = inspection.names.register(register, save.step);
  const base = baseOf(save.step);
  const isOwn = inspection.calls.activationOf[by.index] === activation;
  const isAgain = by.address === save.step.address;
  const isByCallee = !isOwn && baseOf(by) === base;
  const what = isAgain
    ? `Line ${by.line} saves ${name} a second time in the same place`
    : `Line ${by.line} overwrites the copy of ${name} that line ${save.step.line} saved`;
  return {
    id: "save-overwritten",
    summary: "A saved register is overwritten in memory before it is restored.",
    message: `${what}, so line ${load.step.line} restores something else.`,
    hint:
      base === undefined
        ? "Each saved value needs a word of its own until it is restored. With recursion, that takes a stack."
        : "Each saved value needs a word of its own. Move the stack pointer past all of them before a call or another push.",
    lines: isByCallee ? linesOf(save.step, by, load.step) : linesOf(by, save.step, load.step),
    // When one call runs its save twice, the jump that led back to it is as likely at fault.
    isCertain: !(isOwn && isAgain),
    at: by,
  };
}

function wrongRestore(inspection: Inspection, loss: Loss, save: Write, load: Read): Finding {
  if (load.address === save.address) return overwritten(inspection, loss, save, load);
  const { activation, register, end } = loss;
  const { copies, names } = inspection;
  const base = baseOf(save.step);
  if (base !== undefined) {
    const drift = copies.valueBefore(base, end.index + 1) - copies.valueBefore(base, activation.start);
    const miss = (load.address ?? 0) - (save.address ?? 0);
    const callee = activation.callees.find((each) => driftOf(inspection, each, base) === miss);
    if (callee?.exit) return unbalanced(inspection, callee, base, callee.exit);
    if (drift === miss) return unbalanced(inspection, activation, base, end);
  }
  // When nothing was put where the restore looks, it is as likely the save that has the wrong place.
  const isSlotUsed = load.source !== undefined && load.source.step.index >= activation.start;
  const isSaveShared = activation.steps.some((step) => step !== save.step && storeOf(step)?.address === save.address);
  const name = names.register(register, load.step, save.step);
  return {
    id: "wrong-slot",
    summary: "A register is restored from another place than where it was saved.",
    message: `Line ${load.step.line} restores ${name} from another place than where line ${save.step.line} saved it.`,
    hint: "Compare the two addresses, allowing for any move of the stack pointer between them. What is pushed last is popped first.",
    lines: isSaveShared && !isSlotUsed ? linesOf(save.step, load.step) : linesOf(load.step, save.step),
    isCertain: true,
    at: load.step,
  };
}

function notRestored(inspection: Inspection, { activation, register, end }: Loss, save: Write): Finding {
  const name = inspection.names.register(register, save.step);
  const last = inspection.copies.writeBefore(register, end.index + 1)?.step;
  const callee = last && register === activation.link ? calleeAt(activation, last) : undefined;
  const change = callee?.call ?? last;
  const reloads = activation.steps.filter((step) => loadOf(step)?.source === save);
  const restore = reloads.findLast(({ writes }) => writes[0]?.register === register);
  const common = { isCertain: true, at: change ?? end };
  if (restore) {
    return {
      ...common,
      id: "changed-after-restore",
      summary: "A register is changed again after it has been restored.",
      message: `Line ${change?.line} changes ${name} after line ${restore.line} has restored it.`,
      hint: "Restore a register only after its last use.",
      lines: linesOf(change, restore),
    };
  }
  // A load into a register that nothing then reads was meant as the restore.
  const mistaken = reloads.find(({ writes }) => !writes[0]?.reads.length);
  if (register === activation.link && activation.callees.some(({ call }) => call === change)) {
    return {
      ...common,
      ...RETURN_ADDRESS_LOST,
      message: `The call on line ${change?.line} overwrites the return address in ${name}, and the copy that line ${save.step.line} saved is not loaded back, so line ${end.line} goes back to just after that call instead of returning.`,
      hint: `Restore ${name} on every path that returns after a call.`,
      lines: linesOf(mistaken, end, change),
    };
  }
  return {
    ...common,
    id: "not-restored",
    summary: "A register is saved, but not restored before the return.",
    message: `Line ${save.step.line} saves ${name} and line ${change?.line} changes it, but nothing restores it before the return on line ${end.line}.`,
    hint: "Load it back on every path that returns.",
    lines: linesOf(mistaken, end, change),
  };
}

/** What became of the copy that a subroutine saved. Undefined when it saved none. */
export function failedSave(inspection: Inspection, loss: Loss): Finding | undefined {
  const { activation, register, load } = loss;
  const save = saveOf(inspection, activation, register);
  if (!save) return undefined;
  const base = baseOf(save.step);
  const isOwn = load && inspection.calls.activationOf[load.step.index] === activation;
  const isLikeSave = load?.address === save.address || (load && base !== undefined && baseOf(load.step) === base);
  const isRestore = isOwn && (register === activation.link || isLikeSave);
  return isRestore ? wrongRestore(inspection, loss, save, load) : notRestored(inspection, loss, save);
}

/** For a register that a subroutine returned with changed. */
export function lossOf({ copies }: Inspection, activation: Activation, register: number, end: Step): Loss {
  const last = copies.writeBefore(register, end.index + 1);
  const read = last && copiedBy(last);
  return { activation, register, end, load: read?.address === undefined ? undefined : read };
}

/** The subroutine's own store that a load sees. Where a restore finds no save, that store may name the wrong register. */
export function ownStoreFor({ calls }: Inspection, load: Step): Step | undefined {
  const store = loadOf(load)?.source?.step;
  return store && calls.activationOf[store.index] === calls.activationOf[load.index] ? store : undefined;
}

/** For a load that restores a register which the subroutine did not save. `change` is its first write of it. */
export function neverSaved(inspection: Inspection, register: number, restore: Step, change = restore): Finding {
  const { names } = inspection;
  return {
    id: "restored-unsaved",
    summary: "A register is restored from a place where it was not saved.",
    message: `Line ${restore.line} restores ${names.register(register, restore)} from a place where the subroutine has not saved it.`,
    hint: "Save it there before anything changes it.",
    lines: linesOf(ownStoreFor(inspection, restore), change, restore),
    isCertain: true,
    at: change,
  };
}
