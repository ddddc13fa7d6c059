import { type Assembly, assemble, symbolValues } from "@asmgrade/assembler";
import { encodeText, InputError, plainObject } from "@asmgrade/formats";
import { findCodec, type Machine } from "@asmgrade/machines";
import { LISTING, type Meaning, type OutputFormat, readOutput, SYMBOLS } from "./output.ts";

/** A valid source, as our own assembler translates it. */
export interface Reference {
  machine: Machine;
  source: string;
  assembly: Assembly;
}

export interface ExpectedOutput {
  format: OutputFormat;
  bytes: Uint8Array;
  meaning: Meaning;
}

export type Translation =
  | { reference: Reference; outputs: ExpectedOutput[]; objection?: undefined }
  /** Why the source is invalid, as a lower-case phrase. */
  | { reference?: undefined; outputs?: undefined; objection: { message: string; line?: number } };

function expectedOutput({ machine, assembly }: Reference, format: OutputFormat): ExpectedOutput {
  const nothing: Meaning = { object: { modules: [] }, symbols: new Map(), diagnostics: [] };
  if (format.format === SYMBOLS) {
    const meaning = { ...nothing, symbols: symbolValues(assembly) };
    return { format, bytes: encodeText(machine.symbolTable(assembly)), meaning };
  }
  if (format.format === LISTING) {
    const meaning = { ...nothing, object: plainObject(assembly.image) };
    return { format, bytes: encodeText(machine.listing(assembly)), meaning };
  }
  // Read back, so that only what the format can hold is expected.
  const bytes = findCodec(machine, format.format).write(assembly.object, machine.geometry);
  return { format, bytes, meaning: readOutput(machine, format, bytes) };
}

/** Our own answer to a source, in each of the formats. */
export function translate(machine: Machine, source: string, formats: readonly OutputFormat[]): Translation {
  const assembly = assemble(source, machine.dialect);
  const objection = assembly.diagnostics.find(({ severity }) => severity === "error");
  if (objection) return { objection };
  const reference = { machine, source, assembly };
  try {
    return { reference, outputs: formats.map((format) => expectedOutput(reference, format)) };
  } catch (error) {
    if (error instanceof InputError) return { objection: { message: error.message } };
    throw error;
  }
}
