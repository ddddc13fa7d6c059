import fc from "fast-check";
import { expect, test } from "vitest";
import { countCompiledSteps } from "../../../simulator/src/testing/ways.ts";
import { assertWaysAgree, machineNamed, runSource } from "../testing/machines.ts";

const reptile = machineNamed("reptile");
const ENCODINGS = ["hardware", "listing", "skeleton"];
const runCode = (lines, registers, machine = reptile) =>
  runSource(machine, `.code\n${lines}\nend jmp end`, { registers });
/** Data is the only way to spell any word, and with no code it starts at address 0. */
const runWords = (words, registers) =>
  runSource(reptile, `.data\n${words.map((word, index) => `w${index}: ${word}`).join("\n")}`, { registers });

test.each([
  ["add 0 1 2", 0xffff, 1, 0],
  ["add 0 1 2", 20, 22, 42],
  ["sub 0 1 2", 3, 5, 0xfffe],
  ["and 0 1 2", 0b1100, 0b1010, 0b1000],
  ["or 0 1 2", 0b1100, 0b1010, 0b1110],
  ["xor 0 1 2", 0b1100, 0b1010, 0b0110],
  ["not 0 1", 0x00f0, 0, 0xff0f],
  ["not 0 1", 0xffff, 0, 0],
  ["inc 0", 0, 0, 2],
  ["dec 0", 0, 0, 0],
])("%s of %i and %i is %i, and sets Z by it", (line, r1, r2, result) => {
  for (const encoding of ENCODINGS) {
    const registers = { r0: 1, r1, r2, Z: Number(result !== 0) };
    const { register } = runCode(line, registers, machineNamed("reptile", { encoding }));
    expect([register("r0"), register("Z")]).toEqual([result, Number(result === 0)]);
  }
});

test("mov sets Z; ldi, ld and st leave it", () => {
  const { register } = runCode("mov 0 1\nldi 2 100\nst 2 2\nld 3 2", { r0: 9 });
  expect(["r0", "r3", "Z"].map(register)).toEqual([0, 100, 1]);
});

test("not can be logical", () => {
  const { register } = runCode("not 0 1\nnot 2 3", { r3: 6 }, machineNamed("reptile", { not: "logical" }));
  expect(["r0", "r2", "Z"].map(register)).toEqual([1, 0, 1]);
});

test("addresses wrap at 12 bits, and st takes the address first", () => {
  const { cpu, register } = runCode("st 1 2\nld 3 4", { r1: 0xf200, r2: 77, r4: 0x1200 });
  expect([cpu.memory.read(0x200), register("r3")]).toEqual([77, 77]);
});

test("the program counter wraps after an ldi in the last two words", () => {
  const source = `.code\nend jz end\nxor 0 0 0\njmp last\n${"inc 1\n".repeat(4091)}last ldi 2 7`;
  const { cpu, register } = runSource(reptile, source);
  expect([cpu.pc, cpu.steps, register("r2")]).toEqual([0, 4, 7]);
});

test("jz to itself halts only when Z is set", () => {
  expect(runCode("wait jz wait\ninc 1", { Z: 1 }).cpu).toMatchObject({ pc: 0, steps: 0 });
  expect(runCode("wait jz wait\ninc 1").cpu).toMatchObject({ pc: 2, steps: 2 });
});

test("a program with no last jump runs through empty memory and starts again", () => {
  const { stop, register } = runSource(reptile, ".code\ninc 1", { maxSteps: 3 * 4096 });
  expect([stop.reason, register("r1")]).toEqual(["step-limit", 3]);
});

test.each([6, 8, 9, 10, 11, 12, 13, 14, 15])("opcode %i faults", (opcode) => {
  const { stop, cpu } = runWords([0, opcode << 12]);
  expect(stop).toMatchObject({ reason: "fault", cause: expect.stringContaining("ran into its data") });
  expect(cpu).toMatchObject({ pc: 1, steps: 1 });
});

test.each([0x7a09, 0x7c09, 0x7f09, 0x7fc9])("the unassigned ALU word %i gives 0", (word) => {
  expect(["r1", "Z"].map(runWords([word, 0x5fff], { r1: 5 }).register)).toEqual([0, 1]);
});

test("unused bits are ignored, and inc reads the register in bits 5..3", () => {
  expect(["r1", "r2"].map(runWords([0x1ff9, 41, 0x7e8a, 0x5fff]).register)).toEqual([41, 42]);
});

test.each(ENCODINGS.flatMap((encoding) => ["bitwise", "logical"].map((not) => ({ encoding, not }))))(
  "both ways of running agree with %j",
  (options) => {
    const jump = fc.tuple(fc.constantFrom(0x4000, 0x5000), fc.integer({ min: -6, max: 3 }));
    const word = fc.oneof(
      { weight: 30, arbitrary: fc.nat(0xfff).map((bits) => 0x7000 | ((bits * 2731) & 0xfff)) },
      { weight: 20, arbitrary: fc.integer({ min: 0, max: 0x3fff }) },
      { weight: 5, arbitrary: jump.map(([op, offset]) => op | (offset & 0xfff)) },
      { weight: 1, arbitrary: fc.nat(0xffff) },
    );
    const programs = fc.record({
      // Low in memory, small register values store into the code; high, it wraps round the top.
      program: fc
        .tuple(fc.constantFrom(0, 4096 - 30), fc.array(word, { minLength: 30, maxLength: 30 }))
        .map(([at, units]) => ({ image: [{ at, units }], entry: at })),
      registers: fc.array(fc.oneof(fc.nat(30), fc.nat(0xffff)), { minLength: 9, maxLength: 9 }),
    });
    assertWaysAgree(machineNamed("reptile", options), programs, 100);
  },
);

test("a program that runs on through empty memory does so compiled", () => {
  const slide = () => runSource(machineNamed("reptile"), ".code\n inc 1\n", { maxSteps: 8192 });
  expect(countCompiledSteps(slide)).toBe(8192);
});
