import type { TestDetail } from "@asmgrade/harness/result";
import { Inspection } from "../cause/inspection.ts";
import { runawayRecursion } from "../cause/recursion.ts";
import { type Ending, explainEnding } from "../core/ending.ts";
import type { CaseRunner } from "../core/outcome.ts";
import type { Failure } from "../core/shrink.ts";
import { isCondition } from "../flow/slice.ts";

const CHECK_THE_RECURSION = "Check the case that makes no call, and that each call comes closer to it.";

function loopHelp({ program, record, calls }: Inspection, loop: readonly number[]): string {
  const lines = new Set(loop);
  const stray = calls.stray?.read.step.line;
  if (stray !== undefined && lines.has(stray))
    return `The return on line ${stray} does not go back to its caller. Check what happens to the return address.`;
  const steps = record.steps.filter(({ line }) => line !== undefined && lines.has(line));
  if (steps.some((step) => isCondition(step, record, program.assembly)))
    return "Check the condition that should end the loop, and that the loop changes what it tests.";
  const isAllSeen = lines.size > 0 && new Set(steps.map(({ line }) => line)).size === lines.size;
  return isAllSeen
    ? "None of these lines tests a condition, so nothing can end the loop. Check where its jump goes, and what should leave it."
    : "Check how the program is meant to leave these lines, and to stop.";
}

/** A run that does not stop may be a loop, a recursion or a lost return, and each needs its own help. */
export function explainBadEnding({ program, rules }: CaseRunner, failure: Failure, ending: Ending): TestDetail {
  const detail = explainEnding(program, failure.testCase, ending);
  if (ending.stop.reason !== "step-limit") return detail;
  const inspection = new Inspection(program, rules, failure);
  const recursion = runawayRecursion(inspection);
  if (!recursion) return { ...detail, help: loopHelp(inspection, ending.loop ?? []) };
  const { activation, call } = recursion;
  const help = `Ever more calls of ${inspection.names.routine(activation)} are open. ${CHECK_THE_RECURSION}`;
  return { ...detail, reason: detail.summary ?? detail.reason, help, lines: [call.line ?? []].flat() };
}
