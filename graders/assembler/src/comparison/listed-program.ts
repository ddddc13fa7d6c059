import { type Assembly, type Highlighted, highlight, type Placement } from "@asmgrade/assembler";
import { plainCharacters } from "@asmgrade/base";
import { type ListedLine, type ListedProgram, SourceIndex } from "@asmgrade/formats/listing";
import type { Machine } from "@asmgrade/machines";
import { symbolsOf } from "./symbols.ts";

const KNOWN = new WeakMap<Assembly, ListedProgram>();

/** For each section, the statements that have code, in source order. */
export function codeBySection({ sections, placements }: Assembly): Placement[][] {
  const code = new Map(sections.map((section) => [section, [] as Placement[]]));
  for (const placement of placements)
    if (placement.units.length > 0) code.get(placement.block.section)?.push(placement);
  return [...code.values()];
}

/** The addresses of a program's statements, and the values of its symbols. */
function knownValues(assembly: Assembly): Set<number> {
  const values = new Set([...symbolsOf(assembly).byKey.values()].map(({ value }) => value));
  for (const { at, units } of assembly.placements) {
    values.add(at);
    for (let offset = 1; offset < units.length; offset++) values.add(at + offset);
  }
  return values;
}

function partsOf(pieces: Highlighted): Omit<ListedLine, "emits"> {
  const indexOr = (index: number, otherwise: number) => (index < 0 ? otherwise : index);
  const comment = indexOr(
    pieces.findIndex(([kind]) => kind === "comment"),
    pieces.length,
  );
  const statement = indexOr(
    pieces.findIndex(([kind]) => kind !== "label" && kind !== "plain"),
    comment,
  );
  const text = (from: number, to?: number) =>
    pieces
      .slice(from, to)
      .map(([, piece]) => piece)
      .join("");
  return { label: text(0, statement), statement: text(statement, comment), comment: text(comment) };
}

/** What the reader of a listing may know of the program. */
export function listedProgram({ dialect }: Machine, assembly: Assembly): ListedProgram {
  const known = KNOWN.get(assembly);
  if (known) return known;
  const code = codeBySection(assembly);
  const emitting = new Set(code.flat().map(({ span }) => span.line));
  const lines = assembly.lines.flatMap((line, index) => {
    const pieces = highlight(plainCharacters(line), dialect);
    // A literal is listed again where it is placed.
    const constants = pieces
      .filter(([kind]) => kind === "string")
      .map((piece) => ({ ...partsOf([piece]), emits: true }));
    return [{ ...partsOf(pieces), emits: emitting.has(index + 1) }, ...constants];
  });
  const program = { source: new SourceIndex(lines), sections: code, values: knownValues(assembly) };
  KNOWN.set(assembly, program);
  return program;
}
