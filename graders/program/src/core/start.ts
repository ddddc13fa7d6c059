import { encodeText, InputError } from "@asmgrade/base";
import { hashText } from "@asmgrade/harness/random";
import {
  type CallingConvention,
  describeStop,
  EarlierCallError,
  type RunSetup,
  registerIndex,
  startRun,
  stopLine,
} from "@asmgrade/machines";
import { BufferedDevices, type Cpu, type Restrictions } from "@asmgrade/simulator";
import { CannotStart, type Program } from "./program.ts";
import type { Case, Suite, Value } from "./suite.ts";

export type RunRules = Pick<Suite, "maxSteps" | "fill" | "convention">;

/** A register or a word of memory. */
export type Cell = { register: number; address?: undefined } | { register?: undefined; address: number };

export interface Started {
  cpu: Cpu;
  devices: BufferedDevices;
  /** Where a subroutine must leave its result, if there is a calling convention. */
  result: Cell | undefined;
  /** The registers that the machine or the test gave a value. */
  givenRegisters: Set<number>;
}

export function toBytes(data: string | readonly number[] = ""): Uint8Array {
  return typeof data === "string" ? encodeText(data) : Uint8Array.from(data);
}

export function conventionOf({ convention }: RunRules): CallingConvention {
  if (!convention) throw new Error("the assignment has no calling convention");
  return convention;
}

const fillSeeds = new WeakMap<Case, number>();

/**
 * A register that is clobbered with 0 shows only if it held something else, so a convention check fills too.
 * The seed comes from the inputs alone: replay commands print it, and it must not give away the class's seed.
 */
export function fillSeedOf(rules: RunRules, testCase: Case): number | undefined {
  if (rules.fill !== "random" && !testCase.expect.convention) return undefined;
  if (!fillSeeds.has(testCase)) fillSeeds.set(testCase, hashText(JSON.stringify([testCase.set, testCase.call])));
  return fillSeeds.get(testCase);
}

/** Where the convention puts a call's arguments. */
export function placeArguments({ convention }: RunRules, values: readonly Value[] = []) {
  const names = convention?.arguments ?? [];
  return {
    registers: values.slice(0, names.length).map((value, index) => [names[index] ?? "", value] as const),
    pushed: values.slice(names.length),
  };
}

/** The registers that a case sets, a call's arguments among them. */
export function registersSetBy(rules: RunRules, { set, call }: Case) {
  return [...placeArguments(rules, call?.arguments).registers, ...Object.entries(set.registers)];
}

/** A subroutine must return, whatever way of stopping a whole program has. */
export function restrictionsOf({ call, expect: { devices, stopBy } }: Case): Restrictions {
  return { devices, stopBy: call ? undefined : stopBy };
}

function setupOf(program: Program, rules: RunRules, testCase: Case, cpu: Cpu, devices: BufferedDevices): RunSetup {
  const { set, call } = testCase;
  const numbers = (values: readonly Value[]) => values.map((value) => program.number(value));
  const settings = (named: readonly (readonly [string, Value])[]) =>
    named.map(([name, value]) => [registerIndex(cpu, name), program.number(value)] as const);
  const frontEnd = set.frontEnd && program.machine.frontEnds?.[set.frontEnd.name];
  return {
    devices,
    restrictions: restrictionsOf(testCase),
    fillSeed: fillSeedOf(rules, testCase),
    entry: call && program.address(call.label, 0, cpu.code),
    frontEnd: frontEnd && { frontEnd, values: numbers(set.frontEnd?.values ?? []) },
    registers: settings(registersSetBy(rules, testCase)),
    memory: Object.entries(set.memory).map(([place, values]) => ({
      address: program.address(place, values.length),
      words: numbers(values),
    })),
    call: call && {
      convention: conventionOf(rules),
      assembly: program.assembly,
      returnAddress: call.returnTo,
      pushed: numbers(placeArguments(rules, call.arguments).pushed),
      earlier: call.after?.map((values) => {
        const { registers, pushed } = placeArguments(rules, values);
        return { registers: settings(registers), pushed: numbers(pushed), maxSteps: rules.maxSteps };
      }),
    },
  };
}

function resultCell({ result, stackPointer = "" }: CallingConvention, cpu: Cpu): Cell {
  if (typeof result === "string") return { register: registerIndex(cpu, result) };
  return { address: cpu.registers.get(registerIndex(cpu, stackPointer)) - cpu.memory.geometry.unitsPerWord };
}

function earlierCallProblem({ assembly, file }: Program, { call }: Case, cpu: Cpu, { index, stop }: EarlierCallError) {
  const values = call?.after?.[index] ?? [];
  const given = values.length > 0 ? `, with ${values.join(", ")},` : "";
  const reason = `An earlier call in the same run${given} does not return: it ${describeStop(stop, cpu, assembly)}.`;
  return { reason, file, lines: [stopLine(cpu, assembly)?.line ?? []].flat() };
}

/** Puts the CPU in the state that a case starts from. Throws CannotStart when the program does not allow that. */
export function startCase(program: Program, rules: RunRules, testCase: Case): Started {
  const { input } = testCase.set;
  const cpu = program.cpu();
  const devices = new BufferedDevices(input === undefined ? undefined : toBytes(input));
  try {
    const givenRegisters = startRun(cpu, setupOf(program, rules, testCase, cpu, devices));
    return { cpu, devices, result: rules.convention && resultCell(rules.convention, cpu), givenRegisters };
  } catch (error) {
    if (error instanceof EarlierCallError) throw new CannotStart(earlierCallProblem(program, testCase, cpu, error));
    if (error instanceof InputError) throw new CannotStart({ reason: `The test cannot start: ${error.message}.` });
    throw error;
  }
}
