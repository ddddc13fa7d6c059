import { extname } from "node:path";
import { type Assembly, assemble } from "@asmgrade/assembler";
import {
  type Codec,
  counted,
  type Diagnostic,
  decodeText,
  InputError,
  listed,
  type ObjectFile,
  START_OF_FILE,
  UsageError,
} from "@asmgrade/formats";
import { findCodec, type Machine } from "@asmgrade/machines";
import { renderDiagnostics } from "@asmgrade/reports/terminal";
import { styleOf, tell } from "../console.ts";
import { readInput } from "./files.ts";

export function assembleFile(machine: Machine, file: string): Assembly {
  const decoded = decodeText(readInput(file));
  if (decoded.text !== undefined) return assemble(decoded.text, machine.dialect);
  const message = `expected assembly source, but this is ${decoded.notText}`;
  const refusal: Diagnostic = { severity: "error", ...START_OF_FILE, message, help: "save the program as plain text" };
  return { ...assemble("", machine.dialect), diagnostics: [refusal] };
}

function stopOnErrors(file: string, diagnostics: readonly Diagnostic[]): void {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new InputError(`${file} has ${counted(errors.length, "error")}`);
}

/** Prints the diagnostics, and throws when any is an error. */
export function reportDiagnostics(file: string, lines: readonly string[], diagnostics: Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  process.stderr.write(renderDiagnostics(file, lines.join("\n"), diagnostics, styleOf(process.stderr)));
  stopOnErrors(file, diagnostics);
}

export function codecByExtension(machine: Machine, file: string): Codec | undefined {
  return machine.codecs.find(({ extensions }) => extensions.includes(extname(file).toLowerCase()));
}

/** The format named, or else the one that the extension or the content shows. */
function codecFor(machine: Machine, file: string, bytes: Uint8Array, format: string | undefined): Codec {
  if (format !== undefined) return findCodec(machine, format);
  const byExtension = codecByExtension(machine, file);
  if (byExtension) return byExtension;
  const [only, another] = machine.codecs.filter(
    (codec) => codec.read(bytes, machine.geometry).diagnostics.length === 0,
  );
  if (only && !another) return only;
  const names = machine.codecs.map(({ name }) => name);
  throw new UsageError(`cannot tell the format of ${file}; add --from with ${listed(names, "or")}`);
}

export function readObjectFile(machine: Machine, file: string, format?: string): { object: ObjectFile; codec: Codec } {
  const bytes = readInput(file);
  const codec = codecFor(machine, file, bytes, format);
  const { object, diagnostics } = codec.read(bytes, machine.geometry);
  if (codec.binary) {
    for (const { column, severity, message, help } of diagnostics) {
      tell(`${file}: byte ${column - 1}: ${severity}: ${message}${help ? `; ${help}` : ""}`);
    }
    stopOnErrors(file, diagnostics);
  } else if (diagnostics.length > 0) reportDiagnostics(file, decodeText(bytes).text?.split("\n") ?? [], diagnostics);
  return { object, codec };
}
