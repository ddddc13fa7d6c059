import { DEFAULT_MAX_STEPS, run } from "@asmgrade/simulator";
import type { Command } from "commander";
import { collect, examples, integerFrom } from "../arguments.ts";
import { ExitCode, printJson, styleOf } from "../console.ts";
import { ConsoleDevices } from "../tools/console-devices.ts";
import { writeNow } from "../tools/files.ts";
import { loadFile } from "../tools/load-file.ts";
import { type MachineFlags, machineCommand, machineFrom } from "../tools/machine-flags.ts";
import { outcomeAsJson, showDump, summarise } from "../tools/run-outcome.ts";
import { addStartOptions, findFrontEnd, readerOf, type StartFlags, startFromFlags } from "../tools/start-flags.ts";
import { tracePrinter } from "../tools/trace-text.ts";

interface Flags extends MachineFlags, StartFlags {
  dump?: string[];
  maxSteps: number;
  trace?: boolean;
}

async function runFile(file: string, flags: Flags): Promise<void> {
  const machine = await machineFrom(flags);
  const frontEnd = findFrontEnd(machine, flags.frontEnd);
  const loaded = loadFile(machine, file, flags);
  const { cpu, assembly } = loaded;
  const ranges = (flags.dump ?? []).map((text) => readerOf(loaded).range("--dump", text));
  const devices = new ConsoleDevices(!flags.json && !flags.trace, flags.inputText);
  startFromFlags(loaded, flags, devices, (text) => process.stderr.write(text));
  if (flags.trace) {
    const stream = flags.json ? process.stderr : process.stdout;
    const printer = tracePrinter(machine, cpu, assembly, styleOf(stream), (text) => writeNow(stream.fd, text));
    cpu.watchers = [...cpu.watchers, printer];
  }

  const stop = run(cpu, { maxSteps: flags.maxSteps });
  devices.flush();
  if (stop.reason !== "halt" || stop.forbidden) process.exitCode = ExitCode.input;
  const dumps = ranges.map((range) => ({ ...range, words: range.addresses.map((at) => cpu.memory.peek(at)) }));
  if (flags.json) return printJson(outcomeAsJson(loaded, stop, dumps, devices));
  for (const dump of dumps) process.stdout.write(showDump(machine, dump));
  if (frontEnd?.report && stop.reason === "halt") process.stderr.write(frontEnd.report(cpu));
  else summarise(loaded, stop);
}

export function register(program: Command): void {
  addStartOptions(machineCommand(program, "run"))
    .description("run a source or an object file")
    .argument("<file>", "source, or an object file")
    .option("--dump <addr:count>", "print words after the run; may be repeated", collect)
    .option("--max-steps <n>", "the step budget", integerFrom(0), DEFAULT_MAX_STEPS)
    .option("--trace", "print the state before and after each instruction; * marks a change")
    .option("--json", "print the outcome as JSON")
    .addHelpText(
      "after",
      examples(
        "asmgrade run -m cr16 largest.asm --mem L1=5,0x8000,7 --dump L4:1",
        "asmgrade run -m cr16 --from ihex largest.mcs --entry 0xF004 --trace",
        "asmgrade run -m mips sum.asm --call sum --reg r1=5 --fill 7",
        "asmgrade run -m sic echo.asm --input-text=Two_words+0A",
      ),
    )
    .action(runFile);
}
