import { counted, sentence } from "@asmgrade/base";
import {
  describeStop,
  LOOP_SAMPLE_STEPS,
  labelsByAddress,
  lineAt,
  linesAt,
  showAddress,
  showLines,
  stopLine,
} from "@asmgrade/machines";
import type { Program } from "@asmgrade/program-grader/core";
import type { Cpu, ReversibleRun, StepRecord, Stop } from "@asmgrade/simulator";
import { type Radix, showCell } from "./cells.ts";
import type { Session } from "./session.ts";

export interface Status {
  tone: "plain" | "good" | "warn" | "bad";
  text: string;
  help?: string;
  /** The line to mark in the editor. */
  line?: number;
}

function ended({ assembly }: Program, cpu: Cpu, stop: Stop): Status {
  const isGood = stop.reason === "halt" && !stop.suspicious;
  return {
    tone: isGood ? "good" : stop.suspicious ? "warn" : "bad",
    text: `The program ${describeStop(stop, cpu, assembly)}.`,
    help: stop.help && sentence(stop.help),
    line: stopLine(cpu, assembly)?.line,
  };
}

function overBudget({ program, budget }: Session, run: ReversibleRun): Pick<Status, "tone" | "text" | "help"> {
  const addresses = run.latest(LOOP_SAMPLE_STEPS).map(({ address }) => address);
  const lines = linesAt(program.assembly, addresses);
  const loop = lines.length > 0 ? `, going round ${showLines(lines)}` : "";
  return {
    tone: "warn",
    text: `Still running after ${counted(budget, "step")}${loop}.`,
    help: "Step through the loop to see why it does not end, or continue.",
  };
}

/** Where the run stands, in words. */
export function statusOf(session: Session): Status {
  const { program, run, pause } = session;
  if (!run) return { tone: "bad", text: session.obstacle };
  if (session.isRunning) return { tone: "plain", text: "Running…" };
  if (run.stop) return ended(program, run.cpu, run.stop);
  if (program.assembly.placements.length === 0)
    return { tone: "plain", text: "Write a program, or choose an example." };
  const { pc, steps } = run.cpu;
  const line = lineAt(program.assembly, pc);
  const place = line === undefined ? `address ${run.cpu.showAddress(pc, run.cpu.code)}` : `line ${line}`;
  if (pause === "budget") return { ...overBudget(session, run), line };
  if (pause === "breakpoint") return { tone: "plain", text: `Paused at the breakpoint on ${place}.`, line };
  return { tone: "plain", text: steps === 0 ? `Ready to start at ${place}.` : `Paused before ${place}.`, line };
}

/** "Line 7 set `r1` to 0x0005, `Z` to 0." Undefined for a step that wrote nothing. */
export function describeStep({ machine, assembly }: Program, record: StepRecord, radix: Radix): string | undefined {
  const labels = labelsByAddress(assembly);
  const registers = record.registers.flatMap(({ index, after }) => {
    const spec = machine.architecture.registers[index];
    return spec ? `\`${spec.name}\` to ${showCell(spec, after, radix)}` : [];
  });
  const memory = record.memory.map(({ memory: space, address, count, after }) => {
    const place = labels.get(address) ?? `0x${showAddress(machine, address)}`;
    return `memory at \`${place}\` to ${showCell({ bits: count * space.geometry.unitBits }, after, radix)}`;
  });
  const writes = [...new Set([...registers, ...memory])];
  const line = lineAt(assembly, record.address);
  const subject = line === undefined ? "The last step" : `Line ${line}`;
  if (writes.length > 0) return `${subject} set ${writes.join(", ")}.`;
  if (record.output.length > 0) return `${subject} wrote ${counted(record.output.length, "byte")} of output.`;
  return undefined;
}
