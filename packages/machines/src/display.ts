import { type Assembly, loadAddress, type Placement, unpack } from "@asmgrade/assembler";
import { hex, joinUnits, listed, signed, unsigned } from "@asmgrade/base";
import { addressDigits, unitsToHex } from "@asmgrade/formats";
import { type Cpu, type RegisterSpec, run, type Stop } from "@asmgrade/simulator";
import type { Machine } from "./machine.ts";

export function showAddress({ geometry }: Machine, address: number): string {
  return hex(address, addressDigits(geometry));
}

export function showBits(value: number, bits: number): string {
  return hex(value, Math.ceil(bits / 4));
}

export function showRegister({ bits, valueNames }: RegisterSpec, value: number): string {
  return valueNames?.[value] ?? showBits(value, bits);
}

/** In hex and decimal; with both readings when the top bit is set. */
export function showValue(value: number, bits: number): string {
  if (bits < 8) return String(value);
  const asSigned = bits <= 32 ? signed(value, bits) : value;
  return `0x${showBits(value, bits)} (${asSigned === value ? value : `${value}, or ${asSigned} signed`})`;
}

/** The instruction that memory now holds at an address, as source. */
export function showInstruction(machine: Machine, { code }: Cpu, address: number): string {
  const decoded = machine.decode(code.unitAt, address);
  return decoded?.text ?? "(not an instruction)";
}

export interface BitField {
  name: string;
  /** In binary. */
  digits: string;
  value: number;
  /** No operand decides it. */
  isFixed: boolean;
}

/** An instruction's bit fields, most significant first. Data has none. */
export function bitFields({ geometry }: Machine, { form, units }: Placement): BitField[] {
  if (!form || units.length === 0) return [];
  const values = unpack(form, joinUnits(units.slice(0, form.bits / geometry.unitBits), geometry));
  return form.fields.map(({ name, bits }) => {
    const value = values[name] ?? 0;
    const digits = unsigned(value, bits).toString(2).padStart(bits, "0");
    return { name, digits, value, isFixed: name === "unused" || form.fixed[name] !== undefined };
  });
}

/** The first label at each address. */
export function labelsByAddress(assembly: Assembly | undefined): Map<number, string> {
  const labels = [...(assembly?.symbols.values() ?? [])].filter(({ kind }) => kind === "label").reverse();
  return new Map(labels.flatMap(({ name, value }) => (value === undefined ? [] : [[value, name]])));
}

export function lineAt(assembly: Assembly | undefined, address: number): number | undefined {
  return assembly?.placementAt(address)?.span.line;
}

/** The lines that these addresses belong to, each once and in order. */
export function linesAt(assembly: Assembly, addresses: readonly number[]): number[] {
  return [...new Set(addresses.flatMap((address) => lineAt(assembly, address) ?? []))].sort((a, b) => a - b);
}

/** Where a breakpoint on a line stops: at the first instruction on it or, when it has none, after it. */
export function breakAddress({ placements }: Assembly, line: number): number | undefined {
  const next = placements.find(({ kind, span }) => kind === "instruction" && span.line >= line);
  return next && loadAddress(next);
}

/** Where a CPU stands, or stood. */
export type Position = Pick<Cpu, "pc" | "lastAddress" | "halted">;

/** The line to show for a stop: the one at the program counter or, when there is none, the last that ran. */
export function stopLine(cpu: Position, assembly: Assembly | undefined): { line: number; hasRun: boolean } | undefined {
  const next = cpu.halted ? undefined : lineAt(assembly, cpu.pc);
  const line = next ?? lineAt(assembly, cpu.lastAddress);
  return line === undefined ? undefined : { line, hasRun: next === undefined && !cpu.halted };
}

const STOP_VERBS = { halt: "halted", fault: "faulted", "step-limit": "did not stop" };

/** "faulted on line 7: division by zero" */
export function describeStop(stop: Stop, cpu: Position, assembly: Assembly | undefined): string {
  const place = stop.reason === "step-limit" ? undefined : stopLine(cpu, assembly);
  const where = place ? ` ${place.hasRun ? "after" : "on"} line ${place.line}` : "";
  return `${STOP_VERBS[stop.reason]}${where}: ${stop.cause}`;
}

/** How many steps show which lines a program is going round. */
export const LOOP_SAMPLE_STEPS = 400;

/** The lines that a program which did not stop is going round. It runs the program a little further. */
export function loopLines(cpu: Cpu, assembly: Assembly): number[] {
  const addresses = new Set<number>();
  cpu.watchers = [{ beforeStep: ({ pc }) => addresses.add(pc) }];
  cpu.devices = { inputAt: cpu.devices.inputAt.bind(cpu.devices), write: () => {} };
  run(cpu, { maxSteps: cpu.steps + LOOP_SAMPLE_STEPS });
  return linesAt(assembly, [...addresses]);
}

/** "line 4", "lines 4 to 7 and 12" */
export function showLines(lines: readonly number[]): string {
  const runs: { first: number; last: number }[] = [];
  for (const line of lines) {
    const open = runs.at(-1);
    if (open?.last === line - 1) open.last = line;
    else runs.push({ first: line, last: line });
  }
  const parts = runs.flatMap(({ first, last }) => {
    if (last - first > 1) return `${first} to ${last}`;
    return first === last ? `${first}` : [`${first}`, `${last}`];
  });
  return `${lines.length === 1 ? "line" : "lines"} ${listed(parts, "and")}`;
}

const BYTES_IN_A_ROW = 16;

/** Rows of an offset and the bytes from there, in groups of four. */
export function hexDump(bytes: Uint8Array): string[] {
  const rows: string[] = [];
  for (let at = 0; at < bytes.length; at += BYTES_IN_A_ROW) {
    const digits = unitsToHex([...bytes.subarray(at, at + BYTES_IN_A_ROW)], 8);
    rows.push(`${hex(at, 6)}:  ${digits.replace(/.{8}(?=.)/g, "$& ")}`);
  }
  return rows;
}
