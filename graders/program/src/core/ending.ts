import { sentence } from "@asmgrade/base";
import type { TestDetail } from "@asmgrade/harness/result";
import { describeStop, lineAt, type Position, showLines, stopLine } from "@asmgrade/machines";
import { run, type Stop } from "@asmgrade/simulator";
import type { Program } from "./program.ts";
import { type RunRules, startCase } from "./start.ts";
import type { Case } from "./suite.ts";

const STEPS_SEARCHED = 1000;

/** How and where a run ended. */
export interface Ending extends Position {
  stop: Stop;
  steps: number;
  /** For a run that should have stopped and did not: the lines that it goes round, if they were asked for. */
  loop?: number[];
}

export function isExpectedEnding({ expect }: Case, { stop, pc }: Ending, returnAddress: number | undefined): boolean {
  const wanted = expect.stop ?? "halt";
  const hasReturned = returnAddress === undefined || pc === returnAddress;
  return wanted === "any" || (stop.reason === wanted && (wanted !== "halt" || hasReturned));
}

/** What is wrong with an ending that the case does not expect. */
export function explainEnding({ assembly, file }: Program, { expect }: Case, ending: Ending): TestDetail {
  const { stop, loop = [] } = ending;
  if (stop.reason === "step-limit") {
    const lead = `The program does not stop: ${stop.cause}`;
    const reason = `${lead}${loop.length > 0 ? `, going round ${showLines(loop)}` : ""}.`;
    return { reason, summary: `${lead}.`, file, lines: loop };
  }
  const lines = [stopLine(ending, assembly)?.line ?? []].flat();
  const saying = (lead: string) => ({
    reason: `${lead} ${describeStop(stop, ending, assembly)}.`,
    summary: `${lead} ${describeStop(stop, ending, undefined)}.`,
    file,
    lines,
  });
  if ((expect.stop ?? "halt") !== "halt")
    return saying(`The program should ${expect.stop === "fault" ? "fault" : "keep running"}, but it`);
  if (stop.reason === "halt") return saying("The subroutine never returns to its caller: the program");
  const ranIntoData = [ending.pc, ending.lastAddress].find((address) => assembly.placementAt(address)?.kind === "data");
  const dataNote =
    ranIntoData === undefined ? "" : `Line ${lineAt(assembly, ranIntoData)} is data, but the program ran it as code. `;
  const help = `${dataNote}${stop.help ? sentence(stop.help) : ""}`.trim();
  return { ...saying("The program"), help: help || undefined };
}

/** The line of a halt. For a run that left the program it is the line that it left from, found by running it again. */
export function haltLine(program: Program, rules: RunRules, testCase: Case, ending: Ending): number | undefined {
  let line = stopLine(ending, program.assembly)?.line;
  if (line !== undefined) return line;
  const { cpu } = startCase(program, rules, testCase);
  run(cpu, { maxSteps: Math.max(ending.steps - STEPS_SEARCHED, 0) });
  const beforeStep = () => {
    line = lineAt(program.assembly, cpu.pc) ?? line;
  };
  cpu.watchers = [{ beforeStep }];
  run(cpu, { maxSteps: ending.steps });
  return line;
}

export function explainForbiddenHalt(program: Program, rules: RunRules, testCase: Case, ending: Ending): TestDetail {
  const { stop } = ending;
  const line = haltLine(program, rules, testCase, ending);
  const hasLeft = line !== undefined && !stopLine(ending, program.assembly);
  const left = hasLeft ? ` It left its own code at line ${line}.` : "";
  return {
    reason: `The program does not stop as it must. It ${describeStop(stop, ending, program.assembly)}.${left}`,
    help: stop.help && sentence(stop.help),
    lines: [line ?? []].flat(),
  };
}
