import { type Decoded, mayStopAt } from "../architecture.ts";
import { type Cpu, Fault } from "../cpu.ts";
import { ARITHMETIC } from "../meaning.ts";
import { type Checks, type InstructionCode, instructionCode } from "./instruction-code.ts";
import { arraysOf, changeTest, leaveIf, type Stretch } from "./memory-code.ts";

/** In instructions, at most. The optimiser's time grows faster than a function's length. */
const REGION_SIZE = 64;

/**
 * Instructions that lead to one another, as one function. It runs up to `budget` of them from `cpu.pc`, and returns
 * how many. It returns early, having changed nothing for it, at an instruction that it leaves to the interpreter.
 */
export type Region = (budget: number) => number;

function compilableAt(cpu: Cpu, address: number, { stopAt }: Checks): Decoded | undefined {
  if (address === stopAt || mayStopAt(cpu, address)) return undefined;
  try {
    const decoded = cpu.architecture.decode(cpu, address);
    // An instruction that the program has changed is likely to change again.
    return cpu.code.isAsLoaded(address, decoded.size) ? decoded : undefined;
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
    const decoded = compilableAt(cpu, address, checks);
    const code = decoded && instructionCode(cpu, address, decoded, checks);
    if (!code) continue;
    if (found.push(code) === REGION_SIZE) break;
    for (const successor of [...code.targets, code.next]) queue.add(successor);
  }
  return found.sort((a, b) => a.address - b.address);
}

function stretchesOf({ code }: Cpu, instructions: readonly InstructionCode[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { address, size } of instructions) {
    const start = code.indexOf(address, size);
    const last = stretches.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, start + size);
    else stretches.push({ start, end: start + size });
  }
  return stretches;
}

/** Instructions that are entered only at the first. V8 optimises each block as a whole. */
type Block = [InstructionCode, ...InstructionCode[]];

function blocksOf(start: number, instructions: readonly InstructionCode[]): Block[] {
  const entries = new Set([start, ...instructions.flatMap(({ targets }) => targets)]);
  const blocks: Block[] = [];
  for (const instruction of instructions) {
    const block = blocks.at(-1);
    const previous = block?.at(-1);
    const isRunInto = previous?.next === instruction.address && !previous.alwaysJumps;
    if (block && isRunInto && !entries.has(instruction.address)) block.push(instruction);
    else blocks.push([instruction]);
  }
  return blocks;
}

function caseFor(block: Block, following: Block | undefined, ownCode: readonly Stretch[]): string {
  const runsIntoFollowing = block.at(-1)?.next === following?.[0].address;
  return `case ${block[0].address | 0}:
    ${leaveIf(`left < ${block.length}`)}
    ${block.map(({ text, next }) => `{ ${text(ownCode)} } pc = ${next | 0};`).join("\n")}
    ${runsIntoFollowing ? "" : "continue;"}`;
}

/**
 * The region that starts at `cpu.pc`, with all the addresses at which it can start. It runs only while memory still
 * holds its instructions, and leaves any store into them to the interpreter, so nothing else need know of regions.
 * Its text is built only from our own and from decoded numbers. Where code may not be made from text, this throws an
 * EvalError.
 */
export function compileRegion(cpu: Cpu, checks: Checks): { entries: number[]; region: Region } | undefined {
  const instructions = reachable(cpu, checks);
  if (instructions.length === 0) return undefined;
  const ownCode = stretchesOf(cpu, instructions);
  const blocks = blocksOf(cpu.pc, instructions);
  const registers = [...new Set([...instructions.flatMap((each) => each.registers), checks.link ?? 0])];
  const scope = { cpu, r: cpu.registers.cells, unwritten: cpu.registers.unwritten, ...arraysOf(cpu), ...ARITHMETIC };
  const source = `"use strict";
    const { ${Object.keys(scope).join(", ")} } = scope;
    return (budget) => {
      if (${ownCode.map((stretch) => changeTest(cpu, stretch)).join(" || ")}) return 0;
      const calls = cpu.callStack;
      let pc = cpu.pc | 0, last = 0, left = budget | 0;
      ${registers.map((index) => `let r${index} = r[${index}];`).join(" ")}
      running: for (;;) switch (pc) {
        ${blocks.map((block, index) => caseFor(block, blocks[index + 1], ownCode)).join("\n")}
        default: break running;
      }
      ${registers.map((index) => `r[${index}] = r${index};`).join(" ")}
      cpu.pc = cpu.code.addressOf(pc);
      if (left < budget) cpu.lastAddress = cpu.code.addressOf(last);
      return budget - left;
    };`;
  return { entries: blocks.map(([{ address }]) => address), region: new Function("scope", source)(scope) };
}
