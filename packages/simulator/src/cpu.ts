import { hex } from "@asmgrade/base";
import { addressDigits } from "@asmgrade/formats";
import type { Architecture, HaltKind, Program, Stop } from "./architecture.ts";
import { BufferedDevices, type Devices } from "./devices.ts";
import { Memory } from "./memory.ts";
import { findRegister, Registers } from "./registers.ts";
import type { Restrictions } from "./restrictions.ts";
import type { Watcher } from "./watcher.ts";

/** Unwinds an instruction that cannot finish. Not an Error, as faults are routine and a stack trace is costly. */
export class Fault {
  constructor(readonly stop: Stop) {}
}

/** A machine's state, and the accesses that its instructions are written in. One serves any number of runs. */
export class Cpu {
  readonly memory: Memory;
  readonly registers: Registers;
  program: Program = { image: [], entry: 0 };
  devices: Devices = new BufferedDevices();
  watchers: readonly Watcher[] = [];
  restrictions: Restrictions = {};
  pc = 0;
  /** The address of the instruction that is running, or else of the last that ran; -1 before the first. */
  lastAddress = -1;
  steps = 0;
  inputPosition = 0;
  /** Set by the instruction that halts. */
  halted: Stop | undefined;

  constructor(readonly architecture: Architecture) {
    this.memory = new Memory(architecture.geometry);
    this.registers = new Registers(architecture.registers);
  }

  loadProgram(program: Program): void {
    this.program = program;
    this.memory.load(program.image);
    this.reset();
  }

  /** Back to the loaded program, at the cost of what the last run changed. */
  reset(devices: Devices = new BufferedDevices()): void {
    this.memory.reset();
    this.registers.cells.fill(0);
    for (const [name, value] of Object.entries(this.program.registers ?? {})) {
      const index = findRegister(this.architecture.registers, name);
      if (index === undefined) throw new Error(`the program sets \`${name}\`, which is not a register`);
      this.registers.set(index, value);
    }
    this.devices = devices;
    this.watchers = [];
    this.restrictions = {};
    this.pc = this.program.entry;
    this.lastAddress = -1;
    this.steps = 0;
    this.inputPosition = 0;
    this.halted = undefined;
  }

  /** Unsigned. */
  get(index: number): number {
    for (const watcher of this.watchers) watcher.readRegister?.(this, index);
    return this.registers.get(index);
  }

  set(index: number, value: number): void {
    for (const watcher of this.watchers) watcher.writeRegister?.(this, index);
    this.registers.set(index, value);
  }

  /** Unsigned; a word unless `count` says how many units. */
  load(address: number, count = this.memory.geometry.unitsPerWord): number {
    this.checkAddress("reading", address, count);
    for (const watcher of this.watchers) watcher.readMemory?.(this, address, count);
    return this.memory.read(address, count);
  }

  store(address: number, value: number, count = this.memory.geometry.unitsPerWord): void {
    this.checkAddress("writing", address, count);
    for (const watcher of this.watchers) watcher.writeMemory?.(this, address, count);
    this.memory.write(address, value, count);
  }

  /** Reads part of an instruction, which watchers do not count as a data access. */
  fetch(address: number, count = this.memory.geometry.unitsPerWord): number {
    this.checkAddress("running", address, count);
    return this.memory.read(address, count);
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

  /** Ends the run now. An instruction must fault before it changes anything but `pc`. */
  fault(cause: string, help?: string): never {
    throw new Fault({ reason: "fault", cause, help });
  }

  /** An address as messages show it. */
  showAddress(address: number): string {
    return address < 0 ? String(address) : `0x${hex(address, addressDigits(this.memory.geometry))}`;
  }

  private checkAddress(action: string, address: number, count: number): void {
    if (this.memory.contains(address, count)) return;
    const last = this.showAddress(this.memory.geometry.size - 1);
    this.fault(`${action} address ${this.showAddress(address)}, outside memory (0 to ${last})`);
  }
}
