import { assemble, highlight } from "@asmgrade/assembler";
import { encodeText, hasErrors, latin1 } from "@asmgrade/base";
import { imageOf, plainObject, unitsToHex } from "@asmgrade/formats";
import { BufferedDevices, Cpu, findRegister, run } from "@asmgrade/simulator";
import fc from "fast-check";
import { expect } from "vitest";
import { mutationsOf } from "../../../formats/src/testing/codecs.ts";
import { configure, findMachine, MACHINES, optionsOf } from "../index.ts";

export { mutationsOf };

export const machineNamed = (name, options) => configure(findMachine(name), options);

/** Each machine as `[name, options]`: with its defaults, with every option at its second value, and so on. */
export const VARIANTS = MACHINES.flatMap((definition) => {
  const options = [...optionsOf(definition)];
  const choices = Math.max(...options.map(([, { values }]) => values.length));
  return Array.from({ length: choices }, (_, choice) => [
    definition.name,
    Object.fromEntries(
      options.flatMap(([name, { values }]) => (choice > 0 && values[choice] ? [[name, values[choice]]] : [])),
    ),
  ]);
});

const SAMPLES = import.meta.glob("../*/testing/*.asm", { query: "?raw", import: "default", eager: true });

/** A source that uses most of a machine's grammar: its family's `testing/FAMILY.asm`, or else its first example. */
export function sampleOf({ family, definition }) {
  const path = Object.keys(SAMPLES).find((each) => each.endsWith(`/${family}.asm`));
  return SAMPLES[path] ?? definition.examples.programs[0].source;
}

export function assembled(machine, source) {
  const assembly = assemble(source, machine.dialect);
  expect(assembly.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return assembly;
}

/** Each emitting statement's units as hex, with spaces between. */
export function wordsOf(machine, source) {
  const emitted = assembled(machine, source).placements.filter(({ units }) => units.length > 0);
  return emitted.map(({ units }) => unitsToHex(units, machine.geometry.unitBits)).join(" ");
}

/** Each diagnostic as "line:column message (help)". */
export function diagnosticsOf(machine, source) {
  return assemble(source, machine.dialect).diagnostics.map(
    ({ line, column, message, help }) => `${line}:${column} ${message}${help ? ` (${help})` : ""}`,
  );
}

export function runSource(machine, source, { registers = {}, input = "", maxSteps = 100_000 } = {}) {
  const assembly = assembled(machine, source);
  const cpu = new Cpu(machine.architecture);
  const devices = new BufferedDevices(encodeText(input));
  const index = (name) => findRegister(machine.architecture.registers, name);
  cpu.loadProgram(machine.load({ assembly }));
  cpu.reset(devices);
  for (const [name, value] of Object.entries(registers)) cpu.registers.set(index(name), value);
  const stop = run(cpu, { maxSteps });
  return {
    cpu,
    stop,
    output: latin1(devices.output),
    register: (name) => cpu.registers.get(index(name)),
    word: (label, offset = 0) => cpu.memory.read(assembly.symbols.get(label).value + offset),
  };
}

/** `programs` gives `{ program, registers }`: a loaded program and starting values by register number. */
export function assertFastPathIsPlain(machine, programs, maxSteps = 300) {
  const { architecture } = machine;
  // With no sprint to take over, every instruction that can be compiled is.
  const compiling = { ...architecture, sprint: () => 0 };
  const [plain, sprinting, compiled] = [architecture, architecture, compiling].map((each) => new Cpu(each));
  const outcome = (cpu, { program, registers }, watchers, compileAfter) => {
    const devices = new BufferedDevices(encodeText("input"));
    cpu.loadProgram(program);
    cpu.reset(devices);
    cpu.watchers = watchers;
    for (const [index, value] of registers.entries()) cpu.registers.set(index, value);
    const stop = run(cpu, { maxSteps, compileAfter });
    const pages = cpu.memory.saved.map(({ start, units }) => {
      const now = (array) => array.subarray(start, start + units.length).join();
      return [start, now(cpu.memory.units), now(cpu.memory.written)];
    });
    const { pc, lastAddress, steps } = cpu;
    return { stop, pc, lastAddress, steps, cells: [...cpu.registers.cells], pages, output: devices.output };
  };
  fc.assert(
    fc.property(programs, (sample) => {
      const expected = outcome(plain, sample, [{}]);
      expect(outcome(sprinting, sample, [])).toEqual(expected);
      expect(outcome(sprinting, sample, [], 10)).toEqual(expected);
      expect(outcome(compiled, sample, [], 0)).toEqual(expected);
    }),
  );
}

export function assertDisassemblyRoundTrips(machine, images) {
  fc.assert(
    fc.property(images, (segments) => {
      const object = plainObject(segments);
      expect(assembled(machine, machine.disassemble(object)).image).toEqual(imageOf(object));
    }),
  );
}

export function assertMutationsNeverCrash(machine, source) {
  fc.assert(
    fc.property(mutationsOf(source), (mutated) => {
      const assembly = assemble(mutated, machine.dialect);
      for (const { line, column } of assembly.diagnostics) {
        expect(line).toBeGreaterThanOrEqual(1);
        expect(line).toBeLessThanOrEqual(Math.max(assembly.lines.length, 1));
        expect(column).toBeGreaterThanOrEqual(1);
      }
      for (const line of assembly.lines)
        expect(
          highlight(line, machine.dialect)
            .map(([, text]) => text)
            .join(""),
        ).toBe(line);
      if (!hasErrors(assembly.diagnostics)) expect(machine.listing(assembly)).toBeTypeOf("string");
    }),
  );
}
