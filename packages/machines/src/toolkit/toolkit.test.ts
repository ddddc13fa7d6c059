import { InputError, UsageError } from "@asmgrade/base";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { configure } from "../index.ts";
import {
  assembled,
  assertDisassemblyRoundTrips,
  assertMutationsNeverCrash,
  diagnosticsOf,
  runSource,
  wordsOf,
} from "../testing/machines.ts";
import { machineFromModule } from "./index.ts";

const open = async (describe, options) =>
  configure(await machineFromModule("./m.mjs", async () => ({ default: describe })), options);
const s2With = (...instructions) => open(({ extendS2 }) => extendS2({ instructions }));
const inc = { name: "inc", format: "D", opcode: 14, run: (cpu, { r1, r2, disp }) => cpu.set(r1, cpu.get(r2) + disp) };
const run = () => {};

async function expectRefusal(opening, message) {
  const error = await opening.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(/^\.\/m\.mjs/);
  expect(error.message).toContain(message);
}

describe("extendS2", () => {
  test("an instruction runs, and is known by name, however it is spelt", async () => {
    const machine = await s2With(inc);
    const source = ".s inc 14\n.c\nxd inc r1 r1 5\ninc r2 r1 -7\ntrap stop r0\n.e";
    expect(runSource(machine, source).register("r2") | 0).toBe(-2);
    const { placements, object } = assembled(machine, source);
    expect(placements.map(({ form }) => form.mnemonic)).toEqual(["inc", "inc", "trap"]);
    expect(machine.instructions.map(({ syntax }) => syntax)).toContain("inc r1 r2 disp");
    expect(machine.disassemble(object)).toContain("inc r1 r1 5");
  });

  test("every format encodes, and X-format instructions can share an opcode", async () => {
    const machine = await s2With(
      { name: "push", format: "L", opcode: 15, operands: ["r1"], run },
      { name: "neg", format: "X", xop: 13, operands: ["r2", "r1"], run },
      { name: "p", format: "X", opcode: 16, xop: 0, run },
      { name: "q", format: "X", opcode: 16, xop: 1, run },
    );
    expect(wordsOf(machine, ".c\npush r1\nneg r2 r1\nq r1 r2 r3\n.e")).toBe("78400000 F844000D 80443001");
    expect(runSource(machine, ".c xx 16 0 0 0 2\n.e").stop.cause).toBe("xop 2 of opcode 16 is not an instruction");
  });

  test("S2's options still apply", async () => {
    const machine = await open(({ extendS2 }) => extendS2({ instructions: [inc] }), { shr: "logical" });
    expect(runSource(machine, ".c shr r1 r1\n.e", { registers: { r1: -1 } }).register("r1")).toBe(2 ** 31 - 1);
  });

  test.each([
    [{ opcode: 7 }, "its code already belongs to `add r1 r2 #disp`"],
    [{ opcode: 31 }, "its code already belongs to"],
    [{ format: "X", opcode: undefined, xop: 12 }, "already belongs to `trap num r2`"],
    [{ format: "X", opcode: 14, xop: 1 }, "already belongs to `inc r1 r2 disp`"],
    [{ name: "ADD" }, "belongs to another instruction"],
    [{ name: "inc" }, "belongs to another instruction"],
    [{ name: "eq" }, "belongs to another condition"],
    [{ name: "two words" }, "`name` is"],
    [{ format: "Y" }, 'make it "L", "D" or "X"'],
    [{ opcode: "15" }, "a whole number from 0 to 31"],
    [{ xop: 20 }, "has no xop"],
    [{ format: "X" }, "`xop` is missing"],
    [{ operands: ["r3"] }, "choose from r1, r2 and disp"],
    [{ opcod: 15 }, "did you mean `opcode`?"],
    [{ run: undefined }, "`run` is missing"],
    [{ run: async () => {} }, "not async"],
  ])("%j is refused: %s", (change, message) =>
    expectRefusal(s2With(inc, { ...inc, name: "other", opcode: 15, ...change }), message),
  );
});

describe("while a program runs", () => {
  const running = async (run) =>
    runSource(await s2With({ ...inc, run }), ".c inc r1 r2 -1\ntrap stop r0\n.e", { input: "A" });

  test.each([
    ["an error", () => JSON.parse("{")],
    [
      "an error that looks like the user's",
      () => {
        throw new InputError("no");
      },
    ],
    [
      "a string",
      () => {
        throw "no";
      },
    ],
    ["a misspelt field as a register", (cpu, { rd }) => cpu.get(rd)],
    ["a misspelt field in an address", (cpu, { offset }) => cpu.load(offset + 1)],
    ["a fraction", (cpu) => cpu.set(1, 0.5)],
    ["a product too large to be exact", (cpu) => cpu.set(1, 2 ** 31 * 2 ** 31)],
    [
      "a misspelt member",
      (cpu) => {
        cpu.PC = 4;
      },
    ],
  ])("%s is our failure, not a fault", async (_, run) => {
    const error = await running(run).catch((thrown) => thrown);
    expect(error).not.toBeInstanceOf(InputError);
    expect(error.message).toContain("./m.mjs: instruction `inc`: `run` threw");
  });

  test("`cpu.fault` and an address outside memory are the program's faults", async () => {
    expect((await running((cpu) => cpu.fault("stack empty"))).stop).toMatchObject({
      reason: "fault",
      cause: "stack empty",
    });
    expect((await running((cpu, { disp }) => cpu.load(disp))).stop.cause).toContain("reading address -1");
  });

  test("flags, memory, input and output are in reach", async () => {
    const { register, output } = await running((cpu) => {
      cpu.set("Z", true);
      cpu.store(2 ** 32 + 90, -5);
      cpu.print([cpu.signed(cpu.load(90)), cpu.input(), cpu.input(), cpu.pc]);
    });
    expect([register("Z"), output]).toEqual([1, "-5,65,-1,1"]);
  });
});

