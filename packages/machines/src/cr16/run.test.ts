import { Cpu, run } from "@asmgrade/simulator";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assembled, assertWaysAgree, machineNamed, runSource } from "../testing/machines.ts";

const cr16 = machineNamed("cr16");
const FLAGS = ["C", "L", "F", "Z", "N"];
const flagsOf = ({ register }) => FLAGS.filter((flag) => register(flag) === 1).join("");
const withFlags = (set) => Object.fromEntries([...set].map((flag) => [flag, 1]));

test.each([
  ["add r1, r2", 1, 0xffff, 0, "C"],
  ["add r1, r2", 1, 0x7fff, 0x8000, "F"],
  ["addi -1, r2", 0, 5, 4, "C"],
  ["addi -1, r2", 0, 0, 0xffff, ""],
  ["sub r1, r2", 5, 3, 0xfffe, "C"],
  ["sub r1, r2", 3, 3, 0, ""],
  ["subi 1, r2", 0, 0x8000, 0x7fff, "F"],
  ["cmp r1, r2", 3, 3, 3, "Z"],
  ["cmp r1, r2", 0x8000, 1, 1, "L"],
  ["cmp r1, r2", 1, 0x8000, 0x8000, "N"],
  ["cmpi -1, r2", 0, 0xfffe, 0xfffe, "LN"],
  ["and r1, r2", 12, 10, 8, ""],
  ["andi 0xF0, r2", 0, 0xffff, 0xf0, ""],
  ["or r1, r2", 12, 10, 14, ""],
  ["ori 0x80, r2", 0, 1, 0x81, ""],
  ["xor r1, r2", 12, 10, 6, ""],
  ["xori 0xFF, r2", 0, 0x0101, 0x01fe, ""],
  ["mov r1, r2", 0, 9, 0, ""],
  ["movi -2, r2", 0, 9, 0xfe, ""],
  ["lui 0x12, r2", 0, 0xffff, 0x1200, ""],
  ["lsh r1, r2", 4, 0x1234, 0x2340, ""],
  ["lsh r1, r2", -4, 0x8000, 0x0800, ""],
  ["lsh r1, r2", 32, 1, 0, ""],
  ["lsh r1, r2", -16, 0xffff, 0, ""],
  ["lshi 31, r2", 0, 0x8000, 1, ""],
  ["stor r1, r2\nload r2, r2", 42, 0xffff, 42, ""],
  ["jal r2, r2\n.word 0xFFFF", 0, 2, 1, ""],
])("%j with r1 = %i and r2 = %i", (source, r1, r2, result, flags) => {
  const outcome = runSource(cr16, source, { registers: { r1, r2 } });
  expect([outcome.stop.reason, outcome.register("r2"), flagsOf(outcome)]).toEqual(["halt", result, flags]);
});

test.each([
  ["addi 1, r1", "LZN"],
  ["cmpi -1, r1", "CLF"],
  ["movi 1, r1\nandi 0, r1\nlshi 1, r1", "CLFZN"],
])("%j keeps the flags that it does not write", (source, flags) => {
  expect(flagsOf(runSource(cr16, source, { registers: withFlags("CLFZN") }))).toBe(flags);
});

describe("conditions", () => {
  const isTaken = (name, first, registers) =>
    [`b${name} END`, `j${name} r9`].map((transfer) => {
      const source = `${first}\n${transfer}\nmovi 1, r0\nEND: .end`;
      return runSource(cr16, source, { registers: { ...registers, r9: 3 } }).register("r0") === 0;
    });

  test("after cmp they read as first operand against second", () => {
    const values = [0, 1, 0x7fff, 0x8000, 0xffff];
    for (const [r1, r2] of values.flatMap((a) => values.map((b) => [a, b]))) {
      const [a, b] = Int16Array.of(r1, r2);
      const asUnsigned = { eq: r1 === r2, ne: r1 !== r2, hi: r1 > r2, ls: r1 <= r2, lo: r1 < r2, hs: r1 >= r2 };
      for (const [name, due] of Object.entries({ ...asUnsigned, gt: a > b, le: a <= b, lt: a < b, ge: a >= b })) {
        expect(isTaken(name, "cmp r1, r2", { r1, r2 }), `${r1} ${name} ${r2}`).toEqual([due, due]);
      }
    }
  });

  test.each(["", "C", "F", "CF"])("with the flags %j", (set) => {
    const [carry, overflow] = [set.includes("C"), set.includes("F")];
    for (const [name, due] of Object.entries({ cs: carry, cc: !carry, fs: overflow, fc: !overflow, uc: true })) {
      expect(isTaken(name, "mov r1, r1", withFlags(set)), name).toEqual([due, due]);
    }
  });

  test("a watcher hears once of each register that a jump reads", () => {
    const cpu = new Cpu(cr16.architecture);
    const reads = [];
    cpu.loadExecutable(cr16.load({ assembly: assembled(cr16, "movi 2, r5\njne r5") }));
    cpu.watchers = [{ readRegister: (_, index) => reads.push([cpu.lastAddress, cpu.registers.specs[index].name]) }];
    run(cpu, { maxSteps: 9 });
    expect(reads).toEqual([
      [1, "Z"],
      [1, "r5"],
    ]);
  });
});

