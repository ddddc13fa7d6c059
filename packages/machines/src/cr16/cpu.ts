import { unpack } from "@asmgrade/assembler";
import { hex } from "@asmgrade/base";
import type { Architecture, Cpu, Stop } from "@asmgrade/simulator";
import type { Table } from "./instructions.ts";
import type { Cr16Options } from "./options.ts";
import { sprinter } from "./sprint.ts";
import { GEOMETRY, REGISTERS } from "./state.ts";
import { translator } from "./translate.ts";

const HOW_TO_STOP = "to stop, reach `.end` straight from the code, or branch to yourself: `DONE: buc DONE`";

function stopAtEnd({ program, lastAddress }: Cpu): Stop {
  if (program.kindAt?.(lastAddress) !== "data")
    return { reason: "halt", cause: "it reached the end of the program", kind: "end" };
  const cause = "it ran its data as code, and so reached the end of the program";
  return { reason: "halt", cause, help: HOW_TO_STOP, suspicious: true };
}

function stopBefore(cpu: Cpu, table: Table): Stop | undefined {
  const { pc, memory, program } = cpu;
  if (pc === program.end || program.otherEnds?.has(pc)) return stopAtEnd(cpu);
  if (memory.written[pc] === 0) {
    return { reason: "fault", cause: `there is no instruction at ${cpu.showAddress(pc)}`, help: HOW_TO_STOP };
  }
  const word = memory.read(pc);
  if (word === 0) return { reason: "halt", cause: "it reached the word 0000", kind: "instruction" };
  const form = table.match(word);
  if (!form) {
    const cause = `the word ${hex(word, 4)} at ${cpu.showAddress(pc)} is not an instruction`;
    return { reason: "fault", cause, help: HOW_TO_STOP };
  }
  // Reads the registers directly: watchers hear of them once, when the instruction runs.
  const isStuck = form.target?.(cpu.registers, unpack(form, word), pc) === pc;
  return isStuck ? { reason: "halt", cause: "it branched to itself", kind: "jump-to-itself" } : undefined;
}

function step(cpu: Cpu, table: Table): void {
  const at = cpu.pc;
  const word = cpu.fetch(at);
  const form = table.match(word) ?? cpu.fault(`the word ${hex(word, 4)} is not an instruction`);
  const fields = unpack(form, word);
  cpu.pc = form.target?.(cpu, fields, at) ?? (at + 1) & 0xffff;
  form.execute?.(cpu, fields);
}

export function architecture(table: Table, options: Cr16Options): Architecture {
  return {
    geometry: GEOMETRY,
    registers: REGISTERS,
    halts: ["end", "jump-to-itself", "instruction"],
    stopBefore: (cpu) => stopBefore(cpu, table),
    step: (cpu) => step(cpu, table),
    translate: translator(table, options),
    sprint: sprinter(options),
  };
}
