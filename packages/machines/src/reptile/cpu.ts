import { unpack } from "@asmgrade/assembler";
import { hex } from "@asmgrade/base";
import { type Architecture, type Cpu, type Decoded, JUMPED_TO_ITSELF, wouldJumpToItself } from "@asmgrade/simulator";
import { matchWords, type Table } from "./instructions.ts";
import { ADDRESS_MASK, GEOMETRY, REGISTERS } from "./state.ts";

function notAnInstruction(cpu: Cpu, address: number, word: number): never {
  const what = cpu.executable.kindAt?.(address) === "data" ? "it ran into its data, and the word" : "the word";
  const cause = `${what} ${hex(word, 4)} at ${cpu.showAddress(address)} is not an instruction`;
  return cpu.fault(cause, "to stop, end the code with a jump to itself: `end jmp end`");
}

function decode(cpu: Cpu, address: number, table: Table): Decoded {
  const first = cpu.fetch(address);
  const second = () => cpu.fetch((address + 1) & ADDRESS_MASK);
  const { form, word } = matchWords(table, first, second) ?? notAnInstruction(cpu, address, first);
  const { meaning, bits } = form;
  const fields = unpack(form, word);
  const size = bits / 16;
  return {
    size,
    next: (address + size) & ADDRESS_MASK,
    meaning: (m) => meaning(m, fields),
    haltsOnItself: fields.offset === -1,
  };
}

export function architecture(table: Table): Architecture {
  return {
    spaces: [{ name: "memory", geometry: GEOMETRY }],
    registers: REGISTERS,
    halts: ["jump-to-itself"],
    decode: (cpu, address) => decode(cpu, address, table),
    stopBefore: (cpu) => (wouldJumpToItself(cpu) ? JUMPED_TO_ITSELF : undefined),
  };
}
