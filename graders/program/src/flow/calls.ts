import { type Copies, copiedBy, lastBefore } from "./copies.ts";
import type { Read, RunRecord, Step, Write } from "./record.ts";
import { hasJumped } from "./slice.ts";

/** One call of a subroutine, or the run as a whole. */
export interface Activation {
  caller: Activation | undefined;
  call: Step | undefined;
  /** The address that it began at, and the index of its first step. */
  entry: number;
  start: number;
  /** The register that it was given its return address in. */
  link: number | undefined;
  returnAddress: number | undefined;
  /** Its own, without those of its callees. */
  steps: Step[];
  callees: Activation[];
  /** The step that returned to its caller. */
  exit?: Step;
}

/** A return that did not go back to the caller. */
interface StrayReturn {
  activation: Activation;
  /** Of the address that it went to. */
  read: Read;
  /** The call that made that address, if one did. */
  madeBy: Activation | undefined;
}

/** The calls of a run, up to any stray return. After one, nothing says which subroutine a step belongs to. */
export interface Calls {
  root: Activation;
  /** In the order that they began. */
  all: Activation[];
  /** By the index of a step. */
  activationOf: Activation[];
  stray: StrayReturn | undefined;
}

/** A call is a jump that leaves the next address somewhere. By hand, it is put in the usual link register just before. */
function linkWriteOf(step: Step, copies: Copies, usualLink: number | undefined, lastJump: number): Write | undefined {
  const own = step.writes.find(({ value }) => value === step.next);
  if (own || usualLink === undefined) return own;
  const write = copies.writeBefore(usualLink, step.index);
  return write?.value === step.next && write.step.index > lastJump && !copiedBy(write) ? write : undefined;
}

/** A call of the very next address does not jump, and shows only by the return that uses it. */
function callsNext({ writes, next }: Step, usualLink: number | undefined): boolean {
  const isLink = ({ register, value }: Write) => register !== undefined && register === usualLink && value === next;
  return writes.find(isLink)?.reads.some(({ step }) => step.target === next && hasJumped(step)) ?? false;
}

function hasSavedLink({ steps, link, returnAddress }: Activation): boolean {
  const isLink = (read?: Read) => read !== undefined && read.register === link && read.value === returnAddress;
  return steps.some(({ writes }) => writes.some((write) => isLink(copiedBy(write))));
}

/** `usualLink` is the convention's link register, if there is one. `labels` has the addresses that have a name. */
export function callsOf(
  record: RunRecord,
  copies: Copies,
  usualLink: number | undefined,
  labels: ReadonlyMap<number, string>,
): Calls {
  const link = usualLink !== undefined && record.givenRegisters.has(usualLink) ? usualLink : undefined;
  const root: Activation = {
    caller: undefined,
    call: undefined,
    entry: record.steps[0]?.address ?? 0,
    start: 0,
    link,
    returnAddress: link === undefined ? undefined : record.initial[link],
    steps: [],
    callees: [],
  };
  const calls: Calls = { root, all: [root], activationOf: [], stray: undefined };
  const byLinkWrite = new Map<Write, Activation>();
  let current = root;
  let lastJump = -1;

  const enter = (call: Step, write: Write) => {
    const { target: entry, next: returnAddress, index } = call;
    const [caller, link] = [current, write.register];
    current = { caller, call, entry, start: index + 1, link, returnAddress, steps: [], callees: [] };
    caller.callees.push(current);
    calls.all.push(current);
    byLinkWrite.set(write, current);
  };

  const leave = (activation: Activation, exit: Step) => {
    for (let open: Activation | undefined = current; open && open !== activation.caller; open = open.caller)
      open.exit = exit;
    current = activation.caller ?? root;
  };

  const followJumpThrough = (read: Read) => {
    const { source, register } = copies.firstRead(read);
    const isRoots = !source && link !== undefined && register === link;
    const madeBy = isRoots ? root : source && byLinkWrite.get(source);
    const isThroughLink = read.register !== undefined && read.register === current.link;
    if (!madeBy && !isThroughLink) return;
    // Some subroutines work out their return address from the one that they were given, to step over an argument.
    const isAdjusted = !madeBy && source?.step.reads.some(({ value }) => value === current.returnAddress);
    if (read.value === current.returnAddress || isAdjusted) leave(current, read.step);
    // A call that keeps no return address may be meant as a plain jump, so that its caller's return ends both.
    else if (madeBy && !madeBy.exit && !hasSavedLink(current)) leave(madeBy, read.step);
    // Once it is saved, the link register is free to hold the target of a plain jump.
    else if (madeBy || source?.step.reads.length !== 0 || !labels.has(read.value) || !hasSavedLink(current))
      calls.stray = { activation: current, read, madeBy };
  };

  for (const step of record.steps) {
    current.steps.push(step);
    calls.activationOf.push(current);
    if (!hasJumped(step) && !callsNext(step, usualLink)) continue;
    const linkWrite = linkWriteOf(step, copies, usualLink, lastJump);
    const through = step.reads.findLast(({ value }) => value === step.target);
    if (linkWrite) enter(step, linkWrite);
    else if (through) followJumpThrough(through);
    if (calls.stray) break;
    lastJump = step.index;
  }
  return calls;
}

/** The index just past its last step. */
export function endOf({ exit }: Activation, { activationOf }: Calls): number {
  return exit ? exit.index + 1 : activationOf.length;
}

/** The subroutine that `caller` had called when a step ran, if the step is not its own. */
export function calleeAt({ callees }: Activation, { index }: Step): Activation | undefined {
  const callee = lastBefore(callees, index + 1, ({ start }) => start);
  return callee && index <= (callee.exit?.index ?? index) ? callee : undefined;
}
