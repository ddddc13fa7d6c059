import { type Assembly, hasPastedBreak, symbolValues } from "@asmgrade/assembler";
import { type Diagnostic, decodeText, hasErrors, InputError, START_OF_FILE, UsageError } from "@asmgrade/base";
import { type Codec, unitsToHex } from "@asmgrade/formats";
import { findCodec, type Machine, type SoundProgram } from "@asmgrade/machines";
import { printable } from "@asmgrade/reports/terminal";
import { type Command, Option } from "commander";
import { examples } from "../arguments.ts";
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

interface Outcome extends SoundProgram {
  diagnostics: Diagnostic[];
}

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

function printAsJson(machine: Machine, outcome: Outcome, write: () => void): void {
  const diagnostics = [...outcome.diagnostics, ...(hasErrors(outcome.diagnostics) ? [] : refusalsOf(write))];
  const image = hasErrors(diagnostics) ? [] : outcome.image;
  printJson({
    image: image.map(({ at, units }) => ({ at, data: unitsToHex(units, machine.geometry.unitBits) })),
    symbols: Object.fromEntries(outcome.symbols),
    diagnostics,
  });
  if (hasErrors(diagnostics)) process.exitCode = ExitCode.input;
}

function outcomeOf(assembly: Assembly): Outcome {
  return { ...assembly, symbols: symbolValues(assembly) };
}

function byShortcut({ shortcut, dialect }: Machine, bytes: Uint8Array): Outcome | undefined {
  const text = shortcut && decodeText(bytes, dialect).text;
  const program = text === undefined || hasPastedBreak(text) ? undefined : shortcut?.(text);
  return program && { ...program, diagnostics: [] };
}

async function asm(file: string, flags: Flags): Promise<void> {
  const { output, json, explain } = flags;
  if (json && output === "-") throw new UsageError("--json takes stdout; give -o a file");
  const machine = await machineFrom(flags);
  const format = formatFor(machine, flags);
  const bytes = readInput(file);
  let assembly: Assembly | undefined;
  const inFull = () => {
    assembly ??= assembleBytes(machine, bytes);
    return assembly;
  };

  const writes = output !== undefined || !(json || explain);
  const showsStatements = explain || (writes && typeof format === "string");
  const outcome = (showsStatements ? undefined : byShortcut(machine, bytes)) ?? outcomeOf(inFull());
  const write = () => {
    if (typeof format !== "string") {
      const encoded = format.write(outcome.object, machine.geometry);
      if (writes) writeOutput(output, encoded, format);
    } else if (writes) {
      const text = format === "listing" ? machine.listing(inFull()) : machine.symbolTable(inFull());
      writeOutput(output, output === undefined && process.stdout.isTTY ? printable(text) : text);
    }
  };
  if (json) return printAsJson(machine, outcome, write);
  if (explain) {
    const { explainPasses } = await import("../tools/explain.ts");
    process.stdout.write(explainPasses(machine, inFull(), shownCodec(machine, flags), styleOf(process.stdout)));
  }
  if (outcome.diagnostics.length > 0) reportDiagnostics(file, inFull().lines, outcome.diagnostics);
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
    .addHelpText(
      "after",
      examples(
        "asmgrade asm -m cr16 largest.asm",
        "asmgrade asm -m cr16 largest.asm --format ihex -o largest.mcs",
        "asmgrade asm -m sic copy.asm --explain",
      ),
    )
    .action(asm);
}
