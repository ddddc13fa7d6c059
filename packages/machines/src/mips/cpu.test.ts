import { pack } from "@asmgrade/assembler";
import { BIG_ENDIAN, splitUnits } from "@asmgrade/base";
import { Cpu, run } from "@asmgrade/simulator";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assembled, assertWaysAgree, machineNamed, runSource } from "../testing/machines.ts";

const mips = machineNamed("mips");

describe("instructions", () => {
  test.each([
    ["add $3, $1, $2", 0x7fffffff, 2, { $3: 0x80000001 }],
    ["sub $3, $1, $2", 3, 5, { $3: -2 }],
    ["slt $3, $1, $2\nsltu $4, $1, $2", -1, 1, { $3: 1, $4: 0 }],
    ["slt $3, $1, $2\nsltu $4, $1, $2", 1, -1, { $3: 0, $4: 1 }],
    ["mult $1, $2\nmfhi $3\nmflo $4", -0x7fffffff, 0x7fffffff, { $3: 0xc0000000, $4: -1 }],
    ["multu $1, $2", -1, -1, { hi: 0xfffffffe, lo: 1 }],
    ["div $1, $2", -17, 5, { hi: -2, lo: -3 }],
    ["div $1, $2", -(2 ** 31), -1, { hi: 0, lo: 0x80000000 }],
    ["divu $1, $2", -1, 16, { hi: 15, lo: 0x0fffffff }],
    ["lis $3\n.word -9\nadd $0, $3, $3", 0, 0, { $3: -9, $0: 0 }],
    ["beq $1, $2, 1\nadd $3, $1, $0\nbne $1, $2, 1\nadd $4, $1, $0", 6, 6, { $3: 0, $4: 6 }],
    ["sw $1, -4($30)\nlw $3, -5($2)", -7, 0x01000001, { $3: -7 }],
    ["add $9, $31, $0\nadd $31, $1, $0\njalr $31\n.word 0\njr $9", 16, 0, { $31: 12 }],
    ["lw $4, 12($0)\nsw $4, 8($0)\n.word 0\nadd $3, $3, $1", 4, 0, { $3: 8 }],
  ])("%j with %i and %i", (source, $1, $2, expected) => {
    const { stop, register } = runSource(mips, `${source}\njr $31`, { registers: { $1, $2 } });
    expect(stop.reason).toBe("halt");
    for (const [name, value] of Object.entries(expected)) expect(register(name), name).toBe(value >>> 0);
  });

  test.each([
    ["lw $3, 0($30)", 0, "reading address 0x01000000, outside memory"],
    ["lw $3, 2($0)", 0, "reading address 0x00000002, which is not a multiple of 4"],
    ["sw $3, -4($0)", 0, "writing address 0xFFFFFFFC, outside memory"],
    ["sw $3, 4($1)", 0xffff0000, "writing address 0xFFFF0004"],
    ["lw $3, 12($1)", 0xffff0000, "reading address 0xFFFF000C"],
    ["div $3, $0", 0, "division by zero"],
    ["divu $3, $0", 0, "division by zero"],
    ["jr $1", 6, "running address 0x00000006, which is not a multiple of 4"],
    ["beq $0, $0, -2", 0, "running address 0xFFFFFFFC, outside memory"],
    ["mflo $4", 0, "there is no instruction at 0x00000004"],
    [".word 0x0220F809", 0, "the word 0x0220F809 at 0x00000000 is not an instruction"],
    ["sw $1, -4($30)\nlis $2\n.word 0xfffffc\njr $2", 0x1814, "running address 0x1000000, outside memory"],
  ])("%j faults and changes nothing", (source, $1, cause) => {
    const { stop, register } = runSource(mips, source, { registers: { $1, $3: 7 } });
    expect(stop).toMatchObject({ reason: "fault", cause: expect.stringContaining(cause) });
    expect([register("$3"), register("hi"), register("lo")]).toEqual([7, 0, 0]);
  });

  test("input is unsigned bytes and then -1, and output is the low byte", () => {
    const source = "lw $3, 4($1)\nlw $0, 4($1)\nlw $4, 4($1)\nlw $5, 4($1)\nsw $2, 12($1)\njr $31";
    const { register, output } = runSource(mips, source, { registers: { $1: 0xffff0000, $2: 0x1241 }, input: "é" });
    expect([register("$3"), register("$4"), register("$5"), output]).toEqual([0xc3, 2 ** 32 - 1, 2 ** 32 - 1, "A"]);
  });
});

test("an instruction reads only the registers that it names, and `lis` is one step", () => {
  const cpu = new Cpu(mips.architecture);
  cpu.loadExecutable(mips.load({ assembly: assembled(mips, "lis $4\n.word 8\nlw $5, 0($4)\nmflo $6\njr $31") }));
  const reads = [];
  cpu.watchers = [{ readRegister: (_, index) => reads.push(cpu.registers.specs[index].name) }];
  run(cpu, { maxSteps: 9 });
  expect([reads, cpu.steps]).toEqual([["$4", "lo", "$31"], 4]);
});

describe("both ways of running agree", () => {
  const values = fc.oneof(
    fc.integer(),
    fc.integer({ min: -3, max: 3 }),
    fc.constantFrom(-(2 ** 31), 2 ** 31 - 1, 0xffff),
  );
  const programOf = (words) => ({
    image: [{ at: 0, units: words.flatMap((word) => splitUnits(word, 4, BIG_ENDIAN)) }],
    entry: 0,
  });
  const formNamed = (name) => mips.instructions.find(({ mnemonic }) => mnemonic === name);

  test("on loops that run long, do input and output, and overwrite themselves", () => {
    // Registers 1 to 5 are data. 6 to 8 are never written: they point at memory, the devices and the code.
    const [data, near] = [fc.nat(5), fc.nat(3)];
    const fieldsOf = ({ group, mnemonic }) => {
      if (group === "jumps") return { s: fc.constant(8) };
      if (group === "branches") return { s: data, t: data, i: near };
      if (mnemonic.startsWith("div")) return { s: data, t: fc.constantFrom(1, 6, 7) };
      if (group !== "memory") return { d: data, s: data, t: data };
      return { t: data, s: fc.constantFrom(6, 6, 6, 6, 7, 0), i: fc.constant(mnemonic === "lw" ? 4 : 12) };
    };
    const instruction = fc
      .constantFrom(...mips.instructions)
      .chain((form) => fc.record(fieldsOf(form)).map((fields) => pack(form, { ...fields, ...form.fixed })));
    const restart = Array(4).fill(pack(formNamed("jr"), { s: 0 }));
    const samples = fc
      .tuple(fc.array(instruction, { minLength: 12, maxLength: 40 }), fc.array(values, { minLength: 6, maxLength: 6 }))
      .map(([words, registers]) => ({
        program: programOf([...words, ...restart]),
        registers: [...registers, 0xfffff0, 0xffff0000, 4 * (words.length - 1)],
      }));
    assertWaysAgree(mips, samples);

    const cpu = new Cpu(mips.architecture);
    const long = fc.sample(samples, 50).filter(({ program, registers }) => {
      cpu.loadExecutable(program);
      for (const [index, value] of registers.entries()) cpu.registers.set(index, value);
      return run(cpu, { maxSteps: 300 }).reason === "step-limit";
    });
    expect(long.length).toBeGreaterThan(25);
  });
});
