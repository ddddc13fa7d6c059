// What the engine can do that no built-in machine needs.
import { pack, unpack } from "@asmgrade/assembler";
import { CallStack, Cpu, RETURNED, run, tracer, UnwrittenReads, undo } from "@asmgrade/simulator";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stateOf } from "../../simulator/src/testing/ways.ts";
import { assembled, assertWaysAgree, runSource } from "./testing/machines.ts";
import { DATA, FILE, HEAP_END, STACK_END, TOP, testMachine, WIDE } from "./testing/test-machine.ts";

const RA = 7;
const lines = (text) => text.replaceAll("; ", "\n");
const ran = (text, options) => runSource(testMachine, lines(text), options);
const executableOf = (text) => testMachine.load({ assembly: assembled(testMachine, lines(text)) });

function loaded(text) {
  const cpu = new Cpu(testMachine.architecture);
  cpu.loadExecutable(executableOf(text));
  return cpu;
}

test("a split field holds any value, in pieces", () => {
  const [form] = testMachine.instructions;
  expect(pack(form, { op: 0, imm: 0x8305 }).toString(2)).toBe("10000010100000000000000000011000");
  fc.assert(
    fc.property(fc.integer({ min: -32768, max: 32767 }), (imm) => unpack(form, pack(form, { imm })).imm === imm),
  );
});

test.each([DATA, STACK_END - 4, TOP + 1020])("the word at %i is little-endian", (r1) => {
  const source = "sw r2 r1 0; sw r2 r1 0; lb r3 r1 0; lh r4 r1 2; sb r2 r1 3; lw r5 r1 0; exit zero";
  const { register } = ran(source, { registers: { r1, r2: 0x11223344 } });
  expect(["r3", "r4", "r5"].map(register)).toEqual([0x44, 0x1122, 0x44223344]);
});

test.each([
  [0, "0x00000000, outside RAM (0x10000000 to 0x100003FF, 0x7FFFFC00 to 0x7FFFFFFF, 0xFFFF0000 to 0xFFFF03FF)"],
  [DATA + 1024, "0x10000400, outside RAM"],
  [TOP + 2, "0xFFFF0002, which is not a multiple of 4"],
])("a load from %i faults", (r1, cause) => {
  expect(ran("lw r2 r1 0", { registers: { r1 } }).stop.cause).toContain(`reading address ${cause}`);
});

test("code and data are loaded into spaces of their own", () => {
  const { register } = ran("lw r2 r1 0; lrom r3 zero K; exit zero; K: .word 77", { registers: { r1: DATA } });
  expect(["r2", "r3"].map(register)).toEqual([0x04030201, 77]);
  expect(ran("jr r1", { registers: { r1: DATA } }).stop.cause).toBe(
    "running address 0x10000000, outside ROM (0 to 0xFF)",
  );
});

test("a program ends with an exit status", () => {
  expect(ran("addi r1 zero 3; exit r1").stop).toMatchObject({ reason: "halt", exitStatus: 3 });
});

test("a register holds 64 bits exactly", () => {
  const { cpu } = ran("addi r1 zero -1; shiftin r1; addi r1 zero -3; shiftin r1; exit zero");
  expect(cpu.getWide(WIDE)).toBe(2n ** 64n - 3n);
});

test("a reset takes the machine's own state back", () => {
  const { cpu } = ran("addi r1 zero 65; grow r2 r1; append r1; exit zero");
  expect([cpu.getState(HEAP_END), cpu.getState(FILE)]).toEqual([HEAP_END.initial + 65, "A"]);
  cpu.reset();
  expect([cpu.getState(HEAP_END), cpu.getState(FILE)]).toEqual([HEAP_END.initial, ""]);
});

