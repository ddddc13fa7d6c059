import { imageOf } from "@asmgrade/formats";
import { logisim } from "@asmgrade/formats/logisim";
import type { Executable } from "@asmgrade/simulator";
import type { Loadable, MachineDefinition, MachineParts } from "../machine.ts";
import { architecture } from "./cpu.ts";
import { disassembler } from "./disassemble.ts";
import { EXAMPLES } from "./examples/index.ts";
import { instructionTable } from "./instructions.ts";
import { listing, symbolTable } from "./listing.ts";
import { HANDOUT_OPTIONS, OPTIONS, type ReptileOptions } from "./options.ts";
import { dialect } from "./syntax/emitter.ts";

export { WORD } from "./instructions.ts";
export type { ReptileOptions } from "./options.ts";
export { GEOMETRY } from "./state.ts";
export { MNEMONICS } from "./syntax/parse.ts";

function load({ assembly, object }: Loadable): Executable {
  if (!assembly) return { image: imageOf(object), entry: 0 };
  return { image: assembly.image, entry: 0, kindAt: (address) => assembly.placementAt(address)?.kind };
}

function create(options: ReptileOptions): MachineParts {
  const table = instructionTable(options);
  return {
    instructions: table.forms,
    dialect: dialect(table, options),
    architecture: architecture(table),
    codecs: [logisim({ writeRunLengths: options.logisim === "run-lengths" })],
    sourceExtensions: [".asm", ".s", ".txt"],
    listing,
    symbolTable,
    ...disassembler(table),
    load,
  };
}

const reptile: MachineDefinition<ReptileOptions> = {
  name: "reptile",
  title: "Reptile",
  options: OPTIONS,
  examples: EXAMPLES,
  create,
};

const handout: MachineDefinition<ReptileOptions> = {
  name: "reptile-handout",
  family: "reptile",
  title: "Reptile, as in the handout's listing",
  options: HANDOUT_OPTIONS,
  examples: EXAMPLES,
  create,
};

export const reptileMachines: readonly MachineDefinition[] = [reptile, handout];
