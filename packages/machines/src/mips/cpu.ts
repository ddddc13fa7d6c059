import { unpack } from "@asmgrade/assembler";
import type { Architecture, Cpu, Stop } from "@asmgrade/simulator";
import { addressProblem } from "./access.ts";
import type { Table } from "./instructions.ts";
import { sprint } from "./sprint.ts";
import { EXIT_ADDRESS, GEOMETRY, REGISTERS, showWord } from "./state.ts";
import { translator } from "./translate.ts";

function stopBefore({ pc }: Cpu): Stop | undefined {
  return pc === EXIT_ADDRESS ? { reason: "halt", cause: "it returned to the loader", kind: "return" } : undefined;
}

function notAnInstruction(cpu: Cpu, word: number): never {
  const at = showWord(cpu.pc);
  if (cpu.memory.written[cpu.pc] === 0) cpu.fault(`there is no instruction at ${at}`, "a program ends with `jr $31`");
  const help = "a `.word` must follow `lis`, or stand where the program never runs, such as after `jr $31`";
  return cpu.fault(`the word ${showWord(word)} at ${at} is not an instruction`, help);
}

function step(cpu: Cpu, table: Table): void {
  const problem = addressProblem(cpu.pc);
  if (problem) {
    cpu.fault(
      `running address ${showWord(cpu.pc)}, ${problem}`,
      "check the address that the last jump or branch was given",
    );
  }
  const word = cpu.fetch(cpu.pc);
  const form = table.match(word) ?? notAnInstruction(cpu, word);
  cpu.pc += 4;
  form.execute(cpu, unpack(form, word));
}

export function architecture(table: Table): Architecture {
  return {
    geometry: GEOMETRY,
    registers: REGISTERS,
    halts: ["return"],
    stopBefore,
    step: (cpu) => step(cpu, table),
    translate: translator(table),
    sprint,
  };
}
