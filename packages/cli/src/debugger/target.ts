import { BufferedDevices, type Cpu, DEFAULT_MAX_STEPS } from "@asmgrade/simulator";
import { readInput } from "../tools/files.ts";
import { type LoadedFile, loadFile } from "../tools/load-file.ts";
import { type MachineFlags, machineFrom } from "../tools/machine-flags.ts";
import { type StartFlags, startFromFlags } from "../tools/start-flags.ts";

/** A program and the state that it starts from. */
export interface Target extends LoadedFile {
  /** What to say of it when the debugger opens. */
  introduction: string[];
  /** For each command that runs it. */
  maxSteps: number;
  /** Puts the CPU in the starting state. */
  start(): { cpu: Cpu; devices: BufferedDevices };
}

export interface TargetFlags extends StartFlags {
  input?: string;
}

export async function targetFromFlags(file: string, flags: MachineFlags & TargetFlags): Promise<Target> {
  const machine = await machineFrom(flags);
  const loaded = loadFile(machine, file, flags);
  const input = flags.input === undefined ? flags.inputText : readInput(flags.input);
  return {
    ...loaded,
    introduction: [`Debugging ${file} on ${machine.name}.`],
    maxSteps: flags.maxSteps ?? DEFAULT_MAX_STEPS,
    start() {
      const devices = new BufferedDevices(input);
      // The input is a file, so a front end's prompts would ask nobody.
      startFromFlags(loaded, flags, devices, () => {});
      return { cpu: loaded.cpu, devices };
    },
  };
}
