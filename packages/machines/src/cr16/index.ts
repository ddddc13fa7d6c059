import { intelHex } from "@asmgrade/formats/ihex";
import type { CallingConvention, MachineDefinition } from "../machine.ts";
import { architecture } from "./cpu.ts";
import { disassembler } from "./disassemble.ts";
import { EXAMPLES } from "./examples/index.ts";
import { instructionTable } from "./instructions.ts";
import { listing, symbolTable } from "./listing.ts";
import { load } from "./load.ts";
import { type Cr16Options, OPTIONS } from "./options.ts";
import { dialect } from "./syntax/emitter.ts";

export { branchBias, type Cr16Options } from "./options.ts";
export { C, CONDITIONS, F, GEOMETRY, L, N, Z } from "./state.ts";

/** The course fixes none, so the link and the stack take the two highest registers that source may name. */
function convention(registerCount: number): CallingConvention {
  return {
    link: `r${registerCount - 2}`,
    stackPointer: `r${registerCount - 1}`,
    arguments: ["r1", "r2", "r3", "r4"],
    result: "r0",
    saved: [],
  };
}

const cr16: MachineDefinition<Cr16Options> = {
  name: "cr16",
  title: "CR16 baseline",
  options: OPTIONS,
  examples: EXAMPLES,
  create(options) {
    const table = instructionTable(options);
    return {
      instructions: table.forms,
      dialect: dialect(table, options),
      architecture: architecture(table),
      codecs: [intelHex({ addresses: options["hex-addresses"], byteOrder: options["byte-order"] })],
      sourceExtensions: [".asm", ".s", ".cr16"],
      listing,
      symbolTable,
      ...disassembler(table, options),
      load,
      convention: convention(Number(options.registers)),
    };
  },
};

export const cr16Machines: readonly MachineDefinition[] = [cr16];
