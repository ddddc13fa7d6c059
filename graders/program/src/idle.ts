import { parseSource, printStatements, type Statement, withBody, writtenBody } from "@asmgrade/assembler";
import { lineAt } from "@asmgrade/machines";
import { run } from "@asmgrade/simulator";
import { runCase } from "./core/outcome.ts";
import { Program } from "./core/program.ts";
import { startCase } from "./core/start.ts";
import { type Suite, testsOf } from "./core/suite.ts";

/** A jump to where the solution stops, and the instruction there. */
const STEPS_TO_STOP = 2;

/** A source with the solution's labels and data that stops at once, if one can be made. */
export function idleProgram(solution: Program, suite: Suite): string | undefined {
  const { assembly, machine, file } = solution;
  const [testCase] = testsOf(suite).flatMap(({ cases }) => cases);
  if (!testCase) return undefined;
  const { cpu } = startCase(solution, suite, testCase);
  const first = lineAt(assembly, cpu.pc) ?? 1;
  run(cpu, { maxSteps: suite.maxSteps, findEndlessLoops: true });
  const endings = [cpu.pc, cpu.lastAddress].flatMap((address) => lineAt(assembly, address) ?? []);

  const code = new Set(assembly.placements.flatMap(({ kind, span }) => (kind === "instruction" ? span.line : [])));
  const { dialect } = machine;
  const statements = parseSource(assembly.lines.join("\n"), dialect);
  const withFirstAs = (last: Statement) =>
    statements.map((each, index) => (index === first - 1 ? withBody(each, writtenBody(last), dialect) : each));
  // The solution stops either by an instruction, which can take the place of its first, or by having no more.
  const candidates = [
    ...endings.flatMap((line) => statements[line - 1] ?? []).map(withFirstAs),
    statements.map((statement, index) => (code.has(index + 1) ? withBody(statement, "", dialect) : statement)),
  ];
  return candidates.map(printStatements).find((text) => {
    const { ending, steps } = runCase(new Program(machine, file, text), suite, testCase);
    return ending?.stop.reason === "halt" && steps <= STEPS_TO_STOP;
  });
}
