import { unpack } from "@asmgrade/assembler";
import { hex } from "@asmgrade/base";
import { type Architecture, type Cpu, type Decoded, type Stop, wouldJumpToItself } from "@asmgrade/simulator";
import type { Table } from "./instructions.ts";
import { GEOMETRY, REGISTERS } from "./state.ts";

const HOW_TO_STOP = "to stop, reach `.end` straight from the code, or branch to yourself: `DONE: buc DONE`";

function stopAtEnd({ executable, lastAddress }: Cpu): Stop {
  if (executable.kindAt?.(lastAddress) !== "data")
    return { reason: "halt", cause: "it reached the end of the program", kind: "end" };
  const cause = "it ran its data as code, and so reached the end of the program";
  return { reason: "halt", cause, help: HOW_TO_STOP, suspicious: true };
}

function stopBefore(cpu: Cpu, table: Table): Stop | undefined {
  const { pc, memory, executable } = cpu;
  if (pc === executable.end || executable.otherEnds?.has(pc)) return stopAtEnd(cpu);
  if (!memory.isWritten(pc)) {
    return { reason: "fault", cause: `there is no instruction at ${cpu.showAddress(pc)}`, help: HOW_TO_STOP };
  }
  const word = memory.read(pc);
  if (word === 0) return { reason: "halt", cause: "it reached the word 0000", kind: "instruction" };
  if (!table.match(word)) {
    const cause = `the word ${hex(word, 4)} at ${cpu.showAddress(pc)} is not an instruction`;
    return { reason: "fault", cause, help: HOW_TO_STOP };
  }
  return wouldJumpToItself(cpu)
    ? { reason: "halt", cause: "it branched to itself", kind: "jump-to-itself" }
    : undefined;
}

function decode(cpu: Cpu, address: number, table: Table): Decoded {
  const word = cpu.fetch(address);
  const form = table.match(word) ?? cpu.fault(`the word ${hex(word, 4)} is not an instruction`);
  const fields = unpack(form, word);
  const { meaning } = form;
  const haltsOnItself = form.haltsOnItself?.(fields);
  return { size: 1, next: (address + 1) & 0xffff, meaning: (m) => meaning(m, fields), haltsOnItself };
}

export function architecture(table: Table): Architecture {
  return {
    spaces: [{ name: "memory", geometry: GEOMETRY }],
    registers: REGISTERS,
    halts: ["end", "jump-to-itself", "instruction"],
    decode: (cpu, address) => decode(cpu, address, table),
    stopsOutsideCode: true,
    stopBefore: (cpu) => stopBefore(cpu, table),
  };
}
