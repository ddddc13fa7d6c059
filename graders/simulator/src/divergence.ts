import { counted, listed, plainSpacing, quoted, splitLines } from "@asmgrade/base";
import type { Comparison, TestDetail } from "@asmgrade/harness/result";
import { type Machine, showAddress } from "@asmgrade/machines";
import type { ReferenceRun } from "./reference-run.ts";
import { type Cell, readStateLine, stateLine } from "./state.ts";

/** Where a simulator's output first leaves ours. `step` counts from 0. */
export type Divergence = { step: number } & (
  | { kind: "state"; comparisons: Comparison[] }
  | { kind: "unreadable"; line: string; problem: string }
  | { kind: "stops-early" }
  | { kind: "runs-on"; line: string }
);

const CELLS_NAMED = 4;
const STEPS_SHOWN = 8;
const VALUE_SHOWN = 40;

export function findDivergence(
  cells: readonly Cell[],
  { steps }: ReferenceRun,
  output: string,
): Divergence | undefined {
  const lines = splitLines(plainSpacing(output)).filter((line) => line.trim() !== "");
  for (const [step, { after }] of steps.entries()) {
    const line = lines[step];
    if (line === undefined) return { kind: "stops-early", step };
    // Most lines are right to the letter, and need no reading.
    if (line === stateLine(cells, after)) continue;
    const reading = readStateLine(cells, line);
    if ("problem" in reading) return { kind: "unreadable", step, line, problem: reading.problem };
    const comparisons = cells.flatMap(({ name, read, show }, index) => {
      const [expected = 0, text = ""] = [after[index], reading.texts[index]];
      const actual = text.slice(0, VALUE_SHOWN);
      return read(text) === expected ? [] : { what: name, expected: show(expected), actual, matches: false };
    });
    if (comparisons.length > 0) return { kind: "state", step, comparisons };
  }
  const line = lines[steps.length];
  return line === undefined ? undefined : { kind: "runs-on", step: steps.length, line };
}

function reasonFor(machine: Machine, { steps, halts }: ReferenceRun, divergence: Divergence): string {
  const named = (index: number) => {
    const { instruction = "", address = 0 } = steps[index] ?? {};
    return `step ${index + 1}, ${quoted(instruction)} at ${showAddress(machine, address)}`;
  };
  const { step } = divergence;
  switch (divergence.kind) {
    case "state": {
      const { comparisons } = divergence;
      const wrong = comparisons
        .slice(0, CELLS_NAMED)
        .map(({ what, expected, actual }) => `${what} is ${actual} (not ${expected})`);
      const more = comparisons.length > CELLS_NAMED ? [`${comparisons.length - CELLS_NAMED} more differ`] : [];
      return `After ${named(step)}, ${listed([...wrong, ...more], "and")}.`;
    }
    case "unreadable":
      return `The line for ${named(step)}, ${divergence.problem}.`;
    case "stops-early":
      return `The output ends after ${counted(step, "line")} of ${steps.length}: there is none for ${named(step)}.`;
    case "runs-on":
      return `The output goes on after ${named(step - 1)}, ${halts ? "which ends the run" : "the last that the limit allows"}.`;
  }
}

export function describeDivergence(
  machine: Machine,
  cells: readonly Cell[],
  run: ReferenceRun,
  divergence: Divergence,
): TestDetail {
  const { step } = divergence;
  const before = run.steps[step - 1]?.after ?? run.start;
  const recent = run.steps
    .slice(Math.max(step + 1 - STEPS_SHOWN, 0), step + 1)
    .map(({ address, instruction }) => `${showAddress(machine, address)}: ${instruction}\n`);
  return {
    reason: reasonFor(machine, run, divergence),
    comparisons: divergence.kind === "state" ? divergence.comparisons : undefined,
    texts: [
      ...(divergence.kind === "runs-on" ? [] : [{ title: "The state before it", text: stateLine(cells, before) }]),
      ...("line" in divergence ? [{ title: "The program's line", text: divergence.line.slice(0, 1000) }] : []),
      { title: "The instructions up to it", text: recent.join("") },
    ],
  };
}
