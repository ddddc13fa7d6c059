import type { Assembly } from "@asmgrade/assembler";
import { InputError } from "@asmgrade/base";
import { type Cpu, findRegister, RETURNED, run, type Stop } from "@asmgrade/simulator";
import type { CallingConvention } from "./machine.ts";

export function registerIndex(cpu: Cpu, name: string): number {
  const index = findRegister(cpu.registers.specs, name);
  if (index === undefined) throw new Error(`\`${name}\` is not a register`);
  return index;
}

/** The widest stretch of memory that the program neither fills nor reserves. */
function widestGap({ placements }: Assembly, size: number): { start: number; end: number } {
  let widest = { start: 0, end: 0 };
  let start = 0;
  for (const { at, size: length } of [...placements.toSorted((a, b) => a.at - b.at), { at: size, size: 0 }]) {
    if (at - start > widest.end - widest.start) widest = { start, end: at };
    start = Math.max(start, at + length);
  }
  return widest;
}

/**
 * Enters a subroutine as a caller would, and ends the run when it returns. Unless the machine starts programs with
 * a return address and a stack, both are put at the top of the widest free stretch of memory. `returnTo` gives
 * another return address.
 */
export function startCall(
  cpu: Cpu,
  assembly: Assembly,
  convention: CallingConvention,
  target: number,
  returnTo?: number,
): { returnAddress: number } {
  const { size, unitsPerWord } = cpu.memory.geometry;
  const preset = (name: string) =>
    Object.entries(cpu.executable.registers ?? {}).find(
      ([other]) => registerIndex(cpu, other) === registerIndex(cpu, name),
    )?.[1];
  const freeWord = (fromTop: number) => {
    const { start, end } = widestGap(assembly, size);
    const address = end - (end % unitsPerWord) - fromTop * unitsPerWord;
    if (address > start) return address;
    throw new InputError("the program leaves no free memory for a caller and its stack");
  };
  const returnAddress = returnTo ?? preset(convention.link) ?? freeWord(1);
  cpu.registers.set(registerIndex(cpu, convention.link), returnAddress);
  if (convention.stackPointer !== undefined) {
    cpu.registers.set(registerIndex(cpu, convention.stackPointer), preset(convention.stackPointer) ?? freeWord(2));
  }
  cpu.pc = target;
  cpu.returnAddress = returnAddress;
  return { returnAddress };
}

/**
 * Makes the call that `startCall` prepared, with some registers changed, then prepares it again. Memory, input and
 * output stay as that call left them. The result is how it ended if it did not return; the CPU then stays there.
 */
export function callEarlier(
  cpu: Cpu,
  changes: readonly (readonly [index: number, value: number])[],
  maxSteps: number,
): Stop | undefined {
  const { pc, lastAddress, steps, registers } = cpu;
  const cells = registers.cells.slice();
  for (const [index, value] of changes) registers.set(index, value);
  const stop = run(cpu, { maxSteps, findEndlessLoops: true });
  if (stop !== RETURNED) return stop;
  registers.cells.set(cells);
  Object.assign(cpu, { pc, lastAddress, steps });
  return undefined;
}
