import { type Activation, calleeAt } from "../flow/calls.ts";
import { copiedBy, isClearing, storeOf } from "../flow/copies.ts";
import type { Read, Step, Write } from "../flow/record.ts";
import { type Finding, linesOf } from "./cause.ts";
import { preserving } from "./experiments.ts";
import type { Inspection } from "./inspection.ts";
import { failedSave, lossOf } from "./saves.ts";

/** A caller's use of a register that a callee changed. That is also how a result is handed back. */
interface Clobber {
  register: number;
  use: Read;
  callee: Activation;
  call: Step;
  exit: Step;
  /** What the caller had there, unless the test gave it; and the callee's last write. */
  held: Write | undefined;
  left: Write;
}

function clobbersOf({ calls, copies, record, program }: Inspection): Clobber[] {
  const { registers } = program.machine.architecture;
  const found = new Map<string, Clobber>();
  for (const caller of calls.all.filter(({ callees }) => callees.length > 0)) {
    for (const use of caller.steps.flatMap(({ reads }) => reads)) {
      const { register, source } = use;
      if (register === undefined || !source || registers[register]?.kind === "flag" || isClearing(use)) continue;
      // A later call may have saved and restored what an earlier one left.
      const first = copies.firstRead(use);
      const isRestored = first.register === register && calls.activationOf[source.step.index] !== caller;
      const left = isRestored ? first.source : source;
      const callee = left && calleeAt(caller, left.step);
      if (!left || !callee?.call || !callee.exit || register === callee.link) continue;
      const { call, exit, start } = callee;
      const held = copies.writeBefore(register, start);
      const key = `${call.address} ${register}`;
      const hadValue = held !== undefined || record.givenRegisters.has(register);
      if (hadValue && use.value !== copies.valueBefore(register, start) && !found.has(key))
        found.set(key, { register, use, callee, call, exit, held, left });
    }
  }
  return [...found.values()];
}

/** Whether a subroutine gave its caller anything else: output, or a value that it made and did not just restore. */
function hasOtherResult(inspection: Inspection, { register, callee, call, exit }: Clobber, inside: readonly Step[]) {
  const pointer = inspection.conventional("stackPointer");
  const isResult = (write: Write) => {
    if (write.register === register || (pointer !== undefined && write.register === pointer)) return false;
    const read = copiedBy(write);
    const isMade = !read || (inspection.copies.firstRead(read).source?.step.index ?? -1) >= callee.start;
    return isMade && write.reads.some(({ step }) => step.index > exit.index);
  };
  return exit.outputLength > call.outputLength || inside.some(({ writes }) => writes.some(isResult));
}

/** The signs that the caller's value was no argument, and that the callee's was no result. */
function signsOf({ calls }: Inspection, { register, callee, exit, held, left }: Clobber, inside: readonly Step[]) {
  const isUse = (read: Read) =>
    read.register === register && read.source === held && !storeOf(read.step) && !isClearing(read);
  const isCallers = !held || calls.activationOf[held.step.index] === callee.caller;
  if (!isCallers || inside.some(({ reads }) => reads.some(isUse))) return { isWasted: false, isScratch: false };
  return { isWasted: held?.reads.length === 0, isScratch: left.reads.some(({ step }) => step.index <= exit.index) };
}

function judge(inspection: Inspection, clobber: Clobber): Finding[] {
  const { register, use, callee, call, exit, left } = clobber;
  const { calls, record, names } = inspection;
  if (!inspection.dependsOn(use.step)) return [];
  const inside = record.steps.slice(callee.start, exit.index + 1);
  const { isWasted, isScratch } = signsOf(inspection, clobber, inside);
  const givesMore = hasOtherResult(inspection, clobber, inside);
  // With its only result taken back, a subroutine may pass a small case by luck.
  const isWorthTrying = givesMore || (isWasted && isScratch);
  const isCertain = isWorthTrying && inspection.passesWith(preserving(register, call, calls));
  const isLikely = givesMore && register !== inspection.conventional("result") && (isWasted || isScratch);
  if (!isCertain && !isLikely) return [];

  const failure = isCertain ? failedSave(inspection, lossOf(inspection, callee, register, exit)) : undefined;
  if (failure) return [failure];
  const change = inside.find(({ writes }) => writes.some((write) => write.register === register)) ?? left.step;
  const name = names.register(register, change, use.step);
  return [
    {
      id: "clobbered-register",
      summary: "A subroutine overwrites a register that its caller still needs.",
      message: `Line ${change.line} overwrites ${name} during the call on line ${call.line}, but line ${use.step.line} still needs the value that it had before.`,
      hint: `Save and restore ${name}, in the subroutine or round the call, or use another register.`,
      lines: linesOf(change, call),
      isCertain,
      at: change,
    },
  ];
}

/** Each costs a pass over a call's steps. */
const CLOBBERS_JUDGED = 12;

export function clobberedRegisters(inspection: Inspection): Finding[] {
  const pointer = inspection.conventional("stackPointer");
  return clobbersOf(inspection)
    .filter(({ register }) => register !== pointer)
    .slice(0, CLOBBERS_JUDGED)
    .flatMap((clobber) => judge(inspection, clobber));
}
