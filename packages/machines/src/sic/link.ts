import { BIG_ENDIAN, didYouMean, hex, InputError, joinUnits, quoted, splitUnits } from "@asmgrade/base";
import {
  extentOf,
  type ObjectFile,
  type ObjectModule,
  type Relocation,
  type Segment,
  segmentEnd,
} from "@asmgrade/formats";
import { NAME_LENGTH } from "@asmgrade/formats/sic-object";
import type { Model } from "./state.ts";

interface LinkInput {
  file?: string;
  object: ObjectFile;
}

/** One section with everything in its place. */
export type Linked = ObjectModule & { start: number; length: number; entry: number };

interface Placed {
  module: ObjectModule;
  /** How messages name it. */
  title: string;
  start: number;
  /** How far it moved. */
  offset: number;
}

/** Lays the sections end to end from the first one's start. */
function place(inputs: readonly LinkInput[]): { sections: Placed[]; end: number } {
  let end: number | undefined;
  const sections = inputs.flatMap(({ file, object }) =>
    object.modules.map((module): Placed => {
      const own = extentOf(module);
      const start = end ?? own.start;
      end = start + own.length;
      const title = `${module.name ? `section ${quoted(module.name)}` : "the program"}${file ? ` in ${file}` : ""}`;
      return { module, title, start, offset: start - own.start };
    }),
  );
  return { sections, end: end ?? 0 };
}

function externalSymbols(sections: readonly Placed[], problems: string[]): Map<string, number> {
  const owners = new Map<string, Placed>();
  const addresses = new Map<string, number>();
  for (const section of sections) {
    const { module, start, offset } = section;
    const exported = (module.exports ?? []).map(({ name, address }) => ({ name, address: address + offset }));
    const own = module.name ? [{ name: module.name.slice(0, NAME_LENGTH), address: start }] : [];
    for (const { name, address } of [...own, ...exported]) {
      const owner = owners.get(name) ?? section;
      if (owner !== section) {
        problems.push(`${quoted(name)} is defined by both ${owner.title} and ${section.title}; rename one of the two`);
      }
      owners.set(name, owner);
      addresses.set(name, address);
    }
  }
  return addresses;
}

function firstUnresolved(sections: readonly Placed[], symbols: ReadonlyMap<string, number>): string[] {
  for (const { module, title } of sections) {
    const needed = [...(module.imports ?? []), ...(module.relocations ?? []).flatMap(({ symbol }) => symbol ?? [])];
    const name = needed.find((symbol) => !symbols.has(symbol));
    if (name === undefined) continue;
    const help = didYouMean(name, symbols.keys()) ?? "export it with EXTDEF, and link the file that has it";
    return [`${title} imports ${quoted(name)}, which no section defines; ${help}`];
  }
  return [];
}

type Change = Relocation & { amount: number };

function applied(segments: Segment[], changes: readonly Change[], memorySize: number): Segment[] {
  if (changes.length === 0) return segments;
  const [memory, isLoaded] = [new Uint8Array(memorySize), new Uint8Array(memorySize)];
  const all = [...segments];
  for (const { at, units } of segments) {
    memory.set(units, at);
    isLoaded.fill(1, at, at + units.length);
  }
  for (const { at, bits, amount } of changes) {
    const size = Math.ceil(bits / 8);
    if (at < 0 || at + size > memorySize) continue;
    const before = joinUnits([...memory.subarray(at, at + size)], BIG_ENDIAN);
    const mask = 2 ** bits - 1;
    const units = splitUnits((before & ~mask) | ((before + amount) & mask), size, BIG_ENDIAN);
    memory.set(units, at);
    if (isLoaded.subarray(at, at + size).includes(0)) all.push({ at, units });
  }
  return all.map(({ at, units }) => ({ at, units: [...memory.subarray(at, at + units.length)] }));
}

function changesOf({ module, offset }: Placed, symbols: ReadonlyMap<string, number>): Change[] {
  return (module.relocations ?? []).map(({ at, bits, symbol, subtract }) => {
    const amount = symbol === undefined ? offset : (symbols.get(symbol) ?? 0);
    return { at: at + offset, bits, subtract, amount: subtract ? -amount : amount };
  });
}

function unmovable({ module, offset, title, start }: Placed): string[] {
  if (offset === 0 || module.relocations?.length) return [];
  return [`${title} has no M records, so it cannot move to 0x${hex(start)}; assemble it with \`START ${hex(start)}\``];
}

/** The linking loader. It goes on past `problems`: an import that nobody defines counts as 0. */
export function linkLeniently(inputs: readonly LinkInput[], model: Model): { linked: Linked; problems: string[] } {
  const { size } = model.geometry;
  const { sections, end } = place(inputs);
  const problems = model.isXe ? [] : sections.flatMap(unmovable);
  const symbols = externalSymbols(sections, problems);
  problems.push(...firstUnresolved(sections, symbols));

  const moved = sections.flatMap(({ module, offset }) =>
    module.segments.map(({ at, units }) => ({ at: at + offset, units })),
  );
  const segments = moved.filter((segment) => segment.at >= 0 && segmentEnd(segment) <= size);
  if (end > size || segments.length < moved.length) {
    problems.push(`laid end to end, the sections do not fit in memory, which ends at 0x${hex(size - 1)}`);
  }

  const changes = sections.flatMap((section) => changesOf(section, symbols));
  const nonZero = changes.filter(({ amount }) => amount !== 0);
  const { start = 0, module: { name = "" } = {} } = sections[0] ?? {};
  const main = sections.find(({ module }) => module.entry !== undefined);
  const linked: Linked = {
    name,
    start,
    length: end - start,
    entry: main ? (main.module.entry ?? 0) + main.offset : start,
    segments: applied(segments, nonZero, size),
    exports: [...symbols]
      .map(([symbol, address]) => ({ name: symbol, address }))
      .filter((symbol) => symbol.name !== name.slice(0, NAME_LENGTH) || symbol.address !== start),
    // Every address now lies in this one section, so the result can be moved and linked again.
    relocations: changes.map(({ at, bits, subtract }) => ({ at, bits, ...(subtract && { subtract }) })),
  };
  return { linked, problems };
}

export function link(inputs: readonly LinkInput[], model: Model): Linked {
  const { linked, problems } = linkLeniently(inputs, model);
  if (problems[0] !== undefined) throw new InputError(problems[0]);
  return linked;
}
