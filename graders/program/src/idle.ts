import { lineAt } from "@asmgrade/machines";
import { run } from "@asmgrade/simulator";
import { runCase } from "./core/outcome.ts";
import { Program } from "./core/program.ts";
import { startCase } from "./core/start.ts";
import { type Suite, testsOf } from "./core/suite.ts";
import { headOf, textOf } from "./tokens.ts";

/** A jump to where the solution stops, and the instruction there. */
const STEPS_TO_STOP = 2;

function partsOf({ machine, assembly }: Program, line: number): { labels: string; instruction: string } {
  const tokens = machine.dialect.highlight(assembly.lines[line - 1] ?? "");
  const head = headOf(tokens);
  return { labels: textOf(tokens.slice(0, head)), instruction: textOf(tokens.slice(head)) };
}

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
  // The solution stops either by an instruction, which can take the place of its first, or by having no more.
  const candidates = [
    ...endings.map((last) =>
      assembly.lines.with(first - 1, partsOf(solution, first).labels + partsOf(solution, last).instruction),
    ),
    assembly.lines.map((text, index) => (code.has(index + 1) ? partsOf(solution, index + 1).labels : text)),
  ];
  return candidates
    .map((lines) => `${lines.join("\n")}\n`)
    .find((text) => {
      const { stop, steps } = runCase(new Program(machine, file, text), suite, testCase);
      return stop?.reason === "halt" && steps <= STEPS_TO_STOP;
    });
}
