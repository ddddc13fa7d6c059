// An instruction that takes the next word as its operand is two lines, and either may have been forgotten.

import { COSTS, type Edit } from "./edit.ts";
import { bodyText, insertedAfter, insertedBefore } from "./layout.ts";
import type { Instruction, Line, Source } from "./source.ts";
import type { Vocabulary } from "./vocabulary.ts";

export function missingLiterals(source: Source, vocabulary: Vocabulary, instruction: Instruction): Edit[] {
  const { template, literal, statement, number } = instruction;
  const head = source.others.find(({ placements }) => placements[0]?.kind === "data")?.statement.head?.text;
  if (!template.effects.takesLiteral || literal || head === undefined) return [];
  return vocabulary.literalsFor(head, number).map(({ text, cost }) => ({
    kind: "missing-line",
    cost: COSTS["missing-line"] + cost / 4,
    lines: [number],
    side: "after",
    replacements: () => insertedAfter(source, statement, [`${head} ${text}`]),
  }));
}

export function missingLiteralTakers(source: Source, vocabulary: Vocabulary, line: Line): Edit[] {
  const { number, placements } = line;
  if (placements[0]?.kind !== "data" || source.instructions.some(({ literal }) => literal === line)) return [];
  const takers = source.templates().filter(({ effects, slots }) => effects.takesLiteral && slots.length === 1);
  return takers.flatMap((template) =>
    vocabulary.registersNear(number).map(
      ({ text, cost }): Edit => ({
        kind: "missing-line",
        cost: COSTS["missing-line"] + cost / 4,
        lines: [number],
        side: "before",
        replacements: () => insertedBefore(source, line, [bodyText(source, template, [text])]),
      }),
    ),
  );
}
