// Each of these is a watcher that puts one kind of mistake right while the program runs.

import type { Cpu, Stop, Watcher } from "@asmgrade/simulator";
import type { Calls } from "../flow/calls.ts";
import type { Read, Step } from "../flow/record.ts";

const HALTED: Stop = { reason: "halt", cause: "it was stopped" };

/** As if a register were saved before a call and restored after it. */
export function preserving(register: number, call: Step, { all }: Calls): Watcher {
  const exits = new Set(all.map(({ exit }) => exit?.address));
  const saved: number[] = [];
  return {
    beforeStep: ({ pc, registers }) => pc === call.address && saved.push(registers.get(register)),
    afterStep({ pc, lastAddress, registers }) {
      const value = pc === call.next && exits.has(lastAddress) ? saved.pop() : undefined;
      if (value !== undefined) registers.set(register, value);
    },
  };
}

/** As if the program halted instead of going on from `step` as it did. */
export function haltingAfter({ address, target }: Step): Watcher {
  return { stopBefore: ({ lastAddress, pc }) => (lastAddress === address && pc === target ? HALTED : undefined) };
}

/** As if the program went on from `step` to another address than it did. */
export function jumpingAfter({ address, target }: Step, instead: (cpu: Cpu) => number): Watcher {
  return {
    afterStep(cpu) {
      if (cpu.lastAddress !== address || cpu.pc !== target) return;
      cpu.pc = instead(cpu);
      // A jump to itself has halted the machine.
      cpu.halted = undefined;
    },
  };
}

/** As if what `read` reads had been given a value before the run. */
export function startingWith({ register, address = 0, count }: Read, value: number): Watcher {
  return {
    beforeStep({ steps, registers, memory }) {
      if (steps > 0) return;
      if (register === undefined) memory.write(address, value, count);
      else registers.set(register, value);
    },
  };
}

/** As if each load for which `valueFor` has a value gave that. */
export function loading(valueFor: (cpu: Cpu, address: number) => number | undefined): Watcher {
  let undo: (() => void) | undefined;
  return {
    readMemory(cpu, address, count, memory) {
      const value = undo || memory !== cpu.memory ? undefined : valueFor(cpu, address);
      if (value === undefined) return;
      undo = memory.backUp(address, count);
      memory.write(address, value, count);
    },
    afterStep() {
      undo?.();
      undo = undefined;
    },
  };
}

/** As if each store by `step`'s instruction stored only as many units as `unitsAt` says, which may be none. */
export function storing(step: Step, unitsAt: (address: number, count: number) => number): Watcher {
  let redo: (() => void) | undefined;
  return {
    writeMemory(cpu, address, count, memory) {
      if (cpu.lastAddress !== step.address || memory !== cpu.memory) return;
      const undo = memory.backUp(address, count);
      redo = () => {
        const [value, units] = [memory.read(address, count), unitsAt(address, count)];
        undo();
        if (units > 0) memory.write(address, value, units);
      };
    },
    afterStep() {
      redo?.();
      redo = undefined;
    },
  };
}
