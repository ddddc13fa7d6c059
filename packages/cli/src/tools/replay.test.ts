import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { escapeInput, unescaped } from "@asmgrade/harness/shell";
import { configure, findMachine } from "@asmgrade/machines";
import { gradeProgram, Program, startCase } from "@asmgrade/program-grader/core";
import { BufferedDevices, run } from "@asmgrade/simulator";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { SHELLS } from "../../../../tests/support/shells.ts";
import { STACK_END, testMachine } from "../../../machines/src/testing/test-machine.ts";
import { Command } from "../arguments.ts";
import { outcomeAsJson } from "../commands/run.ts";
import { loadFile } from "./load-file.ts";
import { machineCommand } from "./machine-flags.ts";
import { addStartOptions, startFromFlags } from "./start-flags.ts";

const lines = (text) => text.replaceAll(" | ", "\n");
const word = fc.integer({ min: -(2 ** 31), max: 2 ** 32 - 1 });
const bytes = fc.oneof(fc.array(fc.nat(255), { maxLength: 30 }), fc.string({ unit: "grapheme", maxLength: 10 }));
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const name = fc
  .oneof(
    fc.string({ unit: fc.constantFrom(..."ab1 _-+=.,'()é"), minLength: 1 }),
    fc.string({ unit: fc.constantFrom(...'a $%^@\\"`!&;|<>#~*?[{“’–\t\n\u001b'), minLength: 1 }),
  )
  .map((text) => `${text}.asm`);

const KINDS = {
  mips: {
    // Adds its arguments and the first word of an array to a total, and copies its input.
    source: `f: lis $4 | .word T | lw $3, 0($4) | add $3, $3, $1 | add $3, $3, $2 | sw $3, 0($4) | lis $5 | .word 0xffff0004 | lis $6 | .word -1 | top: lw $7, 0($5) | beq $7, $6, out | sw $7, 8($5) | beq $0, $0, top | out: jr $31 | T: .word 0 | .word 0 | .word 0`,
    cases: fc.record({
      set: fc.record({
        registers: fc.dictionary(fc.constantFrom("$9", "$29", "hi"), fc.oneof(word, fc.constant("T+4"))),
        memory: fc.dictionary(fc.constantFrom("T", "T+4", "4096"), fc.array(word, { maxLength: 2 })),
        input: maybe(bytes),
        frontEnd: maybe(
          fc.oneof(
            fc.array(word, { maxLength: 3 }).map((values) => ({ name: "twoints", values })),
            fc.array(word, { maxLength: 3 }).map((items) => ({ name: "array", values: [items.length, ...items] })),
          ),
        ),
      }),
      call: maybe(
        fc.record({
          label: fc.constant("f"),
          arguments: fc.array(word, { maxLength: 2 }),
          after: maybe(fc.array(fc.array(word, { maxLength: 2 }), { maxLength: 2 })),
          returnTo: maybe(fc.constantFrom(0x800000, 0xfffffff0)),
        }),
      ),
      expect: fc.constant({}),
    }),
  },
  test: {
    // Adds the first two words on the stack to a total in memory, and pushes that.
    source:
      "f: lui r5 0x1000 | lw r2 r5 0 | add r2 r1 | lw r3 sp 0 | add r2 r3 | lw r3 sp 4 | add r2 r3 | sw r2 r5 0 | addi sp sp -4 | sw r2 sp 0 | jr ra",
    cases: fc.record({
      set: fc.record({
        registers: fc.record({ sp: fc.constant(STACK_END - 64) }, { requiredKeys: [] }),
        memory: fc.constant({}),
      }),
      call: fc.record({
        label: fc.constant("f"),
        arguments: fc.array(word, { minLength: 3, maxLength: 4 }),
        after: maybe(fc.array(fc.array(word, { maxLength: 5 }), { maxLength: 2 })),
      }),
      expect: fc.constant({ result: 0 }),
    }),
  },
  sic: {
    source:
      "P START 0 | NEXT TD IN |  RD IN |  COMP ZERO |  JEQ DONE |  WD OUT |  J NEXT | DONE RSUB | ZERO WORD 0 | IN BYTE X'F1' | OUT BYTE X'05' |  END",
    cases: fc.record({
      set: fc.record({ registers: fc.constant({}), memory: fc.constant({}), input: maybe(bytes) }),
      expect: fc.record({
        devices: maybe(fc.record({ input: maybe(fc.subarray([0xf1, 5])), output: maybe(fc.subarray([0xf1, 5])) })),
        stopBy: maybe(fc.subarray(["return", "jump-to-itself"], { minLength: 1 })),
      }),
    }),
  },
};

