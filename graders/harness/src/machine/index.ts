import { configure, findMachine, type Machine } from "@asmgrade/machines";

export interface MachineChoice {
  machine: string;
  options?: Readonly<Record<string, string>>;
}

/** The machine that an assignment or a command line names. A wrong choice is a UsageError. */
export async function openMachine({ machine, options }: MachineChoice, _folder: string): Promise<Machine> {
  return configure(findMachine(machine), options);
}
