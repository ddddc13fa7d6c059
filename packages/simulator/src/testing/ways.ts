import fc from "fast-check";
import { expect } from "vitest";
import { Compiler } from "../compiler/compiler.ts";
import { BufferedDevices, CallStack, Cpu, run, UnwrittenReads } from "../index.ts";

/** Calls `action`, and gives the number of steps that ran compiled meanwhile. */
export function countCompiledSteps(action) {
  const { runUntil } = Compiler.prototype;
  let count = 0;
  Compiler.prototype.runUntil = function (steps) {
    const before = this.cpu.steps;
    runUntil.call(this, steps);
    count += this.cpu.steps - before;
  };
  try {
    action();
  } finally {
    Compiler.prototype.runUntil = runUntil;
  }
  return count;
}

/** All that a run can change. */
export function stateOf(cpu) {
  const pages = cpu.memories.flatMap(({ pages: { saved }, units, marks }) =>
    saved.map((page) => {
      const [now, loaded] = [
        [units, marks].map((all) => all.subarray(page.index, page.index + 256)),
        [page.units, page.marks],
      ];
      return now.join() === loaded.join() ? [] : [page.index, now.join()];
    }),
  );
  const { pc, lastAddress, steps, inputPosition, halted, state, callStack } = cpu;
  const calls = callStack && [callStack.top, callStack.deepestRecursion];
  return {
    pc,
    lastAddress,
    steps,
    inputPosition,
    halted,
    state,
    calls,
    cells: [...cpu.registers.cells],
    pages: pages.flat(),
  };
}

const sometimes = (value) => fc.option(value, { nil: undefined, freq: 2 });

/** The engine's features, in any mixture. */
const features = (registerCount) =>
  fc.record({
    fill: sometimes(fc.integer()),
    link: sometimes(fc.nat(Math.min(registerCount - 1, 7))),
    returnAfter: sometimes(fc.integer({ min: 4, max: 60 })),
    unwritten: sometimes(fc.array(fc.nat(registerCount - 1), { maxLength: 3 })),
  });

function outcome(cpu, { program, registers }, { fill, link, returnAfter, unwritten }, options) {
  const devices = new BufferedDevices(Uint8Array.of(105, 110, 112, 117, 116));
  cpu.loadExecutable(program);
  cpu.reset(devices);
  if (fill !== undefined) cpu.fillRandomly(fill);
  if (link !== undefined) cpu.callStack = new CallStack(link);
  if (returnAfter !== undefined) cpu.returnAddress = program.entry + returnAfter;
  const given = new Set([...cpu.registers.specs.keys()].filter((index) => !unwritten?.includes(index)));
  cpu.watchers = unwritten ? [new UnwrittenReads(cpu, given)] : [];
  for (const [index, value] of registers.entries()) cpu.registers.set(index, value);
  const stop = run(cpu, options);
  return { stop, ...stateOf(cpu), output: devices.output, reads: cpu.watchers[0]?.reads };
}

/**
 * Holds compiled code to the interpreter, and fails if none ran. `samples` gives `{ program, registers }`: an
 * executable, and starting values by register number.
 */
export function assertWaysAgree({ architecture }, samples, maxSteps = 300, numRuns = 100) {
  const [interpreted, mixed, compiled] = [0, 1, 2].map(() => new Cpu(architecture));
  const property = fc.property(samples, features(architecture.registers.length), (sample, chosen) => {
    const expected = outcome(interpreted, sample, chosen, { maxSteps, compileAfter: Number.POSITIVE_INFINITY });
    expect(outcome(mixed, sample, chosen, { maxSteps, compileAfter: 10 })).toEqual(expected);
    expect(outcome(compiled, sample, chosen, { maxSteps, compileAfter: 0 })).toEqual(expected);
  });
  expect(
    countCompiledSteps(() => fc.assert(property, { numRuns })),
    "steps that ran compiled",
  ).toBeGreaterThan(0);
}
