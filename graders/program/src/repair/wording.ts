import { codeOf } from "@asmgrade/assembler";
import { counted, groupBy, listed, sentence, unique } from "@asmgrade/base";
import type { LineEdit, Repair } from "@asmgrade/harness/result";
import { showLines } from "@asmgrade/machines";
import type { EditKind } from "./edit.ts";
import { type Change, linesChanged } from "./shortlist.ts";
import type { Source } from "./source.ts";

/** Each is followed by the lines. None says what to write there. */
const WORDS: Record<EditKind, { change: string; summary: string }> = {
  condition: { change: "changing the condition on", summary: "Changing a condition" },
  mnemonic: { change: "using another instruction on", summary: "Using another instruction" },
  rewrite: { change: "rewriting the instruction on", summary: "Rewriting one instruction" },
  directive: { change: "using another directive on", summary: "Using another directive" },
  register: { change: "changing a register on", summary: "Changing a register" },
  constant: { change: "changing a constant on", summary: "Changing a constant" },
  label: { change: "using another label on", summary: "Using another label" },
  operand: { change: "changing an operand on", summary: "Using a label for a number, or a number for a label," },
  mode: { change: "changing the addressing mode on", summary: "Changing an addressing mode" },
  "operand-order": { change: "exchanging two operands on", summary: "Exchanging two operands" },
  "line-order": { change: "exchanging", summary: "Exchanging two lines" },
  "line-place": { change: "moving", summary: "Moving a line" },
  "label-place": { change: "moving the label of", summary: "Moving a label" },
  "extra-line": { change: "deleting", summary: "Deleting a line" },
  "missing-line": { change: "adding an instruction beside", summary: "Adding an instruction" },
};

const TWO_CHANGES = { kind: "two-changes", summary: "Making two small changes" };

/** Where something should move to is the answer, so only where it is now is named. */
function linesNamed(change: Change): number[] {
  const isMove = change.edit.kind === "line-place" || change.edit.kind === "label-place";
  return unique(linesChanged(change).slice(0, isMove ? 1 : undefined));
}

function phraseOf(change: Change): string {
  const { kind, side } = change.edit;
  return `${WORDS[kind].change.replace("beside", side ?? "beside")} ${showLines(linesNamed(change).toSorted((a, b) => a - b))}`;
}

function codeByOrigin(source: Source): Map<number, string[]> {
  const lines = groupBy(source.statements, ({ source: { number } }) => source.originOf(number));
  return new Map([...lines].map(([line, statements]) => [line, statements.map((each) => codeOf(each).trimEnd())]));
}

/** By the lines of the student's own file. */
function lineEdits(from: Source, to: Source): LineEdit[] {
  const edited = codeByOrigin(to);
  return [...codeByOrigin(from)].flatMap(([line, old]): LineEdit[] => {
    const fresh = edited.get(line) ?? [];
    const [gone, added] = [old.filter((text) => !fresh.includes(text)), fresh.slice()];
    for (const text of old) if (added.includes(text)) added.splice(added.lastIndexOf(text), 1);
    const isBelow = gone.length === 0 && fresh[0] === old[0] && fresh.at(-1) !== old.at(-1);
    const changed = gone.length > 0 ? added.pop() : undefined;
    return [
      ...added.map((after) => ({ line: line + Number(isBelow), after })),
      ...gone.map((before, index) => ({ line, before, after: index === 0 ? changed : undefined })),
    ];
  });
}

function bringsInAValue(from: Source, to: Source): boolean {
  const valuesIn = ({ statements }: Source) =>
    statements.flatMap(({ tokens }) =>
      tokens.flatMap(({ kind, text, value }) => (kind === "number" || kind === "string" ? (value ?? text) : [])),
    );
  const known = new Set([0, 1, ...valuesIn(from)]);
  return valuesIn(to).some((value) => !known.has(value));
}

export interface Claim {
  /** The tests that pass with it and did not before. */
  mended: readonly string[];
  isPartial: boolean;
  /** It was found in a program that earlier repairs have changed. */
  isLater: boolean;
  /** No public test is among those that it mends. */
  isHiddenOnly: boolean;
  /** Only the public tests were run. */
  publicOnly: boolean;
}

function passing({ mended, isPartial, publicOnly }: Claim): string {
  const test = publicOnly ? "public test" : "test";
  return isPartial ? `${counted(mended.length, `more ${test}`)} pass, though not all` : `every ${test} pass`;
}

/** Two edits of one line are, to the student, one new line. */
function asSeen(changes: readonly [Change, ...Change[]], edits: readonly LineEdit[]): readonly [Change, ...Change[]] {
  const [first, second] = changes;
  if (!second || edits.length > 1) return changes;
  return [first.edit.kind === "missing-line" ? first : { ...first, edit: { ...first.edit, kind: "rewrite" } }];
}

export function repairOf(made: readonly [Change, ...Change[]], claim: Claim): Repair {
  const edits = lineEdits(made[0].from, (made.at(-1) ?? made[0]).to);
  const changes = asSeen(made, edits);
  const [first, ...others] = changes;
  const { kind, summary } = others.length > 0 ? TWO_CHANGES : { kind: first.edit.kind, ...WORDS[first.edit.kind] };
  const phrases = listed(changes.map(phraseOf), "and");
  const effect =
    others.length > 0
      ? `two changes together make ${passing(claim)}: ${phrases}`
      : `${phrases} makes ${passing(claim)}`;
  return {
    kind,
    summary: `${summary} makes failing tests pass.`,
    message: sentence(`${claim.isLater ? "after that, " : ""}${effect}`),
    ...(claim.isPartial && { partial: true }),
    lines: unique(changes.flatMap(linesNamed)),
    edits,
    ...(claim.isHiddenOnly && bringsInAValue(made[0].from, (made.at(-1) ?? made[0]).to) && { hiddenEdits: true }),
  };
}
