import type { Assembly, Dialect, InstructionForm } from "@asmgrade/assembler";
import type { Codec, Geometry, ObjectFile } from "@asmgrade/formats";
import type { Architecture, Cpu, Executable } from "@asmgrade/simulator";
import type { Radix, TableStyle } from "./listing.ts";

/** Makes a machine for each choice of its options. */
export interface MachineDefinition<Options extends Record<string, string> = Record<string, string>> {
  name: string;
  title: string;
  /** The built-in machine that it varies, if any. */
  family?: string;
  options: { [Name in keyof Options]: OptionSpec<Options[Name]> };
  examples?: Examples;
  create(options: Options): MachineParts;
}

export interface Examples {
  /** What the playground offers. */
  programs: readonly Example[];
  /** What `new` starts from: a template of a program that stores twice the word at VALUE in RESULT. */
  scaffold: object;
}

export interface Example {
  name: string;
  source: string;
  input?: string;
  /** What it prints, and what it leaves at its labels. Tests hold it to these. */
  output?: string;
  words?: Readonly<Record<string, number | readonly number[]>>;
}

export interface OptionSpec<Value extends string = string> {
  /** The first is the default. */
  values: readonly [Value, ...Value[]];
  summary: string;
}

export interface MachineParts {
  instructions: readonly InstructionForm[];
  dialect: Dialect;
  architecture: Architecture;
  /** The machine's own object formats, its usual one first. Every machine also gets `ihex` and `words`. */
  codecs: readonly Codec[];
  /** With the dot. */
  sourceExtensions?: readonly string[];
  listing(assembly: Assembly, radix?: Radix): string;
  /** Of the addresses in its listing, unless another is asked for. Default: 16. */
  listingRadix?: Radix;
  symbolTable(assembly: Assembly, style?: TableStyle): string;
  /** The instruction at an address, or undefined when its units are not one. */
  decode(unitAt: (address: number) => number | undefined, address: number): DecodedInstruction | undefined;
  /** Source that assembles to the same image. */
  disassemble(object: ObjectFile): string;
  /** Throws an InputError when it cannot be run, as with an import that nobody defines. */
  load(loadable: Loadable): Executable;
  /** Whether `load` can move a program to another address. */
  relocates?: boolean;
  linker?: Linker;
  convention?: CallingConvention;
  /** Ways to hand a program a list of integers before it starts, by name. */
  frontEnds?: Readonly<Record<string, FrontEnd>>;
}

export interface Machine extends MachineParts {
  name: string;
  title: string;
  /** The built-in machine that it varies, or else its own name. */
  family: string;
  /** Makes the same machine with other options. */
  definition: MachineDefinition;
  /** The options that differ from their defaults. */
  options: Readonly<Record<string, string>>;
  /** The value of every option. */
  allOptions: Readonly<Record<string, string>>;
  geometry: Geometry;
  sourceExtensions: readonly string[];
}

/** An assembled source, or an object file with the name of the format that it was read from. */
export type Loadable = (
  | { assembly: Assembly; object?: undefined; format?: undefined }
  | { assembly?: undefined; object: ObjectFile; format: string }
) & {
  /** Where to put the program's address 0. Only for a machine that `relocates`. */
  at?: number;
};

export interface DecodedInstruction {
  form: InstructionForm;
  /** All its bits, as `unpack` takes them. */
  word: number;
  /** In units. */
  size: number;
  /** As source would have it. */
  text: string;
}

export interface Linker {
  /** The format that carries what linking needs. */
  format: string;
  /** Throws an InputError when the objects do not fit together. Its message names each `file` that is not empty. */
  link(objects: readonly { file: string; object: ObjectFile }[]): ObjectFile;
}

/** How subroutines are called unless an assignment says otherwise. Registers are given by name. */
export interface CallingConvention {
  /** Holds the address to return to. */
  link: string;
  arguments: readonly string[];
  /**
   * Any further arguments go on the stack, which grows down. The caller pushes them last first, so that the stack
   * pointer points at the first, and pops them afterwards.
   */
  stackArguments?: boolean;
  /** With `onStack`, the subroutine pushes it, and so returns with the stack pointer one word lower. */
  result: string | { onStack: true };
  stackPointer?: string;
  /** What a subroutine must leave as it found it, the result aside. */
  saved: readonly string[];
}

export interface FrontEnd {
  /** The prompt for the next integer, given those read so far; undefined when it has all it needs. */
  prompt(values: readonly number[]): string | undefined;
  /** Throws an InputError for values that it cannot take. */
  start(cpu: Cpu, values: readonly number[]): void;
  /** Whether the first value counts the others, and so is no part of the data. */
  startsWithLength?: boolean;
  /** Printed just before the program runs. */
  banner?: string;
  /** Printed once it has halted, in place of our own summary. */
  report?(cpu: Cpu): string;
}
