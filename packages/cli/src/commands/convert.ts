import { listed, UsageError } from "@asmgrade/base";
import { findCodec } from "@asmgrade/machines";
import { Option } from "commander";
import type { Command } from "../arguments.ts";
import { writeOutput } from "../tools/files.ts";
import { codecByExtension, readObjectFile } from "../tools/inputs.ts";
import { type MachineFlags, machineCommand, machineFrom } from "../tools/machine-flags.ts";

interface Flags extends MachineFlags {
  from?: string;
  to?: string;
  format?: string;
  output?: string;
}

async function convert(file: string, flags: Flags): Promise<void> {
  const machine = await machineFrom(flags);
  const format = flags.to ?? flags.format;
  const target = format === undefined ? codecByExtension(machine, flags.output ?? "") : findCodec(machine, format);
  if (!target) {
    const names = machine.codecs.map(({ name }) => name);
    throw new UsageError(`name the format to write: add --to with ${listed(names, "or")}`);
  }
  const object = readObjectFile(machine, file, flags.from);
  writeOutput(flags.output, target.write(object, machine.geometry), target);
}

export function register(program: Command): void {
  machineCommand(program, "convert")
    .description("rewrite an object file in another format")
    .argument("<file>", "the object file; - for stdin")
    .option("--from <format>", "its format (default: by its extension or content)")
    .option("--to <format>", "the format to write (default: by the extension of -o)")
    .addOption(new Option("-f, --format <format>", "the same as --to").conflicts("to"))
    .option("-o, --output <file>", "write to a file, not stdout")
    .examples("asmgrade convert -m cr16 largest.mcs --to words -o largest.mem")
    .action(convert);
}
