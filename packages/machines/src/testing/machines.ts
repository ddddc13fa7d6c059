import { assemble, highlight } from "@asmgrade/assembler";
import { encodeText, hasErrors, latin1 } from "@asmgrade/base";
import { imageOf, plainObject, unitsToHex } from "@asmgrade/formats";
import { BufferedDevices, Cpu, findRegister, run } from "@asmgrade/simulator";
import fc from "fast-check";
import { expect } from "vitest";
import { mutationsOf } from "../../../formats/src/testing/codecs.ts";
import { assertWaysAgree, stateOf } from "../../../simulator/src/testing/ways.ts";
import { configure, findMachine, MACHINES, optionsOf } from "../index.ts";

export { assertWaysAgree, mutationsOf };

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

/** Runs a source interpreted and then compiled, which must agree. */
export function runSource(machine, source, { registers = {}, input = "", maxSteps = 100_000 } = {}) {
  const assembly = assembled(machine, source);
  const cpu = new Cpu(machine.architecture);
  const index = (name) => findRegister(machine.architecture.registers, name);
  cpu.loadExecutable(machine.load({ assembly }));
  const [interpreted, compiled] = [Number.POSITIVE_INFINITY, 0].map((compileAfter) => {
    cpu.reset(new BufferedDevices(encodeText(input)));
    for (const [name, value] of Object.entries(registers)) cpu.registers.set(index(name), value);
    return { stop: run(cpu, { maxSteps, compileAfter }), output: cpu.devices.output, ...stateOf(cpu) };
  });
  expect(compiled).toEqual(interpreted);
  const { stop, output } = interpreted;
  return {
    cpu,
    stop,
    output: latin1(output),
    register: (name) => cpu.registers.get(index(name)),
    word: (label, offset = 0) => cpu.memory.read(assembly.symbols.get(label).value + offset),
  };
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
