import { type Assembly, symbolValues } from "@asmgrade/assembler";
import {
  type Codec,
  type Diagnostic,
  hasErrors,
  InputError,
  START_OF_FILE,
  UsageError,
  unitsToHex,
} from "@asmgrade/formats";
import { findCodec, type Machine } from "@asmgrade/machines";
import { printable } from "@asmgrade/reports/terminal";
import { type Command, Option } from "commander";
import { examples } from "../arguments.ts";
import { ExitCode, printJson, styleOf } from "../console.ts";
import { readInput, writeOutput } from "../tools/files.ts";
import { assembleBytes, codecByExtension, reportDiagnostics } from "../tools/inputs.ts";
import { type MachineFlags, machineCommand, machineFrom } from "../tools/machine-flags.ts";
import { encodeObject } from "../tools/outputs.ts";

interface Flags extends MachineFlags {
  format?: string;
  output?: string;
  json?: boolean;
  explain?: boolean;
}

interface Encoded {
  content: Uint8Array | string;
  binary?: boolean;
}

/** Settles the format before any work. The result throws an InputError when the format cannot hold the program. */
function encoderFor(machine: Machine, file: string, { format, output }: Flags): (assembly: Assembly) => Encoded {
  const implied =
    output === undefined || output.endsWith(".lst")
      ? undefined
      : (codecByExtension(machine, output) ?? machine.codecs[0]);
  const name = format ?? implied?.name ?? "listing";
  if (name === "listing" || name === "symbols") {
    return (assembly) => {
      const text = name === "listing" ? machine.listing(assembly) : machine.symbolTable(assembly);
      return { content: output === undefined && process.stdout.isTTY ? printable(text) : text };
    };
  }
  const codec = findCodec(machine, name, ["listing", "symbols"]);
  return ({ object }) => ({ content: encodeObject(machine, file, object, codec), binary: codec.binary });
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
    const line = Number(/^line (\d+)/.exec(error.message)?.[1] ?? 1);
    return [{ severity: "error", ...START_OF_FILE, line, message: error.message }];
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
  const { format, output, json } = flags;
  if (json && output === "-") throw new UsageError("--json takes stdout; give -o a file");
  const machine = await machineFrom(flags);
  const encode = encoderFor(machine, file, flags);
  const assembly = assembleBytes(machine, readInput(file));
  const write = () => {
    const encoded = encode(assembly);
    if (!json || output !== undefined) writeOutput(output, encoded.content, encoded);
  };
  if (json) return printAsJson(machine, assembly, (format ?? output) === undefined ? () => {} : write);
  if (flags.explain) {
    const { explainPasses } = await import("../tools/explain.ts");
    process.stdout.write(explainPasses(machine, file, assembly, shownCodec(machine, flags), styleOf(process.stdout)));
  }
  reportDiagnostics(file, assembly.lines, assembly.diagnostics);
  if (!flags.explain || output !== undefined) write();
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
