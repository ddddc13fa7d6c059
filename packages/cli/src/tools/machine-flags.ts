import { quoted, UsageError } from "@asmgrade/base";
import { openMachine } from "@asmgrade/harness/machine";
import { isBuiltIn, MACHINES, type Machine } from "@asmgrade/machines";
import { Option } from "commander";
import { type Command, collect } from "../arguments.ts";

export interface MachineFlags {
  machine: string;
  option?: string[];
}

export function addMachineOptions(command: Command, { required }: { required: boolean }): Command {
  const choices = `${MACHINES.map(({ name }) => name).join(", ")}, an assignment, or a module's path`;
  return command
    .addOption(new Option("-m, --machine <name>", choices).makeOptionMandatory(required))
    .option("--option <key=value>", "a machine option; may be repeated", collect);
}

/** A command that works on one machine's files. */
export function machineCommand(program: Command, name: string): Command {
  return addMachineOptions(program.command(name), { required: true });
}

/** Splits `NAME=VALUE` and the like. `shape` shows the right form in the error. */
export function splitFlag(flag: string, text: string, separator: string, shape: string): [string, string] {
  const at = text.indexOf(separator);
  if (at > 0 && at < text.length - 1) return [text.slice(0, at), text.slice(at + 1)];
  throw new UsageError(`${flag} takes ${shape}, found ${quoted(text)}`);
}

/** The machine of the assignment so named, if there is one. `options` go on top of its own. */
async function assignmentMachine(name: string, options: Record<string, string>): Promise<Machine | undefined> {
  const { meansAssignment, machineOfAssignment } = await import("@asmgrade/grading/assignments");
  return meansAssignment(name) ? machineOfAssignment(name, options) : undefined;
}

export async function machineFrom({ machine, option = [] }: MachineFlags): Promise<Machine> {
  const options = Object.fromEntries(option.map((text) => splitFlag("--option", text, "=", "KEY=VALUE")));
  const ofAssignment = isBuiltIn(machine) ? undefined : await assignmentMachine(machine, options);
  return ofAssignment ?? openMachine({ machine, options }, process.cwd());
}
