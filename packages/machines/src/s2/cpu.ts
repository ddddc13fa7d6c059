import { unpack } from "@asmgrade/assembler";
import type { Architecture, Cpu, Decoded } from "@asmgrade/simulator";
import { type Table, X_OPCODE } from "./forms.ts";
import { GEOMETRY, REGISTERS } from "./state.ts";

const HOW_TO_STOP = "a program ends with `trap stop r0`";

function undefinedInstruction(cpu: Cpu, address: number, word: number, table: Table): never {
  const opcode = word >>> 27;
  const hasXops = table.forms.some(({ fixed }) => fixed.op === opcode);
  const xop = `xop ${word & 0xfff}${opcode === X_OPCODE ? "" : ` of opcode ${opcode}`}`;
  const help =
    cpu.executable.kindAt?.(address) === "data"
      ? `this word is data; ${HOW_TO_STOP}`
      : "check the number; `run` knows an instruction that an assignment adds only with `--machine ASSIGNMENT`";
  return cpu.fault(`${hasXops ? xop : `opcode ${opcode}`} is not an instruction`, help);
}

function decode(cpu: Cpu, address: number, table: Table): Decoded {
  const word = cpu.fetch(address);
  if (!cpu.memory.isWritten(address)) cpu.fault(`there is no instruction at address ${address}`, HOW_TO_STOP);
  const form = table.match(word) ?? undefinedInstruction(cpu, address, word, table);
  const { meaning } = form;
  const fields = unpack(form, word);
  return { size: 1, next: address + 1, meaning: (m) => meaning(m, fields) };
}

export function architecture(table: Table): Architecture {
  return {
    spaces: [{ name: "memory", geometry: GEOMETRY, signed: true }],
    registers: REGISTERS,
    decode: (cpu, address) => decode(cpu, address, table),
  };
}
