// What every built-in machine must do. A new one gets these tests by being in the registry.
import { readFileSync } from "node:fs";
import { pack } from "@asmgrade/assembler";
import { splitUnits } from "@asmgrade/base";
import { Cpu } from "@asmgrade/simulator";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MACHINES } from "./registry.ts";
import {
  assembled,
  assertDisassemblyRoundTrips,
  assertMutationsNeverCrash,
  assertWaysAgree,
  machineNamed,
  runSource,
  sampleOf,
  VARIANTS,
} from "./testing/machines.ts";

const INDEXES = import.meta.glob("./*/index.ts", { eager: true });

const GROUPS_THAT_CALL_OUT = ["devices", "floats", "system", "traps"];

function folderOf(definition) {
  const [path] = Object.entries(INDEXES).find(([, exported]) => Object.values(exported).flat().includes(definition));
  return path.split("/")[1];
}

/** Not so a form that takes its opcode as an operand, or one that no source spells. */
const isCoded = (form) => form && !form.unnamed && Object.keys(form.fixed).length > 0;

/** The units of a form's word, with any values in the fields that it does not fix. */
function instructionsOf({ geometry }, form) {
  const free = form.fields.filter(({ name }) => form.fixed[name] === undefined);
  return fc
    .record(Object.fromEntries(free.map(({ name }) => [name, fc.oneof(fc.nat(1), fc.integer())])))
    .map((fields) => splitUnits(pack(form, fields), form.bits / geometry.unitBits, geometry));
}

describe.each(MACHINES)("$name", (definition) => {
  const { name, options, examples } = definition;
  const machine = machineNamed(name);
  const [{ start, size }] = new Cpu(machine.architecture).code.ranges;
  const codeEnd = start + size;

  test("has a page in the manual, named as its folder is, with its options", () => {
    const page = readFileSync(new URL(`../../../docs/machines/${folderOf(definition)}.md`, import.meta.url), "utf8");
    expect(Object.keys(options).filter((option) => !page.includes(`\`${option}\``))).toEqual([]);
  });

  test("each instruction that it assembles decodes to the same form", () => {
    const sources = [sampleOf(machine), ...examples.programs.map(({ source }) => source)];
    for (const { form, units, at } of sources.flatMap((source) => assembled(machine, source).placements)) {
      if (!isCoded(form)) continue;
      const decoded = machine.decode((address) => units[address - at], at);
      expect([decoded?.form.syntax, decoded?.size]).toEqual([form.syntax, units.length]);
    }
  });

  test.each(machine.instructions.filter(({ group }) => !GROUPS_THAT_CALL_OUT.includes(group)))(
    "$syntax runs compiled, as it does interpreted",
    (form) => {
      // Several times, as the first store to a page is interpreted and an instruction may take the next word.
      // They end where memory does, so that nothing else can be what runs compiled.
      const program = instructionsOf(machine, form).map((units) => {
        const at = codeEnd - 3 * units.length;
        return { image: [{ at, units: [...units, ...units, ...units] }], entry: at };
      });
      const count = machine.architecture.registers.length;
      const registers = fc.array(fc.oneof(fc.constantFrom(0, 1, 64, 128), fc.integer()), {
        minLength: count,
        maxLength: count,
      });
      assertWaysAgree(machine, fc.record({ program, registers }), 3, 30);
    },
  );

  test("has an example", () => expect(examples.programs).not.toEqual([]));

  test.each(examples.programs)("the example $name gives its result", ({ source, input, output = "", words = {} }) => {
    expect(assembled(machine, source).diagnostics).toEqual([]);
    const run = runSource(machine, source, { input });
    expect([run.stop.reason, run.output]).toEqual(["halt", output]);
    for (const [label, value] of Object.entries(words)) {
      const values = [value].flat();
      expect(values.map((_, index) => run.word(label, index * machine.geometry.unitsPerWord))).toEqual(values);
    }
  });

  test("mutated sources never crash its assembler", () => assertMutationsNeverCrash(machine, sampleOf(machine)));
});

describe.each(VARIANTS)("%s %j", (name, options) => {
  const machine = machineNamed(name, options);
  const { instructions, geometry } = machine;

  test("each form's fields cover its bits, and hold its operands and fixed values", () => {
    for (const { syntax, bits, fields, fixed, operands } of instructions) {
      const tops = fields.map((field) => field.shift + field.bits);
      expect([...tops, 0], syntax).toEqual([bits, ...fields.map(({ shift }) => shift)]);
      expect(bits % geometry.unitBits, syntax).toBe(0);
      const filled = [...operands.map(({ field }) => field), ...Object.keys(fixed)];
      expect(
        fields.map((field) => field.name),
        syntax,
      ).toEqual(expect.arrayContaining(filled));
    }
  });

  test("no form hides another from the decoder", () => {
    const isReached = (form) =>
      fc
        .sample(instructionsOf(machine, form), { numRuns: 100, seed: 1 })
        .some((units) => machine.decode((address) => units[address], 0)?.form === form);
    expect(instructions.filter((form) => isCoded(form) && !isReached(form)).map(({ syntax }) => syntax)).toEqual([]);
  });

  test("the disassembly of any instructions and data assembles to the same image", () => {
    const instruction = fc.oneof(...instructions.map((form) => instructionsOf(machine, form)));
    const { unitBits, unitsPerWord } = geometry;
    const data = fc.array(fc.nat(2 ** unitBits - 1), { minLength: unitsPerWord, maxLength: unitsPerWord });
    const pieces = fc.array(fc.oneof(instruction, data), { minLength: 1, maxLength: 30, size: "max" });
    assertDisassemblyRoundTrips(
      machine,
      pieces.map((units) => [{ at: 0, units: units.flat() }]),
    );
  });
});