test.each([
  ["grow zero r1", "it was still running after 50,000 steps"],
  ["append r1", "it was still running after 50,000 steps"],
  ["grow zero zero", "it repeats the same state for ever"],
])("a loop round `%s`: %s", (body, cause) => {
  expect(
    run(loaded(`addi r1 zero 1; L: ${body}; jal zero L`), { maxSteps: 50_000, findEndlessLoops: true }).cause,
  ).toBe(cause);
});

test("random fill reaches every range, and leaves what was loaded", () => {
  const cpu = loaded("lui r1 -1; lw r2 r1 0; lui r1 0x1000; lw r3 r1 0; exit zero");
  cpu.fillRandomly(1);
  const junk = cpu.memory.peek(TOP);
  run(cpu, { maxSteps: 9 });
  expect([cpu.get(2), cpu.get(3), cpu.get(6), cpu.memory.isWritten(TOP)]).toEqual([junk, 0x04030201, STACK_END, false]);
  expect([junk, cpu.get(5)]).not.toContain(0);
});

const COUNT_DOWN = `F: bne r1 zero DEEPER; jr ra
  DEEPER: addi sp sp -8; sw ra sp 0; sw r5 sp 4; addi r1 r1 -1; jal ra F; lw r5 sp 4; lw ra sp 0; addi sp sp 8; jr ra`;

test.each([0, Number.POSITIVE_INFINITY])(
  "a call is followed to its return, compiled after %d steps",
  (compileAfter) => {
    const cpu = loaded(COUNT_DOWN);
    cpu.set(1, 5);
    cpu.set(RA, 200);
    cpu.returnAddress = 200;
    cpu.callStack = new CallStack(RA);
    cpu.callStack.enter(0, 200);
    const unwritten = new UnwrittenReads(cpu, new Set([1, 6, RA]));
    cpu.watchers = [unwritten];
    expect(run(cpu, { maxSteps: 999, compileAfter })).toBe(RETURNED);
    // `r5` was never written, but it is only saved and restored.
    expect([cpu.callStack.top, cpu.callStack.deepestRecursion, unwritten.reads]).toEqual([undefined, 6, []]);
  },
);

/** Loops of any instructions. Only `r1` and `r2` are written, so that `r3` and `r4` keep pointing at memory. */
const samples = (() => {
  const fieldsOf = ({ mnemonic }) => ({
    a: fc.constantFrom(1, 2),
    b: /^[ls][whb]$/.test(mnemonic) ? fc.constantFrom(3, 4) : fc.nat(mnemonic === "lrom" ? 0 : 5),
    imm: fc.constantFrom(0, 4, 8),
  });
  const forms = testMachine.instructions.filter(({ mnemonic }) => mnemonic !== "exit" && mnemonic !== "jr");
  const word = fc.constantFrom(...forms).chain((form) => fc.record(fieldsOf(form)).map((fields) => pack(form, fields)));
  const restart = Array(9).fill(executableOf("jr zero").image[0].units[0]);
  return fc.tuple(fc.array(word, { minLength: 8, maxLength: 24 }), fc.integer()).map(([words, value]) => ({
    program: { image: [{ at: 0, units: [...words, ...restart] }], entry: 0 },
    registers: [0, value, 1, DATA + 252, TOP],
  }));
})();

test("both ways of running agree", () => assertWaysAgree(testMachine, samples));

test("undo takes back every step, whatever it changed", () => {
  const cpu = new Cpu(testMachine.architecture);
  fc.assert(
    fc.property(samples, ({ program, registers }) => {
      cpu.loadExecutable(program);
      for (const [index, value] of registers.entries()) cpu.set(index, value);
      cpu.callStack = new CallStack(1);
      const [records, states] = [[], [stateOf(cpu)]];
      cpu.watchers = [tracer(cpu, (record) => [records.push(record), states.push(stateOf(cpu))])];
      run(cpu, { maxSteps: 30 });
      while (records.length > 0) {
        undo(records.pop());
        expect(stateOf(cpu)).toEqual(states[records.length]);
      }
    }),
    { numRuns: 40 },
  );
});
