import { lineAt } from "@asmgrade/machines";
import type { Activation } from "../flow/calls.ts";
import { copiedBy } from "../flow/copies.ts";
import type { Read, Step } from "../flow/record.ts";
import { type Finding, linesOf } from "./cause.ts";
import { jumpingAfter } from "./experiments.ts";
import type { Inspection } from "./inspection.ts";
import { failedSave, neverSaved, ownStoreFor, RETURN_ADDRESS_LOST } from "./saves.ts";

interface BadReturn {
  activation: Activation;
  step: Step;
  /** The load that gave the address, and the call that made it, if any did. */
  load: Read | undefined;
  madeBy: Activation | undefined;
}

/** Some machines halt before a jump to itself, so a return to itself is never a step of the record. */
function returnToItself({ record, calls, names, program, isWhole }: Inspection): BadReturn | undefined {
  const last = record.steps.at(-1);
  const madeBy = last && calls.activationOf[last.index];
  if (!isWhole || record.stop.kind !== "jump-to-itself" || !last || !madeBy?.caller || madeBy.exit !== last) return;
  const { link, caller: activation } = madeBy;
  const address = last.target;
  if (link === undefined || names.spelling(link, address) === undefined) return undefined;
  const step = { ...last, address, line: lineAt(program.assembly, address), reads: [], writes: [] };
  return { activation, step, load: undefined, madeBy };
}

export function badReturnOf(inspection: Inspection): BadReturn | undefined {
  const { stray } = inspection.calls;
  if (!stray) return returnToItself(inspection);
  const { activation, read, madeBy } = stray;
  const copied = read.address === undefined ? read.source && copiedBy(read.source) : read;
  return { activation, step: read.step, load: copied?.address === undefined ? undefined : copied, madeBy };
}

function lostAddress(inspection: Inspection, { activation, step, load, madeBy }: BadReturn, link: number) {
  const { names, copies } = inspection;
  const name = names.register(link, step);
  const change = activation.steps.find(({ writes }) => writes.some(({ register }) => register === link));
  const call = madeBy?.caller === activation ? madeBy.call : undefined;
  const overwrite = activation.callees.find((callee) => callee.link === link)?.call;
  if (call && overwrite && change === overwrite) {
    const after = call.line === overwrite.line ? "that call" : `the call on line ${call.line}`;
    return {
      ...RETURN_ADDRESS_LOST,
      message: `The call on line ${overwrite.line} overwrites the return address in ${name}, so line ${step.line} goes back to just after ${after} instead of returning.`,
      hint: `Save ${name} before the call, and restore it before you return.`,
      lines: linesOf(overwrite, step),
      at: overwrite,
    };
  }
  if (load && overwrite && change === overwrite) {
    return {
      ...RETURN_ADDRESS_LOST,
      message: `The call on line ${overwrite.line} overwrites the return address in ${name}, and what line ${load.step.line} loads in its place is not a saved copy of it.`,
      hint: `Save ${name} before the call, in the place that it is restored from.`,
      lines: linesOf(ownStoreFor(inspection, load.step), overwrite, load.step),
      at: overwrite,
    };
  }
  if (load && inspection.calls.activationOf[load.step.index] === activation && load.step.writes[0]?.register === link)
    return neverSaved(inspection, link, load.step);
  const last = copies.writeBefore(link, step.index + 1)?.step;
  if (!last || last.index < activation.start || !step.reads.some(({ register }) => register === link)) return undefined;
  return {
    id: "return-address-changed",
    summary: "The register that holds the return address is changed before the return.",
    message: `Line ${last.line} changes ${name}, which held the return address, so line ${step.line} does not return to the caller.`,
    hint: `Use another register, or save ${name} first and restore it before you return.`,
    lines: linesOf(last),
    at: last,
  };
}

/** Why a return did not go back to the caller. */
export function strayReturn(inspection: Inspection): Finding[] {
  const bad = badReturnOf(inspection);
  const { link, returnAddress } = bad?.activation ?? {};
  if (!bad || link === undefined || returnAddress === undefined) return [];
  const { activation, step, load } = bad;
  const finding =
    failedSave(inspection, { activation, register: link, end: step, load }) ?? lostAddress(inspection, bad, link);
  if (!finding) return [];
  const isProven = inspection.endsWrongly || inspection.passesWith(jumpingAfter(step, () => returnAddress));
  // A main program that stops by returning to itself has done all its work.
  const isHarmless = !activation.call && step.index === inspection.record.steps.length - 1;
  if (isHarmless && !isProven && !inspection.outcome.passed) return [];
  return [{ ...finding, isCertain: isProven && (!("isCertain" in finding) || finding.isCertain) }];
}
