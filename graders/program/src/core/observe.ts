import { decodeBytes, unsigned } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import { registerIndex } from "@asmgrade/machines";
import { offsetPlace } from "./place.ts";
import type { Program } from "./program.ts";
import { conventionOf, type RunRules, type Started, toBytes } from "./start.ts";
import { type Case, choicesOf, type Expectations, type Expected, type Value } from "./suite.ts";

/** A register or a word of memory. */
export type Cell = { register: number; address?: undefined } | { register?: undefined; address: number };

/** A value that a case checks, as the run left it. */
export interface Observation {
  name: Value;
  cell: Cell;
  bits: number;
  expected: Expected;
  actual: number;
  matches: boolean;
}

export interface ObservedOutput {
  /** Any one is right. */
  expected: string[];
  actual: string;
  matches: boolean;
}

export function readCell({ cpu }: Started, { register, address }: Cell): number {
  if (register !== undefined) return cpu.registers.get(register);
  cpu.memory.settle(address, cpu.memory.geometry.unitsPerWord);
  return cpu.memory.read(address);
}

/** `count` words from a place, each with its name. */
export function wordsAt(program: Program, place: Value, count: number): { name: Value; cell: Cell }[] {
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
    const actual = readCell(started, cell);
    const matches = choicesOf(expected)
      .map((value) => unsigned(program.number(value), bits))
      .includes(actual);
    return { name, cell, bits, expected, actual, matches };
  };
  const registers = Object.entries(expect.registers);
  if (expect.result !== undefined) registers.unshift([conventionOf(rules).result, expect.result]);
  const values = registers.map(([name, expected]) => observe(name, { register: registerIndex(cpu, name) }, expected));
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
  return {
    expected: choices.map(decodeBytes),
    actual: decodeBytes(Uint8Array.from(output)),
    matches: !devices.overflowed && choices.some(isOutput),
  };
}
