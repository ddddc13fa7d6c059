import { perCpu } from "@asmgrade/simulator";
import { truthBits } from "../conditions.ts";
import { branchBias, type Cr16Options } from "./options.ts";
import { C, CONDITIONS, F, FLAGS, L, N, shiftDistance, shifted, Z } from "./state.ts";

function packFlags(r: Int32Array): number {
  return (r[C] ?? 0) | ((r[L] ?? 0) << 1) | ((r[F] ?? 0) << 2) | ((r[Z] ?? 0) << 3) | ((r[N] ?? 0) << 4);
}

function unpackFlags(r: Int32Array, flags: number): void {
  r[C] = flags & 1;
  r[L] = (flags >> 1) & 1;
  r[F] = (flags >> 2) & 1;
  r[Z] = (flags >> 3) & 1;
  r[N] = flags >> 4;
}

/** The instruction table written out by hand for speed. A property test holds the two together. */
export function sprinter(options: Cr16Options) {
  return perCpu((cpu) => {
    const [CARRY, LOW, OVERFLOW, ZERO, NEGATIVE] = [1, 2, 4, 8, 16];
    const truth = Int32Array.from(CONDITIONS, (condition) => truthBits(condition, FLAGS));
    const bias = branchBias(options);
    const twosComplement = options.lshi === "twos-complement";
    const arithmeticZero = options["zero-flag"] === "arithmetic" ? ZERO : 0;
    const keptByArithmetic = ~(CARRY | OVERFLOW | arithmeticZero);
    const signExtended = (1 << 0x5) | (1 << 0x9) | (1 << 0xb) | (options.movi === "sign-extend" ? 1 << 0xd : 0);
    const { units, written, touched, pageShift } = cpu.memory;
    const r = cpu.registers.cells;

    /** Bit 16 of `exact` is the carry, and bit 15 of `overflow` is the overflow. */
    const afterArithmetic = (flags: number, exact: number, overflow: number) =>
      (flags & keptByArithmetic) |
      ((exact >> 16) & CARRY) |
      (((overflow << 16) >> 31) & OVERFLOW) |
      (arithmeticZero && (exact & 0xffff) === 0 ? ZERO : 0);

    return (budget) => {
      const end = (cpu.program.end ?? -1) | 0;
      const { otherEnds } = cpu.program;
      let pc = cpu.pc | 0;
      let lastAddress = cpu.lastAddress | 0;
      let flags = packFlags(r);
      let ran = 0;

      running: for (; ran < budget && pc !== end; ran++) {
        if (otherEnds?.has(pc)) break;
        const word = units[pc] ?? 0;
        const d = (word >> 8) & 15;
        const ext = (word >> 4) & 15;
        const value = r[d] ?? 0;
        let op = word >> 12;
        let x = r[word & 15] ?? 0;
        let next = (pc + 1) & 0xffff;
        if (op === 0) {
          // The word 0000 lands here too, and so does memory that was never written.
          if ((ext & 3) === 0 || ext === 0xf) break;
          op = ext;
        } else if ((op & 3) !== 0) x = (signExtended >> op) & 1 ? ((word << 24) >> 24) & 0xffff : word & 0xff;

        switch (op) {
          case 0x1:
            r[d] = value & x;
            break;
          case 0x2:
            r[d] = value | x;
            break;
          case 0x3:
            r[d] = value ^ x;
            break;
          case 0x5: {
            const sum = (value + x) | 0;
            r[d] = sum & 0xffff;
            flags = afterArithmetic(flags, sum, (value ^ sum) & (x ^ sum));
            break;
          }
          case 0x9: {
            const difference = (value - x) | 0;
            r[d] = difference & 0xffff;
            flags = afterArithmetic(flags, difference, (value ^ x) & (value ^ difference));
            break;
          }
          case 0xb:
            flags &= CARRY | OVERFLOW;
            if (x === value) flags |= ZERO;
            else flags |= (((value - x) >> 31) & LOW) | ((((value ^ 0x8000) - (x ^ 0x8000)) >> 31) & NEGATIVE);
            break;
          case 0xd:
            r[d] = x;
            break;
          case 0xf:
            r[d] = x << 8;
            break;
          case 0x8:
            if (ext === 4) r[d] = shifted(value, (x << 16) >> 16);
            else if (ext <= 1) r[d] = shifted(value, shiftDistance(word & 31, twosComplement));
            else break running;
            break;
          case 0xc:
            if (((truth[d] ?? 0) >> flags) & 1) next = (pc + bias + ((word << 24) >> 24)) & 0xffff;
            if (next === pc) break running;
            break;
          case 0x4:
            if (ext === 0) r[d] = units[x] ?? 0;
            else if (ext === 4) {
              if (touched[x >>> pageShift] === 0) break running;
              units[x] = value;
              written[x] = 1;
            } else if (ext === 8) {
              r[d] = next;
              next = x;
            } else if (ext === 0xc) {
              if (((truth[d] ?? 0) >> flags) & 1) next = x;
              if (next === pc) break running;
            } else break running;
            break;
          default:
            break running;
        }
        lastAddress = pc;
        pc = next;
      }

      unpackFlags(r, flags);
      cpu.pc = pc;
      cpu.lastAddress = lastAddress;
      return ran;
    };
  });
}
