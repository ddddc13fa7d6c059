import type { Statement } from "@asmgrade/assembler";
import { type RegisterUse, registerUse } from "../flow/liveness.ts";
import type { RunRecord } from "../flow/record.ts";
import type { Instruction, Source } from "./source.ts";
import { type Touched, touchedBy } from "./touched.ts";

/** An instruction beside a gap. */
export interface Neighbour extends Touched {
  instruction: Instruction;
}

/** A place for a new line. Above a label and below it are two places. */
export interface Gap {
  previous?: Neighbour;
  next?: Neighbour;
  /** With no neighbour: the label that it follows, which has no instruction of its own. */
  label?: Statement;
  /** With no neighbour: the label where the run starts, above which a first line may be missing. */
  start?: Statement;
  /** Undefined where the run ended. */
  use: RegisterUse | undefined;
  /** The run always goes on from `next` to the following gap. */
  isPassed?: boolean;
}

/** Labels that stand alone with no instruction just after them. The line that they were for may be missing. */
function gapsAfterLabels(source: Source, isReached: (address: number) => boolean): Gap[] {
  return source.statements.flatMap((statement) => {
    const following = statement.labels.length > 0 && !statement.head ? source.after(statement) : statement;
    const isEmpty = following !== statement && (following?.head?.kind !== "mnemonic" || following.labels.length > 0);
    const address = source.program.symbols.get(statement.labels[0]?.text ?? "");
    return isEmpty && statement.operands.length === 0 && address !== undefined && isReached(address)
      ? { label: statement, use: undefined }
      : [];
  });
}

/** The places that a run reached, in order. A line anywhere else would not change it. */
export function gapsReached(source: Source, record: RunRecord, checked: readonly number[]): Gap[] {
  const uses = registerUse(record, checked);
  // A call writes its return address, and the run comes back.
  const goingOn = record.steps.filter(({ next, target, writes }) => target === next || writes.length > 0);
  const ends = new Set(goingOn.map(({ next }) => next));
  const targets = new Set(record.steps.map(({ target }) => target));
  const all = source.instructions.map((instruction): Neighbour => ({ instruction, ...touchedBy(source, instruction) }));
  const adjoin = (first?: Neighbour, second?: Neighbour) =>
    second?.instruction.labelled.length === 0 && first?.instruction.end === second.instruction.address;
  const gaps = all.flatMap((next, index): Gap[] => {
    const { address, end, template } = next.instruction;
    if (!uses.has(address) && !targets.has(address)) return [];
    const previous = adjoin(all[index - 1], next) ? all[index - 1] : undefined;
    const ahead = {
      previous,
      next,
      use: uses.get(address),
      isPassed: ends.has(end) && template.effects.jumps === "never",
    };
    const isShared = adjoin(next, all[index + 1]) && targets.has(end);
    return ends.has(end) && !isShared ? [ahead, { previous: next, use: uses.get(end) }] : [ahead];
  });
  const first = source.instructions.find(({ address }) => address === record.steps[0]?.address);
  const atStart = first?.labelled[0] ? [{ start: first.labelled[0], use: uses.get(first.address) }] : [];
  return [...atStart, ...gaps, ...gapsAfterLabels(source, (address) => targets.has(address))];
}
