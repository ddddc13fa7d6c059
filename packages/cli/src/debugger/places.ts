import { didYouMean, parseInteger, quoted, UsageError } from "@asmgrade/base";
import { breakAddress } from "@asmgrade/machines";
import { findRegister, type RegisterSpec } from "@asmgrade/simulator";
import type { WordRange } from "../tools/flag-reader.ts";
import { readerOf } from "../tools/start-flags.ts";
import type { Target } from "./target.ts";

export type Place = { register: number; spec: RegisterSpec } | WordRange;

/** A number is an address, and a label outranks a register of the same name. */
export function findPlace(target: Target, command: string, text: string): Place {
  const { specs } = target.cpu.registers;
  const symbols = target.assembly?.symbols ?? new Map();
  const isMemory = parseInteger(text) !== undefined || symbols.has(text) || /[:+-]/.test(text);
  if (isMemory) return readerOf(target).range(command, text);
  const register = findRegister(specs, text);
  const spec = specs[register ?? -1];
  if (register !== undefined && spec) return { register, spec };
  const names = [...symbols.keys(), ...specs.map(({ name }) => name)];
  const help = didYouMean(text, names) ?? "`registers` and `list` show the names";
  throw new UsageError(`${command}: ${quoted(text)} is not a register, a label or an address; ${help}`);
}

function addressOfLine({ assembly }: Target, command: string, line: number): number {
  const address = assembly && line >= 1 ? breakAddress(assembly, line) : undefined;
  if (address !== undefined) return address;
  throw new UsageError(`${command}: there is no instruction on or after line ${line}; for an address, write *${line}`);
}

/** With a source, a decimal number is a line. Any other number, or one after `*`, is an address. */
export function lineNumberIn({ assembly }: Target, text: string): number | undefined {
  return assembly && /^\d+$/.test(text) ? Number(text) : undefined;
}

/** The address meant by a line, a label or an address. */
export function findCode(target: Target, command: string, text: string): number {
  const line = lineNumberIn(target, text);
  if (line !== undefined) return addressOfLine(target, command, line);
  return readerOf(target).address(command, text.replace(/^\*/, ""), 0);
}
