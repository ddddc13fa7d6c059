import { fitsEitherWay, InputError, quoted, unsigned } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import { type RegisterSetting, type RunSetup, showBits } from "@asmgrade/machines";
import type { Program } from "@asmgrade/program-grader/core";
import { type Cpu, findRegister, type Location } from "@asmgrade/simulator";

/** A register, a flag or a memory word: something that a person can read and edit. */
export interface Cell {
  /** A register's name; for memory, the label there or else the address. */
  name: string;
  bits: number;
  valueNames?: readonly string[];
  location: Location;
  value: number;
}

/** Values to start every run with, by `presetKey`. */
export type Presets = Record<string, number>;

export type Radix = "hex" | "signed" | "unsigned";

export function registerCell({ registers }: Cpu, index: number): Cell {
  const { name = "", bits = 0, valueNames } = registers.specs[index] ?? {};
  return { name, bits, valueNames, location: { register: index }, value: registers.get(index) };
}

export function memoryCell(cpu: Cpu, address: number, label?: string): Cell {
  const { memory } = cpu;
  return {
    name: label ?? cpu.showAddress(address),
    bits: wordBits(memory.geometry),
    location: { memory, address, count: memory.geometry.unitsPerWord },
    value: memory.peek(address),
  };
}

/** A word is remembered by its label, so that its preset moves with it when the source changes. */
export function presetKey({ location, name }: Cell): string {
  return "memory" in location ? `[${name}]` : name;
}

/** Undefined when the program no longer has such a place. */
export function presetCell(program: Program, cpu: Cpu, key: string): Cell | undefined {
  if (!key.startsWith("[")) {
    const index = findRegister(cpu.registers.specs, key);
    return index === undefined ? undefined : registerCell(cpu, index);
  }
  const place = key.slice(1, -1);
  const address = program.find(place);
  const isInMemory = address !== undefined && cpu.memory.contains(address, cpu.memory.geometry.unitsPerWord);
  return isInMemory ? memoryCell(cpu, address, place) : undefined;
}

export function presetSetup(program: Program, cpu: Cpu, presets: Presets): RunSetup {
  const registers: RegisterSetting[] = [];
  const memory = [];
  for (const [key, value] of Object.entries(presets)) {
    const location = presetCell(program, cpu, key)?.location;
    if (location && "register" in location) registers.push([location.register, value]);
    else if (location) memory.push({ address: location.address, words: [value] });
  }
  return { registers, memory };
}

export function showCell({ bits, valueNames }: Pick<Cell, "bits" | "valueNames">, value: number, radix: Radix): string {
  const name = valueNames?.[value];
  if (name !== undefined) return name;
  if (bits < 8 || radix === "unsigned") return String(value);
  if (radix === "hex") return `0x${showBits(value, bits)}`;
  return String(value >= 2 ** (bits - 1) ? value - 2 ** bits : value);
}

export function parseNumber(program: Program, text: string): number {
  const value = program.find(text.trim());
  if (value !== undefined) return value;
  throw new InputError(`${quoted(text)} is neither a number nor a label. Write 42, -1, 0x2A or 0b101010.`);
}

export function parseCell(program: Program, { name, bits, valueNames }: Cell, text: string): number {
  if (valueNames) {
    if (valueNames.includes(text.trim())) return valueNames.indexOf(text.trim());
    throw new InputError(`${quoted(name)} can only be one of ${valueNames.map(quoted).join(", ")}.`);
  }
  const value = parseNumber(program, text);
  if (fitsEitherWay(value, bits)) return unsigned(value, bits);
  throw new InputError(
    `${quoted(text)} does not fit in the ${bits === 1 ? "1 bit" : `${bits} bits`} of ${quoted(name)}.`,
  );
}
