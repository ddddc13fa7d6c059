import { type Assembly, symbolValues } from "@asmgrade/assembler";
import { type Diagnostic, hasErrors, InputError, START_OF_FILE, UsageError } from "@asmgrade/base";
import { type Codec, unitsToHex } from "@asmgrade/formats";
import { findCodec, type Machine } from "@asmgrade/machines";
import { printable } from "@asmgrade/reports/terminal";
import { Option } from "commander";
import type { Command } from "../arguments.ts";
import { ExitCode, printJson, styleOf } from "../console.ts";
import { readInput, writeOutput } from "../tools/files.ts";
import { assembleBytes, codecByExtension, reportDiagnostics } from "../tools/inputs.ts";
import { type MachineFlags, machineCommand, machineFrom } from "../tools/machine-flags.ts";

interface Flags extends MachineFlags {
  format?: string;
  output?: string;
  json?: boolean;
  explain?: boolean;
}

type Format = Codec | "listing" | "symbols";

function impliedFormat(machine: Machine, output: string | undefined): string | undefined {
  if (output === undefined || /\.lst$/i.test(output)) return "listing";
  return /\.sym$/i.test(output) ? "symbols" : (codecByExtension(machine, output) ?? machine.codecs[0])?.name;
}

function formatFor(machine: Machine, { format, output }: Flags): Format {
  const name = format ?? impliedFormat(machine, output) ?? "listing";
  return name === "listing" || name === "symbols" ? name : findCodec(machine, name, ["listing", "symbols"]);
}

/** The object format that `--explain` ends with, if the flags choose one. */
function shownCodec(machine: Machine, { format, output = "" }: Flags): Codec | undefined {
  return format === undefined ? codecByExtension(machine, output) : machine.codecs.find(({ name }) => name === format);
}

/** Runs `write`, and turns a format's refusal into a diagnostic. */
function refusalsOf(write: () => void): Diagnostic[] {
  try {
    write();
    return [];
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof UsageError) throw error;
    const { line = 1, message } = error;
    return [{ severity: "error", ...START_OF_FILE, line, code: "unwritable", message }];
  }
}

function printAsJson(machine: Machine, assembly: Assembly, write: () => void): void {
  const diagnostics = [...assembly.diagnostics, ...(hasErrors(assembly.diagnostics) ? [] : refusalsOf(write))];
  const image = hasErrors(diagnostics) ? [] : assembly.image;
  printJson({
    image: image.map(({ at, units }) => ({ at, data: unitsToHex(units, machine.geometry.unitBits) })),
    symbols: Object.fromEntries(symbolValues(assembly)),
    diagnostics,
  });
  if (hasErrors(diagnostics)) process.exitCode = ExitCode.input;
}

async function asm(file: string, flags: Flags): Promise<void> {
  const { output, json, explain } = flags;
  if (json && output === "-") throw new UsageError("--json takes stdout; give -o a file");
  const machine = await machineFrom(flags);
  const format = formatFor(machine, flags);
  const assembly = assembleBytes(machine, readInput(file));
  const writes = output !== undefined || !(json || explain);
  const write = () => {
    if (typeof format !== "string") {
      const encoded = format.write(assembly.object, machine.geometry);
      if (writes) writeOutput(output, encoded, format);
    } else if (writes) {
      const text = format === "listing" ? machine.listing(assembly) : machine.symbolTable(assembly);
      writeOutput(output, output === undefined && process.stdout.isTTY ? printable(text) : text);
    }
  };
  if (json) return printAsJson(machine, assembly, write);
  if (explain) {
    const { explainPasses } = await import("../tools/explain.ts");
    process.stdout.write(explainPasses(machine, assembly, shownCodec(machine, flags), styleOf(process.stdout)));
  }
  reportDiagnostics(file, assembly.lines, assembly.diagnostics);
  if (writes) write();
}

export function register(program: Command): void {
  machineCommand(program, "asm")
    .description("assemble a source")
    .argument("<file>", "the source; - for stdin")
    .option(
      "-f, --format <format>",
      "listing, symbols or an object format (default: listing; with -o, by its extension)",
    )
    .option("-o, --output <file>", "write to a file, not stdout")
    .option("--json", "print the image, symbols and diagnostics as JSON")
    .addOption(new Option("--explain", "show what each of the two passes does").conflicts("json"))
    .examples(
      "asmgrade asm -m cr16 largest.asm",
      "asmgrade asm -m cr16 largest.asm --format ihex -o largest.mcs",
      "asmgrade asm -m sic copy.asm --explain",
    )
    .action(asm);
}
