import { quoted } from "@asmgrade/base";
import { baseOf, copiedBy, isClearing, storeOf } from "../flow/copies.ts";
import type { Read } from "../flow/record.ts";
import { lastWriteTo } from "../flow/slice.ts";
import { type Finding, linesOf } from "./cause.ts";
import { startingWith } from "./experiments.ts";
import type { Inspection } from "./inspection.ts";

const UNSET_VALUES_JUDGED = 4;

/** To save, restore or clear a value is not to use it, unless the copy is an answer. */
function firstUses(inspection: Inspection): Read[] {
  const { record, copies, outcome, calls } = inspection;
  const answers = new Set(outcome.values.map(({ cell }) => lastWriteTo(record, cell)));
  const uses = new Map<string, Read>();
  for (const step of record.steps.slice(0, calls.activationOf.length)) {
    for (const read of step.reads) {
      const { isUnset, register, address } = copies.firstRead(read);
      if (!isUnset || isClearing(read)) continue;
      const key = register === undefined ? `at ${address}` : `in ${register}`;
      const isCopy = step.writes.some((write) => copiedBy(write) === read && !answers.has(write));
      if (!isCopy && !uses.has(key) && inspection.dependsOn(step)) uses.set(key, read);
    }
  }
  return [...uses.values()];
}

/** The last read on the way to a use that names the place where the value started. */
function readOfPlace(use: Read, first: Read): Read {
  if (first.register === undefined) return first;
  let read: Read | undefined = use;
  while (read && read.register !== first.register) read = read.source && copiedBy(read.source);
  return read ?? first;
}

function nameOf({ names, blockAt }: Inspection, { register, address = 0, step }: Read): string | undefined {
  if (register !== undefined) return names.register(register, step);
  const block = blockAt(address);
  if (!block) return undefined;
  return block.end - block.start === block.itemSize ? quoted(block.name) : `a part of ${quoted(block.name)}`;
}

function judge(inspection: Inspection, use: Read): Finding[] {
  const first = inspection.copies.firstRead(use);
  const read = readOfPlace(use, first);
  const { step } = read;
  // A saved value that comes back in another register shows a wrong restore.
  const isSave =
    storeOf(step) && baseOf(step) !== undefined && baseOf(step) === inspection.conventional("stackPointer");
  if (isSave && read !== use) return [];
  const isForbidden = inspection.broken("initialised")?.explain().lines?.[0] === step.line && step.line !== undefined;
  // A sum or a count that starts from the 0 that the machine gives is untidy, but right.
  const isUpdated = use.step.writes.some(({ register }) => register === use.register);
  const countsFromZero = first.value === 0 && isUpdated && !isForbidden;
  if (countsFromZero && !inspection.outcome.passed && !inspection.passesWith(startingWith(first, 1))) return [];
  const name = nameOf(inspection, read);
  // Where an address is worked out, it may be the address that is wrong.
  const isPlain = first.register !== undefined || (name !== undefined && baseOf(step) === undefined);
  const isCertain = isForbidden || (first.value !== 0 && isPlain && inspection.passesWith(startingWith(first, 0)));
  return [
    {
      id: "unset-value",
      summary: "A value is used before anything has set it.",
      message: name
        ? `Line ${step.line} uses ${name} before anything has given it a value.`
        : `Line ${step.line} reads a place in memory that nothing has given a value.`,
      hint: name
        ? "Give it a value first, or check that it is the one that you meant."
        : "Check how the address is worked out.",
      lines: linesOf(step),
      isCertain,
      at: step,
    },
  ];
}

export function unsetValues(inspection: Inspection): Finding[] {
  const uses = firstUses(inspection);
  const judged = inspection.outcome.passed ? uses : uses.slice(0, UNSET_VALUES_JUDGED);
  return judged.flatMap((use) => judge(inspection, use));
}
