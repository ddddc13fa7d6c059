import { isLoadedCode } from "../architecture.ts";
import { type Cpu, Fault } from "../cpu.ts";
import { ARITHMETIC } from "../meaning.ts";
import { type Checks, type InstructionCode, instructionCode } from "./instruction-code.ts";
import { arraysOf, changeTest, leaveIf } from "./memory-code.ts";

/** In instructions, at most. The optimiser's time grows faster than a function's length. */
const REGION_SIZE = 64;

/**
 * Instructions that lead to one another, as one function. It runs up to `budget` of them from `cpu.pc`, and returns
 * how many. It returns early, having changed nothing for it, at an instruction that it leaves to the interpreter.
 */
export type Region = (budget: number) => number;

function codeAt(cpu: Cpu, address: number, checks: Checks): InstructionCode | undefined {
  if (address === checks.stopAt || !isLoadedCode(cpu.executable, address)) return undefined;
  try {
    const decoded = cpu.architecture.decode(cpu, address);
    return cpu.code.isWritten(address, decoded.size) ? instructionCode(cpu, address, decoded, checks) : undefined;
  } catch (thrown) {
    if (thrown instanceof Fault) return undefined;
    throw thrown;
  }
}

/** The instructions nearest to `cpu.pc`, by address. What follows a jump counts too, as a call returns there. */
function reachable(cpu: Cpu, checks: Checks): InstructionCode[] {
  const found: InstructionCode[] = [];
  const queue = new Set([cpu.pc]);
  for (const address of queue) {
    const code = codeAt(cpu, address, checks);
    if (!code) continue;
    if (found.push(code) === REGION_SIZE) break;
    for (const successor of [...code.targets, code.next]) queue.add(successor);
  }
  return found.sort((a, b) => a.address - b.address);
}

/** Each instruction first checks that memory still holds it, so nothing that writes memory need know of regions. */
function caseFor(cpu: Cpu, { address, size, next, text }: InstructionCode, following?: InstructionCode): string {
  return `case ${address | 0}: {
    pc = ${address | 0};
    ${leaveIf(`left === 0 || ${changeTest(cpu, address, size)}`)}
    ${text}
    ${next === following?.address ? "" : `pc = ${next | 0}; continue;`}
  }`;
}

/**
 * The region that starts at `cpu.pc`, with all the addresses at which it can start. Its text is built only from our
 * own and from decoded numbers. It throws an EvalError where code may not be made from text.
 */
export function compileRegion(cpu: Cpu, checks: Checks): { addresses: number[]; region: Region } | undefined {
  const instructions = reachable(cpu, checks);
  if (instructions.length === 0) return undefined;
  const scope = { cpu, r: cpu.registers.cells, unwritten: cpu.registers.unwritten, ...arraysOf(cpu), ...ARITHMETIC };
  const source = `"use strict";
    const { ${Object.keys(scope).join(", ")} } = scope;
    return (budget) => {
      const calls = cpu.callStack;
      let pc = cpu.pc | 0, last = 0, left = budget | 0;
      running: for (;;) switch (pc) {
        ${instructions.map((code, index) => caseFor(cpu, code, instructions[index + 1])).join("\n")}
        default: break running;
      }
      if (left < budget) { cpu.pc = cpu.code.addressOf(pc); cpu.lastAddress = cpu.code.addressOf(last); }
      return budget - left;
    };`;
  return { addresses: instructions.map(({ address }) => address), region: new Function("scope", source)(scope) };
}
