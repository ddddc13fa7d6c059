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
  if (activation && !hasJumped(step)) return { step, from: step, activation };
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
  const routines = new Map(calls.all.flatMap((each) => (each.call ? [[each.entry, each] as const] : [])));
  const falls = new Map<number, Fall>();
  for (const step of record.steps) {
    const fall = routines.has(step.target) && !falls.has(step.target) ? fallAfter(inspection, step) : undefined;
    if (fall && fall.activation.entry !== step.target) falls.set(step.target, fall);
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

export function runningData(inspection: Inspection): Finding[] {
  const { program, calls, copies, blockAt, record } = inspection;
  const { step, isLast } = departure(inspection);
  if (!step || step.target === calls.root.returnAddress || inspection.outcome.passed) return [];
  const placement = program.assembly.placementAt(step.target);
  const block = blockAt(step.target);
  const data = `the data on line ${placement?.span.line}${block?.start === step.target ? ` (${quoted(block.name)})` : ""}`;
  const fall = fallAfter(inspection, step);
  const isFatal = inspection.endsWrongly && isLast === true;
  const common = { id: "runs-data", summary: "The program runs its data as if it were instructions.", at: step };
  if (!fall) {
    if (!placement || !isFatal || step.reads.some((read) => copies.firstRead(read).isUnset)) return [];
    const message = `Line ${step.line} jumps to ${data}, which is not an instruction.`;

    // A label that stands alone before data may be waiting for an instruction.
    const label = block && program.assembly.symbols.get(block.name)?.span;
    const isBare =
      block?.start === step.target &&
      inspection.names.statement(block.line)?.labels.some(({ text }) => text !== block.name);
    // A jump through a register is only as right as the line that filled the register.
    const isCertain = step.reads.every(({ value }) => value !== step.target);
    return [
      {
        ...common,
        message,
        hint: "Check where it jumps to, and what follows that label.",
        lines: linesOf(isBare ? label : undefined, step),
        isCertain,
      },
    ];
  }
  // An instruction may be written as a number, among the others.
  const isAmongCode =
    placement && !block && program.assembly.placementAt(step.target + placement.size)?.kind === "instruction";
  if (isAmongCode) {
    if (!isFatal || record.steps.at(-1)?.address !== step.target || record.steps.at(-1)?.reads.length) return [];
    const message = `Line ${placement.span.line} is data, but the program reaches it after line ${fall.from.line} and runs it as an instruction.`;
    return [{ ...common, message, lines: linesOf(placement.span, fall.from), isCertain: true }];
  }
  if (!isFatal && !passesIfEnded(inspection, fall)) return [];
  const ending = { hint: hintFor(inspection, fall), lines: linesOf(fall.from), isCertain: true };
  if (placement)
    return [{ ...common, ...ending, message: `After line ${fall.from.line} the program runs on into ${data}.` }];
  return [
    {
      ...common,
      ...ending,
      id: "runs-off-the-end",
      summary: "The program runs on past its last instruction.",
      message: `After line ${fall.from.line} the program runs on, past the end of its instructions.`,
    },
  ];
}
