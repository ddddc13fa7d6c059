import { hex } from "@asmgrade/base";
import { addressDigits } from "@asmgrade/formats";
import type { Architecture, Executable, HaltKind, StateVariable, Stop } from "./architecture.ts";
import type { CallStack } from "./call-stack.ts";
import { BufferedDevices, type Devices } from "./devices.ts";
import { junk, Memory } from "./memory.ts";
import { findRegister, Registers } from "./registers.ts";
import type { Restrictions } from "./restrictions.ts";
import type { Watcher } from "./watcher.ts";

/** Unwinds an instruction that cannot finish. Not an Error, as faults are routine and a stack trace is costly. */
export class Fault {
  constructor(readonly stop: Stop) {}
}

/** The variables that have been set. It is replaced and never changed, so that keeping one costs nothing. */
type MachineState = ReadonlyMap<StateVariable, StateVariable["initial"]>;
const INITIAL_STATE: MachineState = new Map();

function presetsOf({ registers }: Executable, architecture: Architecture): Cpu["presets"] {
  const presets = [];
  for (const name in registers) {
    const index = findRegister(architecture.registers, name);
    if (index === undefined) throw new Error(`the executable sets \`${name}\`, which is not a register`);
    presets.push({ index, value: registers[name] ?? 0 });
  }
  return presets;
}

/** A machine's whole state, and the accesses that calls out are written in. One serves any number of runs. */
export class Cpu {
  /** One for each of the architecture's address spaces. */
  readonly memories: readonly Memory[];
  /** The first, which tests set and check. */
  readonly memory: Memory;
  /** The one that instructions are fetched from. */
  readonly code: Memory;
  readonly registers: Registers;
  executable: Executable = { image: [], entry: 0 };
  devices: Devices = new BufferedDevices();
  watchers: readonly Watcher[] = [];
  restrictions: Restrictions = {};
  /** In a run that calls one subroutine: reaching this address ends the run, with the stop `RETURNED`. */
  returnAddress: number | undefined = undefined;
  /** When there is one, the run keeps it up to date. */
  callStack: CallStack | undefined = undefined;
  state = INITIAL_STATE;
  pc = 0;
  /** The address of the instruction that is running, or else of the last that ran; -1 before the first. */
  lastAddress = -1;
  steps = 0;
  inputPosition = 0;
  /** Set by the instruction that halts. */
  halted: Stop | undefined = undefined;
  /** The registers that the executable sets. */
  presets: readonly { index: number; value: number }[] = [];

  constructor(readonly architecture: Architecture) {
    const [first, ...others] = architecture.spaces;
    this.memory = new Memory(first);
    this.memories = [this.memory, ...others.map((space) => new Memory(space))];
    this.code = this.memories.find(({ space }) => space.holdsCode) ?? this.memory;
    this.registers = new Registers(architecture.registers);
  }

  loadExecutable(executable: Executable): void {
    this.executable = executable;
    this.presets = presetsOf(executable, this.architecture);
    for (const memory of this.memories) {
      memory.load(memory === this.code ? executable.image : (executable.otherImages?.[memory.space.name] ?? []));
    }
    this.reset();
  }

  /** Back to the loaded executable, at the cost of what the last run changed. */
  reset(devices: Devices = new BufferedDevices()): void {
    for (const memory of this.memories) memory.reset();
    this.registers.cells.fill(0);
    this.presetRegisters();
    this.devices = devices;
    this.watchers = [];
    this.restrictions = {};
    this.returnAddress = undefined;
    this.callStack = undefined;
    this.state = INITIAL_STATE;
    this.pc = this.executable.entry;
    this.lastAddress = -1;
    this.steps = 0;
    this.inputPosition = 0;
    this.halted = undefined;
  }

  /** Just after a reset: makes the registers and memory that the executable does not set hold seeded junk. */
  fillRandomly(seed: number): void {
    for (const memory of this.memories) memory.fillSeed = seed;
    const { specs } = this.registers;
    for (let index = 0; index < specs.length; index++) {
      if (specs[index]?.kind === "register") this.registers.set(index, junk(seed, -1 - index));
    }
    this.presetRegisters();
  }

