import { encodeText, InputError } from "@asmgrade/base";
import { hashText } from "@asmgrade/harness/random";
import {
  type CallingConvention,
  callEarlier,
  describeStop,
  registerIndex,
  startCall,
  stopLine,
} from "@asmgrade/machines";
import { BufferedDevices, type Cpu, type Restrictions } from "@asmgrade/simulator";
import { CannotStart, type Program } from "./program.ts";
import type { Case, Suite, Value } from "./suite.ts";

export type RunRules = Pick<Suite, "maxSteps" | "fill" | "convention">;

export interface Started {
  cpu: Cpu;
  devices: BufferedDevices;
  /** For a call. */
  returnAddress: number | undefined;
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

/**
 * A register that is clobbered with 0 shows only if it held something else, so a convention check fills too.
 * The seed comes from the inputs alone: replay commands print it, and it must not give away the class's seed.
 */
export function fillSeedOf(rules: RunRules, { set, call, expect }: Case): number | undefined {
  return rules.fill === "random" || expect.convention ? hashText(JSON.stringify([set, call])) : undefined;
}

export function argumentRegisters(rules: RunRules, values: readonly Value[] = []) {
  return values.map((value, index) => [conventionOf(rules).arguments[index] ?? "", value] as const);
}

/** The registers that a case sets, a call's arguments among them. */
export function registersSetBy(rules: RunRules, { set, call }: Case) {
  return [...argumentRegisters(rules, call?.arguments), ...Object.entries(set.registers)];
}

/** A subroutine must return, whatever way of stopping a whole program has. */
export function restrictionsOf({ call, expect: { devices, stopBy } }: Case): Restrictions {
  return { devices, stopBy: call ? undefined : stopBy };
}

function makeEarlierCall(program: Program, rules: RunRules, cpu: Cpu, values: readonly Value[]): void {
  const changes = argumentRegisters(rules, values).map(
    ([name, value]) => [registerIndex(cpu, name), program.number(value)] as const,
  );
  const stop = callEarlier(cpu, changes, rules.maxSteps);
  if (!stop) return;
  const { assembly, file } = program;
  const given = values.length > 0 ? `, with ${values.join(", ")},` : "";
  const reason = `An earlier call in the same run${given} does not return: it ${describeStop(stop, cpu, assembly)}.`;
  throw new CannotStart({ reason, file, lines: [stopLine(cpu, assembly)?.line ?? []].flat() });
}

function setUp(program: Program, rules: RunRules, testCase: Case): Started {
  const { set, call } = testCase;
  const cpu = program.cpu();
  const devices = new BufferedDevices(set.input === undefined ? undefined : toBytes(set.input));
  cpu.reset(devices);
  cpu.restrictions = restrictionsOf(testCase);
  const fillSeed = fillSeedOf(rules, testCase);
  if (fillSeed !== undefined) cpu.fillRandomly(fillSeed);

  const given = Object.keys(cpu.executable.registers ?? {});
  let returnAddress: number | undefined;
  if (call) {
    const convention = conventionOf(rules);
    ({ returnAddress } = startCall(cpu, program.assembly, convention, program.address(call.label, 0), call.returnTo));
    given.push(convention.link, convention.stackPointer ?? convention.link);
  }
  const givenRegisters = new Set(given.map((name) => registerIndex(cpu, name)));
  if (set.frontEnd) {
    const { watchers } = cpu;
    const values = set.frontEnd.values.map((value) => program.number(value));
    cpu.watchers = [{ writeRegister: (_, index) => givenRegisters.add(index) }];
    program.machine.frontEnds?.[set.frontEnd.name]?.start(cpu, values);
    cpu.watchers = watchers;
  }
  for (const [name, value] of registersSetBy(rules, testCase)) {
    givenRegisters.add(registerIndex(cpu, name));
    cpu.registers.set(registerIndex(cpu, name), program.number(value));
  }
  for (const [place, values] of Object.entries(set.memory)) {
    let address = program.address(place, values.length);
    for (const value of values) {
      cpu.memory.write(address, program.number(value));
      address += program.machine.geometry.unitsPerWord;
    }
  }
  for (const values of call?.after ?? []) makeEarlierCall(program, rules, cpu, values);
  return { cpu, devices, returnAddress, givenRegisters };
}

/** Puts the CPU in the state that a case starts from. Throws CannotStart when the program does not allow that. */
export function startCase(program: Program, rules: RunRules, testCase: Case): Started {
  try {
    return setUp(program, rules, testCase);
  } catch (error) {
    throw error instanceof InputError ? new CannotStart({ reason: `The test cannot start: ${error.message}.` }) : error;
  }
}
