import { sicObject } from "@asmgrade/formats/sic-object";
import type { MachineDefinition, MachineParts } from "../machine.ts";
import { architecture } from "./cpu.ts";
import { decoder } from "./decode.ts";
import { disassemble } from "./disassemble.ts";
import { SIC_EXAMPLES, XE_EXAMPLES } from "./examples/index.ts";
import { formFinder, instructionTable } from "./instructions.ts";
import { link } from "./link.ts";
import { listing, symbolTable } from "./listing.ts";
import { load } from "./load.ts";
import { type Model, SIC, XE } from "./state.ts";
import { dialect } from "./syntax/emitter.ts";

export { type Instruction, LONG_ADDRESS, PC_RELATIVE, SIC_ADDRESS } from "./instructions.ts";
export { REGISTER_NAMES } from "./state.ts";
export { DIRECT } from "./syntax/encode.ts";

function create(model: Model): MachineParts {
  const table = instructionTable(model);
  const findForm = formFinder(table);

  return {
    instructions: table.forms,
    dialect: dialect(table, model),
    architecture: architecture(model, findForm),
    codecs: [sicObject],
    sourceExtensions: [".asm", ".sic", ".sicxe", ".s"],
    listing: (assembly, radix) => listing(assembly, model, radix),
    symbolTable: (assembly, style) => symbolTable(assembly, model, style),
    decode: decoder(findForm),
    disassemble: (object) => disassemble(object, model, findForm),
    load: (loadable) => load(loadable, model),
    linker: { format: sicObject.name, link: (objects) => ({ modules: [link(objects, model)] }) },
    convention: { link: "L", arguments: model.isXe ? ["A", "S", "T"] : ["A", "X"], result: "A", saved: [] },
  };
}

export const sicMachines: readonly MachineDefinition[] = [
  { name: "sic", title: "SIC", options: {}, examples: SIC_EXAMPLES, create: () => create(SIC) },
  { name: "sicxe", title: "SIC/XE", options: {}, examples: XE_EXAMPLES, create: () => create(XE) },
];
