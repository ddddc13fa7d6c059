import { hex, parsePlace } from "@asmgrade/formats";
import { printfOf } from "@asmgrade/harness/shell";
import { DEFAULT_MAX_STEPS } from "@asmgrade/simulator";
import { join, quote } from "shlex";
import type { Outcome } from "../core/outcome.ts";
import type { Program } from "../core/program.ts";
import { conventionOf, fillSeedOf, type RunRules, registersSetBy, toBytes } from "../core/start.ts";
import type { Case, Value } from "../core/suite.ts";

/** How the person who reads a replay command would call us. */
export interface ReplayContext {
  /** Such as "asmgrade". */
  command: string;
  /** The value for `--machine`, and any `--option` flags. */
  machineFlags: readonly string[];
  /** What to put before a submitted file's path. */
  folder: string;
}

const LONGEST_TRACE = 2000;
const ENDLESS_TRACE = 100;

function flagValue(value: Value): string {
  const { label, offset } = parsePlace(value);
  if (label !== undefined) return String(value).replaceAll(" ", "");
  return offset > 255 ? `0x${hex(offset)}` : String(offset);
}

function stdinOf(program: Program, { set }: Case): string {
  if (set.input === undefined && !set.frontEnd) return "";
  const integers = (set.frontEnd?.values ?? []).map((value) => `${program.find(value) ?? 0}\n`).join("");
  return `${printfOf(Uint8Array.from([...toBytes(integers), ...toBytes(set.input)]))} | `;
}

function callFlags({ machine }: Program, rules: RunRules, { call }: Case): string[] {
  if (!call) return [];
  const { link, stackPointer } = conventionOf(rules);
  return [
    ...["--call", call.label],
    ...(link === machine.convention?.link ? [] : ["--link", link]),
    ...(stackPointer === undefined || stackPointer === machine.convention?.stackPointer
      ? []
      : ["--stack", stackPointer]),
  ];
}

function budgetFlags(rules: RunRules, { stop, steps }: Outcome): string[] {
  if (stop?.reason === "step-limit") return ["--max-steps", String(Math.min(ENDLESS_TRACE, rules.maxSteps)), "--trace"];
  if (steps <= LONGEST_TRACE) return ["--trace"];
  return steps > DEFAULT_MAX_STEPS ? ["--max-steps", String(rules.maxSteps)] : [];
}

function programPath({ file }: Program, { folder }: ReplayContext): string {
  const path = folder + file;
  return path.startsWith("-") ? `./${path}` : path;
}

export function replayCommand(
  program: Program,
  rules: RunRules,
  testCase: Case,
  outcome: Outcome,
  context: ReplayContext,
): string {
  const { set, expect } = testCase;
  const fillSeed = fillSeedOf(rules, testCase);
  const flags = [
    ...context.machineFlags,
    ...callFlags(program, rules, testCase),
    ...(fillSeed === undefined ? [] : ["--fill", String(fillSeed)]),
    ...(set.frontEnd ? ["--front-end", set.frontEnd.name] : []),
    ...registersSetBy(rules, testCase).flatMap(([name, value]) => ["--reg", `${name}=${flagValue(value)}`]),
    ...Object.entries(set.memory).flatMap(([place, values]) =>
      values.length > 0 ? ["--mem", `${flagValue(place)}=${values.map(flagValue).join(",")}`] : [],
    ),
    ...Object.entries(expect.memory).flatMap(([place, words]) => ["--dump", `${flagValue(place)}:${words.length}`]),
    ...budgetFlags(rules, outcome),
  ];
  return `${stdinOf(program, testCase)}${context.command} run ${quote(programPath(program, context))} ${join(flags)}`;
}
