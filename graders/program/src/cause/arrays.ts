import { groupBy, quoted } from "@asmgrade/base";
import type { DataBlock } from "../flow/blocks.ts";
import { loadOf, storeOf } from "../flow/copies.ts";
import type { Read, Write } from "../flow/record.ts";
import { type Finding, linesOf } from "./cause.ts";
import { loading, storing } from "./experiments.ts";
import type { Inspection } from "./inspection.ts";

type Access = (Read | Write) & { address: number };

const isLoad = (access: Read | Write) => "source" in access;
const verbFor = (access: Access) => (isLoad(access) ? "reads" : "stores");

/** Each instruction's loads or stores, in order. */
function accessesByInstruction({ record, calls }: Inspection): Access[][] {
  const accesses = record.steps
    .slice(0, calls.activationOf.length)
    .flatMap((step) => storeOf(step) ?? loadOf(step) ?? []);
  return [...groupBy(accesses as Access[], ({ step }) => step.address).values()];
}

/** A block that is declared in bytes may be used for words, so the declaration alone proves nothing. */
function wordOnBytes(inspection: Inspection, accesses: readonly Access[], narrowed: ReadonlySet<DataBlock>): Finding[] {
  const { blockAt } = inspection;
  const wide = accesses.filter(({ address, count, step }) => {
    const block = blockAt(address);
    return block && (block.itemSize ?? block.end - block.start) < count && inspection.dependsOn(step);
  });
  const misfit = wide.find(({ address, count }, index) => {
    const block = blockAt(address);
    const stride = Math.abs(address - (wide[index + 1]?.address ?? address));
    return block && (address + count > block.end || (stride > 0 && stride < count) || narrowed.has(block));
  });
  const access = misfit ?? wide.find((each) => isLoad(each) && !each.source);
  const block = access && blockAt(access.address);
  if (!access || !block) return [];
  const { step } = access;
  const isCertain = inspection.passesWith(
    isLoad(access)
      ? loading((cpu, address) => (cpu.lastAddress === step.address ? cpu.memory.peek(address, 1) : undefined))
      : storing(step, () => 1),
  );
  if (!misfit && !isCertain) return [];
  return [
    {
      id: "word-access-to-bytes",
      summary: "A whole word is read or stored where the data is single bytes.",
      message: `Line ${step.line} ${verbFor(access)} a whole word in ${quoted(block.name)}, which line ${block.line} declares as bytes.`,
      hint: "A word takes in the bytes that follow too. Use an instruction for one byte, or declare words.",
      lines: linesOf(step, block),
      isCertain,
      at: step,
    },
  ];
}

function acrossWords(inspection: Inspection, accesses: readonly Access[]): Finding[] {
  const { blockAt } = inspection;
  const access = accesses.find(({ address, count, step }, index) => {
    const block = blockAt(address);
    const isAstride = block?.itemSize === count && (address - block.start) % count !== 0;
    return isAstride && index > 0 && inspection.dependsOn(step);
  });
  const block = access && blockAt(access.address);
  if (!access || !block) return [];
  const { step, count } = access;
  return [
    {
      id: "between-words",
      summary: "An address falls in the middle of a word of an array.",
      message: `Line ${step.line} ${verbFor(access)} a word that starts in the middle of one of the words of ${quoted(block.name)}.`,
      hint: `Words are ${count} addresses apart, so an index or a pointer must move by ${count}.`,
      lines: linesOf(step),
      isCertain: false,
      at: step,
    },
  ];
}

/** One loop may fill several blocks in turn, so the case must pass without the stores that leave the first. */
function outsideArray(inspection: Inspection, accesses: readonly Access[]): Finding[] {
  const [first] = accesses;
  const block = first && !isLoad(first) ? inspection.blockAt(first.address) : undefined;
  if (!first || !block || block.end - block.start <= first.count) return [];
  const isInside = (address: number, count: number) => address >= block.start && address + count <= block.end;
  const index = accesses.findIndex(({ address, count }) => !isInside(address, count));
  const [before, last, store] = [accesses[index - 2], accesses[index - 1], accesses[index]];
  if (!last || !store) return [];
  const stride = before ? last.address - before.address : Math.sign(store.address - last.address) * store.count;
  if (store.address - last.address !== stride) return [];
  const { step, address } = store;
  const mends = inspection.passesWith(storing(step, (at, count) => (isInside(at, count) ? count : 0)));
  const isRead = !isLoad(store) && (store as Write).reads.some((read) => inspection.dependsOn(read.step));
  const victim = inspection.blockAt(address);
  const isVariable = victim !== undefined && victim.end - victim.start === store.count;
  if (!mends && !inspection.outcome.passed && !(isRead && isVariable)) return [];
  const into = victim && victim !== block ? `, and so overwrites ${quoted(victim.name)}` : "";
  return [
    {
      id: "store-outside-array",
      summary: "A store goes outside the array that it began in.",
      message: `Line ${step.line} stores into ${quoted(block.name)} and then goes on ${stride > 0 ? "past its end" : "before its start"}${into}.`,
      hint: `Check where the loop starts and when it ends, and that line ${block.line} leaves enough room.`,
      lines: linesOf(step, block),
      isCertain: mends,
      at: step,
    },
  ];
}

/** Loads and stores that do not fit the data as it was declared. */
export function misusedArrays(inspection: Inspection): Finding[] {
  const byInstruction = accessesByInstruction(inspection);
  const narrowed = new Set(
    byInstruction.flat().flatMap(({ address, count }) => (count === 1 && inspection.blockAt(address)) || []),
  );
  return byInstruction.flatMap((accesses) => [
    ...wordOnBytes(inspection, accesses, narrowed),
    ...acrossWords(inspection, accesses),
    ...outsideArray(inspection, accesses),
  ]);
}
