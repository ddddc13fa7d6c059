import { expect, test } from "vitest";
import { expectedSum, LOOPS } from "../bench/workloads/loops.mjs";
import { assembled, machineNamed } from "../packages/machines/src/testing/machines.ts";
import { Cpu, findRegister, run } from "../packages/simulator/src/index.ts";
import { countCompiledSteps } from "../packages/simulator/src/testing/ways.ts";

const ROUNDS = 3;

test.for(Object.entries(LOOPS))("the benchmark's loop runs compiled on %s", ([name, { source, sum, bits }]) => {
  const machine = machineNamed(name);
  const cpu = new Cpu(machine.architecture);
  cpu.loadExecutable(machine.load({ assembly: assembled(machine, source(ROUNDS)) }));
  const compiled = countCompiledSteps(() => expect(run(cpu, { maxSteps: 1e6, compileAfter: 0 }).reason).toBe("halt"));
  expect(cpu.get(findRegister(machine.architecture.registers, sum))).toBe(expectedSum(ROUNDS, bits));
  expect(compiled / cpu.steps).toBeGreaterThan(0.998);
});

test.for([
  [100_000, false],
  [1_000_000, true],
])("a run with a budget of %i steps is worth compiling: %s", ([maxSteps, isCompiled]) => {
  const machine = machineNamed("mips");
  const cpu = new Cpu(machine.architecture);
  cpu.loadExecutable(machine.load({ assembly: assembled(machine, LOOPS.mips.source(20)) }));
  expect(countCompiledSteps(() => run(cpu, { maxSteps })) > 0).toBe(isCompiled);
  expect(cpu.steps).toBeGreaterThan(50_000);
});
