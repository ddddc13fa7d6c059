import { configure, findMachine } from "@asmgrade/machines";
import { causesOf } from "../cause/index.ts";
import { runCase } from "../core/outcome.ts";
import { Program } from "../core/program.ts";

export const on = (machine, testCase) => ({ machine, testCase, fill: "zero" });

const completed = ({ set, expect, ...rest }) => ({
  ...rest,
  set: { registers: {}, memory: {}, ...set },
  expect: { registers: {}, memory: {}, ...expect },
});

/** Runs a program, whose lines are joined by bars, on one case. */
export function ranOn(text, { machine: name, testCase: given, fill, saved }) {
  const machine = configure(findMachine(name));
  const program = new Program(machine, "answer.asm", text.replaceAll(" | ", "\n"));
  if (program.loadError) throw new Error(program.loadError.reason);
  const rules = { maxSteps: 2000, fill, convention: saved ? { ...machine.convention, saved } : machine.convention };
  const testCase = completed(given);
  return { program, rules, testCase, outcome: runCase(program, rules, testCase, { findsLoop: true }) };
}

export function causesIn(text, setting, passing = []) {
  const { program, rules, ...failure } = ranOn(text, setting);
  return { passed: failure.outcome.passed, causes: causesOf(program, rules, failure, passing.map(completed)) };
}
