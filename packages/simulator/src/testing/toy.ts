import { BufferedDevices, Cpu } from "../index.ts";

export const [A, ZERO, WIDE] = [0, 1, 2];

export const REGISTERS = [
  { name: "A", aliases: ["acc"], bits: 16, kind: "register" },
  { name: "zero", bits: 16, kind: "register", constantZero: true },
  { name: "wide", bits: 48, kind: "register" },
];

/** A CPU whose instruction at each address is a given meaning, so that a test says just what it does. */
export function toyCpu(meanings, { input = [], stopBefore } = {}) {
  const decode = (_, address) => ({ size: 1, next: address + 1, meaning: meanings[address] ?? halt });
  const spaces = [{ name: "memory", geometry: { unitBits: 8, unitsPerWord: 2, size: 4096 } }];
  const cpu = new Cpu({ spaces, registers: REGISTERS, decode, stopBefore, stopsOutsideCode: true });
  cpu.loadExecutable({ image: [{ at: 0, units: [1, 2, 3, 4] }], entry: 0 });
  cpu.reset(new BufferedDevices(Uint8Array.from(input)));
  return cpu;
}

export const callingOut = (action) => (m) => m.callOut(action);
export const increment = (m) => m.set(A, m.add(m.get(A), 1));
export const halt = callingOut((cpu) => cpu.halt("done"));
export const restart = (m) => m.jump(0);
