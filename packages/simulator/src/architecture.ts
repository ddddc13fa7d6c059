import type { Geometry, Image } from "@asmgrade/formats";
import type { Cpu } from "./cpu.ts";
import type { Meaning } from "./meaning.ts";

export interface RegisterSpec {
  name: string;
  /** 64 at most. A meaning reaches one of more than 32 only by calling out. */
  bits: number;
  kind: "register" | "flag";
  aliases?: readonly string[];
  /** Always reads 0; writes are dropped. */
  constantZero?: boolean;
  /** How to show each value, where numbers would not do. */
  valueNames?: readonly string[];
}

/** The ways of halting on purpose, which an assignment may choose among. */
export type HaltKind = "jump-to-itself" | "return" | "end" | "instruction";

export interface Stop {
  reason: "halt" | "fault" | "step-limit";
  /** A lower-case phrase: "division by zero". */
  cause: string;
  /** The next step, when one is known. */
  help?: string;
  /** It halted, but in a way that is probably a mistake. */
  suspicious?: boolean;
  /** How it halted, unless that was by accident. */
  kind?: HaltKind;
  /** For a halt by accident: the way of halting that went wrong, which `help` says how to mend. */
  attempted?: HaltKind;
  /** It halted in a way that the run's restrictions rule out. */
  forbidden?: boolean;
  /** The number that the program ended with, on a machine that has such a thing. */
  exitStatus?: number;
}

export const JUMPED_TO_ITSELF: Stop = { reason: "halt", cause: "it jumped to itself", kind: "jump-to-itself" };

/** A program that is ready to run, with what its source said that an image cannot. */
export interface Executable {
  /** Of the address space that holds code. */
  image: Image;
  /** Of any other address spaces, by name. */
  otherImages?: Readonly<Record<string, Image>>;
  entry: number;
  /** The registers that do not start at 0, by name. */
  registers?: Readonly<Record<string, number>>;
  /** Where the program's text ends, for machines that halt there. */
  end?: number;
  /** More addresses to halt at, when the format does not record which stretch of the image is the text. */
  otherEnds?: ReadonlySet<number>;
  /** Known only when it was assembled from source. */
  kindAt?(address: number): "instruction" | "data" | "reserved" | undefined;
}

export interface AddressSpace {
  name: string;
  geometry: Geometry;
  /** The stretches that have memory, which may not touch. Default: all of it. */
  ranges?: readonly { start: number; size: number }[];
  /** Instructions are fetched from here. Default: from the first space. */
  holdsCode?: boolean;
  /** An address must be a multiple of the number of units accessed. */
  aligned?: boolean;
  /** A 32-bit address whose top bit is set counts as negative. */
  signed?: boolean;
  /** Serves the accesses that memory cannot: a device's, or a fault in the machine's own words. Default: a fault. */
  unmapped?: {
    load(cpu: Cpu, address: number, count: number): number;
    store(cpu: Cpu, address: number, value: number, count: number): void;
  };
}

/** A piece of a machine's state that is no register and no memory, such as the end of the heap or a file's text. */
export interface StateVariable<Value extends number | bigint | string = number | bigint | string> {
  name: string;
  initial: Value;
}

/** One instruction in memory. */
export interface Decoded {
  /** How many units it was read from. */
  size: number;
  /** Where the run goes on, unless it jumps. */
  next: number;
  /** Its row's meaning, with its fields filled in. */
  meaning: Meaning;
  /** It does nothing but jump, and `stopBefore` ends the run when it would jump to itself. */
  haltsOnItself?: boolean;
}

/** A machine's CPU: all that the engine needs to know of it. */
export interface Architecture {
  /** Tests set and check the first, and a load or store that names no space goes there. */
  spaces: readonly [AddressSpace, ...AddressSpace[]];
  /** A register's number is its index here. */
  registers: readonly RegisterSpec[];
  /** Its ways of halting. Default: only by an instruction. */
  halts?: readonly HaltKind[];
  /** Whether its input and output instructions name a device by number. */
  numbersDevices?: boolean;
  /** Faults where there is no instruction. The result is kept, so it must depend only on the units at the address. */
  decode(cpu: Cpu, address: number): Decoded;
  /**
   * Why the run ends at `cpu.pc` with nothing more executed, if it does. This outranks a spent budget. It is sure to be
   * asked only where there is no instruction, at one that `haltsOnItself`, and as `stopsOutsideCode` says.
   */
  stopBefore?(cpu: Cpu): Stop | undefined;
  /** Whether `stopBefore` must also be asked at every address that is not `isLoadedCode`. */
  stopsOutsideCode?: boolean;
}

/** Whether an executable has an instruction at an address. With no source to say, all that it loads counts. */
export function isLoadedCode({ image, kindAt, end, otherEnds }: Executable, address: number): boolean {
  if (address === end || otherEnds?.has(address)) return false;
  if (kindAt) return kindAt(address) === "instruction";
  return image.some(({ at, units }) => address >= at && address < at + units.length);
}

export function mayStopAt({ architecture, executable }: Cpu, address: number): boolean {
  return architecture.stopsOutsideCode === true && !isLoadedCode(executable, address);
}
