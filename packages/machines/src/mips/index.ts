import { rawBinary } from "@asmgrade/formats/binary";
import { merl } from "@asmgrade/formats/merl";
import type { CallingConvention, MachineDefinition } from "../machine.ts";
import { architecture } from "./cpu.ts";
import { disassembler } from "./disassemble.ts";
import { EXAMPLES } from "./examples/index.ts";
import { frontEnds } from "./front-ends.ts";
import { instructionTable } from "./instructions.ts";
import { linker } from "./link.ts";
import { listing, symbolTable } from "./listing.ts";
import { load } from "./load.ts";
import { dialect } from "./syntax/emitter.ts";

export { type Instruction, showOperands } from "./instructions.ts";
export { GEOMETRY } from "./state.ts";

const convention: CallingConvention = {
  link: "$31",
  stackPointer: "$30",
  arguments: ["$1", "$2"],
  result: "$3",
  saved: Array.from({ length: 29 }, (_, index) => `$${index + 1}`).filter((name) => name !== "$3"),
};

const mips: MachineDefinition = {
  name: "mips",
  title: "MIPS, CS 241 dialect",
  options: {},
  examples: EXAMPLES,
  create() {
    const table = instructionTable();
    return {
      instructions: table.forms,
      dialect: dialect(table),
      architecture: architecture(table),
      codecs: [rawBinary, merl],
      listing,
      symbolTable,
      ...disassembler(table),
      load,
      relocates: true,
      linker,
      convention,
      frontEnds,
    };
  },
};

export const mipsMachines: readonly MachineDefinition[] = [mips];
