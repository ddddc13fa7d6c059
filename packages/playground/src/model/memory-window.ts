// The few words of memory that the page shows at a time.
import { type Assembly, loadAddress } from "@asmgrade/assembler";
import type { Memory, StepRecord } from "@asmgrade/simulator";

export const WORDS_SHOWN = 16;

/** Where the program's data starts, or else its code. */
export function dataStart({ placements }: Assembly): number {
  const isOperand = (index: number) =>
    placements[index - 1]?.kind === "instruction" && placements[index + 1]?.kind === "instruction";
  const first = placements.find(({ kind }, index) => kind !== "instruction" && !isOperand(index)) ?? placements[0];
  return first ? loadAddress(first) : 0;
}

/** The addresses to show, from as near to `wanted` as one range of memory allows. */
export function windowAt(memory: Memory, wanted: number): number[] {
  const { unitsPerWord } = memory.geometry;
  const { start = 0, size = 0 } = memory.ranges.findLast((range) => range.start <= wanted) ?? memory.ranges[0] ?? {};
  const excess = Math.max(0, Math.ceil((wanted - start - size) / unitsPerWord) + WORDS_SHOWN);
  const first = Math.max(start, wanted - excess * unitsPerWord);
  const addresses = Array.from({ length: WORDS_SHOWN }, (_, index) => first + index * unitsPerWord);
  return addresses.filter((address) => memory.contains(address, unitsPerWord));
}

/** Where the steps last wrote to memory, if the window at `wanted` does not show it. */
export function writeOutOfSight(memory: Memory, wanted: number, steps: readonly StepRecord[]): number | undefined {
  const written = steps.flatMap((step) => step.memory).findLast((write) => write.memory === memory)?.address;
  if (written === undefined) return undefined;
  const isShown = windowAt(memory, wanted).some((at) => at <= written && written < at + memory.geometry.unitsPerWord);
  return isShown ? undefined : written;
}
