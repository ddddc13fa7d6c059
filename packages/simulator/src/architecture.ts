import type { Geometry, Image } from "@asmgrade/formats";
import type { Cpu } from "./cpu.ts";
import type { Translate } from "./translation.ts";

export interface RegisterSpec {
  name: string;
  /** 48 at most. */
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
}

/** A loaded program, with what its source said that an image cannot. */
export interface Program {
  image: Image;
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

/** A machine's CPU: all that the engine needs to know of it. */
export interface Architecture {
  geometry: Geometry;
  /** A register's number is its index here. */
  registers: readonly RegisterSpec[];
  /** Its ways of halting. Default: only by an instruction. */
  halts?: readonly HaltKind[];
  /** Whether its input and output instructions name a device by number. */
  numbersDevices?: boolean;
  /** Why the run ends at `cpu.pc` with nothing more executed, if it does. This outranks a spent budget. */
  stopBefore?(cpu: Cpu): Stop | undefined;
  /** The plain path: runs one instruction through the `cpu`'s methods, which tell the watchers. */
  step(cpu: Cpu): void;
  /**
   * The fast path, used when nothing watches: runs up to `budget` instructions straight on the typed arrays and
   * returns how many. It returns before any that is out of the ordinary (a stop, a fault, input or output, a
   * first store to a page), which the plain path then runs. It leaves `cpu.pc` and `cpu.lastAddress` as the plain
   * path would.
   */
  sprint?(cpu: Cpu, budget: number): number;
  /** For long runs: an instruction as JavaScript, to be compiled with its neighbours. Used only beside `sprint`. */
  translate?: Translate;
}
