import fc from "fast-check";
import { expect, test } from "vitest";
import { BufferedDevices, findRegister, MAX_OUTPUT_BYTES, Registers, run } from "./index.ts";
import { Memory } from "./memory.ts";
import { A, halt, REGISTERS, toyCpu, WIDE, ZERO } from "./testing/toy.ts";

const bytes = (size) => new Memory({ name: "memory", geometry: { unitBits: 8, unitsPerWord: 4, size } });

test("a word is stored most significant unit first, also when negative", () => {
  const memory = bytes(16);
  memory.write(4, -2);
  expect([memory.read(4), memory.read(7, 1)]).toEqual([0xfffffffe, 0xfe]);
  expect([memory.isWritten(3), memory.isWritten(4, 4), memory.isWritten(8)]).toEqual([false, true, false]);
});

test("a reset restores what was loaded", () => {
  const writes = fc.array(fc.tuple(fc.nat(996), fc.integer()));
  const [memory, untouched] = [bytes(1000), bytes(1000)];
  for (const each of [memory, untouched]) each.load([{ at: 254, units: [1, 2, 3, 4] }]);
  fc.assert(
    fc.property(writes, (pairs) => {
      for (const [address, value] of pairs) memory.write(address, value);
      memory.reset();
      expect([memory.units.join(), memory.marks.join()]).toEqual([untouched.units.join(), untouched.marks.join()]);
    }),
  );
});

test("a reset visits only the pages that were touched", () => {
  const memory = bytes(1 << 24);
  for (const address of [0, 8, 0x7000fe]) memory.write(address, -1);
  expect(memory.pages.count).toBe(3);
  memory.units[0x1000] = 9;
  memory.reset();
  expect([memory.pages.count, memory.read(0x7000fe), memory.units[0x1000]]).toEqual([0, 0, 9]);
});

test("loading leaves nothing of the last program or its run", () => {
  const memory = bytes(8);
  memory.load([{ at: 0, units: [1, 2] }]);
  memory.write(4, -1);
  memory.load([{ at: 1, units: [7] }]);
  expect([memory.read(0), memory.read(4), memory.isWritten(0), memory.isWritten(4)]).toEqual([
    0x070000,
    0,
    false,
    false,
  ]);
});

test("a reset restores the program now loaded, not the one before it", () => {
  const memory = bytes(8);
  for (const unit of [1, 2]) {
    memory.load([{ at: 0, units: [unit] }]);
    memory.write(0, -1);
    memory.reset();
    expect(memory.units[0]).toBe(unit);
  }
});

test("registers keep as many bits as they have", () => {
  const registers = new Registers(REGISTERS);
  for (const index of [A, ZERO, WIDE]) registers.set(index, -1);
  expect([A, ZERO, WIDE].map((index) => registers.get(index))).toEqual([0xffff, 0, 2 ** 48 - 1]);
});

test("registers are found by name or alias in any case", () => {
  expect(["a", "ACC", "other"].map((name) => findRegister(REGISTERS, name))).toEqual([A, A, undefined]);
});

test("resetting a CPU goes back to the program's entry and registers", () => {
  const cpu = toyCpu([
    halt,
    (m) =>
      m.set(
        A,
        m.callOut((it) => it.input()),
      ),
    halt,
  ]);
  cpu.loadExecutable({ image: [], entry: 1, registers: { acc: 5 } });
  cpu.reset(new BufferedDevices(Uint8Array.of(9)));
  cpu.watchers = [{}];
  run(cpu, { maxSteps: 9 });
  expect(cpu.get(A)).toBe(9);
  cpu.reset();
  expect(cpu).toMatchObject({ pc: 1, steps: 0, lastAddress: -1, inputPosition: 0, halted: undefined, watchers: [] });
  expect(cpu.get(A)).toBe(5);
});

test("output is kept up to a limit", () => {
  const devices = new BufferedDevices();
  for (let count = 0; count <= MAX_OUTPUT_BYTES; count++) devices.write(0);
  expect([devices.output.length, devices.overflowed]).toEqual([MAX_OUTPUT_BYTES, true]);
});
