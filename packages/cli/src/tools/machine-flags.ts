import { quoted, UsageError } from "@asmgrade/formats";
import { openMachine } from "@asmgrade/harness/machine";
import { MACHINES, type Machine } from "@asmgrade/machines";
import type { Command } from "commander";
import { collect } from "../arguments.ts";

export interface MachineFlags {
  machine: string;
  option?: string[];
}

/** A command that works on one machine's files. */
export function machineCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .requiredOption("-m, --machine <name>", `${MACHINES.map((machine) => machine.name).join(", ")}, or a module's path`)
    .option("--option <key=value>", "a machine option; may be repeated", collect);
}

/** Splits `NAME=VALUE` and the like. `shape` shows the right form in the error. */
export function splitFlag(flag: string, text: string, separator: string, shape: string): [string, string] {
  const at = text.indexOf(separator);
  if (at > 0 && at < text.length - 1) return [text.slice(0, at), text.slice(at + 1)];
  throw new UsageError(`${flag} takes ${shape}, found ${quoted(text)}`);
}

export function machineFrom({ machine, option = [] }: MachineFlags): Promise<Machine> {
  const options = Object.fromEntries(option.map((text) => splitFlag("--option", text, "=", "KEY=VALUE")));
  return openMachine({ machine, options }, process.cwd());
}
