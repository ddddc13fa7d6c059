import { viewOf } from "@asmgrade/formats/binary";
import type { Cpu } from "./cpu.ts";
import type { Memory } from "./memory.ts";
import { leaveIf, type Translate, type Translation } from "./translation.ts";

/** In instructions, at most. The optimiser's time grows faster than a function's length. */
export const REGION_SIZE = 64;

/** Instructions that lead to one another, compiled into one function. */
export interface Region {
  /** It can start at any of these. */
  addresses: readonly number[];
  /** Keeps the rules of `Architecture.sprint`. */
  run(budget: number): number;
}

/** The instructions nearest to `start`, by address. What follows a jump counts too, as a call returns there. */
function reachable(cpu: Cpu, start: number, translate: Translate): [number, Translation][] {
  const found: [number, Translation][] = [];
  const queue = new Set([start]);
  for (const address of queue) {
    const translation = cpu.memory.contains(address, 1) ? translate(cpu, address) : undefined;
    if (!translation) continue;
    if (found.push([address, translation]) === REGION_SIZE) break;
    if (typeof translation.jump?.to === "number") queue.add(translation.jump.to);
    queue.add(address + translation.size);
  }
  return found.sort(([a], [b]) => a - b);
}

/** An expression that is true once a stretch of memory differs from what it is now. It reads four bytes at a time. */
function changeTest({ units }: Memory, start: number, end: number): string {
  const unitsInFour = 4 / units.BYTES_PER_ELEMENT;
  const mask = units.slice(0, unitsInFour);
  const tests: string[] = [];
  for (let index = Math.floor(start / unitsInFour); index * unitsInFour < end; index++) {
    const first = index * unitsInFour;
    mask.fill(0).fill(-1, Math.max(start - first, 0), end - first);
    const [bits = 0] = new Int32Array(mask.buffer);
    const [now = 0] = new Int32Array(units.buffer, 4 * index, 1);
    tests.push(`(fours[${index}] & ${bits}) !== ${now & bits}`);
  }
  return tests.join(" || ");
}

/** Each instruction first checks that memory still holds it, so nothing that writes memory need know of regions. */
function caseFor(memory: Memory, [address, translation]: [number, Translation], following?: number): string {
  const { size, code = "", jump } = translation;
  const next = address + size;
  return `case ${address}: pc = ${address};
    ${leaveIf(`left === 0 || ${changeTest(memory, address, next)}`)}
    ${code}
    left = (left - 1) | 0; last = ${address};
    ${jump ? `if (${jump.when ?? true}) { pc = ${jump.to}; continue; }` : ""}
    ${next === following ? "" : `pc = ${next}; continue;`}`;
}

/** The region around `cpu.pc`. It throws an EvalError where code may not be made from text. */
export function compileRegion(cpu: Cpu, translate: Translate): Region | undefined {
  const instructions = reachable(cpu, cpu.pc, translate);
  if (instructions.length === 0) return undefined;
  const { units, written, touched } = cpu.memory;
  const fours = new Int32Array(units.buffer);
  const scope = {
    cpu,
    r: cpu.registers.cells,
    units: units instanceof Uint32Array ? fours : units,
    fours,
    written,
    touched,
    bytes: viewOf(units),
    marks: viewOf(written),
  };
  const cases = instructions.map((each, index) => caseFor(cpu.memory, each, instructions[index + 1]?.[0]));
  const source = `"use strict";
    const { ${Object.keys(scope).join(", ")} } = scope;
    return (budget) => {
      let pc = cpu.pc | 0, last = cpu.lastAddress | 0, left = budget | 0, at = 0, x = 0, y = 0;
      running: for (;;) switch (pc) {
        ${cases.join("\n")}
        default: break running;
      }
      cpu.pc = pc; cpu.lastAddress = last;
      return budget - left;
    };`;
  return { addresses: instructions.map(([address]) => address), run: new Function("scope", source)(scope) };
}
