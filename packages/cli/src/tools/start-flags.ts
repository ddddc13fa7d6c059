import { InputError, listed, quoted, UsageError, unsigned } from "@asmgrade/base";
import {
  type Call,
  describeStop,
  EarlierCallError,
  type FrontEnd,
  type Machine,
  type RunSetup,
  startRun,
} from "@asmgrade/machines";
import { DEFAULT_MAX_STEPS, type Devices } from "@asmgrade/simulator";
import { type Command, collect, integerFrom } from "../arguments.ts";
import { askForValues } from "./console-devices.ts";
import { FlagReader, itemsOf } from "./flag-reader.ts";
import type { LoadedFile, LoadFlags } from "./load-file.ts";
import { addReplayOptions, type ReplayFlags, restrictionsFrom } from "./replay-flags.ts";

export interface StartFlags extends LoadFlags, ReplayFlags {
  reg?: string[];
  mem?: string[];
  entry?: string;
  call?: string;
  link?: string;
  stack?: string;
  push?: string;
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
    .option("--push <v:v…>", "with --call: arguments to pass on the stack, the first on top")
    .option("--return-to <addr>", "with --call: the return address (default: the machine's, or a free one)")
    .option(
      "--call-first <name=v:name=v…>",
      "with --call: make an earlier call with these registers, and any bare values pushed; may be repeated",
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

function callFrom({ machine, assembly }: LoadedFile, reader: FlagReader, flags: StartFlags): Call | undefined {
  const { link = machine.convention?.link, stack: stackPointer = machine.convention?.stackPointer } = flags;
  if (flags.call === undefined) {
    if ((flags.link ?? flags.stack) !== undefined) throw new UsageError("--link and --stack go with --call LABEL");
    if ((flags.returnTo ?? flags.callFirst) !== undefined)
      throw new UsageError("--return-to and --call-first go with --call LABEL");
    if (flags.push !== undefined) throw new UsageError("--push goes with --call LABEL");
    return undefined;
  }
  if (!assembly) throw new UsageError("--call needs the source, to find room for a caller; or use --entry");
  if (flags.entry !== undefined) throw new UsageError("--call and --entry both say where to start; give one");
  if (link === undefined) {
    throw new UsageError(`${machine.name} has no usual register for a return address; name one with --link`);
  }
  if (flags.push !== undefined && stackPointer === undefined) {
    throw new UsageError(`${machine.name} has no usual stack pointer for --push; name one with --stack`);
  }
  const { bits } = reader.register("--link", link).spec;
  const returnAddress =
    flags.returnTo === undefined ? undefined : unsigned(reader.value("--return-to", flags.returnTo, bits), bits);
  if (stackPointer !== undefined) reader.register("--stack", stackPointer);
  const isPushed = (item: string) => flags.push !== undefined && !item.includes("=");
  const earlier = flags.callFirst?.map(itemsOf).map((items) => ({
    registers: items.filter((item) => !isPushed(item)).map((item) => reader.registerSetting("--call-first", item)),
    pushed: reader.words("--call-first", items.filter(isPushed)),
    // A small budget is meant to cut the last call's trace short.
    maxSteps: Math.max(flags.maxSteps ?? 0, DEFAULT_MAX_STEPS),
  }));
  const pushed = reader.words("--push", itemsOf(flags.push ?? "none"));
  return { convention: { link, stackPointer }, assembly, returnAddress, pushed, earlier };
}

function setupFrom(loaded: LoadedFile, flags: StartFlags): RunSetup {
  const reader = new FlagReader(loaded);
  const [entryFlag, entry] = flags.call === undefined ? ["--entry", flags.entry] : ["--call", flags.call];
  return {
    restrictions: restrictionsFrom(loaded.machine, flags),
    fillSeed: flags.fill,
    call: callFrom(loaded, reader, flags),
    entry: entry === undefined ? undefined : reader.address(entryFlag, entry, 0, loaded.cpu.code),
    ...reader.settings(flags.reg, flags.mem),
  };
}

/** Starts the CPU as the flags say. A front end's prompts and banner go to `say`. */
export function startFromFlags(
  loaded: LoadedFile,
  flags: StartFlags,
  devices: Devices,
  say: (text: string) => void,
): void {
  const { machine, cpu, assembly } = loaded;
  const frontEnd = findFrontEnd(machine, flags.frontEnd);
  try {
    startRun(cpu, { ...setupFrom(loaded, flags), devices, ...(frontEnd && askForValues(frontEnd, devices, say)) });
  } catch (error) {
    if (!(error instanceof EarlierCallError)) throw error;
    const ending = describeStop(error.stop, cpu, assembly);
    throw new InputError(`the call of --call-first ${flags.callFirst?.[error.index]} does not return: it ${ending}`);
  }
  if (frontEnd?.banner) say(`${frontEnd.banner}\n`);
}
