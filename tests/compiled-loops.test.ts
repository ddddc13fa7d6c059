import { expect, test, vi } from "vitest";
import { expectedSum, LOOPS } from "../bench/workloads/loops.mjs";
import { assembled, machineNamed } from "../packages/machines/src/testing/machines.ts";
import { Cpu, findRegister, run } from "../packages/simulator/src/index.ts";

const ROUNDS = 3;

// The property tests would also pass if nothing were ever compiled.
test.for(Object.entries(LOOPS))("the benchmark's loop runs compiled on %s", ([name, { source, sum, bits }]) => {
  const machine = machineNamed(name);
  const step = vi.fn(machine.architecture.step);
  const cpu = new Cpu({ ...machine.architecture, step, sprint: () => 0 });
  cpu.loadProgram(machine.load({ assembly: assembled(machine, source(ROUNDS)) }));
  expect(run(cpu, { maxSteps: 1e6, compileAfter: 0 }).reason).toBe("halt");
  expect(cpu.get(findRegister(machine.architecture.registers, sum))).toBe(expectedSum(ROUNDS, bits));
  expect(step.mock.calls.length).toBeLessThan(cpu.steps / 500);
});
