import { type Assembly, loadAddress } from "@asmgrade/assembler";
import { counted, InputError, listed, quoted } from "@asmgrade/base";
import {
  type Cpu,
  type DeviceList,
  type Devices,
  findRegister,
  type Memory,
  RETURNED,
  type Restrictions,
  run,
  type Stop,
} from "@asmgrade/simulator";
import type { CallingConvention, FrontEnd, Machine } from "./machine.ts";

export type RegisterSetting = readonly [index: number, value: number];

/** The state that a run starts from, with every name resolved. Its parts are applied in this order. */
export interface RunSetup {
  devices?: Devices;
  /** How much of the input has been read already. */
  inputPosition?: number;
  restrictions?: Restrictions;
  /** With a seed, what nothing sets holds junk. */
  fillSeed?: number;
  /** Default: the executable's. */
  entry?: number;
  /** Makes the run one call of the subroutine at the entry, which ends when that returns. */
  call?: Call;
  frontEnd?: { frontEnd: FrontEnd; values: readonly number[] };
  registers?: readonly RegisterSetting[];
  memory?: readonly { address: number; words: readonly number[] }[];
}

export interface Call {
  convention: Pick<CallingConvention, "link" | "stackPointer">;
  /** Shows which memory is free for a return address and a stack, unless the executable provides them. */
  assembly: Assembly;
  returnAddress?: number;
  /** The arguments that go on the stack. They are pushed last first, once all else is set. */
  pushed?: readonly number[];
  /** Calls to make first, each with some arguments changed. Memory, input and output stay as they leave them. */
  earlier?: readonly { registers: readonly RegisterSetting[]; pushed: readonly number[]; maxSteps: number }[];
}

/** The CPU stays where that call stopped. */
export class EarlierCallError extends Error {
  constructor(
    readonly index: number,
    readonly stop: Stop,
  ) {
    super(`an earlier call does not return: ${stop.cause}`);
  }
}

export function registerIndex(cpu: Cpu, name: string): number {
  const index = findRegister(cpu.registers.specs, name);
  if (index === undefined) throw new Error(`\`${name}\` is not a register`);
  return index;
}

/** The restrictions that name what the machine does not have. Each message follows the name of its key or flag. */
export function restrictionProblems(
  { name, architecture: { halts = ["instruction"], numbersDevices } }: Machine,
  { devices, stopBy = [] }: { devices?: DeviceList; stopBy?: readonly string[] },
): { key: "devices" | "stopBy"; message: string }[] {
  const ways = listed(halts.map(quoted), "or");
  return [
    ...(devices && !numbersDevices
      ? [{ key: "devices" as const, message: `does not apply, as ${name} has no numbered devices; leave it out` }]
      : []),
    ...stopBy
      .filter((kind) => !halts.some((halt) => halt === kind))
      .map((kind) => ({
        key: "stopBy" as const,
        message: `names ${quoted(kind)}, which is not a way in which ${name} halts; use ${ways}`,
      })),
  ];
}

/** The widest stretch of a memory that the program neither fills nor reserves. */
function widestGap({ code, executable }: Cpu, memory: Memory, { placements }: Assembly) {
  const taken =
    memory === code
      ? placements.map((placement) => ({ at: loadAddress(placement), size: placement.size }))
      : (executable.otherImages?.[memory.space.name] ?? []).map(({ at, units }) => ({ at, size: units.length }));
  taken.sort((a, b) => a.at - b.at);
  let widest = { start: 0, end: 0 };
  for (const range of memory.ranges) {
    const rangeEnd = range.start + range.size;
    let { start } = range;
    for (const { at, size } of [...taken, { at: rangeEnd, size: 0 }]) {
      const end = Math.min(at, rangeEnd);
      if (end - start > widest.end - widest.start) widest = { start, end };
      start = Math.max(start, at + size);
    }
  }
  return widest;
}

