import { type Assembly, symbolValues } from "@asmgrade/assembler";
import { hasErrors, unitsToHex } from "@asmgrade/formats";
import { findCodec, type Machine } from "@asmgrade/machines";
import { printable } from "@asmgrade/reports/terminal";
import type { Command } from "commander";
import { examples } from "../arguments.ts";
import { ExitCode, printJson } from "../console.ts";
import { writeOutput } from "../tools/files.ts";
import { assembleFile, codecByExtension, reportDiagnostics } from "../tools/inputs.ts";
import { type MachineFlags, machineCommand, machineFrom } from "../tools/machine-flags.ts";

interface Flags extends MachineFlags {
  format?: string;
  output?: string;
  json?: boolean;
}

function writerFor(machine: Machine, { format, output }: Flags): (assembly: Assembly) => void {
  const implied =
    output === undefined || output.endsWith(".lst")
      ? undefined
      : (codecByExtension(machine, output) ?? machine.codecs[0]);
  const name = format ?? implied?.name ?? "listing";
  if (name === "listing" || name === "symbols") {
    return (assembly) => {
      const text = name === "listing" ? machine.listing(assembly) : machine.symbolTable(assembly);
      writeOutput(output, output === undefined && process.stdout.isTTY ? printable(text) : text);
    };
  }
  const codec = findCodec(machine, name, ["listing", "symbols"]);
  return ({ object }) => writeOutput(output, codec.write(object, machine.geometry), codec);
}

function asJson(machine: Machine, assembly: Assembly) {
  const image = hasErrors(assembly.diagnostics) ? [] : assembly.image;
  return {
    image: image.map(({ at, units }) => ({ at, data: unitsToHex(units, machine.geometry.unitBits) })),
    symbols: Object.fromEntries(symbolValues(assembly)),
    diagnostics: assembly.diagnostics,
  };
}

async function asm(file: string, flags: Flags): Promise<void> {
  const machine = await machineFrom(flags);
  const write = writerFor(machine, flags);
  const assembly = assembleFile(machine, file);
  if (!flags.json) {
    reportDiagnostics(file, assembly.lines, assembly.diagnostics);
    write(assembly);
    return;
  }
  printJson(asJson(machine, assembly));
  if (hasErrors(assembly.diagnostics)) process.exitCode = ExitCode.input;
  else if (flags.output !== undefined) write(assembly);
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
    .addHelpText(
      "after",
      examples("asmgrade asm -m cr16 largest.asm", "asmgrade asm -m cr16 largest.asm --format ihex -o largest.mcs"),
    )
    .action(asm);
}
