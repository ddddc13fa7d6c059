// The debugger's model, held to a plain run that is given the same edits and input.
import { encodeText } from "@asmgrade/base";
import { BufferedDevices, CallStack, Cpu, ReversibleRun, step } from "@asmgrade/simulator";
import fc from "fast-check";
import { expect, test } from "vitest";
import { countCompiledSteps, stateOf } from "../../simulator/src/testing/ways.ts";
import { MACHINES } from "./index.ts";
import { assembled, machineNamed } from "./testing/machines.ts";
import { DATA, testMachine } from "./testing/test-machine.ts";

const lines = (text) => text.replaceAll("; ", "\n");
const EVERY_FEATURE = lines(
  `lui r1 ${DATA >> 16}; A: jal ra B; addi r2 r2 1; addi r5 zero 30; bne r2 r5 A; exit r2; ` +
    "B: grow r3 r2; append r2; shiftin r3; lw r4 r1 0; add r4 r3; sh r4 r1 2; addi sp sp -4; sw ra sp 0; lrom r4 zero 1; jr ra",
);
const ECHO = lines("lis $1; .word 0xffff0004; A: lw $2, 0($1); sw $2, 8($1); add $3, $3, $2; beq $0, $0, A");
const SPIN = lines("A: addi r1 r1 1; bne r1 zero A");

const PROGRAMS = [
  ["the test machine", testMachine, EVERY_FEATURE],
  ["a program that echoes", machineNamed("mips"), ECHO],
  ...MACHINES.map(({ name, examples }) => [name, machineNamed(name), examples.programs[0].source]),
];

function startOf(machine, source) {
  const cpu = new Cpu(machine.architecture);
  cpu.loadExecutable(machine.load({ assembly: assembled(machine, source) }));
  return () => {
    const devices = new BufferedDevices(encodeText("first"));
    cpu.reset(devices);
    cpu.callStack = new CallStack(7);
    return { cpu, devices };
  };
}

function finish(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** Memory is edited near where the program is loaded, or else at the start of its space. */
function locationOf(cpu, { register, space, offset }) {
  if (register !== undefined) return { register: register % cpu.registers.specs.length };
  const memory = cpu.memories[space % cpu.memories.length];
  const base = memory === cpu.code ? cpu.executable.entry : memory.ranges[0].start;
  return { memory, address: base + offset, count: 1 };
}

/** One step at a time from the start. `inputs` has the input that each step was given. */
function plainRun(start, edits, inputs) {
  const { cpu, devices } = start();
  cpu.devices = { inputAt: (position) => inputs[cpu.steps][position], write: (byte) => devices.write(byte) };
  for (let done = 0; done <= inputs.length; done++) {
    for (const { place, value } of edits.filter((edit) => edit.step === done)) {
      const { register, memory, address } = locationOf(cpu, place);
      if (memory) memory.write(address, value, 1);
      else cpu.registers.set(register, value);
    }
    if (done < inputs.length) step(cpu);
  }
  return { cpu, output: devices.output };
}

/** The order in which pages were first written is no part of the state. */
function comparable({ cpu, output }) {
  const { pages, ...rest } = stateOf(cpu);
  return { ...rest, pages: pages.toSorted(), output };
}

const places = fc.oneof(fc.record({ register: fc.nat(40) }), fc.record({ space: fc.nat(1), offset: fc.nat(40) }));
const distances = fc.oneof(fc.nat(4), fc.nat(60));
const actions = fc.oneof(
  { arbitrary: fc.record({ forward: distances, watch: fc.option(places, { nil: undefined, freq: 2 }) }), weight: 3 },
  { arbitrary: fc.record({ back: distances }), weight: 2 },
  fc.record({ place: places, value: fc.nat(255) }),
  fc.record({ input: fc.uint8Array({ maxLength: 30 }) }),
);

test.each(PROGRAMS)("%s: any moves and edits leave the state of a plain run to that step", (_, machine, source) => {
  const [start, startPlain] = [startOf(machine, source), startOf(machine, source)];
  const sessions = fc.array(actions, { maxLength: 25, size: "max" });
  const property = fc.property(sessions, fc.constantFrom(1, 5, 100), (session, recordedSteps) => {
    const run = new ReversibleRun({ start, recordedSteps });
    const { cpu } = run;
    const inputs = [];
    let edits = [];
    for (const { forward, watch, back, place, value, input } of session) {
      const [from, printed] = [cpu.steps, [...run.output]];
      if (input) run.input = input;
      else if (place) {
        run.edit(locationOf(cpu, place), value);
        edits.push({ step: from, place, value });
      } else if (back === undefined) {
        const points = watch ? [{ kind: "watch", location: locationOf(cpu, watch) }] : [];
        const { output, hit } = finish(run.forward(forward, () => points));
        if (!run.stop && hit.length === 0) expect(cpu.steps).toBe(from + forward);
        expect([...printed, ...output]).toEqual(run.output);
        while (inputs.length < cpu.steps) inputs.push(run.input ?? encodeText("first"));
      } else {
        const { output } = finish(run.back(back));
        expect([cpu.steps, [...run.output, ...output]]).toEqual([Math.max(from - back, 0), printed]);
        expect(run.latest(1).length).toBe(Math.min(cpu.steps, 1));
        inputs.length = cpu.steps;
        edits = edits.filter((edit) => edit.step <= cpu.steps);
      }
      expect(comparable(run)).toEqual(comparable(plainRun(startPlain, edits, inputs)));
    }
  });
  fc.assert(property, { numRuns: 30 });
});

test("a watchpoint sees only its own address space", () => {
  const run = new ReversibleRun({ start: startOf(testMachine, EVERY_FEATURE), recordedSteps: 5 });
  const points = run.cpu.memories.map((memory) => ({ kind: "watch", location: { memory, address: DATA, count: 4 } }));
  expect(finish(run.forward(100, () => points)).hit.map((point) => points.indexOf(point))).toEqual([0]);
});

test("long moves run compiled, and a replay makes an edit again", () => {
  const run = new ReversibleRun({ start: startOf(testMachine, SPIN), recordedSteps: 5 });
  expect(countCompiledSteps(() => finish(run.forward(300_000)))).toBeGreaterThan(0);
  run.edit({ register: 1 }, 7);
  finish(run.forward(100_000));
  expect(countCompiledSteps(() => finish(run.back(99_990)))).toBeGreaterThan(0);
  expect(run.cpu.get(1)).toBe(12);
});

test.each([
  ["forward", 1e12],
  ["back", 10],
])("a move %s can be interrupted between slices", (direction, limit) => {
  const run = new ReversibleRun({ start: startOf(testMachine, SPIN), recordedSteps: 5 });
  finish(run.forward(100_000));
  const move = run[direction](limit);
  expect(move.next().done).toBe(false);
  run.interrupt();
  expect(finish(move).steps).toBeGreaterThan(10);
  expect([run.isReplaying, run.cpu.get(1)]).toEqual([false, Math.ceil(run.cpu.steps / 2)]);
});
