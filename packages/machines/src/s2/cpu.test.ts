import { pack } from "@asmgrade/assembler";
import { plainObject } from "@asmgrade/formats";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  assembled,
  assertDisassemblyRoundTrips,
  assertWaysAgree,
  machineNamed,
  runSource,
} from "../testing/machines.ts";

const s2 = machineNamed("s2");
const ran = (code, registers = {}, machine = s2) => runSource(machine, `.c\n${code}\ntrap stop r0\n.e`, { registers });
const MIN = -(2 ** 31);

describe("results and flags", () => {
  test.each([
    ["add r3 r1 r2", 2 ** 31 - 1, 1, MIN],
    ["add r3 r1 r2", MIN, MIN, 0],
    ["sub r3 r1 #-4", 5, 0, 9],
    ["mul r3 r1 r2", 2 ** 31 - 1, 2 ** 31 - 1, 1],
    ["div r3 r1 r2", -7, 2, -3],
    ["div r3 r1 r2", -1, 2, 0],
    ["div r3 r1 #-1", MIN, 0, MIN],
    ["and r3 r1 #-2", -1, 0, -2],
    ["or r3 r1 r2", 12, 10, 14],
    ["xor r3 r1 r2", 12, 10, 6],
    ["shl r3 r1", 2 ** 30, 0, MIN],
    ["shr r3 r1", -5, 0, -3],
  ])("%s of %i and %i is %i", (line, r1, r2, expected) => {
    const { register } = ran(line, { r1, r2 });
    expect([register("r3") | 0, register("Z"), register("S")]).toEqual([
      expected,
      Number(expected === 0),
      Number(expected < 0),
    ]);
  });

  test("`shr: logical` brings in 0", () => {
    expect(ran("shr r3 r1", { r1: -2 }, machineNamed("s2", { shr: "logical" })).register("r3")).toBe(2 ** 31 - 1);
  });

  test("r0 stays 0 but its result sets the flags, which loads leave alone", () => {
    const { register } = ran("sub r0 r0 #1\nld r1 #0\nld r0 #5");
    expect([register("r0"), register("Z"), register("S")]).toEqual([0, 0, 1]);
  });
});

test.each([
  ["always", "111"],
  ["eq", "010"],
  ["neq", "101"],
  ["lt", "100"],
  ["le", "110"],
  ["ge", "011"],
  ["gt", "001"],
])("`jmp %s` after a negative, zero and positive result: %s", (condition, expected) => {
  const code = `or r0 r1 r1\nld r2 #1\njmp ${condition} out\nld r2 #0\n:out trap print r2`;
  expect([-1, 0, 1].map((r1) => ran(code, { r1 }).output).join("")).toBe(expected);
});

test("each mode stores and loads, and an address wraps to 32 bits", () => {
  const code = "st 100 r1\nst @102 r2 r1\nst +r2 r3 r1\nld r4 101\nld r5 @103 r2\nld r6 +r3 r2\nld r7 100\nld r8 103";
  const { register } = ran(code, { r1: 9, r2: -1, r3: 103 });
  expect(["r4", "r5", "r6", "r7", "r8"].map(register)).toEqual([9, 9, 9, 9, 0]);
});

test("`jal` links, `jr` returns and the traps print", () => {
  const code = "jal r9 show\ntrap stop r0\n:show trap print r1\ntrap printc r2\njr r9";
  expect(ran(code, { r1: MIN, r2: 0x121 }).output).toBe("-2147483648!");
});

test.each([
  ["div r1 r1 r0", "division by zero"],
  ["ld r1 -1", "outside memory"],
  ["st @0 r2 r1", "outside memory"],
  ["xl 14 r1 0", "opcode 14 is not an instruction"],
  ["xx 31 r1 r1 r1 13", "xop 13 is not an instruction"],
  ["xl 5 7 0", "there is no condition 7"],
  ["trap 3 r1", "there is no trap 3"],
])("%s faults and changes nothing", (line, cause) => {
  const { stop, cpu, register } = ran(line, { r1: 8, r2: 2 ** 22 });
  expect(stop).toMatchObject({ reason: "fault", cause: expect.stringContaining(cause) });
  expect([cpu.pc, cpu.steps, register("r1"), register("Z")]).toEqual([0, 0, 8, 0]);
});

