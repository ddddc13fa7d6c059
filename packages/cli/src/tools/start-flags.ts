import { symbolValues } from "@asmgrade/assembler";
import { InputError, listed, quoted, UsageError, unsigned } from "@asmgrade/base";
import { callEarlier, describeStop, type FrontEnd, type Machine, startCall } from "@asmgrade/machines";
import { DEFAULT_MAX_STEPS, type Devices } from "@asmgrade/simulator";
import type { Command } from "commander";
import { collect, integerFrom } from "../arguments.ts";
import { startFrontEnd } from "./console-devices.ts";
import { FlagReader, itemsOf, type SetupFlags } from "./flag-reader.ts";
import type { LoadedFile, LoadFlags } from "./load-file.ts";
import { addReplayOptions, type ReplayFlags, restrictionsFrom } from "./replay-flags.ts";

export interface StartFlags extends LoadFlags, SetupFlags, ReplayFlags {
  call?: string;
  link?: string;
  stack?: string;
  returnTo?: string;
  callFirst?: string[];
  maxSteps?: number;
  fill?: number;
  frontEnd?: string;
}

/** The flags that `run` and `debug` share. */
export function addStartOptions(command: Command): Command {
  command
    .option("--from <format>", "the object file's format (default: by its extension or content)")
    .option("--reg <name=value>", "set a register; may be repeated", collect)
    .option("--mem <addr=v,v…>", "set words at an address or label; may be repeated", collect)
    .option("--entry <addr>", "start at this address or label")
    .option("--call <label>", "call this subroutine, and stop when it returns")
    .option("--link <register>", "with --call: the register for the return address (default: the machine's)")
    .option("--stack <register>", "with --call: the stack pointer (default: the machine's)")
    .option("--return-to <addr>", "with --call: the return address (default: the machine's, or a free one)")
    .option(
      "--call-first <name=v:name=v…>",
      "with --call: make an earlier call with these registers; may be repeated",
      collect,
    )
    .option("--fill <seed>", "put seeded junk in unset registers and memory", integerFrom(0))
    .option("--load-at <addr>", "relocate the program to this address, as mips can", integerFrom(0))
    .option("--front-end <name>", "read integers first, as mips has with twoints and array");
  return addReplayOptions(command);
}

export function findFrontEnd({ name, frontEnds = {} }: Machine, wanted: string | undefined): FrontEnd | undefined {
  if (wanted === undefined) return undefined;
  const frontEnd = new Map(Object.entries(frontEnds)).get(wanted);
  if (frontEnd) return frontEnd;
  const others = listed(Object.keys(frontEnds), "or");
  throw new UsageError(
    `${name} has no front end ${quoted(wanted)}; ${others ? `use ${others}` : "use --reg and --mem"}`,
  );
}

export function readerOf({ cpu, assembly }: LoadedFile): FlagReader {
  return new FlagReader(cpu, assembly ? symbolValues(assembly) : new Map());
}

function enterSubroutine(program: LoadedFile, label: string, flags: StartFlags): void {
  const { machine, cpu, assembly } = program;
  const { link = machine.convention?.link, stack: stackPointer = machine.convention?.stackPointer } = flags;
  if (!assembly) throw new UsageError("--call needs the source, to find room for a caller; or use --entry");
  if (flags.entry !== undefined) throw new UsageError("--call and --entry both say where to start; give one");
  if (link === undefined) {
    throw new UsageError(`${machine.name} has no usual register for a return address; name one with --link`);
  }
  const setup = readerOf(program);
  const { bits } = setup.register("--link", link).spec;
  const returnTo =
    flags.returnTo === undefined ? undefined : unsigned(setup.value("--return-to", flags.returnTo, bits), bits);
  if (stackPointer !== undefined) setup.register("--stack", stackPointer);
  const convention = { link, stackPointer, arguments: [], result: link, saved: [] };
  startCall(cpu, assembly, convention, setup.address("--call", label, 0), returnTo);
}

function makeEarlierCall(program: LoadedFile, list: string, { maxSteps = 0 }: StartFlags): void {
  const { cpu, assembly } = program;
  const changes = itemsOf(list).map((item) => readerOf(program).registerSetting("--call-first", item));
  // A small budget is meant to cut the last call's trace short.
  const stop = callEarlier(cpu, changes, Math.max(maxSteps, DEFAULT_MAX_STEPS));
  if (stop)
    throw new InputError(`the call of --call-first ${list} does not return: it ${describeStop(stop, cpu, assembly)}`);
}

/** Resets the CPU and sets it up, in the order that the program grader does, so that a replay matches its test. */
export function startFromFlags(
  program: LoadedFile,
  flags: StartFlags,
  devices: Devices,
  say: (text: string) => void,
): void {
  const { machine, cpu } = program;
  const frontEnd = findFrontEnd(machine, flags.frontEnd);
  cpu.reset(devices);
  cpu.restrictions = restrictionsFrom(machine, flags);
  if (flags.fill !== undefined) cpu.fillRandomly(flags.fill);
  if (flags.call !== undefined) enterSubroutine(program, flags.call, flags);
  else if ((flags.link ?? flags.stack) !== undefined) throw new UsageError("--link and --stack go with --call LABEL");
  else if ((flags.returnTo ?? flags.callFirst) !== undefined)
    throw new UsageError("--return-to and --call-first go with --call LABEL");
  if (frontEnd) startFrontEnd(frontEnd, cpu, say);
  readerOf(program).apply(flags);
  for (const list of flags.callFirst ?? []) makeEarlierCall(program, list, flags);
}
