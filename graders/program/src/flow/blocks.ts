import { type Assembly, loadAddress, type Placement, type Statement } from "@asmgrade/assembler";

/** A variable or an array: the data of one kind from a label up to the next label or instruction. */
export interface DataBlock {
  name: string;
  line: number;
  start: number;
  end: number;
  /** How many units each item was declared with. Undefined when its declaration does not show that. */
  itemSize: number | undefined;
}

function itemSizeOf({ kind, size }: Placement, statement: Statement | undefined, { symbols }: Assembly) {
  const { operands = [] } = statement ?? {};
  const [first] = operands;
  if (!first) return undefined;
  if (first.kind === "string") return 1;
  const count = kind === "reserved" ? (first.value ?? symbols.get(first.text)?.value) : operands.length;
  return count && size % count === 0 ? size / count : undefined;
}

/** Makes a way to find the block that an address lies in. */
export function blockFinder(
  assembly: Assembly,
  labels: ReadonlyMap<number, string>,
  statementOn: (line: number) => Statement | undefined,
): (address: number) => DataBlock | undefined {
  const directiveOn = (line: number) => statementOn(line)?.head?.text.toLowerCase();
  const blocks = new Map<Placement, DataBlock>();
  let open: DataBlock | undefined;
  for (const placement of assembly.placements) {
    if (placement.kind === "instruction") continue;
    const [start, { line }] = [loadAddress(placement), placement.span];
    const name = labels.get(start);
    if (name !== undefined)
      open = { name, line, start, end: start, itemSize: itemSizeOf(placement, statementOn(line), assembly) };
    // Data of another kind, such as a pool of literals, only happens to follow.
    if (open?.end !== start || directiveOn(line) !== directiveOn(open.line)) continue;
    open.end += placement.size;
    blocks.set(placement, open);
  }
  return (address) => {
    const placement = assembly.placementAt(address);
    return placement && blocks.get(placement);
  };
}
