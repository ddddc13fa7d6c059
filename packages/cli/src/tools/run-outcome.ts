import { counted, decodeBytes } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import { describeStop, loopLines, type Machine, showAddress, showBits, showLines } from "@asmgrade/machines";
import type { BufferedDevices, Cpu, Stop } from "@asmgrade/simulator";
import { styleOf, tell } from "../console.ts";
import type { WordRange } from "./flag-reader.ts";
import type { LoadedFile } from "./load-file.ts";
import { stateRows } from "./trace-text.ts";

export interface Dump extends WordRange {
  words: number[];
}

function registerValues({ registers }: Cpu, kind: "register" | "flag"): Record<string, number> {
  return Object.fromEntries(
    registers.specs.flatMap((spec, index) => (spec.kind === kind ? [[spec.name, registers.get(index)]] : [])),
  );
}

export function outcomeAsJson({ cpu, assembly }: LoadedFile, stop: Stop, dumps: Dump[], devices: BufferedDevices) {
  return {
    stop: stop.reason,
    message: describeStop(stop, cpu, assembly),
    ...(stop.exitStatus !== undefined && { exitStatus: stop.exitStatus }),
    steps: cpu.steps,
    pc: cpu.pc,
    registers: registerValues(cpu, "register"),
    flags: registerValues(cpu, "flag"),
    memory: Object.fromEntries(dumps.map(({ typed, words }) => [typed, words])),
    stdout: decodeBytes(Uint8Array.from(devices.output)),
    ...(devices.overflowed && { stdoutTruncated: true }),
  };
}

export function showDump(machine: Machine, { typed, addresses, words }: Dump): string {
  const shown = words.map((word) => showBits(word, wordBits(machine.geometry)));
  return `${typed} [${showAddress(machine, addresses[0] ?? 0)}]: ${shown.join(" ")}\n`;
}

/** Tells how the run ended. To find an endless loop it runs the program further, so it comes last. */
export function summarise({ machine, cpu, assembly }: LoadedFile, stop: Stop): void {
  const state = stateRows(machine, cpu, styleOf(process.stderr)).join("\n");
  const opening = `${stop.suspicious ? "warning: the" : "The"} program ${describeStop(stop, cpu, assembly)}`;
  const steps = counted(cpu.steps, "step");
  const loop = stop.reason === "step-limit" && assembly ? loopLines(cpu, assembly) : [];
  if (stop.reason !== "step-limit") tell(`${opening} (${steps}).`);
  else tell(`${opening}${loop.length > 0 ? `, going round ${showLines(loop)}` : ""}. --max-steps sets the budget.`);
  if (stop.help) tell(`help: ${stop.help}`);
  process.stderr.write(`${state}\n`);
}
