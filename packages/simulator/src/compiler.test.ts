import { afterEach, expect, test, vi } from "vitest";
import { run } from "./index.ts";
import { A, increment, restart, toyCpu } from "./testing/toy.ts";

afterEach(() => vi.unstubAllGlobals());

/** A loop that adds 1 by the plain path and 100 when compiled, so that the register shows which ran. */
function loopCpu() {
  const translate = vi.fn(
    (_, address) =>
      [
        { size: 1, code: `r[${A}] += 100;` },
        { size: 1, jump: { to: 0 } },
      ][address],
  );
  return { cpu: toyCpu([increment, restart], { sprint: () => 0, translate }), translate };
}

test("a compiled region keeps to the budget", () => {
  const { cpu } = loopCpu();
  run(cpu, { maxSteps: 7, compileAfter: 0 });
  expect([cpu.get(A), cpu.steps, cpu.pc, cpu.lastAddress]).toEqual([400, 7, 1, 0]);
});

test("a short run compiles nothing", () => {
  const { cpu, translate } = loopCpu();
  run(cpu, { maxSteps: 7 });
  expect(translate).not.toHaveBeenCalled();
});

test.for([
  [1, true],
  [50, false],
])("steps spread over %i places, compiled: %s", ([places, isCompiled]) => {
  const translate = vi.fn();
  const sprint = (cpu, budget) => {
    cpu.pc = (cpu.pc + 128) % (128 * places);
    return budget;
  };
  run(toyCpu([], { sprint, translate, size: 8192 }), { maxSteps: 100_000, compileAfter: 10_000 });
  expect(translate.mock.calls.length > 0).toBe(isCompiled);
});

test("a region serves every run of its program, and no other program", () => {
  const { cpu } = loopCpu();
  run(cpu, { maxSteps: 2, compileAfter: 0 });
  cpu.reset();
  run(cpu, { maxSteps: 2 });
  expect(cpu.get(A)).toBe(100);
  cpu.loadProgram({ ...cpu.program });
  run(cpu, { maxSteps: 2 });
  expect(cpu.get(A)).toBe(1);
});

test.for([
  [0, 101],
  [2, 200],
])("a change to memory at %i only retires an instruction that it hits", ([address, sum]) => {
  const { cpu } = loopCpu();
  run(cpu, { maxSteps: 2, compileAfter: 0 });
  cpu.memory.write(address, 99, 1);
  run(cpu, { maxSteps: 4 });
  expect(cpu.get(A)).toBe(sum);
});

test("where code may not be made from text, the program still runs, and it is tried once", () => {
  let tries = 0;
  class Forbidden {
    constructor() {
      tries++;
      throw new EvalError("forbidden");
    }
  }
  const { cpu } = loopCpu();
  vi.stubGlobal("Function", Forbidden);
  run(cpu, { maxSteps: 6, compileAfter: 0 });
  vi.unstubAllGlobals();
  expect([cpu.get(A), tries]).toEqual([3, 1]);
});
