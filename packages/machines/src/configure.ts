import { type Codec, didYouMean, listed, quoted, UsageError } from "@asmgrade/formats";
import { intelHex } from "@asmgrade/formats/ihex";
import { verilogWords } from "@asmgrade/formats/words";
import type { Machine, MachineDefinition, OptionSpec } from "./machine.ts";

const COMMON_OPTIONS: Record<string, OptionSpec> = {
  words: { values: ["hex", "binary"], summary: "the digits of the `words` format" },
};

const USUAL_SOURCE_EXTENSIONS = [".asm", ".s"];

/** A wrong option, with its name so that an assignment can point at the line. */
export class OptionError extends UsageError {
  constructor(
    readonly option: string,
    message: string,
  ) {
    super(message);
  }
}

export function optionsOf(definition: MachineDefinition): Map<string, OptionSpec> {
  return new Map(Object.entries({ ...definition.options, ...COMMON_OPTIONS }));
}

function checkOption(definition: MachineDefinition, name: string, value: string): OptionSpec {
  const specs = optionsOf(definition);
  const spec = specs.get(name);
  if (!spec) {
    const help = didYouMean(name, specs.keys()) ?? `its options are ${listed([...specs.keys()], "and")}`;
    throw new OptionError(name, `${definition.name} has no option ${quoted(name)}; ${help}`);
  }
  if (spec.values.includes(value)) return spec;
  throw new OptionError(name, `option \`${name}\` is ${quoted(value)}, but must be ${listed(spec.values, "or")}`);
}

export function configure(definition: MachineDefinition, chosen: Readonly<Record<string, string>> = {}): Machine {
  const changed = Object.entries(chosen).filter(
    ([name, value]) => value !== checkOption(definition, name, value).values[0],
  );
  const defaults = [...optionsOf(definition)].map(([name, { values }]) => [name, values[0]]);
  const parts = definition.create({ ...Object.fromEntries(defaults), ...chosen });
  const common: Codec[] = [intelHex(), verilogWords(chosen.words === "binary" ? "binary" : "hex")];
  return {
    ...parts,
    name: definition.name,
    title: definition.title,
    options: Object.fromEntries(changed),
    geometry: parts.architecture.geometry,
    codecs: [...parts.codecs, ...common.filter(({ name }) => !parts.codecs.some((own) => own.name === name))],
    sourceExtensions: parts.sourceExtensions ?? USUAL_SOURCE_EXTENSIONS,
  };
}

export function findCodec(machine: Machine, format: string, alsoAllowed: readonly string[] = []): Codec {
  const codec = machine.codecs.find(({ name }) => name === format);
  if (codec) return codec;
  const names = [...machine.codecs.map(({ name }) => name), ...alsoAllowed];
  const help = didYouMean(format, names) ?? `use ${listed(names, "or")}`;
  throw new UsageError(`${machine.name} has no format ${quoted(format)} for this; ${help}`);
}
