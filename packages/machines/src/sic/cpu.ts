import { unpack } from "@asmgrade/assembler";
import { hex } from "@asmgrade/base";
import { type Architecture, type Cpu, type Decoded, isLoadedCode, type Stop } from "@asmgrade/simulator";
import type { FormFinder, Instruction } from "./instructions.ts";
import { addressingFault, type Fields, operandsOf } from "./operands.ts";
import { XE_OPERATIONS } from "./operations.ts";
import { ccIndex, EXIT_ADDRESS, type Model, REGISTER_NAMES } from "./state.ts";

const LONGEST_INSTRUCTION = 4;
const HOW_TO_STOP = "to stop, end the main program with `RSUB`, or jump to yourself: `DONE J DONE`";

function formAt({ memory }: Cpu, address: number, findForm: FormFinder): Instruction | undefined {
  return findForm(memory.read(address, 1), memory.read(address + 1, 1));
}

/** Whether the program counter got here by leaving the last instruction behind, and not by a jump. */
function hasRunOn(cpu: Cpu, model: Model, findForm: FormFinder): boolean {
  const { pc, lastAddress } = cpu;
  if (lastAddress < 0 || pc <= lastAddress || pc > lastAddress + LONGEST_INSTRUCTION) return false;
  const jumpsOn = formAt(cpu, lastAddress, findForm)?.operation.jumpsOn;
  return jumpsOn !== "always" && jumpsOn !== cpu.registers.get(ccIndex(model));
}

function stopBefore(cpu: Cpu, model: Model, findForm: FormFinder): Stop | undefined {
  const { pc, executable } = cpu;
  if (pc === EXIT_ADDRESS) return { reason: "halt", cause: "it returned from the main program", kind: "return" };
  if (isLoadedCode(executable, pc) || !hasRunOn(cpu, model, findForm)) return undefined;
  const space = executable.kindAt?.(pc) === "data" ? "its data" : "reserved space";
  const place = pc >= (executable.end ?? 0) ? "past its end" : `into ${space}`;
  return { reason: "halt", cause: `it ran on ${place} at ${cpu.showAddress(pc)}`, help: HOW_TO_STOP, suspicious: true };
}

function unknownOpcode(cpu: Cpu, address: number, { isXe }: Model): never {
  const opcode = cpu.fetch(address, 1);
  const where = `the byte ${hex(opcode, 2)} at ${cpu.showAddress(address)}`;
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

function decode(cpu: Cpu, address: number, model: Model, findForm: FormFinder): Decoded {
  const form = formAt(cpu, address, findForm) ?? unknownOpcode(cpu, address, model);
  const size = form.bits / 8;
  const fields = unpack(form, cpu.fetch(address, size));
  const fault = fieldFault(form, fields);
  if (fault) cpu.fault(`the ${form.mnemonic} at ${cpu.showAddress(address)} ${fault}`);
  const { meaning } = form.operation;
  const operands = operandsOf(fields, ccIndex(model));
  return { size, next: address + size, meaning: (m) => meaning(m, operands) };
}

export function architecture(model: Model, findForm: FormFinder): Architecture {
  return {
    spaces: [{ name: "memory", geometry: model.geometry }],
    registers: model.registers,
    halts: ["jump-to-itself", "return"],
    numbersDevices: true,
    decode: (cpu, address) => decode(cpu, address, model, findForm),
    stopsOutsideCode: true,
    stopBefore: (cpu) => stopBefore(cpu, model, findForm),
  };
}
