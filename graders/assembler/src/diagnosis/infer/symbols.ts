import type { Assembler, Placement } from "@asmgrade/assembler";
import { unique } from "@asmgrade/base";
import { showSize } from "../../comparison/index.ts";
import { afterFirstPass, type Claim, type Mistake } from "../../mistakes/common/index.ts";
import type { Evidence } from "../evidence.ts";
import { type Candidate, candidatesOf } from "../observation.ts";

/** A label's wrong value. `own` is the statement on its line, if there is one. */
type Misplace = (value: number, own: Placement | undefined, assembler: Assembler) => number;

const LABEL_VALUE: Claim = {
  id: "label-value",
  message: "Your labels get wrong values, though the statements are in the right places.",
  hint: "Print each label's value as you record it, beside the address of its line.",
};

function misplacing(message: string, misplace: Misplace): Mistake {
  const variation = afterFirstPass((assembler) => {
    const placements = new Map(assembler.placements.map((placement) => [placement.span.line, placement]));
    for (const symbol of assembler.sections.flatMap(({ symbols }) => [...symbols.values()])) {
      if (symbol.kind !== "label" || symbol.value === undefined) continue;
      symbol.value = misplace(symbol.value, placements.get(symbol.span.line), assembler);
    }
  });
  return { ...LABEL_VALUE, message, broader: LABEL_VALUE, shows: "output", variations: [variation] };
}

/** Ways to record labels wrongly while the location counter itself is right. */
export function symbolCandidates(evidence: Evidence): Candidate[] {
  const { machine } = evidence.task;
  const steps = unique([1, machine.geometry.unitsPerWord]).flatMap((step) => [step, -step]);
  return [
    misplacing("A label gets the address after its statement, not the statement's own.", (value, own) =>
      own ? own.at + own.size : value,
    ),
    misplacing(
      "Your labels count from the program's first statement, as if that were at address 0.",
      (value, _, { placements: [first] }) => value - (first?.at ?? 0),
    ),
    ...steps.map((step) =>
      misplacing(
        `Every label is ${showSize(machine, Math.abs(step))} too ${step > 0 ? "high" : "low"}.`,
        (value) => value + step,
      ),
    ),
  ].flatMap((mistake) => candidatesOf(mistake, "cause"));
}
