import { intelHex } from "@asmgrade/formats/ihex";
import type { MachineDefinition } from "../machine.ts";
import { architecture } from "./cpu.ts";
import { disassembler } from "./disassemble.ts";
import { instructionTable } from "./instructions.ts";
import { listing, symbolTable } from "./listing.ts";
import { load } from "./load.ts";
import { type Cr16Options, OPTIONS } from "./options.ts";
import { Cr16Parser } from "./parser.ts";
import { GEOMETRY } from "./state.ts";
import { highlight } from "./tokens.ts";

const cr16: MachineDefinition<Cr16Options> = {
  name: "cr16",
  title: "CR16 baseline",
  options: OPTIONS,
  create(options) {
    const table = instructionTable(options);
    return {
      instructions: table.forms,
      dialect: { geometry: GEOMETRY, highlight, parser: (assembler) => new Cr16Parser(assembler, table, options) },
      architecture: architecture(table, options),
      codecs: [intelHex({ addresses: options["hex-addresses"], byteOrder: options["byte-order"] })],
      sourceExtensions: [".asm", ".s", ".cr16"],
      listing,
      symbolTable,
      ...disassembler(table, options),
      load,
      convention: { link: "r14", stackPointer: "r15", arguments: ["r1", "r2", "r3", "r4"], result: "r0", saved: [] },
    };
  },
};

export const cr16Machines: readonly MachineDefinition[] = [cr16];
