import { quoted } from "@asmgrade/base";
import { loadOf } from "../flow/copies.ts";
import type { Read } from "../flow/record.ts";
import { type Finding, linesOf } from "./cause.ts";
import { loading } from "./experiments.ts";
import type { Inspection } from "./inspection.ts";

/** The operand of a load whose whole address is a number in the source. */
function bareNumber({ names }: Inspection, { step, address }: Read) {
  const operand = names
    .statement(step.line)
    ?.operands.find(({ kind, value }) => kind === "number" && value === address);
  const isIndexed = step.reads.some(
    ({ register, value }) => register !== undefined && value === 0 && names.spelling(register, step.address),
  );
  return isIndexed ? undefined : operand;
}

export function numbersAsAddresses(inspection: Inspection): Finding[] {
  const { record, program, blockAt, outcome, calls } = inspection;
  const seen = new Set<number>();
  const loads = record.steps.slice(0, calls.activationOf.length).flatMap((step) => {
    const load = loadOf(step);
    if (!load || load.source || seen.has(step.address) || !inspection.dependsOn(step)) return [];
    seen.add(step.address);
    const operand = bareNumber(inspection, load);
    const kind = inspection.sharesMemory ? program.assembly.placementAt(load.address ?? 0)?.kind : undefined;
    // What the test put at a fixed address is there to be read.
    return operand && (kind || load.isUnset) ? [{ load, operand, isCode: kind === "instruction" }] : [];
  });
  if (loads.length === 0) return [];
  const at = new Set(loads.map(({ load }) => load.step.address));
  const mends = inspection.passesWith(loading((cpu, address) => (at.has(cpu.lastAddress) ? address : undefined)));
  return loads.flatMap(({ load: { step, address = 0, isUnset }, operand, isCode }) => {
    if (!isCode && !mends && !outcome.passed) return [];
    const block = blockAt(address);
    const isAnItem = block !== undefined && (address - block.start) % (block.itemSize ?? 1) === 0;
    return {
      id: "number-as-address",
      summary: "A number is used as an address, where its value was meant.",
      message: `Line ${step.line} takes ${quoted(operand.text)} as an address, so it gets ${isCode ? "part of the program's own instructions" : "whatever memory holds there"} and not that number.`,
      hint: "To use the number itself, write it as an immediate operand if the machine has them, or name a word that holds it.",
      lines: linesOf(step),
      isCertain: isCode || (mends && (isUnset || !isAnItem)),
      at: step,
    };
  });
}

/** An instruction that takes the next word as its operand, where the source has another instruction there. */
export function swallowedInstructions(inspection: Inspection): Finding[] {
  const { program, record, calls } = inspection;
  for (const step of record.steps.slice(0, calls.activationOf.length)) {
    const own = program.assembly.placementAt(step.address);
    if (own?.kind !== "instruction" || step.next <= step.address + own.size) continue;
    const taken = program.assembly.placementAt(step.address + own.size);
    if (taken?.kind !== "instruction") continue;
    return [
      {
        id: "instruction-as-data",
        summary: "An instruction is taken as data, and so does not run.",
        message: `Line ${step.line} takes the word after it as its operand, but that word is the instruction on line ${taken.span.line}.`,
        hint: "Put the value on a line of its own between them.",
        lines: linesOf(step),
        isCertain: inspection.endsWrongly || inspection.dependsOn(step),
        at: step,
      },
    ];
  }
  return [];
}
