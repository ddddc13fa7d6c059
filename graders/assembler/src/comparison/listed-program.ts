import { type Assembly, codeOf, type Placement, type Statement } from "@asmgrade/assembler";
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

/** Any names at the start of a line count as its label, as `size` does in S2's definition `size 10`. */
function partsOf(statement: Statement): Omit<ListedLine, "emits"> {
  const code = codeOf(statement);
  const first = statement.tokens.find(({ kind }) => kind !== "label" && kind !== "symbol" && kind !== "punctuation");
  const start = first ? first.column - 1 : code.length;
  return { label: code.slice(0, start), statement: code.slice(start), comment: statement.comment?.text ?? "" };
}

/** What the reader of a listing may know of the program. */
export function listedProgram({ dialect }: Machine, assembly: Assembly): ListedProgram {
  const known = KNOWN.get(assembly);
  if (known) return known;
  const code = codeBySection(assembly);
  const emitting = new Set(code.flat().map(({ span }) => span.line));
  const lines = assembly.lines.flatMap((line, index) => {
    const statement = dialect.parse({ number: index + 1, text: plainCharacters(line) });
    // A literal is listed again where it is placed.
    const constants = statement.tokens
      .filter(({ kind }) => kind === "string")
      .map(({ text }) => ({ label: "", statement: text, comment: "", emits: true }));
    return [{ ...partsOf(statement), emits: emitting.has(index + 1) }, ...constants];
  });
  const program = { source: new SourceIndex(lines), sections: code, values: knownValues(assembly) };
  KNOWN.set(assembly, program);
  return program;
}
