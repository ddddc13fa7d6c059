import { decodeBytes } from "@asmgrade/base";
import { MACHINES } from "@asmgrade/machines";
import { expect, test } from "vitest";
import { fieldsOf } from "../model/passes.ts";
import { statusOf } from "../model/status.ts";
import { runUntilStill, sessionFor, wordAt } from "../testing/session.ts";
import { examplesFor } from "./index.ts";

const REPTILE = { "Multiply by adding": { area: 42 }, "Fibonacci numbers": { table: 1, "table+9": 55 } };

/** The output, or words by their place. */
const RESULTS = {
  cr16: { "Sum a table": { TOTAL: 100 }, "Multiply in a subroutine": { RESULT: 253 } },
  mips: { "Greatest common divisor": { result: 21 }, "Reverse the input": "desserts" },
  reptile: REPTILE,
  "reptile-handout": REPTILE,
  s2: { "Print squares": "1 4 9 16 25 36 49 64 ", "Print a greeting": "Hello!" },
  sic: { "Print a greeting": "HELLO, SIC!", Factorial: { RESULT: 720 } },
  sicxe: { "Ways of addressing": { TOTAL: 255 }, "Count the input": "3" },
};

const EXAMPLES = MACHINES.flatMap(({ name }) => examplesFor(name).map((example) => [name, example.name]));

test("every machine has two examples or more", () => {
  expect(MACHINES.filter(({ name }) => examplesFor(name).length < 2)).toEqual([]);
});

test.each(EXAMPLES)("%s, %s: assembles cleanly and gives its result", async (machine, program) => {
  const { session } = sessionFor(machine, { program });
  expect(session.program.assembly.diagnostics).toEqual([]);
  await runUntilStill(session);
  expect(statusOf(session).tone).toBe("good");
  const expected = RESULTS[machine][program];
  const actual =
    typeof expected === "string"
      ? decodeBytes(Uint8Array.from(session.debugger.output))
      : Object.fromEntries(Object.keys(expected).map((place) => [place, wordAt(session, place)]));
  expect(actual).toEqual(expected);
});

test.each(EXAMPLES)("%s, %s: stepping back passes through every state again", (machine, program) => {
  const { session } = sessionFor(machine, { program });
  const { cpu, output } = session.debugger;
  const start = session.program.assembly.image[0].at;
  const state = () =>
    [cpu.pc, cpu.inputPosition, cpu.registers.cells, output, cpu.memory.units.subarray(start, start + 100)].join("|");
  const states = [];
  while (!session.debugger.stop) {
    states[cpu.steps] = state();
    session.step();
  }
  while (session.debugger.canGoBack) {
    session.back();
    expect(state()).toBe(states[cpu.steps]);
  }
  expect(cpu.steps).toBe(0);
});

test.each(EXAMPLES)("%s, %s: an instruction's fields spell its bits", (name, example) => {
  const { machine, assembly } = sessionFor(name, { program: example }).session.program;
  const instructions = assembly.placements.filter(({ kind }) => kind === "instruction");
  expect(instructions.length).toBeGreaterThan(5);
  for (const placement of instructions) {
    const bits = placement.units.map((unit) => unit.toString(2).padStart(machine.geometry.unitBits, "0"));
    const digits = fieldsOf(machine, placement).map((field) => field.digits);
    expect(digits.join("")).toBe(bits.join(""));
  }
});
