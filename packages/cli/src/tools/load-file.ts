import { extname } from "node:path";
import type { Assembly } from "@asmgrade/assembler";
import { hasErrors, UsageError } from "@asmgrade/base";
import type { Loadable, Machine } from "@asmgrade/machines";
import { Cpu } from "@asmgrade/simulator";
import { printJson } from "../console.ts";
import { readInput } from "./files.ts";
import { assembleBytes, codecByContent, decodeObject, namedCodec, reportDiagnostics } from "./inputs.ts";

export interface LoadFlags {
  from?: string;
  loadAt?: number;
  json?: boolean;
}

export interface LoadedFile {
  machine: Machine;
  cpu: Cpu;
  /** Undefined for an object file. */
  assembly: Assembly | undefined;
}

function readLoadable(machine: Machine, file: string, { from, json }: LoadFlags): Loadable {
  const bytes = readInput(file);
  const named = namedCodec(machine, file, bytes, from);
  if (named) return { object: decodeObject(machine, file, bytes, named), format: named.name };

  const assembly = assembleBytes(machine, bytes);
  const failed = hasErrors(assembly.diagnostics);
  const mayBeObject = failed && !machine.sourceExtensions.includes(extname(file).toLowerCase());
  const found = mayBeObject ? codecByContent(machine, bytes) : undefined;
  if (found) return { object: decodeObject(machine, file, bytes, found), format: found.name };
  if (json && failed) printJson({ diagnostics: assembly.diagnostics });
  reportDiagnostics(file, assembly.lines, assembly.diagnostics);
  return { assembly };
}

/** The source as seen from a program that was loaded `distance` higher, for naming its lines and labels. */
function moved(assembly: Assembly, distance: number): Assembly {
  const symbols = new Map(assembly.symbols);
  for (const [name, symbol] of symbols) {
    if (symbol.kind === "label") symbols.set(name, { ...symbol, value: (symbol.value ?? 0) + distance });
  }
  const placements = assembly.placements.map((placement) => ({ ...placement, at: placement.at + distance }));
  return { ...assembly, symbols, placements, placementAt: (address) => assembly.placementAt(address - distance) };
}

/** Reads a source or an object file into a new CPU. */
export function loadFile(machine: Machine, file: string, flags: LoadFlags): LoadedFile {
  const at = flags.loadAt;
  if (at !== undefined && !machine.relocates) {
    throw new UsageError(`${machine.name} cannot move a program to another address; leave out --load-at`);
  }
  const loadable: Loadable = { ...readLoadable(machine, file, flags), at };
  const cpu = new Cpu(machine.architecture);
  cpu.loadExecutable(machine.load(loadable));
  return { machine, cpu, assembly: loadable.assembly && at ? moved(loadable.assembly, at) : loadable.assembly };
}
