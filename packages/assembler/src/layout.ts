import { type DiagnosticList, hex } from "@asmgrade/base";
import type { Geometry } from "@asmgrade/formats";
import type { Statement, SymbolDefinition } from "./assembly.ts";

/** A run of statements with its own location counter. A section's blocks are laid end to end. */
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

export function loadAddress({ at, block }: Statement): number {
  return at + block.section.loadOffset;
}

/** Reports the first statement of each run that leaves memory, as those after it only follow it out. */
export function checkBounds(statements: readonly Statement[], { size }: Geometry, diagnostics: DiagnosticList): void {
  const blocksOutside = new Set<Block>();
  for (const statement of statements) {
    const end = loadAddress(statement) + statement.size;
    if (end <= size) {
      if (blocksOutside.size > 0) blocksOutside.delete(statement.block);
    } else if (!blocksOutside.has(statement.block)) {
      blocksOutside.add(statement.block);
      const message = `this reaches address 0x${hex(end - 1)}, but memory ends at 0x${hex(size - 1)}`;
      diagnostics.error(statement.span, message, "make the program smaller, or lower any address that it is placed at");
    }
  }
}

function byAddress(statements: readonly Statement[]): Statement[] {
  return statements.filter(({ size }) => size > 0).sort((a, b) => loadAddress(a) - loadAddress(b));
}

function isInOrder(statements: readonly Statement[]): boolean {
  let end = 0;
  return statements.every((statement) => {
    const follows = loadAddress(statement) >= end;
    end = loadAddress(statement) + statement.size;
    return follows;
  });
}

export function checkOverlaps(statements: readonly Statement[], diagnostics: DiagnosticList): void {
  if (isInOrder(statements)) return;
  let reaching: Statement | undefined;
  let reach = Number.NEGATIVE_INFINITY;
  for (const statement of byAddress(statements)) {
    if (statement.kind === "reserved") continue;
    const at = loadAddress(statement);
    if (reaching && at < reach) {
      const [first, second] = reaching.span.line <= statement.span.line ? [reaching, statement] : [statement, reaching];
      const message = `address 0x${hex(at)} is already filled by line ${first.span.line}`;
      diagnostics.error(second.span, message, "move one of the two to another origin");
    }
    if (at + statement.size > reach) [reaching, reach] = [statement, at + statement.size];
  }
}

type AddressMap = (address: number) => Statement | undefined;

/** How many of the statements start at or below an address. */
function countUpTo(sorted: readonly Statement[], address: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const statement = sorted[middle];
    if (statement && loadAddress(statement) <= address) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where statements overlap, the one on the later line wins, as it does in memory. */
function covering(statements: readonly Statement[]): AddressMap {
  const sorted = byAddress(statements);
  let reach = 0;
  const reaches = sorted.map((statement) => {
    reach = Math.max(reach, loadAddress(statement) + statement.size);
    return reach;
  });
  return (address) => {
    let found: Statement | undefined;
    for (let index = countUpTo(sorted, address) - 1; index >= 0 && (reaches[index] ?? 0) > address; index--) {
      const statement = sorted[index];
      if (!statement || address >= loadAddress(statement) + statement.size) continue;
      if (!found || statement.span.line > found.span.line) found = statement;
    }
    return found;
  };
}

/** The map from address to statement, built on first use. What was emitted wins over reserved space. */
export function addressMap(statements: readonly Statement[]): AddressMap {
  let emitted: AddressMap | undefined;
  let reserved: AddressMap | undefined;
  return (address) => {
    emitted ??= covering(statements.filter(({ kind }) => kind !== "reserved"));
    reserved ??= covering(statements.filter(({ kind }) => kind === "reserved"));
    return emitted(address) ?? reserved(address);
  };
}
