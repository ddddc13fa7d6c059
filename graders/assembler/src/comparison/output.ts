import type { Assembly } from "@asmgrade/assembler";
import { type Diagnostic, UsageError } from "@asmgrade/base";
import type { Assignment } from "@asmgrade/course/assignment";
import type { KeyPath } from "@asmgrade/course/yaml";
import type { ObjectFile } from "@asmgrade/formats";
import { readListing } from "@asmgrade/formats/listing";
import { findCodec, type Machine } from "@asmgrade/machines";
import { listedProgram } from "./listed-program.ts";
import { readTable } from "./read-symbols.ts";

export const LISTING = "listing";
export const SYMBOLS = "symbols";

export interface OutputFormat {
  /** `listing`, `symbols`, or the name of one of the machine's codecs. */
  format: string;
  radix?: 10 | 16;
  /** Memory that the file leaves out counts as zeros. */
  blankIsZero?: boolean;
  /** Whether a symbol table holds the name of the program and of each section. By default it may. */
  sectionNames?: "optional" | "listed" | "omitted";
  /** What must stand between a name and its value. */
  separator?: string;
  /** A person typed it. */
  typed?: boolean;
}

/** What an output says, whatever its text. */
export interface Meaning {
  object: ObjectFile;
  /** By key: a name, with its section before it where that is needed. */
  symbols: ReadonlyMap<string, number>;
  diagnostics: Diagnostic[];
  /** The lines of a typed file that may be answers, but could not be read for sure. */
  doubts?: Diagnostic[];
}

/** Throws a UsageError, at the key `path`, unless the machine has this format. */
export function checkFormat({ file }: Assignment, path: KeyPath, machine: Machine, output: OutputFormat): void {
  if (output.format === SYMBOLS && output.radix === undefined) {
    throw file.errorAt([...path, "radix"], "is missing; say whether the values are in base 10 or 16");
  }
  try {
    if (output.format !== SYMBOLS && output.format !== LISTING) findCodec(machine, output.format, [LISTING, SYMBOLS]);
  } catch (error) {
    throw error instanceof UsageError ? file.errorAt([...path, "format"], `is wrong: ${error.message}`) : error;
  }
}

export function isBinary(machine: Machine, { format }: OutputFormat): boolean {
  return machine.codecs.some(({ name, binary }) => name === format && binary);
}

/**
 * Never throws, whatever the bytes. A listing or a symbol table is read more surely with the `assembly` that it is for,
 * and only then can it be compared with ours.
 */
export function readOutput(machine: Machine, format: OutputFormat, bytes: Uint8Array, assembly?: Assembly): Meaning {
  if (format.format === SYMBOLS) return readTable(machine, format, bytes, assembly);
  const { geometry, listingRadix = 16 } = machine;
  const { radix, typed } = format;
  if (format.format !== LISTING) {
    return {
      ...findCodec(machine, format.format).read(bytes, geometry, typed ? "typed" : "printed"),
      symbols: new Map(),
    };
  }
  const radixes = radix === undefined && listingRadix === 10 ? ([10, 16] as const) : ([radix ?? 16] as const);
  const program = assembly && listedProgram(machine, assembly);
  return { ...readListing(bytes, geometry, { radixes, typed, program }), symbols: new Map() };
}
