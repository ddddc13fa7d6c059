import type { Cpu } from "@asmgrade/simulator";
import { GEOMETRY, INPUT_ADDRESS, OUTPUT_ADDRESS, showWord } from "./state.ts";

const END_OF_INPUT = -1;

const ADDRESS_HELP: ReadonlyMap<number, string> = new Map([
  [GEOMETRY.size, "`$30` starts just past the end of memory, so the first free word is `-4($30)`"],
  [INPUT_ADDRESS, `this address is for input with \`lw\`; output is \`sw\` to ${showWord(OUTPUT_ADDRESS)}`],
  [OUTPUT_ADDRESS, `this address is for output with \`sw\`; input is \`lw\` from ${showWord(INPUT_ADDRESS)}`],
]);

/** Why there is no word of memory at an address, if there is none. */
export function addressProblem(address: number): string | undefined {
  if (address >= GEOMETRY.size) return `outside memory (0 to ${showWord(GEOMETRY.size - 1)})`;
  return address % 4 === 0 ? undefined : "which is not a multiple of 4";
}

function checkAddress(cpu: Cpu, action: string, address: number): void {
  const problem = addressProblem(address);
  if (!problem) return;
  const help = address < GEOMETRY.size ? "addresses count bytes, so words are 4 apart" : ADDRESS_HELP.get(address);
  cpu.fault(`${action} address ${showWord(address)}, ${problem}`, help);
}

export function loadWord(cpu: Cpu, address: number): number {
  if (address === INPUT_ADDRESS) return cpu.input() ?? END_OF_INPUT;
  checkAddress(cpu, "reading", address);
  return cpu.load(address);
}

export function storeWord(cpu: Cpu, address: number, value: number): void {
  if (address === OUTPUT_ADDRESS) {
    cpu.output(value);
    return;
  }
  checkAddress(cpu, "writing", address);
  cpu.store(address, value);
}
