import { unsigned } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import { registerIndex } from "@asmgrade/machines";
import type { Cpu } from "@asmgrade/simulator";
import type { Program } from "./program.ts";
import { type Cell, conventionOf, type RunRules, type Started, toBytes } from "./start.ts";
import { type Case, choicesOf, type Expectations, type Expected, offsetPlace, type Value } from "./suite.ts";

export interface NamedCell {
  name: Value;
  cell: Cell;
}

/** A value that a case checks, as the run left it. */
export interface Observation extends NamedCell {
  bits: number;
  expected: Expected;
  actual: number;
  matches: boolean;
}

export interface ObservedOutput {
  /** Any one is right. */
  expected: Uint8Array[];
  actual: Uint8Array;
  matches: boolean;
}

export function readCell({ registers, memory }: Cpu, { register, address }: Cell): number {
  return register === undefined ? memory.peek(address) : registers.get(register);
}

/** `count` words from a place, each with its name. */
export function wordsAt(program: Program, place: Value, count: number): { name: Value; cell: { address: number } }[] {
  const start = program.address(place, count);
  const { unitsPerWord } = program.machine.geometry;
  // This runs for every case of every submission, and a plain loop is several times as fast as `Array.from`.
  const words = [];
  for (let distance = 0; distance < count * unitsPerWord; distance += unitsPerWord) {
    words.push({ name: offsetPlace(place, distance), cell: { address: start + distance } });
  }
  return words;
}

export function observeValues(program: Program, rules: RunRules, { expect }: Case, started: Started): Observation[] {
  const { cpu } = started;
  const observe = (name: Value, cell: Cell, expected: Expected): Observation => {
    const spec = cell.register === undefined ? undefined : cpu.registers.specs[cell.register];
    const bits = spec?.bits ?? wordBits(program.machine.geometry);
    const actual = readCell(cpu, cell);
    const matches = choicesOf(expected)
      .map((value) => unsigned(program.number(value), bits))
      .includes(actual);
    return { name, cell, bits, expected, actual, matches };
  };
  const values = Object.entries(expect.registers).map(([name, expected]) =>
    observe(name, { register: registerIndex(cpu, name) }, expected),
  );
  if (expect.result !== undefined && started.result) {
    const { result } = conventionOf(rules);
    values.unshift(observe(typeof result === "string" ? result : "result", started.result, expect.result));
  }
  for (const [place, words] of Object.entries(expect.memory)) {
    for (const [index, { name, cell }] of wordsAt(program, place, words.length).entries()) {
      values.push(observe(name, cell, words[index] ?? 0));
    }
  }
  return values;
}

export function observeOutput(expected: Expectations["output"], { devices }: Started): ObservedOutput | undefined {
  if (expected === undefined) return undefined;
  const choices = (typeof expected === "object" && "oneOf" in expected ? expected.oneOf : [expected]).map(toBytes);
  const { output } = devices;
  const isOutput = (bytes: Uint8Array) =>
    bytes.length === output.length && bytes.every((byte, at) => byte === output[at]);
  return { expected: choices, actual: new Uint8Array(output), matches: !devices.overflowed && choices.some(isOutput) };
}
