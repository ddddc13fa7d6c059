// Edits of order and place: they move a line or a label, delete a line, or exchange two lines or their registers.

import { type Statement, withBody, withLabels, withText, writtenBody } from "@asmgrade/assembler";
import { COSTS, type Edit, type Replacements } from "./edit.ts";
import { bodiesOf, insertedAfter, insertedBefore, labelsOf, lastOf, removed } from "./layout.ts";
import type { Instruction, Source } from "./source.ts";

const FURTHEST_LINE_MOVE = 6;
const FURTHEST_LABEL_MOVE = 5;
/** For lines that are not neighbours, or that exchange only a part. */
const FOR_RARER_ORDER = 1.5;

function deletion(source: Source, instruction: Instruction): Edit {
  return {
    kind: "extra-line",
    cost: COSTS["extra-line"],
    lines: [instruction.number],
    replacements: () => removed(source, instruction),
  };
}

/** The instruction goes just before an earlier one, or just after a later one. It may pass labels on the way. */
function move(source: Source, moved: Instruction, other: Instruction, distance: number): Edit {
  const inserted = () =>
    distance < 0
      ? insertedBefore(source, other, bodiesOf(moved))
      : insertedAfter(source, lastOf(other), bodiesOf(moved));
  return {
    kind: "line-place",
    cost: COSTS["line-place"] + (Math.abs(distance) === 1 ? 0 : 1 + Math.abs(distance) / 4),
    lines: [moved.number, other.number],
    replacements: () => removed(source, moved, inserted()),
  };
}

/** Labels stay where they are. */
function exchange({ dialect }: Source, first: Instruction, second: Instruction, cost: number): Edit {
  const taking = ({ statement }: Instruction, other: Instruction) =>
    [statement, [withBody(statement, writtenBody(other.statement), dialect)]] as const;
  const replacements = () => [taking(first, second), taking(second, first)];
  return { kind: "line-order", cost, lines: [first.number, second.number], replacements };
}

/** Each of two lines writes what the other should. */
function crossing({ dialect }: Source, first: Instruction, second: Instruction): Edit[] {
  const [a, b] = [first.slots[0], second.slots[0]];
  if (!a || !b || a.kind !== "register" || b.kind !== "register" || a.token.text === b.token.text) return [];
  const replacements = (): Replacements => [
    [first.statement, [withText(first.statement, a.token, b.token.text, dialect)]],
    [second.statement, [withText(second.statement, b.token, a.token.text, dialect)]],
  ];
  return [
    {
      kind: "register",
      cost: COSTS["line-order"] + FOR_RARER_ORDER,
      lines: [first.number, second.number],
      replacements,
    },
  ];
}

function labelMove({ dialect }: Source, holder: Statement, name: string, to: Instruction, distance: number): Edit {
  const replacements = (): Replacements => {
    const left = withLabels(
      holder,
      labelsOf(holder).filter((other) => other !== name),
      dialect,
    );
    const labelled = withLabels(to.statement, [name], dialect);
    return [
      [holder, left.tokens.length > 0 ? [left] : []],
      [to.statement, to.statement.labels.length > 0 ? [withBody(labelled, "", dialect), to.statement] : [labelled]],
    ];
  };
  return {
    kind: "label-place",
    cost: COSTS["label-place"] + Math.abs(distance) / 2,
    lines: [holder.source.number, to.number],
    replacements,
  };
}

/** The instructions near one, each with how far on it is. */
function neighbours({ instructions }: Source, index: number, furthest: number) {
  const distances = Array.from({ length: furthest }, (_, step) => [step + 1, -step - 1]).flat();
  return distances.flatMap((distance) => {
    const other = instructions[index + distance];
    return other ? { other, distance } : [];
  });
}

export function orderEdits(source: Source, instructions: readonly Instruction[]): Edit[] {
  return instructions.flatMap((instruction) => {
    const index = source.instructions.indexOf(instruction);
    const reorderings = neighbours(source, index, FURTHEST_LINE_MOVE).flatMap(({ other, distance }) => {
      const moved = move(source, instruction, other, distance);
      if (instruction.literal || other.literal) return moved;
      // Like lines may change places across others, as two pops do.
      const isTwin = distance > 1 && other.template === instruction.template;
      if (Math.abs(distance) > 1)
        return isTwin ? [moved, exchange(source, instruction, other, COSTS["line-order"] + FOR_RARER_ORDER)] : moved;
      const passesLabel = (distance < 0 ? instruction : other).labelled.length > 0;
      return [
        ...(distance > 0
          ? [exchange(source, instruction, other, COSTS["line-order"]), ...crossing(source, instruction, other)]
          : []),
        ...(passesLabel ? [moved] : []),
      ];
    });
    const labelMoves = instruction.labelled.flatMap((holder) =>
      labelsOf(holder).flatMap((name) =>
        neighbours(source, index, FURTHEST_LABEL_MOVE).map(({ other, distance }) =>
          labelMove(source, holder, name, other, distance),
        ),
      ),
    );
    return [deletion(source, instruction), ...reorderings, ...labelMoves];
  });
}
