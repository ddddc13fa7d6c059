import { didYouMean, listed, quoted, UsageError } from "@asmgrade/base";
import type { Codec } from "@asmgrade/formats";
import { requireLinked } from "@asmgrade/formats/binary";
import { intelHex } from "@asmgrade/formats/ihex";
import { verilogWords } from "@asmgrade/formats/words";
import type { Linker, Machine, MachineDefinition, OptionSpec } from "./machine.ts";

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

/** A format that holds only memory gets the linked program, as sections by themselves overlap. */
function linking(codec: Codec, linker: Linker | undefined): Codec {
  if (!linker || codec.name === linker.format) return codec;
  return {
    ...codec,
    write(object, geometry) {
      const hasSections = object.modules.some(({ name }) => name !== undefined);
      const whole = hasSections ? linker.link([{ file: "", object }]) : object;
      // A word that still waits for a symbol would be written as 0. The format's own refusal may name the line.
      const bytes = codec.write(whole, geometry);
      requireLinked(whole);
      return bytes;
    },
  };
}

export function configure(definition: MachineDefinition, chosen: Readonly<Record<string, string>> = {}): Machine {
  const changed = Object.entries(chosen).filter(
    ([name, value]) => value !== checkOption(definition, name, value).values[0],
  );
  const defaults = [...optionsOf(definition)].map(([name, { values }]) => [name, values[0]]);
  const allOptions = { ...Object.fromEntries(defaults), ...chosen };
  const parts = definition.create(allOptions);
  const common: Codec[] = [intelHex(), verilogWords(chosen.words === "binary" ? "binary" : "hex")];
  const codecs = [...parts.codecs, ...common.filter(({ name }) => !parts.codecs.some((own) => own.name === name))];
  return {
    ...parts,
    name: definition.name,
    title: definition.title,
    family: definition.family ?? definition.name,
    definition,
    options: Object.fromEntries(changed),
    allOptions,
    geometry: parts.architecture.spaces[0].geometry,
    codecs: codecs.map((codec) => linking(codec, parts.linker)),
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
