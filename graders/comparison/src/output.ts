import type { Assignment } from "@asmgrade/course/assignment";
import type { KeyPath } from "@asmgrade/course/yaml";
import { type Diagnostic, type ObjectFile, UsageError } from "@asmgrade/formats";
import { readListing } from "@asmgrade/formats/listing";
import { readSymbols } from "@asmgrade/formats/symbols";
import { findCodec, type Machine } from "@asmgrade/machines";

export const LISTING = "listing";
export const SYMBOLS = "symbols";

export interface OutputFormat {
  /** `listing`, `symbols`, or the name of one of the machine's codecs. */
  format: string;
  radix?: 10 | 16;
  /** Memory that the file leaves out counts as zeros. */
  blankIsZero?: boolean;
  /** A person typed it. */
  typed?: boolean;
}

/** What an output says, whatever its text. */
export interface Meaning {
  object: ObjectFile;
  symbols: ReadonlyMap<string, number>;
  diagnostics: Diagnostic[];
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

/** Never throws, whatever the bytes. */
export function readOutput(machine: Machine, { format, radix = 16, typed }: OutputFormat, bytes: Uint8Array): Meaning {
  if (format === SYMBOLS) return { object: { modules: [] }, ...readSymbols(bytes, { radix, typed }) };
  const { geometry } = machine;
  const reading =
    format === LISTING ? readListing(bytes, geometry, radix) : findCodec(machine, format).read(bytes, geometry);
  return { ...reading, symbols: new Map() };
}
