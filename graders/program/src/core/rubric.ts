import { counted, quoted, sumOf } from "@asmgrade/base";
import type { RubricCheck } from "@asmgrade/course/assignment";
import type { TestDetail } from "@asmgrade/harness/result";
import { checkInstructions } from "./instructions-used.ts";
import type { CaseRunner } from "./outcome.ts";
import { CannotStart, type Program } from "./program.ts";
import type { Case } from "./suite.ts";

/** How many of the words from an address on the source sets aside as data, up to the first that it does not. */
function declaredWords({ assembly, machine }: Program, start: number, words: number): number {
  const { unitsPerWord } = machine.geometry;
  const isStorage = (address: number) => (assembly.placementAt(address)?.kind ?? "instruction") !== "instruction";
  let units = 0;
  while (units < words * unitsPerWord && isStorage(start + units)) units++;
  return Math.floor(units / unitsPerWord);
}

function checkLabels(program: Program, labels: NonNullable<RubricCheck["labels"]>): TestDetail | undefined {
  const wanted = labels.map((label) =>
    typeof label === "string" ? { name: label, words: 0, declared: false } : label,
  );
  const absent = wanted.map(({ name }) => name).filter((name) => !program.symbols.has(name));
  if (absent.length > 0) return program.lacks(...absent);
  const rooms = wanted
    .filter(({ words }) => words > 0)
    .map((label) => ({ ...label, start: program.address(label.name, label.words) }))
    .sort((a, b) => a.start - b.start);
  for (const [index, { name, words, start }] of rooms.entries()) {
    const next = rooms[index + 1];
    if (!next || start + words * program.machine.geometry.unitsPerWord <= next.start) continue;
    const reason = `${quoted(name)} needs ${counted(words, "word")} of its own, but ${quoted(next.name)} lies there too.`;
    return { reason, help: "Give each its own storage.", sourceError: true, ...program.definitionOf(name, next.name) };
  }
  for (const { name, words, start, declared } of rooms) {
    const found = declared ? declaredWords(program, start, words) : words;
    if (found === words) continue;
    const reason = `${quoted(name)} needs ${counted(words, "word")}, but the program sets aside ${found} there.`;
    return {
      reason,
      help: "Declare all that the statement asks for.",
      sourceError: true,
      ...program.definitionOf(name),
    };
  }
  return undefined;
}

function checkSize({ assembly, machine }: Program, limit: number): TestDetail | undefined {
  const words = Math.ceil(sumOf(assembly.image, ({ units }) => units.length) / machine.geometry.unitsPerWord);
  if (words <= limit) return undefined;
  return { reason: `The program takes ${counted(words, "word")}; the limit is ${counted(limit, "word")}.` };
}

/** What a program that assembles does wrong by a rubric check, if anything. */
export function checkRubric(
  runner: CaseRunner,
  check: RubricCheck,
  publicCases: readonly Case[],
): TestDetail | undefined {
  try {
    return (
      checkLabels(runner.program, check.labels ?? []) ??
      checkSize(runner.program, check.size ?? Number.POSITIVE_INFINITY) ??
      checkInstructions(runner, check, publicCases)
    );
  } catch (error) {
    if (error instanceof CannotStart) return error.detail;
    throw error;
  }
}
