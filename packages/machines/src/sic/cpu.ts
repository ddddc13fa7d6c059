import { unpack } from "@asmgrade/assembler";
import { hex } from "@asmgrade/base";
import type { Architecture, Cpu, Stop } from "@asmgrade/simulator";
import { codeMap } from "./code-map.ts";
import type { FormFinder, Instruction } from "./instructions.ts";
import { addressingFault, type Fields } from "./operands.ts";
import { XE_OPERATIONS } from "./operations.ts";
import { sprinter } from "./sprint.ts";
import { ccIndex, EXIT_ADDRESS, type Model, REGISTER_NAMES } from "./state.ts";
import { translator } from "./translate.ts";

const LONGEST_INSTRUCTION = 4;
const HOW_TO_STOP = "to stop, end the main program with `RSUB`, or jump to yourself: `DONE J DONE`";

const RETURNED_TO_ITSELF: Stop = {
  reason: "halt",
  cause: "RSUB returned to itself, because an earlier JSUB changed L",
  help: "save L with `STL` before the JSUB, and restore it with `LDL` before the RSUB",
  suspicious: true,
  attempted: "return",
};

function formAt({ memory }: Cpu, address: number, findForm: FormFinder): Instruction | undefined {
  return findForm(memory.units[address] ?? 0, memory.units[address + 1] ?? 0);
}

/** Whether the program counter got here by leaving the last instruction behind, and not by a jump. */
function hasRunOn(cpu: Cpu, findForm: FormFinder): boolean {
  const { pc, lastAddress } = cpu;
  if (lastAddress < 0 || pc <= lastAddress || pc > lastAddress + LONGEST_INSTRUCTION) return false;
  const jumpsOn = formAt(cpu, lastAddress, findForm)?.operation.jumpsOn;
  return jumpsOn !== "always" && jumpsOn !== cpu.registers.get(ccIndex(cpu));
}

function stopBefore(cpu: Cpu, findForm: FormFinder): Stop | undefined {
  const { pc, program } = cpu;
  if (pc === EXIT_ADDRESS) return { reason: "halt", cause: "it returned from the main program", kind: "return" };
  if (codeMap(program)[pc] || !hasRunOn(cpu, findForm)) return undefined;
  const space = program.kindAt?.(pc) === "data" ? "its data" : "reserved space";
  const place = pc >= (program.end ?? 0) ? "past its end" : `into ${space}`;
  return { reason: "halt", cause: `it ran on ${place} at ${cpu.showAddress(pc)}`, help: HOW_TO_STOP, suspicious: true };
}

function unknownOpcode(cpu: Cpu, { isXe }: Model): never {
  const opcode = cpu.fetch(cpu.pc, 1);
  const where = `the byte ${hex(opcode, 2)} at ${cpu.showAddress(cpu.pc)}`;
  if (!isXe && XE_OPERATIONS.some((operation) => operation.opcode === (opcode & ~3))) {
    return cpu.fault(
      `${where} starts an instruction that only SIC/XE has`,
      "keep to SIC's instructions, unless the program is meant for the machine `sicxe`",
    );
  }
  return cpu.fault(`${where} is not an opcode`, "check that the program does not jump into its data");
}

/** Why these fields make no instruction, if they do not. */
export function fieldFault(form: Instruction, fields: Fields): string | undefined {
  for (const { kind, field } of form.operands) {
    const number = fields[field] ?? 0;
    if (kind === "register" && !REGISTER_NAMES[number]) return `names register ${number}, which does not exist`;
  }
  return addressingFault(fields);
}

function step(cpu: Cpu, model: Model, findForm: FormFinder): void {
  const at = cpu.pc;
  const form = formAt(cpu, at, findForm) ?? unknownOpcode(cpu, model);
  const size = form.bits / 8;
  const fields = unpack(form, cpu.fetch(at, size));
  const fault = fieldFault(form, fields);
  if (fault) cpu.fault(`the ${form.mnemonic} at ${cpu.showAddress(at)} ${fault}`);
  cpu.pc = at + size;
  form.operation.execute(cpu, fields);
  if (cpu.pc !== at) return;
  if (form.operation.name === "RSUB") cpu.halted = RETURNED_TO_ITSELF;
  else cpu.halt("it jumped to itself", "jump-to-itself");
}

export function architecture(model: Model, findForm: FormFinder): Architecture {
  return {
    geometry: model.geometry,
    registers: model.registers,
    halts: ["jump-to-itself", "return"],
    numbersDevices: true,
    stopBefore: (cpu) => stopBefore(cpu, findForm),
    step: (cpu) => step(cpu, model, findForm),
    translate: translator(model, findForm),
    sprint: sprinter(model),
  };
}
