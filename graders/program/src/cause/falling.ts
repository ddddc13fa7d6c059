import type { Placement } from "@asmgrade/assembler";
import { quoted } from "@asmgrade/base";
import type { Activation } from "../flow/calls.ts";
import type { Step } from "../flow/record.ts";
import { hasJumped } from "../flow/slice.ts";
import { type Finding, linesOf } from "./cause.ts";
import { haltingAfter, jumpingAfter } from "./experiments.ts";
import type { Inspection } from "./inspection.ts";
import { badReturnOf } from "./returns.ts";

/** The run goes on from one line to the next in memory. After a call, `from` is the call and `step` its return. */
interface Fall {
  step: Step;
  from: Step;
  activation: Activation;
}

function fallAfter({ calls, outcome }: Inspection, step: Step): Fall | undefined {
  if (outcome.ending?.halted && step.index === outcome.steps - 1) return undefined;
  const activation = calls.activationOf[step.index];
  const isCall = calls.activationOf[step.index + 1]?.call === step;
  if (activation && !hasJumped(step) && !isCall) return { step, from: step, activation };
  if (activation?.exit !== step || !activation.call || !activation.caller) return undefined;
  return { step, from: activation.call, activation: activation.caller };
}

const isMain = ({ record }: Inspection, { call }: Activation) => !call && record.returnAddress === undefined;

/** Whether the case passes with a halt, or in a subroutine a return, put in the way. */
function passesIfEnded(inspection: Inspection, { step, activation }: Fall): boolean {
  const { link } = activation;
  if (isMain(inspection, activation) || link === undefined) return inspection.passesWith(haltingAfter(step));
  return inspection.passesWith(jumpingAfter(step, ({ registers }) => registers.get(link)));
}

function hintFor(inspection: Inspection, { activation }: Fall): string {
  const ending = isMain(inspection, activation) ? "stop the program" : "return";
  return `The machine runs whatever comes next in memory. After that line, ${ending} or jump elsewhere.`;
}

export function fallingIntoRoutine(inspection: Inspection): Finding[] {
  const { calls, record, names, outcome } = inspection;
  const routines = new Map(calls.all.toReversed().flatMap((each) => (each.call ? [[each.entry, each] as const] : [])));
  const falls = new Map<number, Fall>();
  for (const step of record.steps) {
    const fall = routines.has(step.target) && !falls.has(step.target) ? fallAfter(inspection, step) : undefined;
    if (!fall || fall.activation.entry === step.target) continue;
    // Lines that are first called from among themselves are a recursion with a lead-in.
    const first = routines.get(step.target);
    if (first?.caller !== fall.activation || first.start <= step.index) falls.set(step.target, fall);
  }
  const bad = badReturnOf(inspection);
  return [...falls].flatMap(([entry, fall]) => {
    const { from, activation, step } = fall;
    const mends = passesIfEnded(inspection, fall);
    // With no caller to return to, the subroutine's return can only go astray.
    const isLost = bad?.activation === activation && isMain(inspection, activation) && activation.link === undefined;
    if (!mends && !isLost && !outcome.passed) return [];
    return {
      id: "falls-into-subroutine",
      summary: "The program runs on into a subroutine without calling it.",
      message: `After line ${from.line} the program runs on into ${names.routine(routines.get(entry) ?? activation)}, without a call.`,
      hint: hintFor(inspection, fall),
      lines: linesOf(from),
      // One subroutine may fall into another on purpose, and a small case may pass by luck without the second.
      isCertain: isMain(inspection, activation) && (mends || inspection.endsWrongly),
      at: step,
    };
  });
}

/** The step after which the run last left its instructions, or else first did; with whether it came back. */
function departure({ program, record, calls, isWhole }: Inspection) {
  const isCode = (address: number) => program.assembly.placementAt(address)?.kind === "instruction";
  const steps = record.steps.slice(0, calls.activationOf.length - (calls.stray ? 1 : 0));
  const leaving = steps.filter(({ address, target }) => isCode(address) && !isCode(target));
  const step = leaving.findLast(({ target }) => target !== calls.root.returnAddress);
  const isLast = isWhole && step && record.steps.slice(step.index + 1).every(({ address }) => !isCode(address));
  return { step: isLast ? step : leaving[0], isLast };
}

const RUNS_DATA = { id: "runs-data", summary: "The program runs its data as if it were instructions." };
const RUNS_OFF = { id: "runs-off-the-end", summary: "The program runs on past its last instruction." };

function dataAt({ blockAt }: Inspection, address: number, { span }: Placement): string {
  const block = blockAt(address);
  return `the data on line ${span.line}${block?.start === address ? ` (${quoted(block.name)})` : ""}`;
}

function jumpToData(inspection: Inspection, step: Step, data: Placement): Finding[] {
  const { program, copies, names } = inspection;
  if (step.reads.some((read) => copies.firstRead(read).isUnset)) return [];
  // A label that stands alone, before data with a label of its own, is waiting for an instruction.
  const label = program.assembly.symbols.get(names.labels.get(step.target) ?? "");
  const isBare = names.statement(data.span.line)?.labels.some(({ text }) => text !== label?.name);
  return [
    {
      ...RUNS_DATA,
      message: `Line ${step.line} jumps to ${dataAt(inspection, step.target, data)}, which is not an instruction.`,
      hint: "Check where it jumps to, and what stands there.",
      lines: linesOf(isBare ? label?.span : undefined, step),
      // A jump through a register is only as right as the line that filled the register.
      isCertain: step.reads.every(({ value }) => value !== step.target),
      at: step,
    },
  ];
}

/** An instruction may be written as a number among the others, so such a word counts only if it cannot run at all. */
function dataAmongCode({ record }: Inspection, { step, from }: Fall, { span }: Placement): Finding[] {
  const last = record.steps.at(-1);
  if (last?.address !== step.target || last.reads.length > 0) return [];
  const message = `Line ${span.line} is data, but the program reaches it after line ${from.line} and runs it as an instruction.`;
  return [{ ...RUNS_DATA, message, lines: linesOf(span, from), isCertain: true, at: step }];
}

export function runningData(inspection: Inspection): Finding[] {
  const { program, calls, blockAt, outcome } = inspection;
  const { step, isLast } = departure(inspection);
  if (!step || step.target === calls.root.returnAddress || outcome.passed) return [];
  const data = program.assembly.placementAt(step.target);
  const fall = fallAfter(inspection, step);
  const isFatal = inspection.endsWrongly && isLast;
  if (!fall) return data && isFatal ? jumpToData(inspection, step, data) : [];
  const following = data && program.assembly.placementAt(step.target + data.size);
  if (data && following?.kind === "instruction" && !blockAt(step.target))
    return isFatal ? dataAmongCode(inspection, fall, data) : [];
  if (!isFatal && !passesIfEnded(inspection, fall)) return [];
  const place = data ? `into ${dataAt(inspection, step.target, data)}` : "past the end of its instructions";
  return [
    {
      ...(data ? RUNS_DATA : RUNS_OFF),
      message: `After line ${fall.from.line} the program runs on ${place}.`,
      hint: hintFor(inspection, fall),
      lines: linesOf(fall.from),
      isCertain: true,
      at: step,
    },
  ];
}
