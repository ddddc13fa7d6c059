import { InstructionTable } from "@asmgrade/assembler";
import { imageOf } from "@asmgrade/formats";
import { s2Object } from "@asmgrade/formats/s2-object";
import type { Executable } from "@asmgrade/simulator";
import type { Loadable, MachineDefinition } from "../machine.ts";
import { architecture } from "./cpu.ts";
import { disassembler } from "./disassemble.ts";
import { EXAMPLES } from "./examples/index.ts";
import type { Instruction } from "./forms.ts";
import { builtInInstructions } from "./instructions.ts";
import { listing, symbolTable } from "./listing.ts";
import type { S2Options } from "./state.ts";
import { dialect } from "./syntax/emitter.ts";
import { Vocabulary } from "./syntax/vocabulary.ts";

export type { Form, S2Operand } from "./forms.ts";
export { CONDITIONS, TRAP_NAMES } from "./state.ts";

function load({ assembly, object }: Loadable): Executable {
  const image = assembly ? assembly.image : imageOf(object);
  const entry = (assembly?.object ?? object)?.modules[0]?.entry ?? image[0]?.at ?? 0;
  return { image, entry, kindAt: assembly && ((address) => assembly.placementAt(address)?.kind) };
}

/** S2 with instructions added on its free opcodes and xops. */
export function s2With(added: readonly Instruction[]): MachineDefinition<S2Options> {
  return {
    name: "s2",
    family: "s2",
    title: "S2",
    options: { shr: { values: ["arithmetic", "logical"], summary: "whether `shr` keeps the sign or brings in 0" } },
    examples: EXAMPLES,
    create(options) {
      const builtIn = builtInInstructions(options);
      const table = new InstructionTable([...builtIn, ...added]);
      const vocabulary = new Vocabulary(builtIn, added);
      return {
        instructions: vocabulary.table.forms,
        dialect: dialect(table, vocabulary),
        architecture: architecture(table),
        codecs: [s2Object],
        sourceExtensions: [".asm", ".s", ".s2"],
        listing,
        listingRadix: 10,
        symbolTable,
        ...disassembler(table),
        load,
        convention: { link: "r31", stackPointer: "r29", arguments: ["r1", "r2", "r3", "r4"], result: "r1", saved: [] },
      };
    },
  };
}

export const s2Machines: readonly MachineDefinition[] = [s2With([])];
