import { decodeBytes, parseInteger, quoted, UsageError } from "@asmgrade/base";
import { unescaped } from "@asmgrade/harness/shell";
import { type Machine, restrictionProblems } from "@asmgrade/machines";
import type { DeviceList, HaltKind, Restrictions } from "@asmgrade/simulator";
import type { Command } from "../arguments.ts";
import { itemsOf } from "./flag-reader.ts";

/** What a command needs, beside the starting state, to repeat a test in any shell. */
export interface ReplayFlags {
  devices?: string;
  stopBy?: string;
  inputText?: Uint8Array;
}

function unescapeArguments(command: Command): void {
  if (!command.opts().escaped) return;
  const plain = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(plain);
    return typeof value === "string" ? decodeBytes(unescaped("an argument of --escaped", value)) : value;
  };
  command.processedArgs = command.processedArgs.map(plain);
  for (const [name, value] of Object.entries(command.opts())) command.setOptionValue(name, plain(value));
}

export function addReplayOptions(command: Command): Command {
  return command
    .option("--devices <in=n:out=n…>", "the only devices that exist, as sic numbers them")
    .option("--stop-by <way:way…>", "the ways to halt that count: jump-to-itself, return, end, instruction")
    .option("--input-text <text>", "what the program reads, with _ for a space and +0A for the byte 0A", (text) =>
      unescaped("--input-text", text),
    )
    .option("--escaped", "the file's name and the other flags' values are written as for --input-text")
    .hook("preAction", () => unescapeArguments(command));
}

function deviceList(text: string): DeviceList {
  const devices = { input: [] as number[], output: [] as number[] };
  for (const item of itemsOf(text)) {
    const [, side, written = ""] = /^(in|out)=(.+)$/.exec(item) ?? [];
    const device = parseInteger(written) ?? -1;
    if (device < 0 || device > 0xff)
      throw new UsageError(`--devices takes numbers up to 0xFF, as in \`in=0xF1:out=5\`, found ${quoted(item)}`);
    devices[side === "in" ? "input" : "output"].push(device);
  }
  return devices;
}

export function restrictionsFrom(machine: Machine, flags: ReplayFlags): Restrictions {
  const devices = flags.devices === undefined ? undefined : deviceList(flags.devices);
  const stopBy = flags.stopBy?.split(/[,:]/);
  const [problem] = restrictionProblems(machine, { devices, stopBy });
  if (problem) throw new UsageError(`${problem.key === "devices" ? "--devices" : "--stop-by"} ${problem.message}`);
  return { devices, stopBy: stopBy as HaltKind[] | undefined };
}
