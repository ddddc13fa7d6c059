import { hex, parsePlace } from "@asmgrade/base";
import { escapeInput, escapeWord, portableWord } from "@asmgrade/harness/shell";
import { DEFAULT_MAX_STEPS, findRegister, type Restrictions } from "@asmgrade/simulator";
import type { Outcome } from "../core/outcome.ts";
import type { Program } from "../core/program.ts";
import {
  conventionOf,
  fillSeedOf,
  placeArguments,
  type RunRules,
  registersSetBy,
  restrictionsOf,
  toBytes,
} from "../core/start.ts";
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

/** Some machines have a second name for each register that needs no quotes. */
function registerName({ machine }: Program, name: string): string {
  const { registers } = machine.architecture;
  const { aliases = [] } = registers[findRegister(registers, name) ?? -1] ?? {};
  return [name, ...aliases].find((spelling) => portableWord(spelling) === spelling) ?? name;
}

function settings(program: Program, registers: readonly (readonly [string, Value])[]): string[] {
  return registers.map(([name, value]) => `${registerName(program, name)}=${flagValue(value)}`);
}

/** PowerShell takes a comma for a list of its own, so the items of ours are joined by colons. */
const flagList = (items: readonly string[]) => items.join(":") || "none";

/** Just the integers that the front end asks for. One that a test leaves out is 0. */
function frontEndText(program: Program, { name, values }: NonNullable<Case["set"]["frontEnd"]>): string {
  const frontEnd = program.machine.frontEnds?.[name];
  const typed: number[] = [];
  while (frontEnd?.prompt(typed) !== undefined) typed.push(program.find(values[typed.length] ?? 0) ?? 0);
  return typed.map((value) => `${value} `).join("");
}

/** Without it, a program that reads would wait for the keyboard. */
function inputFlag(program: Program, { set }: Case, { readsInput }: Outcome): string[] {
  if (set.input === undefined && !set.frontEnd && !readsInput) return [];
  const integers = set.frontEnd ? frontEndText(program, set.frontEnd) : "";
  return [`--input-text=${escapeInput(toBytes(integers))}${escapeInput(toBytes(set.input))}`];
}

function callFlags(program: Program, rules: RunRules, { call }: Case): string[] {
  if (!call) return [];
  const { link, stackPointer } = conventionOf(rules);
  const usual = program.machine.convention;
  const hasUsualStack = stackPointer === undefined || stackPointer === usual?.stackPointer;
  const { pushed } = placeArguments(rules, call.arguments);
  const earlier = (call.after ?? []).map((values) => placeArguments(rules, values));
  const usesStack = pushed.length > 0 || earlier.some((each) => each.pushed.length > 0);
  return [
    ...["--call", call.label],
    ...(link === usual?.link ? [] : ["--link", registerName(program, link)]),
    ...(hasUsualStack ? [] : ["--stack", registerName(program, stackPointer)]),
    ...(call.returnTo === undefined ? [] : ["--return-to", String(call.returnTo)]),
    ...(usesStack ? ["--push", flagList(pushed.map(flagValue))] : []),
    ...earlier.flatMap((each) => [
      "--call-first",
      flagList([...settings(program, each.registers), ...each.pushed.map(flagValue)]),
    ]),
  ];
}

function restrictionFlags({ devices, stopBy }: Restrictions): string[] {
  const side = (name: string, numbers: readonly number[] = []) =>
    numbers.map((device) => `${name}=0x${hex(device, 2)}`);
  return [
    ...(devices ? ["--devices", flagList([...side("in", devices.input), ...side("out", devices.output)])] : []),
    ...(stopBy ? ["--stop-by", flagList(stopBy)] : []),
  ];
}

function dumpFlags({ memory, result, unchanged = [] }: Case["expect"], { values }: Outcome): string[] {
  const pushedResult = result === undefined ? undefined : values[0]?.cell.address;
  const ranges = [
    ...(pushedResult === undefined ? [] : [{ at: pushedResult, count: 1 }]),
    ...Object.entries(memory).map(([at, words]) => ({ at, count: words.length })),
    ...unchanged.map((entry) => (typeof entry === "object" ? entry : { at: entry, count: 1 })),
  ];
  return ranges.flatMap(({ at, count }) => ["--dump", `${flagValue(at)}:${count}`]);
}

function budgetFlags(rules: RunRules, { ending, steps }: Outcome): string[] {
  if (ending?.stop.reason === "step-limit")
    return ["--max-steps", String(Math.min(ENDLESS_TRACE, rules.maxSteps)), "--trace"];
  if (steps <= LONGEST_TRACE) return ["--trace"];
  return steps > DEFAULT_MAX_STEPS ? ["--max-steps", String(rules.maxSteps)] : [];
}

/** The file, then the flags. When no quotes would bring some word through every shell, all are escaped. */
function forAnyShell(words: readonly string[]): string[] {
  const written = words.map(portableWord);
  if (written.every((word) => word !== undefined)) return written;
  const isFlag = (word: string) => /^--[a-z-]+$/.test(word);
  return [...words.map((word) => (isFlag(word) ? word : escapeWord(word))), "--escaped"];
}

/** One command for sh, cmd.exe and PowerShell alike, as a page is seldom read on the system that made it. */
export function replayCommand(
  program: Program,
  rules: RunRules,
  testCase: Case,
  outcome: Outcome,
  context: ReplayContext,
): string {
  const { set, expect } = testCase;
  const fillSeed = fillSeedOf(rules, testCase);
  const path = context.folder + program.file;
  const words = [
    path.startsWith("-") ? `./${path}` : path,
    ...context.machineFlags,
    ...callFlags(program, rules, testCase),
    ...(fillSeed === undefined ? [] : ["--fill", String(fillSeed)]),
    ...(set.frontEnd ? ["--front-end", set.frontEnd.name] : []),
    ...settings(program, registersSetBy(rules, testCase)).flatMap((setting) => ["--reg", setting]),
    ...Object.entries(set.memory).flatMap(([place, values]) =>
      values.length > 0 ? ["--mem", `${flagValue(place)}=${flagList(values.map(flagValue))}`] : [],
    ),
    ...restrictionFlags(restrictionsOf(testCase)),
    ...dumpFlags(expect, outcome),
    ...budgetFlags(rules, outcome),
  ];
  return [context.command, "run", ...forAnyShell(words), ...inputFlag(program, testCase, outcome)].join(" ");
}
