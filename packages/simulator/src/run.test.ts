import { describe, expect, test } from "vitest";
import { run, step, tracer, undo } from "./index.ts";
import { A, callingOut, halt, increment, restart, toyCpu, WIDE, ZERO } from "./testing/toy.ts";
import { stateOf } from "./testing/ways.ts";

describe("budgets", () => {
  test.each([
    [0, "step-limit", 0],
    [1, "step-limit", 1],
    [2, "halt", 2],
    [3, "halt", 2],
  ])("two instructions with a budget of %i: %s after %i", (maxSteps, reason, steps) => {
    const cpu = toyCpu([increment, halt]);
    expect([run(cpu, { maxSteps }).reason, cpu.steps]).toEqual([reason, steps]);
  });

  test("a stop that needs no step outranks a spent budget", () => {
    const stopBefore = ({ pc }) => (pc === 1 ? { reason: "halt", cause: "the end" } : undefined);
    expect(run(toyCpu([increment], { stopBefore }), { maxSteps: 1 }).reason).toBe("halt");
  });

  test("the budget counts from the reset, and a halted CPU stays halted", () => {
    const cpu = toyCpu([increment, increment, halt, increment]);
    for (const maxSteps of [1, 1]) run(cpu, { maxSteps });
    expect(cpu.steps).toBe(1);
    for (const maxSteps of [9, 9]) run(cpu, { maxSteps });
    expect([cpu.steps, step(cpu).reason]).toEqual([3, "halt"]);
  });
});

describe("faults", () => {
  test.each([
    [(cpu) => cpu.load(4095), "reading address 0xFFF, outside memory (0 to 0xFFF)"],
    [(cpu) => cpu.store(-1, 0), "writing address -1, outside memory (0 to 0xFFF)"],
    [(cpu) => cpu.fetch(4096), "running address 0x1000, outside memory (0 to 0xFFF)"],
  ])("leave the CPU at the instruction that could not run (%#)", (instruction, cause) => {
    const cpu = toyCpu([increment, callingOut(instruction)]);
    expect(run(cpu, { maxSteps: 9 })).toEqual({ reason: "fault", cause });
    expect(cpu).toMatchObject({ pc: 1, lastAddress: 0, steps: 1 });
  });

  test("a bug of ours is thrown, not blamed on the program", () => {
    expect(() => run(toyCpu([(m) => m.absent()]), { maxSteps: 1 })).toThrow(TypeError);
  });
});

describe("endless loops", () => {
  const hunt = (cpu) => run(cpu, { maxSteps: 200_000, findEndlessLoops: true });
  const haltIf = (isDone) => callingOut((cpu) => isDone(cpu) && cpu.halt("done"));

  test("a repeated state is proved long before the budget", () => {
    const cpu = toyCpu([(m) => m.store(100, m.xor(m.load(100), 1)), () => {}, restart]);
    expect(hunt(cpu)).toEqual({ reason: "step-limit", cause: "it repeats the same state for ever" });
    expect(cpu.steps).toBeLessThan(20_000);
  });

  test.each([
    ["a register", (cpu) => cpu.set(A, cpu.get(A) + 1), (cpu) => cpu.get(A) === 9000],
    ["high bits", (cpu) => cpu.set(WIDE, cpu.get(WIDE) + 2 ** 32), (cpu) => cpu.get(WIDE) === 9000 * 2 ** 32],
    ["memory", (cpu) => cpu.store(100, cpu.load(100) + 1), (cpu) => cpu.load(100) === 9000],
    ["the input", (cpu) => cpu.input(), (cpu) => cpu.inputPosition === 9000],
  ])("a loop whose only progress is in %s is not endless", (_, advance, isDone) => {
    expect(hunt(toyCpu([callingOut(advance), haltIf(isDone), restart], { input: Array(9000).fill(0) })).reason).toBe(
      "halt",
    );
  });
});

describe("watchers", () => {
  const busy = (cpu) => {
    cpu.set(A, cpu.input());
    cpu.set(A, cpu.get(A) + cpu.load(0));
    cpu.set(ZERO, 1);
    cpu.store(3, 0xaabb);
    cpu.output(0x141);
  };

  test("one can end the run", () => {
    const cpu = toyCpu([increment, restart]);
    cpu.watchers = [{ stopBefore: ({ steps }) => (steps === 5 ? { reason: "halt", cause: "enough" } : undefined) }];
    expect([run(cpu, { maxSteps: 99 }).cause, cpu.steps]).toEqual(["enough", 5]);
  });

  test("a trace records each change, and undo takes it all back", () => {
    const cpu = toyCpu([callingOut(busy), halt], { input: [7] });
    const before = stateOf(cpu);
    const records = [];
    cpu.watchers = [tracer(cpu, (record) => records.push(record))];
    run(cpu, { maxSteps: 9 });
    expect(records.map(({ address }) => address)).toEqual([0, 1]);
    expect(records[0]).toMatchObject({
      registers: [
        { index: A, before: 0, after: 0x109 },
        { index: A, before: 7, after: 0x109 },
      ],
      memory: [{ address: 3, count: 2, before: 0x0400, after: 0xaabb }],
      output: [0x41],
    });
    for (const record of records.toReversed()) undo(record);
    expect(stateOf(cpu)).toEqual(before);
  });
});
