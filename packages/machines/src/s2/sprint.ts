import { perCpu } from "@asmgrade/simulator";
import { truthBits } from "../conditions.ts";
import { CONDITIONS, FLAGS, GEOMETRY, S, type S2Options, Z } from "./state.ts";

/** The instruction table written out by hand for speed. A property test holds the two together. */
export function sprinter(options: S2Options) {
  return perCpu((cpu) => {
    const keptByShr = options.shr === "logical" ? 0x7fffffff : -1;
    const truth = Int32Array.from(CONDITIONS, (condition) => truthBits(condition, FLAGS));
    const { written, touched, pageShift } = cpu.memory;
    // Read unsigned, a word with its top bit set would be a floating-point number.
    const units = new Int32Array(cpu.memory.units.buffer);
    const r = cpu.registers.cells;
    const outside = -GEOMETRY.size;

    return (budget) => {
      let pc = cpu.pc | 0;
      let lastAddress = cpu.lastAddress | 0;
      let flags = (r[Z] ?? 0) | ((r[S] ?? 0) << 1);
      let ran = 0;

      running: for (; ran < budget && (pc & outside) === 0 && written[pc] !== 0; ran++) {
        const word = units[pc] ?? 0;
        const a = (word >> 22) & 31;
        const b = r[(word >> 17) & 31] ?? 0;
        let op = word >>> 27;
        let c = (word << 15) >> 15;
        let next = pc + 1;
        if (op === 31) {
          // An X-format instruction shares the case of its D-format twin, or else has the case 32 + xop.
          const xop = word & 0xfff;
          c = r[(word >> 12) & 31] ?? 0;
          op = xop < 7 ? xop + 7 : xop === 9 ? 1 : xop === 10 ? 4 : xop + 32;
        }
        let result = 0;

        switch (op) {
          case 0:
          case 1: {
            const address = op === 0 ? (word << 10) >> 10 : (b + c) | 0;
            if ((address & outside) !== 0) break running;
            r[a] = units[address] ?? 0;
            break;
          }
          case 2:
            r[a] = (word << 10) >> 10;
            break;
          case 3:
          case 4: {
            const address = op === 3 ? (word << 10) >> 10 : (b + c) | 0;
            if ((address & outside) !== 0) break running;
            if (touched[address >>> pageShift] === 0) break running;
            units[address] = r[a] ?? 0;
            written[address] = 1;
            break;
          }
          case 5:
            if (a > 6) break running;
            if (((truth[a] ?? 0) >> flags) & 1) next = (word << 10) >> 10;
            break;
          case 6:
            r[a] = next;
            next = (word << 10) >> 10;
            break;
          case 7:
            result = (b + c) | 0;
            break;
          case 8:
            result = (b - c) | 0;
            break;
          case 9:
            result = Math.imul(b, c);
            break;
          case 10:
            if (c === 0) break running;
            result = (b / c) | 0;
            break;
          case 11:
            result = b & c;
            break;
          case 12:
            result = b | c;
            break;
          case 13:
            result = b ^ c;
            break;
          case 39:
            result = b << 1;
            break;
          case 40:
            result = (b >> 1) & keptByShr;
            break;
          case 43:
            next = r[a] ?? 0;
            break;
          default:
            break running;
        }
        if (op >= 7 && op <= 40) {
          r[a] = result;
          flags = result === 0 ? 1 : (result >>> 31) << 1;
        }
        r[0] = 0;
        lastAddress = pc;
        pc = next;
      }

      r[Z] = flags & 1;
      r[S] = flags >> 1;
      cpu.pc = pc;
      cpu.lastAddress = lastAddress;
      return ran;
    };
  });
}
