import type { Codec } from "@asmgrade/formats";
import { intelHex } from "@asmgrade/formats/ihex";
import { sicObject } from "@asmgrade/formats/sic-object";
import { verilogWords } from "@asmgrade/formats/words";
import type { MachineDefinition, MachineParts } from "../machine.ts";
import { architecture } from "./cpu.ts";
import { decoder } from "./decode.ts";
import { disassemble } from "./disassemble.ts";
import { formFinder, instructionTable } from "./instructions.ts";
import { link } from "./link.ts";
import { listing, symbolTable } from "./listing.ts";
import { load } from "./load.ts";
import { highlight } from "./source/highlight.ts";
import { SicParser } from "./source/parser.ts";
import { type Model, SIC, XE } from "./state.ts";

/** A format that holds only memory gets the linked program, as sections by themselves overlap. */
function linking(codec: Codec, model: Model): Codec {
  return { ...codec, write: (object, geometry) => codec.write({ modules: [link([{ object }], model)] }, geometry) };
}

function create(model: Model, options: Record<string, string>): MachineParts {
  const table = instructionTable(model);
  const findForm = formFinder(table);
  const memoryFormats = [intelHex(), verilogWords(options.words === "binary" ? "binary" : "hex")];
  return {
    instructions: table.forms,
    dialect: {
      geometry: model.geometry,
      allowsOverlap: true,
      highlight,
      parser: (assembler) => new SicParser(assembler, table, model),
    },
    architecture: architecture(model, findForm),
    codecs: [sicObject, ...memoryFormats.map((codec) => linking(codec, model))],
    sourceExtensions: [".asm", ".sic", ".sicxe", ".s"],
    listing: (assembly) => listing(assembly, model),
    symbolTable: (assembly) => symbolTable(assembly, model),
    sourceFeatures: async () => (await import("./sources/index.ts")).sourceFeatures(table.forms, model),
    mistakes: async () => (await import("./mistakes/index.ts")).catalogue(model),
    decode: decoder(findForm),
    disassemble: (object) => disassemble(object, model, findForm),
    load: (loadable) => load(loadable, model),
    linker: { format: sicObject.name, link: (objects) => ({ modules: [link(objects, model)] }) },
    convention: { link: "L", arguments: model.isXe ? ["A", "S", "T"] : ["A", "X"], result: "A", saved: [] },
  };
}

export const sicMachines: readonly MachineDefinition[] = [
  { name: "sic", title: "SIC", options: {}, create: (options) => create(SIC, options) },
  { name: "sicxe", title: "SIC/XE", options: {}, create: (options) => create(XE, options) },
];
