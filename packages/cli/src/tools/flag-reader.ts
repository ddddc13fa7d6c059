import { didYouMean, fitsEitherWay, parseInteger, parsePlace, quoted, UsageError } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import { type Cpu, findRegister, type RegisterSpec } from "@asmgrade/simulator";
import { splitFlag } from "./machine-flags.ts";

export interface SetupFlags {
  reg?: string[];
  mem?: string[];
  entry?: string;
}

export interface WordRange {
  typed: string;
  /** Of each word. */
  addresses: number[];
}

/** The items of a flag's list, which commas or colons separate. `none` is the empty list. */
export function itemsOf(list: string): string[] {
  return list === "none" ? [] : list.split(/[,:]/);
}

/** Reads the flags that name registers, addresses and values, for one loaded program. */
export class FlagReader {
  constructor(
    private readonly cpu: Cpu,
    private readonly symbols: ReadonlyMap<string, number>,
  ) {}

  apply({ reg = [], mem = [], entry }: SetupFlags): void {
    for (const text of reg) this.cpu.registers.set(...this.registerSetting("--reg", text));
    for (const text of mem) this.setMemory(text);
    if (entry !== undefined) this.cpu.pc = this.address("--entry", entry, 0);
  }

  /** `ADDR` or `ADDR:COUNT`. */
  range(flag: string, text: string): WordRange {
    const [typed, countText] = text.includes(":") ? splitFlag(flag, text, ":", "ADDR:COUNT") : [text, "1"];
    const count = parseInteger(countText) ?? -1;
    if (count < 0) throw new UsageError(`${flag} takes a count of words after the colon, found ${quoted(countText)}`);
    const start = this.address(flag, typed, count);
    const { unitsPerWord } = this.cpu.memory.geometry;
    return { typed, addresses: Array.from({ length: count }, (_, index) => start + index * unitsPerWord) };
  }

  /** A number or a label, which may be followed by an offset: `TABLE+3`. */
  number(flag: string, text: string): number {
    const { label, offset } = parsePlace(text);
    if (label === undefined) return offset;
    const base = this.symbols.get(label);
    if (base !== undefined) return base + offset;
    const help = didYouMean(label, this.symbols.keys());
    throw new UsageError(
      `${flag}: ${quoted(text)} is neither a number nor a label of the program${help ? `; ${help}` : ""}`,
    );
  }

  address(flag: string, text: string, words: number): number {
    const address = this.number(flag, text);
    const { memory } = this.cpu;
    if (memory.contains(address, Math.max(words * memory.geometry.unitsPerWord, 1))) return address;
    throw new UsageError(
      `${flag}: ${quoted(text)} reaches outside memory, 0 to ${this.cpu.showAddress(memory.geometry.size - 1)}`,
    );
  }

  value(flag: string, text: string, bits: number): number {
    const value = this.number(flag, text);
    if (fitsEitherWay(value, bits)) return value;
    throw new UsageError(`${flag}: ${quoted(text)} does not fit in ${bits} bits`);
  }

  register(flag: string, name: string): { index: number; spec: RegisterSpec } {
    const { specs } = this.cpu.registers;
    const index = findRegister(specs, name);
    const spec = specs[index ?? -1];
    if (index !== undefined && spec) return { index, spec };
    const names = specs.map((register) => register.name);
    throw new UsageError(`${flag}: there is no register ${quoted(name)}; the registers are ${names.join(" ")}`);
  }

  /** `NAME=VALUE` */
  registerSetting(flag: string, text: string): [index: number, value: number] {
    const [name, value] = splitFlag(flag, text, "=", "NAME=VALUE");
    const { index, spec } = this.register(flag, name);
    return [index, this.value(flag, value, spec.bits)];
  }

  private setMemory(text: string): void {
    const [where, list] = splitFlag("--mem", text, "=", "ADDR=VALUE,VALUE…");
    const { memory } = this.cpu;
    const values = list.split(/[,:]/).map((value) => this.value("--mem", value, wordBits(memory.geometry)));
    const start = this.address("--mem", where, values.length);
    for (const [index, value] of values.entries()) memory.write(start + index * memory.geometry.unitsPerWord, value);
  }
}
