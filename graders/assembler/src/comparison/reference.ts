import { type Assembly, assemble } from "@asmgrade/assembler";
import { encodeText, InputError } from "@asmgrade/base";
import { findCodec, type Machine } from "@asmgrade/machines";
import { codeBySection } from "./listed-program.ts";
import { LISTING, type Meaning, type OutputFormat, readOutput, SYMBOLS } from "./output.ts";
import { requiredSymbols } from "./read-symbols.ts";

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

export type ReferenceResult =
  | { reference: Reference; outputs: ExpectedOutput[]; objection?: undefined }
  /** Why the source is invalid, as a lower-case phrase. */
  | { reference?: undefined; outputs?: undefined; objection: { message: string; line?: number } };

/** Our own listing or symbol table, written as the assignment asks. Undefined for an object format. */
export function ownText(machine: Machine, format: OutputFormat, assembly: Assembly): string | undefined {
  const { radix, separator, sectionNames } = format;
  if (format.format === LISTING) return machine.listing(assembly, radix);
  if (format.format !== SYMBOLS) return undefined;
  return machine.symbolTable(assembly, { radix, separator, omitsSectionNames: sectionNames === "omitted" });
}

function expectedOutput({ machine, assembly }: Reference, format: OutputFormat): ExpectedOutput {
  const text = ownText(machine, format, assembly);
  if (text === undefined) {
    // Read back, so that only what the format can hold is expected.
    const bytes = findCodec(machine, format.format).write(assembly.object, machine.geometry);
    return { format, bytes, meaning: readOutput(machine, format, bytes) };
  }
  const isTable = format.format === SYMBOLS;
  const modules = isTable ? [] : codeBySection(assembly).map((segments) => ({ segments }));
  const symbols = new Map(isTable ? requiredSymbols(assembly, format).map(({ key, value }) => [key, value]) : []);
  return { format, bytes: encodeText(text), meaning: { object: { modules }, symbols, diagnostics: [] } };
}

/** Whether an output is ours byte for byte, but for the names of sections where those are optional. */
export function hasOurLayout({ machine, assembly }: Reference, { format, bytes }: ExpectedOutput, actual: Uint8Array) {
  const isSame = (ours: Uint8Array) => Buffer.compare(ours, actual) === 0;
  if (isSame(bytes)) return true;
  if (format.format !== SYMBOLS || format.sectionNames === "listed") return false;
  return isSame(encodeText(ownText(machine, { ...format, sectionNames: "omitted" }, assembly) ?? ""));
}

/** Our own answer to a source, in each of the formats. */
export function referenceFor(machine: Machine, source: string, formats: readonly OutputFormat[]): ReferenceResult {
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
