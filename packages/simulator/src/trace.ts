import type { Cpu } from "./cpu.ts";
import type { Memory } from "./memory.ts";
import type { Watcher } from "./watcher.ts";

export interface RegisterWrite {
  index: number;
  before: number;
  after: number;
}

export interface MemoryWrite {
  memory: Memory;
  address: number;
  count: number;
  before: number;
  after: number;
  /** How many of its units had been written. */
  writtenBefore: number;
}

/** All that one instruction did: enough to show it, and to take it back. */
export interface StepRecord {
  address: number;
  inputPosition: number;
  registers: RegisterWrite[];
  memory: MemoryWrite[];
  output: number[];
  /** Each takes back one change, and they are called last to first. */
  reversals: (() => void)[];
}

function begin(cpu: Cpu): StepRecord {
  const { pc, lastAddress, inputPosition, steps, state, callStack } = cpu;
  const reversals: StepRecord["reversals"] = [
    () => Object.assign(cpu, { pc, lastAddress, inputPosition, steps, state, halted: undefined }),
  ];
  if (callStack) reversals.push(callStack.backUp());
  return { address: pc, inputPosition, registers: [], memory: [], output: [], reversals };
}

/** Hands `onStep` a record of each instruction once it has run. Add it after any watcher that changes state. */
export function tracer(cpu: Cpu, onStep: (record: StepRecord) => void): Watcher {
  let record = begin(cpu);
  return {
    stopBefore() {
      record = begin(cpu);
      return undefined;
    },
    writeRegister({ registers }, index) {
      if (registers.specs[index]?.constantZero) return;
      record.registers.push({ index, before: registers.get(index), after: 0 });
      record.reversals.push(registers.backUp(index));
    },
    writeMemory(_, address, count, memory) {
      let writtenBefore = 0;
      for (let at = address; at < address + count; at++) writtenBefore += Number(memory.isWritten(at));
      record.memory.push({ memory, address, count, before: memory.read(address, count), after: 0, writtenBefore });
      record.reversals.push(memory.backUp(address, count));
    },
    output(_, byte) {
      record.output.push(byte);
    },
    afterStep({ registers }) {
      for (const write of record.registers) write.after = registers.get(write.index);
      for (const write of record.memory) write.after = write.memory.read(write.address, write.count);
      onStep(record);
    },
  };
}

/** Takes back the last instruction. Output already sent to a device is the caller's to take back. */
export function undo({ reversals }: StepRecord): void {
  for (const reverse of reversals.toReversed()) reverse();
}
