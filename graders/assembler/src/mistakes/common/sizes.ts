import type { Assembler, Block, Placement } from "@asmgrade/assembler";
import { sumOf } from "@asmgrade/base";
import type { ObjectFile } from "@asmgrade/formats";
import { isLoneLabel, type Line } from "./lines.ts";
import type { Claim, Mistake, Variation } from "./mistake.ts";

/** What pass 1 counts for a line that takes `size` units. Undefined is the right count. */
export type Count = (line: Line, size: number) => number | undefined;

/** How far the counter has strayed: now in each block, and before each statement. */
class Drift {
  private readonly blocks = new Map<Block, number>();
  private readonly placements = new Map<Placement, number>();

  reset(block: Block): void {
    this.blocks.delete(block);
  }

  note(placed: readonly Placement[], block: Block, change: number): void {
    const before = this.blocks.get(block) ?? 0;
    for (const placement of placed) this.placements.set(placement, before);
    this.blocks.set(block, before + change);
  }

  /** Once the blocks are laid out, when each also bears the drift of those before it. */
  of(placement: Placement): number {
    let drift = this.placements.get(placement) ?? 0;
    for (const [{ base }, total] of this.blocks) if (base < placement.block.base) drift += total;
    return drift;
  }
}

function miscount(count: Count, drift: Drift, read: () => void, assembler: Assembler, line: Line): void {
  const [first, extent] = [assembler.placements.length, assembler.block.extent];
  const blockBefore = assembler.block;
  read();
  const { block } = assembler;
  const placed = assembler.placements.slice(first);
  const size = sumOf(placed, (placement) => placement.size);
  const change = (count(line, size) ?? size) - size;
  drift.note(placed, block, change);
  if (change === 0) return;
  block.extent = block === blockBefore ? extent : 0;
  block.moveTo(block.location + change);
  for (const placement of placed) placement.size = Math.max(Math.min(placement.size, block.location - placement.at), 0);
}

/** When pass 2 goes back to the right addresses: before it encodes, only as it writes, or not at all. */
type Recovery = "encoding" | "writing" | "never";

function miscounted(count: Count, recovery: Recovery): Variation & { drift(): Drift } {
  let drift = new Drift();
  return {
    drift: () => drift,
    firstPass: (read, assembler, line) => miscount(count, drift, read, assembler, line),
    engine(Base) {
      drift = new Drift();
      return class extends Base {
        override setOrigin(location: number): void {
          drift.reset(this.block);
          super.setOrigin(location);
        }

        override secondPass(): void {
          const recover = () => {
            for (const placement of this.placements) placement.at -= drift.of(placement);
          };
          if (recovery === "encoding") recover();
          super.secondPass();
          if (recovery === "writing") recover();
        }
      };
    },
  };
}

/** Each record is whole, but starts at the address that pass 1 gave its first statement. */
function miscountedByRecord(count: Count): Variation {
  const variation = miscounted(count, "writing");
  return {
    ...variation,
    object({ modules }, { placements }): ObjectFile {
      const driftAt = (address: number) => {
        const owner = placements.findLast(({ at, units }) => at <= address && address < at + units.length);
        return owner ? variation.drift().of(owner) : 0;
      };
      return {
        modules: modules.map((module) => ({
          ...module,
          segments: module.segments.map(({ at, units }) => ({ at: at + driftAt(at), units })),
        })),
      };
    },
  };
}

/** The ways in which a wrong count in pass 1 reaches the output. */
export function miscounting(count: Count): Variation[] {
  const recoveries = ["encoding", "writing", "never"] as const;
  return [...recoveries.map((recovery) => miscounted(count, recovery)), miscountedByRecord(count)];
}

export const WRONG_SIZE: Claim = {
  id: "wrong-size",
  message: "Your location counter goes wrong part of the way through a source, so the addresses after that are off.",
  hint: "Print the counter after each line of the example, and find the first line where it is not what you expect.",
};

export function wrongSize(id: string, message: string, count: Count, needs?: RegExp): Mistake {
  const hint = "For each kind of line, compare what pass 1 adds to the location counter with what the line occupies.";
  return { id, message, hint, broader: WRONG_SIZE, shows: "output", variations: miscounting(count), needs };
}

export function loneLabelTakesWord(unitsPerWord: number): Mistake {
  const message = "A label alone on its line advances your location counter, so the addresses after it are too high.";
  return wrongSize("lone-label-size", message, (line, size) =>
    size === 0 && isLoneLabel(line) ? unitsPerWord : undefined,
  );
}
