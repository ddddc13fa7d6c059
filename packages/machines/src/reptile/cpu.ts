import { unpack } from "@asmgrade/assembler";
import { hex } from "@asmgrade/base";
import type { Architecture, Cpu, Stop } from "@asmgrade/simulator";
import { matchWords, type Table } from "./instructions.ts";
import type { ReptileOptions } from "./options.ts";
import { sprinter } from "./sprint.ts";
import { ADDRESS_MASK, GEOMETRY, REGISTERS, Z } from "./state.ts";
import { translator } from "./translate.ts";

const JZ_TO_ITSELF = 0x4fff;
const JMP_TO_ITSELF = 0x5fff;

function stopBefore({ memory, registers, pc }: Cpu): Stop | undefined {
  const word = memory.read(pc);
  const isStuck = word === JMP_TO_ITSELF || (word === JZ_TO_ITSELF && registers.get(Z) === 1);
  return isStuck ? { reason: "halt", cause: "it jumped to itself", kind: "jump-to-itself" } : undefined;
}

function hang(cpu: Cpu, word: number): never {
  const what = cpu.program.kindAt?.(cpu.pc) === "data" ? "it ran into its data, and the word" : "the word";
  const cause = `${what} ${hex(word, 4)} at ${cpu.showAddress(cpu.pc)} is not an instruction`;
  return cpu.fault(cause, "to stop, end the code with a jump to itself: `end jmp end`");
}

function step(cpu: Cpu, table: Table): void {
  const at = cpu.pc;
  const first = cpu.fetch(at);
  const { form, word } = matchWords(table, first, () => cpu.fetch((at + 1) & ADDRESS_MASK)) ?? hang(cpu, first);
  cpu.pc = (at + form.bits / 16) & ADDRESS_MASK;
  form.execute(cpu, unpack(form, word));
}

export function architecture(table: Table, options: ReptileOptions): Architecture {
  return {
    geometry: GEOMETRY,
    registers: REGISTERS,
    halts: ["jump-to-itself"],
    stopBefore,
    step: (cpu) => step(cpu, table),
    translate: translator(table, options),
    sprint: sprinter(table, options),
  };
}
