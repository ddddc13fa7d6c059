import { extname } from "node:path";
import { type Assembly, assemble } from "@asmgrade/assembler";
import { counted, type Diagnostic, decodeText, InputError, listed, START_OF_FILE, UsageError } from "@asmgrade/base";
import { type Codec, codecByHeader, type ObjectFile } from "@asmgrade/formats";
import { findCodec, type Machine } from "@asmgrade/machines";
import { renderDiagnostics } from "@asmgrade/reports/terminal";
import { styleOf, tell } from "../console.ts";
import { readInput } from "./files.ts";

export function assembleBytes(machine: Machine, bytes: Uint8Array): Assembly {
  const decoded = decodeText(bytes, machine.dialect);
  if (decoded.text !== undefined) return assemble(decoded.text, machine.dialect);
  const message = `expected assembly source, but this is ${decoded.notText}`;
  const refusal: Diagnostic = {
    severity: "error",
    ...START_OF_FILE,
    code: "not-text",
    message,
    help: "save the program as plain text",
  };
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

/** The format that a flag names, or else the one that the file announces, by its header before its extension. */
export function namedCodec(machine: Machine, file: string, bytes: Uint8Array, format?: string): Codec | undefined {
  if (format !== undefined) return findCodec(machine, format);
  return codecByHeader(machine.codecs, bytes) ?? codecByExtension(machine, file);
}

export function codecByExtension(machine: Machine, file: string): Codec | undefined {
  return machine.codecs.find(({ extensions }) => extensions.includes(extname(file).toLowerCase()));
}

/** The one format that reads the bytes with no complaint. */
export function codecByContent({ codecs, geometry, linker }: Machine, bytes: Uint8Array): Codec | undefined {
  // Raw words take any bytes at all, so they are not believed of text, nor of a file with a linker's header.
  const isText = decodeText(bytes).text !== undefined;
  const fitting = codecs.filter(
    (codec) => !(codec.binary && isText) && codec.read(bytes, geometry).diagnostics.length === 0,
  );
  return fitting.length === 1 ? fitting[0] : fitting.find(({ name }) => name === linker?.format);
}

/** In the format named, or else the one that the extension or the content shows. */
export function readObjectFile(machine: Machine, file: string, format?: string): ObjectFile {
  const bytes = readInput(file);
  const codec = namedCodec(machine, file, bytes, format) ?? codecByContent(machine, bytes);
  if (codec) return decodeObject(machine, file, bytes, codec);
  const names = machine.codecs.map(({ name }) => name);
  throw new UsageError(`cannot tell the format of ${file}; add --from with ${listed(names, "or")}`);
}

export function decodeObject(machine: Machine, file: string, bytes: Uint8Array, codec: Codec): ObjectFile {
  const { object, diagnostics } = codec.read(bytes, machine.geometry);
  if (codec.binary) {
    for (const { column, severity, message, help } of diagnostics) {
      tell(`${file}: byte ${column - 1}: ${severity}: ${message}${help ? `; ${help}` : ""}`);
    }
    stopOnErrors(file, diagnostics);
  } else if (diagnostics.length > 0) reportDiagnostics(file, decodeText(bytes).text?.split("\n") ?? [], diagnostics);
  return object;
}
