import { loadAddress } from "@asmgrade/assembler";
import { listed, quoted, unique } from "@asmgrade/base";
import type { RubricCheck } from "@asmgrade/course/assignment";
import type { TestDetail } from "@asmgrade/harness/result";
import { lineAt, linesAt, showLines } from "@asmgrade/machines";
import { type Cpu, run } from "@asmgrade/simulator";
import { type CaseRunner, runCase } from "./outcome.ts";
import type { Program } from "./program.ts";
import { startCase } from "./start.ts";
import type { Case } from "./suite.ts";

/** An instruction in memory, with the mnemonic that it decodes to. All names here are in lower case. */
interface Use {
  address: number;
  decoded: string;
}

const ENDLESS_SAMPLE = 10_000;
const LINES_NAMED = 20;

/** Collects what is at each address that it is shown. An address is decoded again only once its units change. */
class Uses {
  readonly all: Use[] = [];
  private readonly seen = new Set<string>();
  private readonly unitsAt = new Map<number, number[]>();

  constructor(private readonly program: Program) {}

  note({ code }: Cpu, address: number): void {
    const known = this.unitsAt.get(address);
    if (known?.every((unit, offset) => code.unitAt(address + offset) === unit)) return;
    const instruction = this.program.machine.decode(code.unitAt, address);
    if (!instruction) return;
    const units = Array.from({ length: instruction.size }, (_, offset) => code.read(address + offset, 1));
    this.unitsAt.set(address, units);
    const decoded = instruction.form.mnemonic.toLowerCase();
    if (!this.seen.has(`${address} ${decoded}`)) this.all.push({ address, decoded });
    this.seen.add(`${address} ${decoded}`);
  }
}

function instructionsHeld(program: Program): Use[] {
  const uses = new Uses(program);
  const cpu = program.cpu();
  cpu.reset();
  for (const placement of program.assembly.placements) {
    if (placement.kind === "instruction") uses.note(cpu, loadAddress(placement));
  }
  return uses.all;
}

/** What really runs, which also catches an instruction hidden in data or built at run time. */
function instructionsRun(runner: CaseRunner, cases: readonly Case[]): Use[] {
  const uses = new Uses(runner.program);
  for (const testCase of cases) {
    const { ending, steps } = runner.outcome(testCase);
    if (!ending) continue;
    const { cpu } = startCase(runner.program, runner.rules, testCase);
    cpu.watchers = [{ beforeStep: () => uses.note(cpu, cpu.pc) }];
    const isEndless = ending.stop.reason === "step-limit";
    run(cpu, { maxSteps: isEndless ? Math.min(steps, ENDLESS_SAMPLE) : steps });
    if (isEndless) break;
  }
  return uses.all;
}

/**
 * The lines that are written with one of these names, where it is no row of the instruction table: a
 * pseudo-instruction, an alias or a directive. A row's own name always means what decodes to it.
 */
function writtenNames({ machine, assembly }: Program, names: readonly string[]): Map<number, string> {
  const wanted = new Set(names.map((name) => name.toLowerCase()));
  for (const { mnemonic } of machine.instructions) wanted.delete(mnemonic.toLowerCase());
  const byLine = new Map<number, string>();
  for (const [index, text] of wanted.size > 0 ? assembly.lines.entries() : []) {
    const written = machine.dialect.parse({ number: index + 1, text }).head?.text.toLowerCase() ?? "";
    if (wanted.has(written)) byLine.set(index + 1, written);
  }
  return byLine;
}

/** Whether every case that the program passes, it also passes with the instructions at these addresses skipped. */
function isRedundant(runner: CaseRunner, addresses: ReadonlySet<number>, cases: readonly Case[]): boolean {
  const { program, rules } = runner;
  const stopBefore = (cpu: Cpu) => {
    while (addresses.has(cpu.pc)) cpu.pc += program.machine.decode(cpu.code.unitAt, cpu.pc)?.size ?? 1;
    return undefined;
  };
  return cases.every((testCase) => {
    const { passed, steps } = runner.outcome(testCase);
    const maxSteps = Math.min(rules.maxSteps, 2 * steps + ENDLESS_SAMPLE);
    return !passed || runCase(program, { ...rules, maxSteps }, testCase, { watchers: [{ stopBefore }] }).passed;
  });
}

function checkBanned(
  program: Program,
  { allowed, forbidden = [] }: RubricCheck,
  uses: readonly Use[],
  written: ReadonlyMap<number, string>,
): TestDetail | undefined {
  const among = (names: readonly string[], mnemonic?: string) => names.some((name) => name.toLowerCase() === mnemonic);
  const isAllowed = (name: string, line = 0) => !allowed || among(allowed, name) || among(allowed, written.get(line));
  const banned = [
    ...[...written].map(([line, name]) => ({ name, line })).filter(({ name }) => among(forbidden, name)),
    ...uses
      .map(({ decoded, address }) => ({ name: decoded, line: lineAt(program.assembly, address) }))
      .filter(({ name, line }) => among(forbidden, name) || !isAllowed(name, line)),
  ];
  if (banned.length === 0) return undefined;
  const names = listed(unique(banned.map(({ name }) => quoted(name))), "and");
  const lines = unique(banned.flatMap(({ line }) => line ?? [])).sort((a, b) => a - b);
  const where = lines.length > 0 ? ` (${showLines(lines.slice(0, LINES_NAMED))})` : "";
  const complaint = (place: string) => `The program uses ${names}${place}, which this assignment does not allow.`;
  return {
    reason: complaint(where),
    summary: complaint(""),
    help: allowed && `Use only ${listed(allowed, "and")}.`,
    file: program.file,
    lines,
  };
}

export function checkInstructions(
  runner: CaseRunner,
  check: RubricCheck,
  cases: readonly Case[],
): TestDetail | undefined {
  const { allowed, forbidden = [], required = [], needed = [] } = check;
  if (!allowed && forbidden.length === 0 && required.length === 0 && needed.length === 0) return undefined;
  const { program } = runner;
  const written = writtenNames(program, [...(allowed ?? []), ...forbidden, ...required, ...needed]);
  const ran = instructionsRun(runner, cases);
  const problem = checkBanned(program, check, [...instructionsHeld(program), ...ran], written);
  if (problem) return problem;

  const namesOf = ({ decoded, address }: Use) => [decoded, written.get(lineAt(program.assembly, address) ?? 0)];
  const placesOf = (name: string) =>
    ran.filter((use) => namesOf(use).includes(name.toLowerCase())).map(({ address }) => address);
  const absent = unique([...required, ...needed]).filter((name) => placesOf(name).length === 0);
  const names = listed(absent.map(quoted), "and");
  if (absent.length > 0) return { reason: `The program must use ${names}, but no public test makes it run that.` };
  const redundant = needed.find((name) => isRedundant(runner, new Set(placesOf(name)), cases));
  if (redundant === undefined) return undefined;
  const reason = `The program runs ${quoted(redundant)}, but passes the same public cases when that is skipped.`;
  return {
    reason,
    summary: reason,
    help: "Use its result to work out the answer.",
    file: program.file,
    lines: linesAt(program.assembly, placesOf(redundant)),
  };
}
