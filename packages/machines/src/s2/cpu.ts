import { unpack } from "@asmgrade/assembler";
import type { Architecture, Cpu } from "@asmgrade/simulator";
import { type Table, X_OPCODE } from "./forms.ts";
import { sprinter } from "./sprint.ts";
import { GEOMETRY, REGISTERS, type S2Options } from "./state.ts";
import { translator } from "./translate.ts";

const HOW_TO_STOP = "a program ends with `trap stop r0`";

function undefinedInstruction(cpu: Cpu, word: number, table: Table): never {
  const opcode = word >>> 27;
  const hasXops = table.forms.some(({ fixed }) => fixed.op === opcode);
  const xop = `xop ${word & 0xfff}${opcode === X_OPCODE ? "" : ` of opcode ${opcode}`}`;
  const help =
    cpu.program.kindAt?.(cpu.pc) === "data"
      ? `this word is data; ${HOW_TO_STOP}`
      : "check the number; `run` knows an instruction that an assignment adds only with `--machine ASSIGNMENT`";
  return cpu.fault(`${hasXops ? xop : `opcode ${opcode}`} is not an instruction`, help);
}

function step(cpu: Cpu, table: Table): void {
  const word = cpu.fetch(cpu.pc);
  if (cpu.memory.written[cpu.pc] === 0) cpu.fault(`there is no instruction at address ${cpu.pc}`, HOW_TO_STOP);
  const form = table.match(word) ?? undefinedInstruction(cpu, word, table);
  cpu.pc++;
  form.execute(cpu, unpack(form, word));
}

export function architecture(table: Table, options: S2Options): Architecture {
  return {
    geometry: GEOMETRY,
    registers: REGISTERS,
    step: (cpu) => step(cpu, table),
    translate: translator(table, options),
    sprint: sprinter(options),
  };
}