function finalState(cpu, devices) {
  const stop = run(cpu, { maxSteps: 1000 });
  const { steps, pc, memory, registers } = cpu;
  const words = [0, 4096].map((start) => memory.units.subarray(start, start + 128).join());
  return { stop, steps, pc, registers: [...registers.cells], words, output: devices.output };
}

/** What `run` makes of the arguments. */
function replayed(machine, folder, args) {
  let state = {};
  const program = new Command().exitOverride();
  addStartOptions(machineCommand(program, "run"))
    .argument("<file>")
    .option("--trace")
    .option("--dump <addr:count>")
    .option("--max-steps <n>")
    .action((file, flags) => {
      const loaded = loadFile(machine, join(folder, file), flags);
      const devices = new BufferedDevices(flags.inputText ?? Uint8Array.of(0x3f));
      startFromFlags(loaded, flags, devices, () => {});
      state = finalState(loaded.cpu, devices);
    });
  program.parse(args, { from: "user" });
  return state;
}

test.each(Object.keys(KINDS))("a replay command on %s repeats the run in every shell", async (machineName) => {
  const machine = machineName === "test" ? testMachine : configure(findMachine(machineName));
  const source = lines(KINDS[machineName].source);
  const folder = scratch();
  const path = fc.array(name, { minLength: 1, maxLength: 2 }).map((parts) => `${parts.join("/")}.s`);
  const fill = fc.constantFrom("zero", "random");
  await fc.assert(
    fc.asyncProperty(KINDS[machineName].cases, path, fill, async (drawn, file, fill) => {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), source);
      const testCase = { ...drawn, expect: { ...drawn.expect, registers: {}, memory: {}, steps: 0 } };
      const groups = [{ name: "all", points: 1, tests: [{ name: "one", cases: [testCase] }] }];
      const suite = { maxSteps: 1000, fill, convention: machine.convention, groups, wrongSolutions: [] };
      const program = new Program(machine, file, source);
      const context = { command: "asmgrade", machineFlags: ["--machine", machineName], folder: "" };
      const { replay } = (await gradeProgram(program, suite, { publicOnly: true, repair: false }, context)).tests[0]
        .detail;

      const [[, ...args], ...others] = Object.values(SHELLS).map((split) => split(replay));
      for (const other of others) expect(other.slice(1)).toEqual(args);
      const { cpu, devices } = startCase(program, suite, testCase);
      expect(replayed(machine, folder, args)).toEqual(finalState(cpu, devices));
    }),
  );
});

describe("the text of an input", () => {
  test("holds any bytes", () => {
    fc.assert(
      fc.property(fc.uint8Array(), (input) => {
        expect(unescaped("", escapeInput(input))).toEqual(input);
      }),
    );
  });

  test("may be typed as it is, but for `_` and `+`", () => {
    expect(Buffer.from(unescaped("", "é, b_c+0a+2B")).toString()).toBe("é, b c\n+");
    expect(() => unescaped("--input-text", "1+2")).toThrow("--input-text has `+2`; follow `+` by two hex digits");
  });
});

test("the JSON of a run has an exit status only when the program gives one", () => {
  const jsonOf = (source) => {
    const loaded = loadFile(testMachine, join(scratch({ "a.asm": lines(source) }), "a.asm"), {});
    return outcomeAsJson(loaded, run(loaded.cpu, { maxSteps: 10 }), [], new BufferedDevices());
  };
  expect(jsonOf("addi r1 zero 3 | exit r1")).toMatchObject({ stop: "halt", exitStatus: 3 });
  expect(jsonOf("exit zero").exitStatus).toBe(0);
  expect(jsonOf("lw r1 zero 0")).not.toHaveProperty("exitStatus");
});
