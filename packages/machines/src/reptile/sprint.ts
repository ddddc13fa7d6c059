import { type Cpu, PAGE_SHIFT } from "@asmgrade/simulator";
import type { Table } from "./instructions.ts";
import type { ReptileOptions } from "./options.ts";
import { Z } from "./state.ts";

/** In the order of the inner `switch` below, whose cases are literals so that it compiles to a jump table. */
const OPERATIONS = ["add", "sub", "and", "or", "xor", "not", "mov", "inc", "dec", "zero"];

/** The instruction table written out by hand for speed. A property test holds the two together. */
export function sprinter(table: Table, options: ReptileOptions): (cpu: Cpu, budget: number) => number {
  // Bits 11..6 settle the operation in every encoding.
  const operations = Uint8Array.from({ length: 64 }, (_, bits) =>
    OPERATIONS.indexOf(table.match(0x7000 | (bits << 6), 16)?.mnemonic ?? "zero"),
  );
  const isHardware = options.encoding === "hardware";
  const highMask = isHardware ? 7 : 3;
  const isLogical = options.not === "logical";

  return (cpu, budget) => {
    const { memory } = cpu;
    const { units, written, touched } = memory;
    const r = cpu.registers.cells;
    let { pc, lastAddress } = cpu;
    let lastResult = r[Z] === 1 ? 0 : 1;
    let ran = 0;

    running: for (; ran < budget; ran++) {
      const word = units[pc] ?? 0;
      const low = r[(word >> 3) & 7] ?? 0;
      let next = (pc + 1) & 0xfff;
      switch (word >> 12) {
        case 0:
          break;
        case 1:
          r[word & 7] = units[next] ?? 0;
          next = (next + 1) & 0xfff;
          break;
        case 2:
          r[word & 7] = units[low & 0xfff] ?? 0;
          break;
        case 3: {
          const address = low & 0xfff;
          if (touched[address >>> PAGE_SHIFT] === 0) memory.touch(address);
          units[address] = r[(word >> 6) & 7] ?? 0;
          written[address] = 1;
          break;
        }
        case 4:
          if (lastResult === 0) next = (next + word) & 0xfff;
          if (next === pc) break running;
          break;
        case 5:
          next = (next + word) & 0xfff;
          if (next === pc) break running;
          break;
        case 7: {
          const high = r[(word >> 6) & highMask] ?? 0;
          let result = 0;
          switch (operations[(word >> 6) & 63]) {
            case 0:
              result = high + low;
              break;
            case 1:
              result = isHardware ? high - low : low - high;
              break;
            case 2:
              result = high & low;
              break;
            case 3:
              result = high | low;
              break;
            case 4:
              result = high ^ low;
              break;
            case 5:
              result = isLogical ? Number(low === 0) : ~low;
              break;
            case 6:
              result = low;
              break;
            case 7:
              result = low + 1;
              break;
            case 8:
              result = low - 1;
              break;
          }
          lastResult = result & 0xffff;
          r[word & 7] = lastResult;
          break;
        }
        default:
          break running;
      }
      lastAddress = pc;
      pc = next;
    }

    r[Z] = Number(lastResult === 0);
    cpu.pc = pc;
    cpu.lastAddress = lastAddress;
    return ran;
  };
}
