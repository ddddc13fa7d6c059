import { perCpu } from "@asmgrade/simulator";
import { matchWords, type Table } from "./instructions.ts";
import type { ReptileOptions } from "./options.ts";
import { Z } from "./state.ts";

/** In the order of the `switch` below, whose cases are literals so that it compiles to a jump table. */
const CASES = "nop ldi ld st jz jmp add sub and or xor not mov inc dec zero".split(" ");

/** The top ten bits of a word settle its case in every encoding; -1 is a word that cannot run. */
function casesByTopBits(table: Table): Int8Array {
  return Int8Array.from({ length: 1024 }, (_, top) =>
    CASES.indexOf(matchWords(table, top << 6, () => 0)?.form.mnemonic ?? ""),
  );
}

/** The instruction table written out by hand for speed. A property test holds the two together. */
export function sprinter(table: Table, options: ReptileOptions) {
  let knownCases: Int8Array | undefined;

  return perCpu((cpu) => {
    knownCases ??= casesByTopBits(table);
    const cases = knownCases;
    // The source in bits 5..3 is `low`, and the one above it is `high`. Only `sub` minds which comes first.
    const highMask = options.encoding === "hardware" ? 7 : 3;
    const subtractSign = options.encoding === "hardware" ? 1 : -1;
    const isLogical = options.not === "logical";
    const { units, written, touched, pageShift } = cpu.memory;
    const r = cpu.registers.cells;

    return (budget) => {
      let pc = cpu.pc | 0;
      let lastAddress = cpu.lastAddress | 0;
      let result = r[Z] === 1 ? 0 : 1;
      let ran = 0;

      running: for (; ran < budget; ran++) {
        const word = units[pc] ?? 0;
        const d = word & 7;
        const low = r[(word >> 3) & 7] ?? 0;
        let next = (pc + 1) & 0xfff;
        switch (cases[word >> 6] ?? -1) {
          case 0:
            break;
          case 1:
            r[d] = units[next] ?? 0;
            next = (next + 1) & 0xfff;
            break;
          case 2:
            r[d] = units[low & 0xfff] ?? 0;
            break;
          case 3: {
            const address = low & 0xfff;
            if (touched[address >>> pageShift] === 0) break running;
            units[address] = r[(word >> 6) & 7] ?? 0;
            written[address] = 1;
            break;
          }
          case 4:
            if (result === 0) next = (next + word) & 0xfff;
            if (next === pc) break running;
            break;
          case 5:
            next = (next + word) & 0xfff;
            if (next === pc) break running;
            break;
          case 6:
            r[d] = result = ((r[(word >> 6) & highMask] ?? 0) + low) & 0xffff;
            break;
          case 7:
            r[d] = result = Math.imul((r[(word >> 6) & highMask] ?? 0) - low, subtractSign) & 0xffff;
            break;
          case 8:
            r[d] = result = (r[(word >> 6) & highMask] ?? 0) & low;
            break;
          case 9:
            r[d] = result = (r[(word >> 6) & highMask] ?? 0) | low;
            break;
          case 10:
            r[d] = result = (r[(word >> 6) & highMask] ?? 0) ^ low;
            break;
          case 11:
            r[d] = result = isLogical ? Number(low === 0) : low ^ 0xffff;
            break;
          case 12:
            r[d] = result = low;
            break;
          case 13:
            r[d] = result = (low + 1) & 0xffff;
            break;
          case 14:
            r[d] = result = (low - 1) & 0xffff;
            break;
          case 15:
            r[d] = result = 0;
            break;
          default:
            break running;
        }
        lastAddress = pc;
        pc = next;
      }

      r[Z] = Number(result === 0);
      cpu.pc = pc;
      cpu.lastAddress = lastAddress;
      return ran;
    };
  });
}
