import { unpack } from "@asmgrade/assembler";
import type { AddressSpace, Architecture, Cpu, Decoded, Stop } from "@asmgrade/simulator";
import type { Table } from "./instructions.ts";
import { EXIT_ADDRESS, GEOMETRY, INPUT_ADDRESS, OUTPUT_ADDRESS, REGISTERS, showWord } from "./state.ts";

const END_OF_INPUT = -1;
const STACK_POINTER = 30;
const LARGEST_OFFSET = 0x8000;

const ADDRESS_HELP: ReadonlyMap<number, string> = new Map([
  [INPUT_ADDRESS, `this address is for input with \`lw\`; output is \`sw\` to ${showWord(OUTPUT_ADDRESS)}`],
  [OUTPUT_ADDRESS, `this address is for output with \`sw\`; input is \`lw\` from ${showWord(INPUT_ADDRESS)}`],
]);

/** For an address just past the end of memory, where the stack begins. */
function stackHelp({ registers }: Cpu, address: number): string | undefined {
  const pointer = registers.get(STACK_POINTER);
  if (Math.abs(address - pointer) > LARGEST_OFFSET) return undefined;
  if (pointer > GEOMETRY.size) return "`$30` is higher than it began; check that nothing is popped that was not pushed";
  return pointer === GEOMETRY.size && address === pointer
    ? "`$30` starts just past the end of memory, so the first free word is `-4($30)`"
    : undefined;
}

/** Faults for an address at which there is no word of memory. */
function refuse(cpu: Cpu, action: string, address: number, help?: string): never {
  const isOutside = address >= GEOMETRY.size;
  const problem = isOutside ? `outside memory (0 to ${showWord(GEOMETRY.size - 1)})` : "which is not a multiple of 4";
  const usualHelp = isOutside
    ? (ADDRESS_HELP.get(address) ?? stackHelp(cpu, address))
    : "addresses count bytes, so words are 4 apart";
  return cpu.fault(`${action} address ${showWord(address)}, ${problem}`, help ?? usualHelp);
}

const MEMORY: AddressSpace = {
  name: "memory",
  geometry: GEOMETRY,
  aligned: true,
  unmapped: {
    load: (cpu, address) =>
      address === INPUT_ADDRESS ? (cpu.input() ?? END_OF_INPUT) : refuse(cpu, "reading", address),
    store: (cpu, address, value) => (address === OUTPUT_ADDRESS ? cpu.output(value) : refuse(cpu, "writing", address)),
  },
};

function stopBefore({ pc }: Cpu): Stop | undefined {
  return pc === EXIT_ADDRESS ? { reason: "halt", cause: "it returned to the loader", kind: "return" } : undefined;
}

function notAnInstruction(cpu: Cpu, address: number, word: number): never {
  const at = showWord(address);
  if (!cpu.memory.isWritten(address)) cpu.fault(`there is no instruction at ${at}`, "a program ends with `jr $31`");
  const help = "a `.word` must follow `lis`, or stand where the program never runs, such as after `jr $31`";
  return cpu.fault(`the word ${showWord(word)} at ${at} is not an instruction`, help);
}

function decode(cpu: Cpu, address: number, table: Table): Decoded {
  if (cpu.memory.locate(address, 4) < 0)
    refuse(cpu, "running", address, "check the address that the last jump or branch was given");
  const word = cpu.fetch(address);
  const form = table.match(word) ?? notAnInstruction(cpu, address, word);
  const { meaning, takesLiteral } = form;
  const fields = unpack(form, word);
  const literal = takesLiteral ? cpu.fetch(address + 4) : 0;
  const size = takesLiteral ? 8 : 4;
  return { size, next: address + size, meaning: (m) => meaning(m, fields, literal) };
}

export function architecture(table: Table): Architecture {
  return {
    spaces: [MEMORY],
    registers: REGISTERS,
    halts: ["return"],
    decode: (cpu, address) => decode(cpu, address, table),
    stopBefore,
  };
}