/** The address that lies `fromTop` words below the end of the widest free stretch. */
function freeWord(cpu: Cpu, memory: Memory, assembly: Assembly, fromTop: number): number {
  const { unitsPerWord } = memory.geometry;
  const { start, end } = widestGap(cpu, memory, assembly);
  const address = end - (end % unitsPerWord) - fromTop * unitsPerWord;
  if (address > start) return address;
  throw new InputError("the program leaves no free memory for a caller and its stack");
}

/** `given` holds the registers that the executable sets, and gains those set here. */
function prepareReturn(cpu: Cpu, { convention, assembly, returnAddress }: Call, given: Set<number>): void {
  const presetOrFree = (index: number, memory: Memory, fromTop: number) =>
    given.has(index) ? cpu.registers.get(index) : freeWord(cpu, memory, assembly, fromTop);
  const link = registerIndex(cpu, convention.link);
  cpu.returnAddress = returnAddress ?? presetOrFree(link, cpu.code, 1);
  cpu.registers.set(link, cpu.returnAddress);
  if (convention.stackPointer !== undefined) {
    const stackPointer = registerIndex(cpu, convention.stackPointer);
    cpu.registers.set(stackPointer, presetOrFree(stackPointer, cpu.memory, 2));
    given.add(stackPointer);
  }
  given.add(link);
}

function writeWords({ memory }: Cpu, address: number, words: readonly number[]): void {
  const { unitsPerWord } = memory.geometry;
  for (let index = 0; index < words.length; index++) memory.write(address + index * unitsPerWord, words[index] ?? 0);
}

function push(cpu: Cpu, { stackPointer }: Call["convention"], words: readonly number[]): void {
  if (words.length === 0) return;
  if (stackPointer === undefined) throw new InputError("there is no stack pointer, so no argument can be pushed");
  const index = registerIndex(cpu, stackPointer);
  const units = words.length * cpu.memory.geometry.unitsPerWord;
  const top = cpu.registers.get(index) - units;
  if (!cpu.memory.contains(top, units)) {
    throw new InputError(`the stack has no room for ${counted(words.length, "argument")} at ${cpu.showAddress(top)}`);
  }
  cpu.registers.set(index, top);
  writeWords(cpu, top, words);
}

function makeEarlierCalls(cpu: Cpu, { convention, pushed = [], earlier = [] }: Call): void {
  for (const [index, call] of earlier.entries()) {
    const { pc, lastAddress, steps, registers } = cpu;
    const cells = registers.cells.slice();
    for (const setting of call.registers) registers.set(...setting);
    push(cpu, convention, [...call.pushed, ...pushed.slice(call.pushed.length)]);
    const stop = run(cpu, { maxSteps: call.maxSteps, findEndlessLoops: true });
    if (stop !== RETURNED) throw new EarlierCallError(index, stop);
    registers.cells.set(cells);
    Object.assign(cpu, { pc, lastAddress, steps });
  }
}

/**
 * Puts a CPU that holds an executable in the state that a run starts from. The result is the registers that were
 * given a value. An InputError says why the program cannot be started in that way.
 */
export function startRun(cpu: Cpu, setup: RunSetup): Set<number> {
  const { fillSeed, call, frontEnd, registers = [], memory = [] } = setup;
  cpu.reset(setup.devices);
  cpu.inputPosition = setup.inputPosition ?? 0;
  cpu.restrictions = setup.restrictions ?? {};
  if (fillSeed !== undefined) cpu.fillRandomly(fillSeed);
  cpu.pc = setup.entry ?? cpu.pc;

  const given = new Set<number>();
  for (const { index } of cpu.presets) given.add(index);
  if (call) prepareReturn(cpu, call, given);
  if (frontEnd) {
    cpu.watchers = [{ writeRegister: (_, index) => given.add(index) }];
    frontEnd.frontEnd.start(cpu, frontEnd.values);
    cpu.watchers = [];
  }
  for (const [index, value] of registers) {
    cpu.registers.set(index, value);
    given.add(index);
  }
  for (const { address, words } of memory) writeWords(cpu, address, words);
  if (call) {
    makeEarlierCalls(cpu, call);
    push(cpu, call.convention, call.pushed ?? []);
  }
  return given;
}
