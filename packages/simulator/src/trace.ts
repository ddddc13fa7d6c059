import type { Cpu } from "./cpu.ts";
import type { Watcher } from "./watcher.ts";

export interface RegisterWrite {
  index: number;
  before: number;
  after: number;
}

export interface MemoryWrite {
  address: number;
  count: number;
  before: number;
  after: number;
  writtenBefore: Uint8Array;
}

/** All that one instruction did: enough to show it, and to take it back. */
export interface StepRecord {
  address: number;
  previousAddress: number;
  inputPosition: number;
  registers: RegisterWrite[];
  memory: MemoryWrite[];
  output: number[];
}

/** Hands `onStep` a record of each instruction once it has run. Add it after any watcher that changes state. */
export function tracer(cpu: Cpu, onStep: (record: StepRecord) => void): Watcher {
  const begin = (): StepRecord => {
    const { pc, lastAddress, inputPosition } = cpu;
    return { address: pc, previousAddress: lastAddress, inputPosition, registers: [], memory: [], output: [] };
  };
  let record = begin();
  return {
    stopBefore() {
      record = begin();
      return undefined;
    },
    writeRegister({ registers }, index) {
      if (!registers.specs[index]?.constantZero)
        record.registers.push({ index, before: registers.get(index), after: 0 });
    },
    writeMemory({ memory }, address, count) {
      const writtenBefore = memory.written.slice(address, address + count);
      record.memory.push({ address, count, before: memory.read(address, count), after: 0, writtenBefore });
    },
    output(_, byte) {
      record.output.push(byte);
    },
    afterStep({ registers, memory }) {
      for (const write of record.registers) write.after = registers.get(write.index);
      for (const write of record.memory) write.after = memory.read(write.address, write.count);
      onStep(record);
    },
  };
}

/** Takes back the last instruction. Output already sent to a device is the caller's to take back. */
export function undo(cpu: Cpu, record: StepRecord): void {
  for (const { index, before } of record.registers.toReversed()) cpu.registers.set(index, before);
  for (const { address, count, before, writtenBefore } of record.memory.toReversed()) {
    cpu.memory.write(address, before, count);
    cpu.memory.written.set(writtenBefore, address);
  }
  cpu.pc = record.address;
  cpu.lastAddress = record.previousAddress;
  cpu.inputPosition = record.inputPosition;
  cpu.halted = undefined;
  cpu.steps--;
}
