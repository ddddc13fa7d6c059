import { symbolValues } from "@asmgrade/assembler";
import { didYouMean, fitsEitherWay, parseInteger, parsePlace, quoted, UsageError } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import type { RegisterSetting, RunSetup } from "@asmgrade/machines";
import { type Cpu, findRegister, type RegisterSpec } from "@asmgrade/simulator";
import type { LoadedFile } from "./load-file.ts";
import { splitFlag } from "./machine-flags.ts";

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
  private readonly cpu: Cpu;
  private readonly symbols: ReadonlyMap<string, number>;

  constructor({ cpu, assembly }: Pick<LoadedFile, "cpu" | "assembly">) {
    this.cpu = cpu;
    this.symbols = assembly ? symbolValues(assembly) : new Map();
  }

  /** The values of `--reg` and `--mem`. */
  settings(reg: readonly string[] = [], mem: readonly string[] = []): Pick<RunSetup, "registers" | "memory"> {
    return {
      registers: reg.map((text) => this.registerSetting("--reg", text)),
      memory: mem.map((text) => {
        const [where, list] = splitFlag("--mem", text, "=", "ADDR=VALUE,VALUE…");
        const words = this.words("--mem", list.split(/[,:]/));
        return { address: this.address("--mem", where, words.length), words };
      }),
    };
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

  address(flag: string, text: string, words: number, memory = this.cpu.memory): number {
    const address = this.number(flag, text);
    if (memory.contains(address, Math.max(words * memory.geometry.unitsPerWord, 1))) return address;
    throw new UsageError(`${flag}: ${quoted(text)} reaches outside memory, ${this.cpu.showRanges(memory)}`);
  }

  words(flag: string, texts: readonly string[]): number[] {
    return texts.map((text) => this.value(flag, text, wordBits(this.cpu.memory.geometry)));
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
  registerSetting(flag: string, text: string): RegisterSetting {
    const [name, value] = splitFlag(flag, text, "=", "NAME=VALUE");
    const { index, spec } = this.register(flag, name);
    return [index, this.value(flag, value, spec.bits)];
  }
}