  space(index: number): Memory {
    const memory = this.memories[index];
    if (!memory) throw new RangeError(`the machine has no address space ${index}`);
    return memory;
  }

  /** Unsigned. */
  get(index: number): number {
    for (const watcher of this.watchers) watcher.readRegister?.(this, index);
    return this.registers.get(index);
  }

  /** For a register of more bits than a number holds. */
  getWide(index: number): bigint {
    this.get(index);
    return this.registers.getWide(index);
  }

  set(index: number, value: number | bigint): void {
    for (const watcher of this.watchers) watcher.writeRegister?.(this, index);
    this.registers.set(index, value);
  }

  /** Unsigned; a word unless `count` says how many units. */
  load(address: number, count?: number, memory = this.memory): number {
    const units = count ?? memory.geometry.unitsPerWord;
    const index = memory.locate(address, units);
    if (index < 0)
      return memory.space.unmapped?.load(this, address, units) ?? this.refuse("reading", address, units, memory);
    if (memory.fillSeed !== undefined) memory.settle(address, units);
    if (this.watchers.length > 0)
      for (const watcher of this.watchers) watcher.readMemory?.(this, address, units, memory);
    return memory.readAt(index, units);
  }

  store(address: number, value: number, count?: number, memory = this.memory): void {
    const units = count ?? memory.geometry.unitsPerWord;
    const index = memory.locate(address, units);
    if (index >= 0) {
      if (this.watchers.length > 0)
        for (const watcher of this.watchers) watcher.writeMemory?.(this, address, units, memory);
      memory.writeAt(index, value, units);
    } else if (memory.space.unmapped) memory.space.unmapped.store(this, address, value, units);
    else this.refuse("writing", address, units, memory);
  }

  /** Reads part of an instruction, which watchers do not count as a data access. */
  fetch(address: number, count = this.code.geometry.unitsPerWord): number {
    if (this.code.locate(address, count) < 0) this.refuse("running", address, count, this.code);
    return this.code.read(address, count);
  }

  getState<Value extends StateVariable["initial"]>(variable: StateVariable<Value>): Value {
    return (this.state.get(variable) ?? variable.initial) as Value;
  }

  setState<Value extends StateVariable["initial"]>(variable: StateVariable<Value>, value: Value): void {
    this.state = new Map(this.state).set(variable, value);
  }

  /** The next byte of input, or undefined at its end. */
  input(): number | undefined {
    const byte = this.devices.inputAt(this.inputPosition);
    if (byte !== undefined) this.inputPosition++;
    return byte;
  }

  output(value: number): void {
    for (const watcher of this.watchers) watcher.output?.(this, value & 0xff);
    this.devices.write(value & 0xff);
  }

  /** Ends the run once this instruction is done. */
  halt(cause: string, kind: HaltKind = "instruction"): void {
    this.halted = { reason: "halt", cause, kind };
  }

  /** Halts with an exit status. */
  exit(exitStatus: number): void {
    this.halted = { reason: "halt", cause: `it exited with status ${exitStatus}`, kind: "instruction", exitStatus };
  }

  /** Ends the run now. An instruction must fault before it changes anything but `pc`. */
  fault(cause: string, help?: string): never {
    throw new Fault({ reason: "fault", cause, help });
  }

  /** An address as messages show it. */
  showAddress(address: number, { geometry } = this.memory): string {
    return address < 0 ? String(address) : `0x${hex(address, addressDigits(geometry))}`;
  }

  /** "0 to 0xFFFF", with more of the same for a sparse memory. */
  showRanges(memory = this.memory): string {
    const show = (address: number) => (address === 0 ? "0" : this.showAddress(address, memory));
    return memory.ranges.map(({ start, size }) => `${show(start)} to ${show(start + size - 1)}`).join(", ");
  }

  private presetRegisters(): void {
    for (const { index, value } of this.presets) this.registers.set(index, value);
  }

  private refuse(action: string, address: number, count: number, memory: Memory): never {
    const problem = memory.contains(address, count)
      ? `which is not a multiple of ${count}`
      : `outside ${memory.space.name} (${this.showRanges(memory)})`;
    return this.fault(`${action} address ${this.showAddress(address, memory)}, ${problem}`);
  }
}
