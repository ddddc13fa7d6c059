import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { CallStack, Cpu, run, UnwrittenReads } from "../index.ts";
import { ARITHMETIC } from "../meaning.ts";
import { A, halt, increment, restart, toyCpu } from "../testing/toy.ts";
import { countCompiledSteps } from "../testing/ways.ts";

afterEach(() => vi.unstubAllGlobals());

const compiledSteps = (cpu, maxSteps, compileAfter) => countCompiledSteps(() => run(cpu, { maxSteps, compileAfter }));

test("a region keeps to the budget", () => {
  const cpu = toyCpu([increment, restart]);
  expect([compiledSteps(cpu, 7, 0), cpu.get(A), cpu.steps, cpu.pc, cpu.lastAddress]).toEqual([6, 4, 7, 1, 0]);
});

test("a short run compiles nothing, and a long one nearly all", () => {
  expect(compiledSteps(toyCpu([increment, restart]), 1000)).toBe(0);
  expect(compiledSteps(toyCpu([increment, restart]), 5_000_000)).toBeGreaterThan(4_500_000);
});

test.each([
  ["a return address", (cpu) => (cpu.returnAddress = 999), 10],
  ["random fill", (cpu) => cpu.fillRandomly(1), 10],
  ["a call stack", (cpu) => (cpu.callStack = new CallStack(A)), 10],
  ["the search for unwritten reads", (cpu) => (cpu.watchers = [new UnwrittenReads(cpu, new Set([A]))]), 10],
  ["any other watcher", (cpu) => (cpu.watchers = [{}]), 0],
])("the steps that run compiled with %s", (_, setUp, steps) => {
  const cpu = toyCpu([(m) => m.set(A, m.load(0)), restart]);
  setUp(cpu);
  expect(compiledSteps(cpu, 10, 0)).toBe(steps);
});

test("a region serves every run of its executable, and no other", () => {
  const cpu = toyCpu([increment, restart]);
  run(cpu, { maxSteps: 2, compileAfter: 0 });
  cpu.reset();
  expect(compiledSteps(cpu, 2)).toBe(2);
  cpu.loadExecutable({ ...cpu.executable });
  expect(compiledSteps(cpu, 2)).toBe(0);
});

test.each([
  [0, 0],
  [3, 2],
])("a change to memory at %i retires only a region that it hits", (address, steps) => {
  const cpu = toyCpu([increment, restart]);
  run(cpu, { maxSteps: 2, compileAfter: 0 });
  cpu.memory.write(address, 99, 1);
  expect(compiledSteps(cpu, 4)).toBe(steps);
});

test("a region leaves a store into its own code to the interpreter", () => {
  const storingAt = (address) => toyCpu([(m) => m.store(address, m.load(address)), restart]);
  expect([0, 1, 2].map((address) => compiledSteps(storingAt(address), 10, 0))).toEqual([5, 5, 9]);
});

test("an instruction that the program has changed is interpreted, and the rest still compiled", () => {
  const cpu = toyCpu([increment, increment, restart]);
  cpu.memory.write(0, 99, 1);
  expect(compiledSteps(cpu, 9, 0)).toBe(6);
});

test.each([
  ["stores after it sets", (m) => [increment(m), m.store(100, 1)]],
  ["sets after it jumps", (m) => [m.jump(1), increment(m)]],
  ["may call out after it sets", (m) => [increment(m), m.when(m.get(A), () => halt(m))]],
])("an instruction that %s is left to the interpreter", (_, meaning) => {
  const cpu = toyCpu([meaning]);
  expect([compiledSteps(cpu, 1, 0), cpu.get(A)]).toEqual([0, 1]);
});

test("where code may not be made from text, the program still runs, and it is tried once", () => {
  let tries = 0;
  class Forbidden {
    constructor() {
      tries++;
      throw new EvalError("forbidden");
    }
  }
  const cpu = toyCpu([increment, restart]);
  vi.stubGlobal("Function", Forbidden);
  run(cpu, { maxSteps: 6, compileAfter: 0 });
  vi.unstubAllGlobals();
  expect([cpu.get(A), tries]).toEqual([3, 1]);
});

const asUnsigned = (value) => BigInt.asUintN(32, value);
const EXACT = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  multiplyHigh: (a, b) => (a * b) >> 32n,
  multiplyHighUnsigned: (a, b) => (asUnsigned(a) * asUnsigned(b)) >> 32n,
  divide: (a, b) => b && a / b,
  divideUnsigned: (a, b) => b && asUnsigned(a) / asUnsigned(b),
  remainder: (a, b) => b && a % b,
  remainderUnsigned: (a, b) => b && asUnsigned(a) % asUnsigned(b),
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  shiftLeft: (a, b) => a << (b & 31n),
  shiftRight: (a, b) => a >> (b & 31n),
  shiftRightUnsigned: (a, b) => asUnsigned(a) >> (b & 31n),
  signExtend: (a, b) => BigInt.asIntN(Number(b & 31n) || 32, a),
  equal: (a, b) => BigInt(a === b),
  notEqual: (a, b) => BigInt(a !== b),
  less: (a, b) => BigInt(a < b),
  lessUnsigned: (a, b) => BigInt(asUnsigned(a) < asUnsigned(b)),
};

test.each(Object.keys(ARITHMETIC))("%s is exact, interpreted and compiled", (operator) => {
  const meaning = (m) => m.set(2, m[operator](m.get(0), m.get(1)));
  const architecture = {
    spaces: [{ name: "memory", geometry: { unitBits: 32, unitsPerWord: 1, size: 1 } }],
    registers: ["a", "b", "result"].map((name) => ({ name, bits: 32, kind: "register" })),
    decode: () => ({ size: 1, next: 0, meaning }),
  };
  const word = fc.oneof(fc.integer(), fc.constantFrom(0, 1, -1, 32, 2 ** 31 - 1, -(2 ** 31)));
  for (const compileAfter of [0, Number.POSITIVE_INFINITY]) {
    const cpu = new Cpu(architecture);
    cpu.loadExecutable({ image: [{ at: 0, units: [0] }], entry: 0 });
    fc.assert(
      fc.property(word, word, (a, b) => {
        cpu.reset();
        cpu.set(0, a);
        cpu.set(1, b);
        expect(compiledSteps(cpu, 1, compileAfter)).toBe(compileAfter === 0 ? 1 : 0);
        expect(cpu.get(2)).toBe(Number(asUnsigned(EXACT[operator](BigInt(a), BigInt(b)))));
      }),
    );
  }
});
