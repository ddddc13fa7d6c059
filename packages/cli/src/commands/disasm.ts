import type { Command } from "../arguments.ts";
import { writeOutput } from "../tools/files.ts";
import { readObjectFile } from "../tools/inputs.ts";
import { type MachineFlags, machineCommand, machineFrom } from "../tools/machine-flags.ts";

async function disasm(file: string, flags: MachineFlags & { from?: string; output?: string }): Promise<void> {
  const machine = await machineFrom(flags);
  writeOutput(flags.output, machine.disassemble(readObjectFile(machine, file, flags.from)));
}

export function register(program: Command): void {
  machineCommand(program, "disasm")
    .description("turn an object file back into source")
    .argument("<file>", "the object file; - for stdin")
    .option("--from <format>", "its format (default: by its extension or content)")
    .option("-o, --output <file>", "write to a file, not stdout")
    .examples("asmgrade disasm -m cr16 largest.mcs", "asmgrade disasm -m reptile --from logisim RAM")
    .action(disasm);
}
