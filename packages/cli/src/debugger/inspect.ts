import { counted, quoted, UsageError } from "@asmgrade/base";
import { lineAt, stopLine } from "@asmgrade/machines";
import { printable } from "@asmgrade/reports/terminal";
import type { Context } from "./context.ts";
import { findCode, findPlace, lineNumberIn } from "./places.ts";
import type { Point, Watched } from "./points.ts";

const MAX_WORDS_PRINTED = 4096;

function describe(number: number, { kind, name }: Point): string {
  return printable(kind === "break" ? `Breakpoint ${number} at ${name}.` : `Watch ${number} on ${name}.`);
}

function listPoints({ session }: Context): string[] {
  const lines = [...session.points.byNumber].map(([number, point]) => describe(number, point));
  return lines.length > 0 ? lines : ["There are no breakpoints or watches."];
}

export function setBreakpoint(context: Context, [text]: string[]): string[] {
  if (text === undefined) return listPoints(context);
  const { target, points } = context.session;
  const address = findCode(target, "break", text);
  const point: Point = { kind: "break", name: context.view.codeName(address), address };
  const kind = target.assembly?.placementAt(address)?.kind ?? "instruction";
  const warning =
    kind === "instruction" ? [] : ["That is data, which should never run; `watch` stops when it changes."];
  return [describe(points.add(point), point), ...warning];
}

export function setWatch(context: Context, [text]: string[]): string[] {
  if (text === undefined) return listPoints(context);
  const { target, points } = context.session;
  const place = findPlace(target, "watch", text);
  const start = "register" in place ? 0 : (place.addresses[0] ?? 0);
  const watched: Watched =
    "register" in place ? place : { start, end: start + place.addresses.length * target.machine.geometry.unitsPerWord };
  const point: Point = { kind: "watch", name: text, watched };
  return [describe(points.add(point), point)];
}

export function deletePoints({ session }: Context, texts: string[]): string[] {
  const { byNumber } = session.points;
  const unknown = texts.find((text) => !byNumber.has(Number(text)));
  if (unknown !== undefined) {
    throw new UsageError(`delete: no breakpoint or watch has the number ${quoted(unknown)}; \`break\` lists them`);
  }
  const numbers = texts.length > 0 ? texts.map(Number) : [...byNumber.keys()];
  for (const number of numbers) byNumber.delete(number);
  return [numbers.length > 0 ? `Deleted ${numbers.join(", ")}.` : "There are no breakpoints or watches."];
}

function printOne({ session, view }: Context, text: string): string[] {
  const { cpu, assembly } = session.target;
  const symbol = assembly?.symbols.get(text);
  if (symbol?.kind === "constant") return [`${printable(text)} is the constant ${symbol.value}`];
  if (!symbol && text.toLowerCase() === "pc") return [`PC = ${cpu.showAddress(cpu.pc)}`];
  const place = findPlace(session.target, "print", text);
  if ("register" in place || place.addresses.length <= MAX_WORDS_PRINTED) return view.value(place);
  throw new UsageError(`print shows at most ${counted(MAX_WORDS_PRINTED, "word")} at a time`);
}

export function print(context: Context, texts: string[]): string[] {
  if (texts.length === 0) throw new UsageError("print takes a register, a label, an address or ADDR:COUNT");
  return texts.flatMap((text) => printOne(context, text));
}

export function list({ session: { target }, view }: Context, [text]: string[]): string[] {
  const { cpu, assembly } = target;
  const typedLine = text === undefined ? undefined : lineNumberIn(target, text);
  if (typedLine !== undefined) return view.source(Math.min(typedLine, assembly?.lines.length ?? 0));
  const address = text === undefined ? cpu.pc : findCode(target, "list", text);
  const line = text === undefined ? stopLine(cpu, assembly)?.line : lineAt(assembly, address);
  return line === undefined ? view.disassembly(address) : view.source(line);
}

export function showOutput({ session, view }: Context): string[] {
  return session.output.length > 0
    ? view.output("output so far", session.output)
    : ["The program has printed nothing."];
}
