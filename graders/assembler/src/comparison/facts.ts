import { hex, unique } from "@asmgrade/base";
import type { ObjectFile, ObjectModule, Relocation } from "@asmgrade/formats";
import { type Machine, showAddress } from "@asmgrade/machines";
import type { Finding } from "./finding.ts";
import type { Moved } from "./symbols.ts";

type Fact = Extract<Finding, { kind: "fact" }>;
type Entry = [what: string, value: string | undefined];

const ABSENT = "none";

function showRelocation(machine: Machine, { at, bits, symbol, subtract }: Relocation): string {
  return `${bits} bits at ${showAddress(machine, at)}${symbol ? ` ${subtract ? "-" : "+"}${symbol}` : ""}`;
}

/** A module's name is left out unless it links: alone, it changes nothing that is loaded. */
function moduleFacts(machine: Machine, module: ObjectModule): Entry[] {
  const address = (value?: number) => (value === undefined ? undefined : showAddress(machine, value));
  const asSet = (items: readonly string[] = []) => items.toSorted().join(", ") || undefined;
  return [
    ["Start address", address(module.start)],
    ["Length", module.length === undefined ? undefined : `0x${hex(module.length)}`],
    ["Entry point", address(module.entry)],
    ["Exports", asSet(module.exports?.map((symbol) => `${symbol.name} at ${address(symbol.address)}`))],
    ["Imports", asSet(module.imports)],
    ["Relocations", asSet(module.relocations?.map((relocation) => showRelocation(machine, relocation)))],
  ];
}

/** All that an object says beside its memory. */
function factsOf(machine: Machine, { modules }: ObjectFile): Map<string, string | undefined> {
  const facts = modules.flatMap((module, index): Entry[] => {
    const own = moduleFacts(machine, module);
    if (modules.length > 1) own.push(["Name", module.name]);
    if (index === 0) return own;
    return own.map(([what, value]) => [`${what} of section ${index + 1}`, value]);
  });
  return new Map(facts);
}

export function compareFacts(machine: Machine, expectedObject: ObjectFile, actualObject: ObjectFile): Fact[] {
  const [wanted, found] = [factsOf(machine, expectedObject), factsOf(machine, actualObject)];
  return unique([...wanted.keys(), ...found.keys()])
    .map((what) => ({ what, expected: wanted.get(what) ?? ABSENT, actual: found.get(what) ?? ABSENT }))
    .filter(({ expected, actual }) => expected !== actual)
    .map((fact) => ({ kind: "fact", ...fact }));
}

/** An object's addresses and length, as they would be if each address were moved. */
export function withMovedFacts({ modules }: ObjectFile, movedIn: Moved): ObjectFile {
  const movedModule = (module: ObjectModule, section: number): ObjectModule => {
    const moved = (address: number) => movedIn(address, section);
    const { start = 0, length, entry } = module;
    return {
      ...module,
      start: module.start === undefined ? undefined : moved(start),
      length: length === undefined ? undefined : moved(start + length) - moved(start),
      entry: entry === undefined ? undefined : moved(entry),
      exports: module.exports?.map(({ name, address }) => ({ name, address: moved(address) })),
      relocations: module.relocations?.map((relocation) => ({ ...relocation, at: moved(relocation.at) })),
    };
  };
  return { modules: modules.map(movedModule) };
}
