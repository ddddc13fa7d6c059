import { UsageError } from "@asmgrade/base";
import type { Assignment } from "@asmgrade/course/assignment";
import { configure, findMachine, type Machine, OptionError } from "@asmgrade/machines";

export interface MachineChoice {
  /** A built-in machine's name, or the path of an instructor's module. */
  machine: string;
  options?: Readonly<Record<string, string>>;
}

function isModulePath(machine: string): boolean {
  return /[/\\]|\.[cm]?js$/i.test(machine);
}

/** The machine that an assignment or a command line names; a path counts from `folder`. A wrong choice is a UsageError. */
export async function openMachine({ machine, options }: MachineChoice, folder: string): Promise<Machine> {
  if (!isModulePath(machine)) return configure(findMachine(machine), options);
  const { openModule } = await import("./machine-module.ts");
  return configure(await openModule(machine, folder), options);
}

export async function machineOf({ definition, folder, file }: Assignment): Promise<Machine> {
  const options = Object.fromEntries(
    Object.entries(definition.options ?? {}).map(([name, value]) => [name, String(value)]),
  );
  try {
    return await openMachine({ machine: definition.machine, options }, folder);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw file.errorAt(
      error instanceof OptionError ? ["options", error.option] : ["machine"],
      `is wrong: ${error.message}`,
    );
  }
}
