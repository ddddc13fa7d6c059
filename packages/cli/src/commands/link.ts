import { UsageError } from "@asmgrade/base";
import { findCodec } from "@asmgrade/machines";
import type { Command } from "../arguments.ts";
import { writeOutput } from "../tools/files.ts";
import { readObjectFile } from "../tools/inputs.ts";
import { type MachineFlags, machineCommand, machineFrom } from "../tools/machine-flags.ts";

async function link(files: string[], flags: MachineFlags & { format?: string; output?: string }): Promise<void> {
  const machine = await machineFrom(flags);
  const { linker } = machine;
  if (!linker) throw new UsageError(`${machine.name} has no linker; assemble the program as one source`);
  const target = findCodec(machine, flags.format ?? linker.format);
  const objects = files.map((file) => ({ file, object: readObjectFile(machine, file, linker.format) }));
  writeOutput(flags.output, target.write(linker.link(objects), machine.geometry), target);
}

export function register(program: Command): void {
  machineCommand(program, "link")
    .description("link object files into one")
    .argument("<files...>", "the object files, in order")
    .option("-f, --format <format>", "the format to write (default: that of the inputs)")
    .option("-o, --output <file>", "write to a file, not stdout")
    .examples("asmgrade link -m mips main.merl library.merl -o program.merl")
    .action(link);
}