test.each([
  [{ "zero-flag": "arithmetic" }, "subi 0, r1", "Z", 1],
  [{ movi: "sign-extend" }, "movi -2, r1", "r1", 0xfffe],
  [{ lshi: "twos-complement" }, "movi 8, r1\nlshi 31, r1", "r1", 4],
  [{ "branch-base": "next" }, "buc 1\nmovi 1, r1\naddi 2, r1", "r1", 2],
])("runs with %j", (options, source, register, value) => {
  expect(runSource(machineNamed("cr16", options), source).register(register)).toBe(value);
});

describe("starting and stopping", () => {
  test.each([
    ["movi 1, r1\nENTER: movi 2, r1", "halt", 1, 2],
    [".word 0xFFFF\n.move_word 1, r1", "halt", 2, 3],
    ["movi 9, r1\nmovi E, r2\nstor r1, r2\nE: .end", "halt", 3, 3],
    [".org 0xFFFF\nmovi 1, r1", "halt", 1, 0],
    ["movi 1, r1\n.org 9", "fault", 1, 1],
    ["movi 1, r1\n.word 0\n.word 1", "halt", 1, 1],
    ["movi 1, r1\n.word 0x0E61", "fault", 1, 1],
    ["A: buc A", "halt", 0, 0],
    ["juc r0", "halt", 0, 0],
    ["A: beq A\n.word 0xCF00", "halt", 2, 2],
    ["A: buc B\nB: buc A", "step-limit", 10, 0],
    ["movi 1, r1\n.org 0", "fault", 1, 1],
  ])("%j: %s after %i steps at %i", (source, reason, steps, pc) => {
    const { stop, cpu } = runSource(cr16, source, { maxSteps: 10 });
    expect([stop.reason, cpu.steps, cpu.pc]).toEqual([reason, steps, pc]);
  });

  test.each([
    ["movi 1, r1\n.org 0x100\n.word 7", "halt", 1],
    [".move_word 0xD105, r1\nmovi 4, r2\nstor r1, r2\n.org 0x100\n.word 7", "halt", 4],
    ["buc 9\n.org 0x100\n.word 7", "fault", 9],
    ["A: beq 2\nbuc -2\n.word 0\n.org 0xFFFF\ncmp r1, r1", "halt", 2],
  ])("an object file of %j: %s at %i", (source, reason, pc) => {
    const cpu = new Cpu(cr16.architecture);
    cpu.loadExecutable(cr16.load({ object: assembled(cr16, source).object, format: "ihex" }));
    expect([run(cpu, { maxSteps: 20 }).reason, cpu.pc]).toEqual([reason, pc]);
  });
});

test.each([{}, { lshi: "twos-complement", "zero-flag": "arithmetic", "branch-base": "next", movi: "sign-extend" }])(
  "both ways of running agree with %j",
  (options) => {
    const machine = machineNamed("cr16", options);
    const nibble = fc.nat(15);
    const joined = (...nibbles) => fc.tuple(...nibbles).map((all) => all.reduce((word, next) => word * 16 + next));
    const among = fc.constantFrom;
    const word = fc.oneof(
      { weight: 20, arbitrary: joined(among(0), nibble, among(1, 2, 3, 5, 9, 11, 13), nibble) },
      { weight: 12, arbitrary: joined(among(1, 2, 3, 5, 9, 11, 13, 15), nibble, nibble, nibble) },
      { weight: 6, arbitrary: joined(among(8), nibble, among(0, 1, 4), nibble) },
      { weight: 6, arbitrary: joined(among(4), nibble, among(0, 0, 4, 4, 8, 12), nibble) },
      { weight: 6, arbitrary: joined(among(12), nibble, among(0, 15), nibble) },
      { weight: 1, arbitrary: fc.nat(0xffff) },
    );
    const programs = fc.record({
      program: fc
        .tuple(fc.array(word, { minLength: 64, maxLength: 64 }), fc.nat(200))
        .map(([units, other]) => ({ image: [{ at: 0, units }], entry: 16, end: 64, otherEnds: new Set([other]) })),
      registers: fc.array(fc.oneof(fc.nat(63), fc.nat(0xffff)), { minLength: 21, maxLength: 21 }),
    });
    assertWaysAgree(machine, programs);
  },
);
