import { type Assembly, symbolValues } from "@asmgrade/assembler";
import { counted, decodeBytes, hasErrors, listed, quoted, UsageError, wordBits } from "@asmgrade/formats";
import {
  describeStop,
  type FrontEnd,
  type Loadable,
  loopLines,
  type Machine,
  showAddress,
  showBits,
  showLines,
} from "@asmgrade/machines";
import { Cpu, DEFAULT_MAX_STEPS, run, type Stop } from "@asmgrade/simulator";
import type { Command } from "commander";
import { collect, examples, integerFrom } from "../arguments.ts";
import { ExitCode, printJson, styleOf, tell } from "../console.ts";
import { ConsoleDevices, startFrontEnd } from "../tools/console-devices.ts";
import { writeNow } from "../tools/files.ts";
import { assembleFile, codecByExtension, readObjectFile, reportDiagnostics } from "../tools/inputs.ts";
import { type MachineFlags, machineCommand, machineFrom } from "../tools/machine-flags.ts";
import { RunSetup, type SetupFlags } from "../tools/run-setup.ts";
import { stateRows, tracePrinter } from "../tools/trace-text.ts";

interface Flags extends MachineFlags, SetupFlags {
  from?: string;
  dump?: string[];
  frontEnd?: string;
  loadAt?: number;
  maxSteps: number;
  trace?: boolean;
  json?: boolean;
}

function readProgram(machine: Machine, file: string, { from, json }: Flags): Loadable {
  if (from !== undefined || codecByExtension(machine, file)) {
    const { object, codec } = readObjectFile(machine, file, from);
    return { object, format: codec.name };
  }
  const assembly = assembleFile(machine, file);
  if (json && hasErrors(assembly.diagnostics)) printJson({ diagnostics: assembly.diagnostics });
  reportDiagnostics(file, assembly.lines, assembly.diagnostics);
  return { assembly };
}

/** The source as seen from a program that was loaded `distance` higher, for naming its lines and labels. */
function moved(assembly: Assembly, distance: number): Assembly {
  const symbols = new Map(assembly.symbols);
  for (const [name, symbol] of symbols) {
    if (symbol.kind === "label") symbols.set(name, { ...symbol, value: (symbol.value ?? 0) + distance });
  }
  return { ...assembly, symbols, statementAt: (address) => assembly.statementAt(address - distance) };
}

function findFrontEnd({ name, frontEnds = {} }: Machine, wanted: string): FrontEnd {
  const frontEnd = new Map(Object.entries(frontEnds)).get(wanted);
  if (frontEnd) return frontEnd;
  const others = listed(Object.keys(frontEnds), "or");
  throw new UsageError(
    `${name} has no front end ${quoted(wanted)}; ${others ? `use ${others}` : "use --reg and --mem"}`,
  );
}

function registerValues({ registers }: Cpu, kind: "register" | "flag"): Record<string, number> {
  return Object.fromEntries(
    registers.specs.flatMap((spec, index) => (spec.kind === kind ? [[spec.name, registers.get(index)]] : [])),
  );
}

function summarise(machine: Machine, cpu: Cpu, stop: Stop, assembly: Assembly | undefined): void {
  const state = stateRows(machine, cpu, styleOf(process.stderr)).join("\n");
  const opening = `${stop.suspicious ? "warning: the" : "The"} program ${describeStop(stop, cpu, assembly)}`;
  const steps = counted(cpu.steps, "step");
  const loop = stop.reason === "step-limit" && assembly ? loopLines(cpu, assembly) : [];
  if (stop.reason !== "step-limit") tell(`${opening} (${steps}).`);
  else tell(`${opening}${loop.length > 0 ? `, going round ${showLines(loop)}` : ""}. --max-steps sets the budget.`);
  if (stop.help) tell(`help: ${stop.help}`);
  process.stderr.write(`${state}\n`);
}

async function runProgram(file: string, flags: Flags): Promise<void> {
  const machine = await machineFrom(flags);
  const frontEnd = flags.frontEnd === undefined ? undefined : findFrontEnd(machine, flags.frontEnd);
  const at = flags.loadAt;
  if (at !== undefined && !machine.relocates) {
    throw new UsageError(`${machine.name} cannot move a program to another address; leave out --load-at`);
  }
  const loadable: Loadable = { ...readProgram(machine, file, flags), at };
  const assembly = loadable.assembly && at ? moved(loadable.assembly, at) : loadable.assembly;
  const cpu = new Cpu(machine.architecture);
  const devices = new ConsoleDevices(!flags.json && !flags.trace);
  cpu.loadProgram(machine.load(loadable));
  cpu.reset(devices);
  const setup = new RunSetup(cpu, assembly ? symbolValues(assembly) : new Map());
  const dumps = (flags.dump ?? []).map((text) => setup.dump(text));
  if (frontEnd) startFrontEnd(frontEnd, cpu);
  setup.apply(flags);
  if (flags.trace) {
    const stream = flags.json ? process.stderr : process.stdout;
    cpu.watchers = [tracePrinter(machine, cpu, assembly, styleOf(stream), (text) => writeNow(stream.fd, text))];
  }

  const stop = run(cpu, { maxSteps: flags.maxSteps });
  devices.flush();
  if (stop.reason !== "halt") process.exitCode = ExitCode.input;
  const read = (address: number) => cpu.memory.read(address);
  if (flags.json) {
    printJson({
      stop: stop.reason,
      message: describeStop(stop, cpu, assembly),
      steps: cpu.steps,
      pc: cpu.pc,
      registers: registerValues(cpu, "register"),
      flags: registerValues(cpu, "flag"),
      memory: Object.fromEntries(dumps.map(({ typed, addresses }) => [typed, addresses.map(read)])),
      stdout: decodeBytes(Uint8Array.from(devices.output)),
      ...(devices.overflowed && { stdoutTruncated: true }),
    });
    return;
  }
  for (const { typed, addresses } of dumps) {
    const words = addresses.map((address) => showBits(read(address), wordBits(machine.geometry)));
    process.stdout.write(`${typed} [${showAddress(machine, addresses[0] ?? 0)}]: ${words.join(" ")}\n`);
  }
  if (frontEnd?.report && stop.reason === "halt") process.stderr.write(frontEnd.report(cpu));
  else summarise(machine, cpu, stop, assembly);
}

export function register(program: Command): void {
  machineCommand(program, "run")
    .description("run a source or an object file")
    .argument("<file>", "source, or an object file")
    .option("--from <format>", "the object file's format (default: by its extension)")
    .option("--reg <name=value>", "set a register; may be repeated", collect)
    .option("--mem <addr=v,v…>", "set words at an address or label; may be repeated", collect)
    .option("--dump <addr:count>", "print words after the run; may be repeated", collect)
    .option("--entry <addr>", "start at this address or label")
    .option("--load-at <addr>", "relocate the program to this address, as mips can", integerFrom(0))
    .option("--front-end <name>", "ask for integers first, as mips has with twoints and array")
    .option("--max-steps <n>", "the step budget", integerFrom(0), DEFAULT_MAX_STEPS)
    .option("--trace", "print the state before and after each instruction; * marks a change")
    .option("--json", "print the outcome as JSON")
    .addHelpText(
      "after",
      examples(
        "asmgrade run -m cr16 largest.asm --mem L1=5,0x8000,7 --dump L4:1",
        "asmgrade run -m cr16 --from ihex largest.mcs --entry 0xF004 --trace",
      ),
    )
    .action(runProgram);
}
