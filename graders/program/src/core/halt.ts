import { sentence } from "@asmgrade/base";
import { describeStop, lineAt, stopLine } from "@asmgrade/machines";
import { run, type Stop } from "@asmgrade/simulator";
import type { Program } from "./program.ts";
import type { Violation } from "./rules.ts";
import { type RunRules, type Started, startCase } from "./start.ts";
import type { Case } from "./suite.ts";

const STEPS_SEARCHED = 1000;

/** For a run that left the program: the line that it left from. */
function lastLineRun(program: Program, rules: RunRules, testCase: Case, steps: number): number | undefined {
  const { cpu } = startCase(program, rules, testCase);
  run(cpu, { maxSteps: Math.max(steps - STEPS_SEARCHED, 0) });
  let line: number | undefined;
  const beforeStep = () => {
    line = lineAt(program.assembly, cpu.pc) ?? line;
  };
  cpu.watchers = [...cpu.watchers, { beforeStep }];
  run(cpu, { maxSteps: steps });
  return line;
}

/** Where a suspicious halt happened, and the rule that it breaks, if any. It may run the case again. */
export function examineHalt(
  program: Program,
  rules: RunRules,
  testCase: Case,
  { cpu }: Started,
  stop: Stop,
): { line: number | undefined; violation?: Violation } {
  const ending = describeStop(stop, cpu, program.assembly);
  const within = stopLine(cpu, program.assembly)?.line;
  const line = within ?? lastLineRun(program, rules, testCase, cpu.steps);
  if (!stop.forbidden) return { line };
  const left = within === undefined && line !== undefined ? ` It left its own code at line ${line}.` : "";
  const reason = `The program does not stop as it must. It ${ending}.${left}`;
  return {
    line,
    violation: { rule: "stopBy", reason, help: stop.help && sentence(stop.help), lines: [line ?? []].flat() },
  };
}
