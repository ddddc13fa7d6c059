// The commands that do not move the run.
import { counted, didYouMean, parseInteger, quoted, UsageError } from "@asmgrade/base";
import { breakAddress, lineAt, stopLine } from "@asmgrade/machines";
import { printable } from "@asmgrade/reports/terminal";
import { findRegister, type RegisterSpec } from "@asmgrade/simulator";
import { FlagReader, type WordRange } from "../tools/flag-reader.ts";
import type { NamedPoint, Session } from "./session.ts";
import type { Target } from "./target.ts";

const MAX_WORDS_PRINTED = 4096;
const NO_POINTS = "There are no breakpoints or watches.";

/** A number is an address, and a label outranks a register of the same name. */
function findPlace(
  target: Target,
  command: string,
  text: string,
): WordRange | { register: number; spec: RegisterSpec } {
  const { specs } = target.cpu.registers;
  const symbols = target.assembly?.symbols ?? new Map();
  const isMemory = parseInteger(text) !== undefined || symbols.has(text) || /[:+-]/.test(text);
  if (isMemory) return new FlagReader(target).range(command, text);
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
function lineNumberIn({ assembly }: Target, text: string): number | undefined {
  return assembly && /^\d+$/.test(text) ? Number(text) : undefined;
}

/** The address meant by a line, a label or an address. */
function findCode(target: Target, command: string, text: string): number {
  const line = lineNumberIn(target, text);
  if (line !== undefined) return addressOfLine(target, command, line);
  return new FlagReader(target).address(command, text.replace(/^\*/, ""), 0, target.cpu.code);
}

function describe({ kind, number, name }: NamedPoint): string {
  return printable(kind === "break" ? `Breakpoint ${number} at ${name}.` : `Watch ${number} on ${name}.`);
}

function listPoints({ points }: Session): string[] {
  return points.size > 0 ? [...points.values()].map(describe) : [NO_POINTS];
}

export function setBreakpoint(session: Session, [text]: string[]): string[] {
  if (text === undefined) return listPoints(session);
  const { target, view } = session;
  const address = findCode(target, "break", text);
  const kind = target.assembly?.placementAt(address)?.kind ?? "instruction";
  const warning =
    kind === "instruction" ? [] : ["That is data, which should never run; `watch` stops when it changes."];
  return [describe(session.addPoint({ kind: "break", address }, view.codeName(address))), ...warning];
}

export function setWatch(session: Session, [text]: string[]): string[] {
  if (text === undefined) return listPoints(session);
  const { memory } = session.run.cpu;
  const place = findPlace(session.target, "watch", text);
  const location =
    "register" in place
      ? place
      : { memory, address: place.addresses[0] ?? 0, count: place.addresses.length * memory.geometry.unitsPerWord };
  return [describe(session.addPoint({ kind: "watch", location }, text))];
}

export function deletePoints({ points }: Session, texts: string[]): string[] {
  const unknown = texts.find((text) => !points.has(Number(text)));
  if (unknown !== undefined) {
    throw new UsageError(`delete: no breakpoint or watch has the number ${quoted(unknown)}; \`break\` lists them`);
  }
  const numbers = texts.length > 0 ? texts.map(Number) : [...points.keys()];
  for (const number of numbers) points.delete(number);
  return [numbers.length > 0 ? `Deleted ${numbers.join(", ")}.` : NO_POINTS];
}

function printOne({ target, view }: Session, text: string): string[] {
  const { cpu, assembly } = target;
  const symbol = assembly?.symbols.get(text);
  if (symbol?.kind === "constant") return [`${printable(text)} is the constant ${symbol.value}`];
  if (!symbol && text.toLowerCase() === "pc") return [`PC = ${cpu.showAddress(cpu.pc, cpu.code)}`];
  const place = findPlace(target, "print", text);
  if ("register" in place) return [view.register(place.register, place.spec)];
  if (place.addresses.length <= MAX_WORDS_PRINTED) return view.words(place.addresses);
  throw new UsageError(`print shows at most ${counted(MAX_WORDS_PRINTED, "word")} at a time`);
}

export function print(session: Session, texts: string[]): string[] {
  if (texts.length === 0) throw new UsageError("print takes a register, a label, an address or ADDR:COUNT");
  return texts.flatMap((text) => printOne(session, text));
}

export function list({ target, view }: Session, [text]: string[]): string[] {
  const { cpu, assembly } = target;
  const typedLine = text === undefined ? undefined : lineNumberIn(target, text);
  if (typedLine !== undefined) return view.source(Math.min(typedLine, assembly?.lines.length ?? 0));
  const address = text === undefined ? cpu.pc : findCode(target, "list", text);
  const line = text === undefined ? stopLine(cpu, assembly)?.line : lineAt(assembly, address);
  return line === undefined ? view.disassembly(address) : view.source(line);
}

export function showOutput({ run, view }: Session): string[] {
  return run.output.length > 0 ? view.output("output so far", run.output) : ["The program has printed nothing."];
}
