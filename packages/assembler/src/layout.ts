import { type DiagnosticList, hex } from "@asmgrade/base";
import type { Geometry } from "@asmgrade/formats";
import type { Placement, SymbolDefinition } from "./assembly.ts";
import { lineName } from "./tokens.ts";

/** A run of placements with its own location counter. A section's blocks are laid end to end. */
export class Block {
  location = 0;
  /** The highest value that the counter has had. */
  extent = 0;
  /** Known once pass 1 ends. */
  base = 0;

  constructor(readonly section: Section) {}

  moveTo(location: number): void {
    this.location = location;
    this.extent = Math.max(this.extent, location);
  }
}

/** A part of a program with its own addresses and symbols. Most programs are one section of one block. */
export class Section {
  readonly symbols = new Map<string, SymbolDefinition>();
  /** One past its highest address; known once pass 1 ends. */
  end = 0;
  /** What a loader adds to its addresses. */
  loadOffset = 0;
  private readonly blocks = new Map<string, Block>();

  /** Blocks are laid out in the order in which they are first asked for. */
  block(name: string): Block {
    const block = this.blocks.get(name) ?? new Block(this);
    this.blocks.set(name, block);
    return block;
  }

  layOut(): void {
    for (const block of this.blocks.values()) {
      block.base = this.end;
      this.end += block.extent;
    }
    for (const symbol of this.symbols.values()) {
      if (symbol.block && symbol.value !== undefined) symbol.value += symbol.block.base;
    }
  }
}

export function loadAddress({ at, block }: Placement): number {
  return at + block.section.loadOffset;
}

/** Reports the first placement of each run that leaves memory, as those after it only follow it out. */
export function checkBounds(placements: readonly Placement[], { size }: Geometry, diagnostics: DiagnosticList): void {
  const blocksOutside = new Set<Block>();
  for (const placement of placements) {
    const end = loadAddress(placement) + placement.size;
    if (end <= size) {
      if (blocksOutside.size > 0) blocksOutside.delete(placement.block);
    } else if (!blocksOutside.has(placement.block)) {
      blocksOutside.add(placement.block);
      const message = `this reaches address 0x${hex(end - 1)}, but memory ends at 0x${hex(size - 1)}`;
      const help = "make the program smaller, or lower any address that it is placed at";
      diagnostics.error(placement.span, "past-memory", message, help, { value: end - 1 });
    }
  }
}

function byAddress(placements: readonly Placement[]): Placement[] {
  return placements.filter(({ size }) => size > 0).sort((a, b) => loadAddress(a) - loadAddress(b));
}

function isInOrder(placements: readonly Placement[]): boolean {
  let end = 0;
  return placements.every((placement) => {
    const follows = loadAddress(placement) >= end;
    end = loadAddress(placement) + placement.size;
    return follows;
  });
}

export function checkOverlaps(placements: readonly Placement[], diagnostics: DiagnosticList): void {
  if (isInOrder(placements)) return;
  let reaching: Placement | undefined;
  let reach = Number.NEGATIVE_INFINITY;
  for (const placement of byAddress(placements)) {
    if (placement.kind === "reserved") continue;
    const at = loadAddress(placement);
    if (reaching && at < reach) {
      const [first, second] = reaching.span.line <= placement.span.line ? [reaching, placement] : [placement, reaching];
      const message = `address 0x${hex(at)} is already filled by ${lineName(first.span, second.span)}`;
      diagnostics.error(second.span, "overlap", message, "move one of the two to another origin", { value: at });
    }
    if (at + placement.size > reach) [reaching, reach] = [placement, at + placement.size];
  }
}

type AddressMap = (address: number) => Placement | undefined;

/** How many of the placements start at or below an address. */
function countUpTo(sorted: readonly Placement[], address: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const placement = sorted[middle];
    if (placement && loadAddress(placement) <= address) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where placements overlap, the one on the later line wins, as it does in memory. */
function covering(placements: readonly Placement[]): AddressMap {
  const sorted = byAddress(placements);
  let reach = 0;
  const reaches = sorted.map((placement) => {
    reach = Math.max(reach, loadAddress(placement) + placement.size);
    return reach;
  });
  return (address) => {
    let found: Placement | undefined;
    for (let index = countUpTo(sorted, address) - 1; index >= 0 && (reaches[index] ?? 0) > address; index--) {
      const placement = sorted[index];
      if (!placement || address >= loadAddress(placement) + placement.size) continue;
      if (!found || placement.span.line > found.span.line) found = placement;
    }
    return found;
  };
}

/** The map from address to placement, built on first use. What was emitted wins over reserved space. */
export function addressMap(placements: readonly Placement[]): AddressMap {
  let isOrdered: boolean | undefined;
  let emitted: AddressMap | undefined;
  let reserved: AddressMap | undefined;
  return (address) => {
    isOrdered ??= isInOrder(placements);
    // Then none overlap, and they can be searched as they are.
    if (isOrdered) {
      const count = countUpTo(placements, address);
      const last = count > 0 ? placements[count - 1] : undefined;
      return last && address < loadAddress(last) + last.size ? last : undefined;
    }
    emitted ??= covering(placements.filter(({ kind }) => kind !== "reserved"));
    const found = emitted(address);
    if (found) return found;
    reserved ??= covering(placements.filter(({ kind }) => kind === "reserved"));
    return reserved(address);
  };
}
