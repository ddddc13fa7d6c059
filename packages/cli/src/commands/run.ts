import { counted, decodeBytes } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import { describeStop, loopLines, showAddress, showBits, showLines } from "@asmgrade/machines";
import { type Cpu, DEFAULT_MAX_STEPS, run, type Stop } from "@asmgrade/simulator";
import { type Command, collect, integerFrom } from "../arguments.ts";
import { ExitCode, printJson, styleOf, tell } from "../console.ts";
import { ConsoleDevices } from "../tools/console-devices.ts";
import { writeNow } from "../tools/files.ts";
import { FlagReader, type WordRange } from "../tools/flag-reader.ts";
import { type LoadedFile, loadFile } from "../tools/load-file.ts";
import { type MachineFlags, machineCommand, machineFrom } from "../tools/machine-flags.ts";
import { addStartOptions, findFrontEnd, type StartFlags, startFromFlags } from "../tools/start-flags.ts";
import { stateRows, tracePrinter } from "../tools/trace-text.ts";

interface Flags extends MachineFlags, StartFlags {
  dump?: string[];
  maxSteps: number;
  trace?: boolean;
}

function wordsIn({ memory }: Cpu, { addresses }: WordRange): number[] {
  return addresses.map((at) => memory.peek(at));
}

function showDump({ machine, cpu }: LoadedFile, range: WordRange): string {
  const words = wordsIn(cpu, range).map((word) => showBits(word, wordBits(machine.geometry)));
  return `${range.typed} [${showAddress(machine, range.addresses[0] ?? 0)}]: ${words.join(" ")}\n`;
}

function registerValues({ registers }: Cpu, kind: "register" | "flag"): Record<string, number> {
  return Object.fromEntries(
    registers.specs.flatMap((spec, index) => (spec.kind === kind ? [[spec.name, registers.get(index)]] : [])),
  );
}

export function outcomeAsJson({ cpu, assembly }: LoadedFile, stop: Stop, dumps: WordRange[], devices: ConsoleDevices) {
  return {
    stop: stop.reason,
    message: describeStop(stop, cpu, assembly),
    ...(stop.exitStatus !== undefined && { exitStatus: stop.exitStatus }),
    steps: cpu.steps,
    pc: cpu.pc,
    registers: registerValues(cpu, "register"),
    flags: registerValues(cpu, "flag"),
    memory: Object.fromEntries(dumps.map((range) => [range.typed, wordsIn(cpu, range)])),
    stdout: decodeBytes(Uint8Array.from(devices.output)),
    ...(devices.overflowed && { stdoutTruncated: true }),
  };
}

/** Tells how the run ended. To find an endless loop it runs the program further, so it comes last. */
function summarise({ machine, cpu, assembly }: LoadedFile, stop: Stop): void {
  const state = stateRows(machine, cpu, styleOf(process.stderr)).join("\n");
  const opening = `${stop.suspicious ? "warning: the" : "The"} program ${describeStop(stop, cpu, assembly)}`;
  const steps = counted(cpu.steps, "step");
  const loop = stop.reason === "step-limit" && assembly ? loopLines(cpu, assembly) : [];
  if (stop.reason !== "step-limit") tell(`${opening} (${steps}).`);
  else tell(`${opening}${loop.length > 0 ? `, going round ${showLines(loop)}` : ""}. --max-steps sets the budget.`);
  if (stop.help) tell(`help: ${stop.help}`);
  process.stderr.write(`${state}\n`);
}

async function runFile(file: string, flags: Flags): Promise<void> {
  const machine = await machineFrom(flags);
  const frontEnd = findFrontEnd(machine, flags.frontEnd);
  const loaded = loadFile(machine, file, flags);
  const { cpu, assembly } = loaded;
  const dumps = (flags.dump ?? []).map((text) => new FlagReader(loaded).range("--dump", text));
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
  if (flags.json) return printJson(outcomeAsJson(loaded, stop, dumps, devices));
  for (const dump of dumps) process.stdout.write(showDump(loaded, dump));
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
    .examples(
      "asmgrade run -m cr16 largest.asm --mem L1=5,0x8000,7 --dump L4:1",
      "asmgrade run -m cr16 --from ihex largest.mcs --entry 0xF004 --trace",
      "asmgrade run -m mips sum.asm --call sum --reg r1=5 --fill 7",
      "asmgrade run -m sic echo.asm --input-text=Two_words+0A",
    )
    .action(runFile);
}
