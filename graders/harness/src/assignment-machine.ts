import { UsageError } from "@asmgrade/base";
import type { Assignment } from "@asmgrade/course/assignment";
import { type Machine, OptionError } from "@asmgrade/machines";
import { openMachine } from "./machine/index.ts";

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
