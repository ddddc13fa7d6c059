import { bitFields, MACHINES } from "@asmgrade/machines";
import { expect, test } from "vitest";
import { runUntilStill, sessionFor } from "../testing/session.ts";
import { statusOf } from "./status.ts";

const EXAMPLES = MACHINES.flatMap(({ name, examples }) => examples.programs.map((example) => [name, example.name]));

test.each(EXAMPLES)("%s, %s: runs to a good end", async (machine, program) => {
  const { session } = sessionFor(machine, { program });
  await runUntilStill(session);
  expect(statusOf(session).tone).toBe("good");
});

test.each(EXAMPLES)("%s, %s: stepping back passes through every state again", (machine, program) => {
  const { session } = sessionFor(machine, { program });
  const { run } = session;
  const { cpu } = run;
  const start = session.program.assembly.image[0].at;
  const state = () =>
    [cpu.pc, cpu.inputPosition, cpu.registers.cells, run.output, cpu.memory.units.subarray(start, start + 100)].join(
      "|",
    );
  const states = [];
  while (!run.stop) {
    states[cpu.steps] = state();
    session.step();
  }
  expect(cpu.steps).toBeGreaterThan(0);
  while (cpu.steps > 0) {
    session.back();
    expect(state()).toBe(states[cpu.steps]);
  }
});

test.each(EXAMPLES)("%s, %s: an instruction's fields spell its bits", (name, example) => {
  const { machine, assembly } = sessionFor(name, { program: example }).session.program;
  const instructions = assembly.placements.filter(({ kind }) => kind === "instruction");
  expect(instructions.length).toBeGreaterThan(0);
  for (const placement of instructions) {
    const bits = placement.units.map((unit) => unit.toString(2).padStart(machine.geometry.unitBits, "0"));
    const digits = bitFields(machine, placement).map((field) => field.digits);
    expect(digits.join("")).toBe(bits.join(""));
  }
});
