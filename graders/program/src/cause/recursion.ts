import { counted } from "@asmgrade/base";
import { CallStack, run } from "@asmgrade/simulator";
import { startCase } from "../core/start.ts";
import type { Activation } from "../flow/calls.ts";
import type { Step } from "../flow/record.ts";
import { isCondition } from "../flow/slice.ts";
import { type Finding, linesOf } from "./cause.ts";
import type { Inspection } from "./inspection.ts";
import { capitalised } from "./names.ts";

/** How deep the recorded steps must go for the whole run to be worth a look. */
const DEPTH_TO_LOOK = 4;
/** A right recursion may be this deep when something else stops it; and deeper still, if it faults or has returned. */
const DEEP = 32;
const VERY_DEEP = 200;

interface Recursion {
  /** The innermost of its calls that the record has. */
  activation: Activation;
  call: Step;
  isDirect: boolean;
  open: number;
  hasAnyReturned: boolean;
}

/** The record stops early, so this runs the whole case again. Undefined unless the calls are still piling up. */
function openAtEnd({ program, rules, testCase, outcome }: Inspection, { entry }: Activation, link: number) {
  const { cpu } = startCase(program, rules, testCase);
  const calls = new CallStack(link);
  calls.enter(cpu.pc, cpu.returnAddress ?? -1);
  cpu.callStack = calls;
  const openAfter = (maxSteps: number) => {
    run(cpu, { maxSteps });
    let frame = calls.top;
    while (frame && frame.target !== entry) frame = frame.caller;
    return frame?.recursion ?? 0;
  };
  const [before, open] = [openAfter(Math.floor(outcome.steps * 0.75)), openAfter(outcome.steps)];
  return open > before * 1.15 ? { open, deepestReturn: calls.deepestRecursion } : undefined;
}

/** A subroutine that was still calling itself, ever deeper, when the run ended badly. */
export function runawayRecursion(inspection: Inspection): Recursion | undefined {
  const { calls, outcome, record } = inspection;
  if (!outcome.endedBadly) return undefined;
  const open = calls.all.filter(({ exit }) => !exit);
  const depths = new Map<number, number>();
  for (const { entry } of open) depths.set(entry, (depths.get(entry) ?? 0) + 1);
  const activation = open.findLast(({ entry }) => (depths.get(entry) ?? 0) >= DEPTH_TO_LOOK);
  const { call, link, entry, caller } = activation ?? {};
  if (!activation || !call || link === undefined) return undefined;
  // A subroutine that jumps back into its caller's loop leaves calls open too, but was not running when first called.
  const firstAt = (address?: number) => record.steps.findIndex((step) => step.address === address);
  const isDirect = caller?.entry === entry;
  if (isDirect && firstAt(entry) > firstAt(call.address)) return undefined;
  const end = openAtEnd(inspection, activation, link);
  if (!end) return undefined;
  const hasAnyReturned = end.deepestReturn > 1 || calls.all.some((each) => each.entry === entry && each.exit);
  const isPlain = outcome.ending?.stop.reason === "step-limit" && end.deepestReturn <= 1;
  if (end.open < (isPlain ? DEEP : VERY_DEEP)) return undefined;
  return { activation, call, isDirect, open: end.open, hasAnyReturned };
}

export function endlessRecursion(inspection: Inspection): Finding[] {
  const recursion = runawayRecursion(inspection);
  if (!recursion) return [];
  const { activation, call, isDirect, open, hasAnyReturned } = recursion;
  const name = inspection.names.routine(activation);
  const test = activation.caller?.steps.find((step) =>
    isCondition(step, inspection.record, inspection.program.assembly),
  );
  const keeps = isDirect ? "keeps calling itself on" : "keeps being called, before it has returned, from";
  return [
    {
      id: "endless-recursion",
      summary: "A subroutine keeps calling itself, ever deeper.",
      message: `${capitalised(name)} ${keeps} line ${call.line}, ever deeper, for as long as the run lasts.`,
      hint: test
        ? "Each call must come closer to the case that makes no call. Check what is passed on, and the test for that case."
        : "Nothing is tested before the call. A recursion needs a case that returns without calling again.",
      lines: linesOf(call, test),
      evidence: `When the run ended, ${counted(open, "call")} of ${name} were open${hasAnyReturned ? "" : ", and none had returned"}.`,
      isCertain: true,
      at: call,
    },
  ];
}