test("only a word that was loaded or stored can run", () => {
  expect(ran("jmp always 50").stop.cause).toBe("there is no instruction at address 50");
  expect(ran("jr r1", { r1: -1 }).stop.cause).toContain("running address -1");
  expect(ran("ld r1 3\nst 50 r1\njmp always 50").stop.reason).toBe("halt");
});

test("a jump to itself runs out the budget", () => {
  expect(ran(":spin jmp always spin").stop.reason).toBe("step-limit");
});

test("a run starts at the lowest instruction, from source and from object text", () => {
  const assembly = assembled(s2, ".a 30\n.c jr r1\n.a 5\n.w 1\n.c jr r2\n.e");
  const [codec] = s2.codecs;
  const { object } = codec.read(codec.write(assembly.object, s2.geometry), s2.geometry);
  expect([s2.load({ assembly }).entry, s2.load({ object, format: codec.name }).entry]).toEqual([6, 6]);
  expect(s2.load({ assembly: assembled(s2, ".a 5\n.w 1\n.e") }).entry).toBe(0);
});

const LENGTH = 40;
const anyWord = fc.integer().map((word) => word >>> 0);
const register = fc.nat(7);
// Small addresses and registers keep a program jumping within itself, and storing into itself.
const likelyWord = fc
  .record({
    form: fc.constantFrom(...s2.instructions.filter(({ group }) => group !== "extended")),
    fields: fc.record({
      r1: register,
      r2: register,
      r3: register,
      cond: fc.nat(6),
      num: fc.constantFrom(1, 2),
      ads: fc.nat(LENGTH - 1),
      disp: fc.integer({ min: -3, max: LENGTH }),
    }),
  })
  .map(({ form, fields }) => pack(form, fields));
const mostly = (likely, other) => fc.oneof({ weight: 40, arbitrary: likely }, { weight: 1, arbitrary: other });

test.each(["arithmetic", "logical"])("both ways of running agree, with shr %s", (shr) => {
  const jumpToStart = 5 << 27;
  const words = fc.array(mostly(likelyWord, anyWord), { minLength: LENGTH, maxLength: LENGTH });
  const value = fc.oneof(fc.nat(LENGTH), fc.nat(LENGTH), fc.constantFrom(-1, MIN, 2 ** 22 - 1), fc.integer());
  const samples = fc.record({
    program: words.map((units) => ({ image: [{ at: 0, units: [...units, jumpToStart] }], entry: 0 })),
    registers: fc.array(value, { minLength: 34, maxLength: 34 }),
  });
  assertWaysAgree(machineNamed("s2", { shr }), samples);
});

test("disassembly assembles to the same image", () => {
  const units = fc.array(
    fc.oneof(
      likelyWord,
      anyWord,
      fc.nat(2 ** 20).map((low) => ((31 << 27) | (low << 12) | (low % 14)) >>> 0),
    ),
    { maxLength: 30 },
  );
  assertDisassemblyRoundTrips(s2, fc.array(fc.record({ at: fc.nat(2 ** 22 - 30), units }), { maxLength: 3 }));
});

test("disassembly keeps data and unknown instructions apart when the object does", () => {
  const { object, image } = assembled(s2, ".w 11\n.c xd 20 r1 r2 -3\ntrap 1 r4\n.e");
  expect(s2.disassemble(object).replace(/ *;;.*|^ +/gm, "")).toBe(
    ".a 0\n.w\n11\n.c\nxd 20 r1 r2 -3\ntrap print r4\n.e\n",
  );
  expect(s2.disassemble(plainObject(image))).toContain("ld r0 11");
});
