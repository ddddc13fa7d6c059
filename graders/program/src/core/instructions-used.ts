import { loadAddress } from "@asmgrade/assembler";
import { listed, quoted } from "@asmgrade/base";
import type { RubricCheck } from "@asmgrade/course/assignment";
import type { TestDetail } from "@asmgrade/harness/result";
import { linesAt, showLines } from "@asmgrade/machines";
import { type Cpu, run } from "@asmgrade/simulator";
import { type CaseRunner, runCase } from "./outcome.ts";
import type { Program } from "./program.ts";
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
  for (const placement of program.assembly.placements) {
    if (placement.kind === "instruction") noteUse(uses, program, memory.unitAt, loadAddress(placement));
  }
  return uses;
}

/** What really runs, which also catches an instruction hidden in data or built at run time. */
function instructionsRun(runner: CaseRunner, cases: readonly Case[]): Uses {
  const { program, rules } = runner;
  const uses: Uses = new Map();
  for (const testCase of cases) {
    const { stop, steps } = runner.outcome(testCase);
    if (!stop) continue;
    const { cpu } = startCase(program, rules, testCase);
    cpu.watchers = [...cpu.watchers, { beforeStep: ({ memory, pc }) => noteUse(uses, program, memory.unitAt, pc) }];
    const isEndless = stop.reason === "step-limit";
    run(cpu, { maxSteps: isEndless ? Math.min(steps, ENDLESS_SAMPLE) : steps });
    if (isEndless) break;
  }
  return uses;
}

/** Whether every case that the program passes, it also passes with the instructions at these addresses skipped. */
function isRedundant(runner: CaseRunner, addresses: ReadonlySet<number>, cases: readonly Case[]): boolean {
  const { program, rules } = runner;
  const stopBefore = (cpu: Cpu) => {
    while (addresses.has(cpu.pc)) cpu.pc += program.machine.decode(cpu.memory.unitAt, cpu.pc)?.size ?? 1;
    return undefined;
  };
  return cases.every((testCase) => {
    const { passed, steps } = runner.outcome(testCase);
    const maxSteps = Math.min(rules.maxSteps, 2 * steps + ENDLESS_SAMPLE);
    return !passed || runCase(program, { ...rules, maxSteps }, testCase, [{ stopBefore }]).passed;
  });
}

export function checkInstructions(
  runner: CaseRunner,
  { allowed, forbidden = [], required = [], needed = [] }: RubricCheck,
  cases: readonly Case[],
): TestDetail | undefined {
  if (!allowed && forbidden.length === 0 && required.length === 0 && needed.length === 0) return undefined;
  const { program } = runner;
  const among = (names: readonly string[], mnemonic: string) => names.some((name) => name.toLowerCase() === mnemonic);
  const ran = instructionsRun(runner, cases);
  const banned = [...instructionsHeld(program), ...ran].filter(
    ([mnemonic]) => among(forbidden, mnemonic) || (allowed && !among(allowed, mnemonic)),
  );
  if (banned.length > 0) {
    const names = listed([...new Set(banned.map(([mnemonic]) => quoted(mnemonic)))], "and");
    const lines = linesAt(
      program.assembly,
      banned.flatMap(([, addresses]) => [...addresses]),
    );
    const where = lines.length > 0 ? ` (${showLines(lines.slice(0, 20))})` : "";
    const help = allowed && `Use only ${listed(allowed, "and")}.`;
    return {
      reason: `The program uses ${names}${where}, which this assignment does not allow.`,
      help,
      file: program.file,
      lines,
    };
  }
  const absent = [...new Set([...required, ...needed])].filter((name) => !ran.has(name.toLowerCase()));
  if (absent.length > 0)
    return {
      reason: `The program must use ${listed(absent.map(quoted), "and")}, but no public test makes it run that.`,
    };
  const placesOf = (name: string) => ran.get(name.toLowerCase()) ?? new Set();
  const idle = needed.find((name) => isRedundant(runner, placesOf(name), cases));
  if (idle === undefined) return undefined;
  return {
    reason: `The program runs ${quoted(idle)}, but passes the same public cases when that is skipped.`,
    help: "Use its result to work out the answer.",
    file: program.file,
    lines: linesAt(program.assembly, [...placesOf(idle)]),
  };
}
