import { hex, listed } from "@asmgrade/base";
import type { HaltKind, Stop } from "./architecture.ts";
import type { Cpu } from "./cpu.ts";

/** The numbers of the devices that exist, by the way that each goes. */
export interface DeviceList {
  input?: readonly number[];
  output?: readonly number[];
}

/** What an assignment rules out, though the machine would allow it. A missing key rules nothing out. */
export interface Restrictions {
  devices?: DeviceList;
  /** The ways in which the run may halt. */
  stopBy?: readonly HaltKind[];
}

const HALTS: Readonly<Record<HaltKind, string>> = {
  "jump-to-itself": "a jump to itself",
  return: "returning from the main program",
  end: "running from its last instruction to the end of the program",
  instruction: "an instruction that halts",
};

function describeHalts(kinds: readonly HaltKind[]): string {
  return kinds.map((kind) => HALTS[kind]).join(", or by ");
}

/** The stop, marked when it is a halt of a kind that is ruled out. */
export function judgeStop({ restrictions: { stopBy } }: Cpu, stop: Stop): Stop {
  if (!stopBy || stop.reason !== "halt" || (stop.kind && stopBy.includes(stop.kind))) return stop;
  const rule = `the program must stop by ${describeHalts(stopBy)}`;
  // The machine's advice on how to stop may offer a way that is ruled out; that on a broken way still holds.
  const advice = stop.attempted && stopBy.includes(stop.attempted) ? stop.help : undefined;
  return { ...stop, suspicious: true, forbidden: true, help: advice ?? rule };
}

const showDevice = (device: number) => hex(device, 2);

function describeDevices({ input = [], output = [] }: DeviceList): string {
  const side = (name: string, devices: readonly number[]) =>
    devices.length === 0 ? `there is no ${name} device` : `${name} is device ${listed(devices.map(showDevice), "or")}`;
  return `${side("input", input)}, and ${side("output", output)}`;
}

/** Faults unless the device exists and goes that way. Any device that exists may be tested. */
export function checkDevice(
  cpu: Cpu,
  action: "reading" | "writing" | "testing",
  device: number,
  advice?: string,
): void {
  const { devices } = cpu.restrictions;
  if (!devices) return;
  const [isInput, isOutput] = [devices.input?.includes(device), devices.output?.includes(device)];
  if ((isInput && action !== "writing") || (isOutput && action !== "reading")) return;
  const problem = isInput || isOutput ? `is only for ${isInput ? "input" : "output"}` : "does not exist";
  const help = `${describeDevices(devices)}${advice ? `; ${advice}` : ""}`;
  cpu.fault(`${action} device ${showDevice(device)}, which ${problem}`, help);
}
