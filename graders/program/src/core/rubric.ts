import { loadAddress } from "@asmgrade/assembler";
import type { RubricCheck } from "@asmgrade/course/assignment";
import { counted, listed, quoted } from "@asmgrade/formats";
import type { TestDetail } from "@asmgrade/harness/result";
import { lineAt, showLines } from "@asmgrade/machines";
import { run } from "@asmgrade/simulator";
import type { Examination } from "./outcome.ts";
import { type Program, Unfit } from "./program.ts";
import { startCase } from "./start.ts";
import type { Case } from "./suite.ts";

/** Each mnemonic, in lower case, with the addresses at which it occurs. */
type Uses = Map<string, Set<number>>;

const ENDLESS_SAMPLE = 10_000;

function noteUse(
  uses: Uses,
  { machine }: Program,
  unitAt: (address: number) => number | undefined,
  address: number,
): void {
  const mnemonic = machine.decode(unitAt, address)?.form.mnemonic.toLowerCase();
  if (mnemonic !== undefined) uses.set(mnemonic, (uses.get(mnemonic) ?? new Set()).add(address));
}

function instructionsHeld(program: Program): Uses {
  const uses: Uses = new Map();
  const { memory } = program.cpu();
  memory.reset();
  for (const statement of program.assembly.statements) {
    if (statement.kind === "instruction") noteUse(uses, program, (at) => memory.units[at], loadAddress(statement));
  }
  return uses;
}

/** What really runs, which also catches an instruction hidden in data or built at run time. */
function instructionsRun(exam: Examination, cases: readonly Case[]): Uses {
  const { program, rules } = exam;
  const uses: Uses = new Map();
  for (const testCase of cases) {
    const { stop, steps } = exam.outcome(testCase);
    if (!stop) continue;
    const { cpu } = startCase(program, rules, testCase);
    cpu.watchers = [
      ...cpu.watchers,
      { beforeStep: ({ memory, pc }) => noteUse(uses, program, (at) => memory.units[at], pc) },
    ];
    const isEndless = stop.reason === "step-limit";
    run(cpu, { maxSteps: isEndless ? Math.min(steps, ENDLESS_SAMPLE) : steps });
    if (isEndless) break;
  }
  return uses;
}

function checkInstructions(
  exam: Examination,
  { allowed, forbidden = [], required = [] }: RubricCheck,
  cases: readonly Case[],
): TestDetail | undefined {
  if (!allowed && forbidden.length === 0 && required.length === 0) return undefined;
  const { program } = exam;
  const among = (names: readonly string[], mnemonic: string) => names.some((name) => name.toLowerCase() === mnemonic);
  const ran = instructionsRun(exam, cases);
  const banned = [...instructionsHeld(program), ...ran].filter(
    ([mnemonic]) => among(forbidden, mnemonic) || (allowed && !among(allowed, mnemonic)),
  );
  if (banned.length > 0) {
    const names = listed([...new Set(banned.map(([mnemonic]) => quoted(mnemonic)))], "and");
    const found = banned.flatMap(([, addresses]) =>
      [...addresses].flatMap((address) => lineAt(program.assembly, address) ?? []),
    );
    const lines = [...new Set(found)].sort((a, b) => a - b);
    const where = lines.length > 0 ? ` (${showLines(lines.slice(0, 20))})` : "";
    const help = allowed && `Use only ${listed(allowed, "and")}.`;
    return {
      reason: `The program uses ${names}${where}, which this assignment does not allow.`,
      help,
      file: program.file,
      lines,
    };
  }
  const absent = required.filter((name) => !ran.has(name.toLowerCase()));
  if (absent.length === 0) return undefined;
  return { reason: `The program must use ${listed(absent.map(quoted), "and")}, but no public test makes it run that.` };
}

/** How many of the words from an address on the source sets aside as data, up to the first that it does not. */
function declaredWords({ assembly, machine }: Program, start: number, words: number): number {
  const { unitsPerWord } = machine.geometry;
  const isStorage = (address: number) => (assembly.statementAt(address)?.kind ?? "instruction") !== "instruction";
  let units = 0;
  while (units < words * unitsPerWord && isStorage(start + units)) units++;
  return Math.floor(units / unitsPerWord);
}

function checkLabels(program: Program, labels: NonNullable<RubricCheck["labels"]>): TestDetail | undefined {
  const wanted = labels.map((label) =>
    typeof label === "string" ? { name: label, words: 0, declared: false } : label,
  );
  const absent = wanted.map(({ name }) => name).filter((name) => !program.symbols.has(name));
  if (absent[0] !== undefined) {
    const reason = `The program does not define the label${absent.length > 1 ? "s" : ""} ${listed(absent.map(quoted), "and")}.`;
    return { ...program.lacks(absent[0]), reason };
  }
  const rooms = wanted
    .filter(({ words }) => words > 0)
    .map((label) => ({ ...label, start: program.address(label.name, label.words) }))
    .sort((a, b) => a.start - b.start);
  for (const [index, { name, words, start }] of rooms.entries()) {
    const next = rooms[index + 1];
    if (!next || start + words * program.machine.geometry.unitsPerWord <= next.start) continue;
    const reason = `${quoted(name)} needs ${counted(words, "word")} of its own, but ${quoted(next.name)} lies there too.`;
    return { reason, help: "Give each its own storage.", ...program.definitionOf(name, next.name) };
  }
  for (const { name, words, start, declared } of rooms) {
    const found = declared ? declaredWords(program, start, words) : words;
    if (found === words) continue;
    const reason = `${quoted(name)} needs ${counted(words, "word")}, but the program sets aside ${found} there.`;
    return { reason, help: "Declare all that the statement asks for.", ...program.definitionOf(name) };
  }
  return undefined;
}

function checkSize({ assembly, machine }: Program, limit: number): TestDetail | undefined {
  const words = Math.ceil(
    assembly.image.reduce((total, { units }) => total + units.length, 0) / machine.geometry.unitsPerWord,
  );
  return words > limit
    ? { reason: `The program takes ${counted(words, "word")}; the limit is ${counted(limit, "word")}.` }
    : undefined;
}

/** What a program that assembles does wrong by a rubric check, if anything. */
export function checkRubric(
  exam: Examination,
  check: RubricCheck,
  publicCases: readonly Case[],
): TestDetail | undefined {
  try {
    return (
      checkLabels(exam.program, check.labels ?? []) ??
      checkSize(exam.program, check.size ?? Number.POSITIVE_INFINITY) ??
      checkInstructions(exam, check, publicCases)
    );
  } catch (error) {
    if (error instanceof Unfit) return error.detail;
    throw error;
  }
}
