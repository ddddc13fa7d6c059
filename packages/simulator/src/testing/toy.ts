import { BufferedDevices, Cpu } from "../index.ts";

export const [A, ZERO, WIDE] = [0, 1, 2];

export const REGISTERS = [
  { name: "A", aliases: ["acc"], bits: 16, kind: "register" },
  { name: "zero", bits: 16, kind: "register", constantZero: true },
  { name: "wide", bits: 48, kind: "register" },
];

/** A CPU whose instruction at each address is a function, so that a test says just what it does. */
export function toyCpu(instructions, { input = [], sprint, translate, stopBefore, size = 4096 } = {}) {
  const step = (cpu) => instructions[cpu.pc++](cpu);
  const geometry = { unitBits: 8, unitsPerWord: 2, size };
  const cpu = new Cpu({ geometry, registers: REGISTERS, step, sprint, translate, stopBefore });
  cpu.loadProgram({ image: [{ at: 0, units: [1, 2, 3, 4] }], entry: 0 });
  cpu.reset(new BufferedDevices(Uint8Array.from(input)));
  return cpu;
}

export const increment = (cpu) => cpu.set(A, cpu.get(A) + 1);
export const halt = (cpu) => cpu.halt("done");

export function restart(cpu) {
  cpu.pc = 0;
}
