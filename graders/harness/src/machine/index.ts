import { configure, findMachine, type Machine } from "@asmgrade/machines";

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
  const { openModule } = await import("./module.ts");
  return configure(await openModule(machine, folder), options);
}