describe("defineMachine", () => {
  const description = {
    wordBits: 8,
    memoryWords: 256,
    registers: ["x", "y", "z"],
    flags: ["zero"],
    instructions: [
      { name: "stop", encoding: "11111111", run: (cpu) => cpu.halt() },
      {
        name: "get",
        encoding: "000001 r:2 at:8",
        operands: { r: "register", at: "unsigned" },
        run: (cpu, { r, at }) => cpu.set(r, cpu.load(at)),
      },
      {
        name: "bump",
        encoding: "01 by:4 r:2",
        operands: { r: "register", by: "signed" },
        run(cpu, { r, by }) {
          cpu.set(r, cpu.get(r) + by);
          cpu.set("zero", cpu.get(r) === 0);
        },
      },
      {
        name: "loop",
        encoding: "100 to:5",
        operands: { to: "relative" },
        run(cpu, { to }) {
          if (!cpu.get("zero")) cpu.pc += to;
        },
      },
    ],
  };
  const define = (change) => open(({ defineMachine }) => defineMachine({ ...description, ...change }));
  const SOURCE =
    ".equ STEP, 2\n.org 0x10\nGET x, n ; count\ntop: bump y STEP\nbump x, -1\nloop top\nstop\nn: .word 0b101, -1\n";

  test("a program assembles and runs", async () => {
    const machine = await define();
    expect(wordsOf(machine, SOURCE)).toBe("0416 49 7C 9D FF 05 FF");
    const { stop, register } = runSource(machine, SOURCE);
    expect([stop.reason, register("y")]).toEqual(["halt", 10]);
    const assembly = assembled(machine, SOURCE);
    expect(machine.listing(assembly)).toContain("10: 0416      GET x, n ; count\n");
    expect(machine.symbolTable(assembly)).toBe("STEP = 02\ntop = 12\nn = 16\n");
  });

  test.each([
    ["bump x, 1", "there is no instruction at 0x01"],
    [".word 0x43", "the word 43 at 0x00 is not an instruction"],
    [".word 4", "the word 04 at 0x00 is not an instruction"],
  ])("%s faults: %s", async (source, cause) => expect(runSource(await define(), source).stop.cause).toBe(cause));

  test.each([
    ["bump x, 8", "`by` must be from -8 to 7"],
    ["bump w, 1", "use x, y or z"],
    ["bump x", "takes 2 operands, found 1"],
    ["bmup x, 1", "did you mean `bump`?"],
    ["loop 17", "the distance to `17` (16) is out of range"],
    ["get x, y", "expected a number or a label"],
    ["get x, nowhere", "is not defined"],
    ["x: stop", "expected a new name"],
    [".word", "needs a value"],
  ])("%s is one error: %s", async (source, message) => {
    expect(diagnosticsOf(await define(), source)).toEqual([expect.stringContaining(message)]);
  });

  test("disassembly assembles to the same image, and mutated sources never crash", async () => {
    const machine = await define();
    const segment = fc.record({ at: fc.nat(230), units: fc.array(fc.nat(255), { maxLength: 26, size: "max" }) });
    assertDisassemblyRoundTrips(machine, fc.array(segment, { maxLength: 3 }));
    assertMutationsNeverCrash(machine, SOURCE);
  });

  const row = (encoding, operands) => ({
    instructions: [...description.instructions, { name: "new", encoding, operands, run }],
  });
  test.each([
    [{ wordBits: 12 }, "make it 8, 16 or 32"],
    [{ memoryWords: 257 }, "from 1 to 256"],
    [{ registers: 4 }, "a list of names"],
    [{ flags: ["X"] }, "named `X`"],
    [{ instructions: [] }, "is an empty list"],
    [{ instructions: [null] }, "instruction 1: expected an object"],
    [row("1100"), "has 4 bits"],
    [row("1100 rrrr"), "holds `rrrr`"],
    [row("1100 n:4"), "`n` has no kind"],
    [row("1100 0000", { n: "signed" }), "`n` has no field"],
    [row("1100 n:4", { n: "number" }), 'make it "register"'],
    [row("11111111 00000000"), "could also be `stop`"],
  ])("%j is refused: %s", (change, message) => expectRefusal(define(change), message));
});

test.each([
  [undefined, "must be a function, but is undefined"],
  [() => {}, "but returned undefined"],
  [() => ({ name: "mine" }), "but returned an object"],
  [({ extend }) => extend(), "failed as it loaded: TypeError"],
])("a module whose default export is %s is refused", (exported, message) => expectRefusal(open(exported), message));
