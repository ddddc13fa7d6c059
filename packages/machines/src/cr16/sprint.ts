import { type Cpu, PAGE_SHIFT } from "@asmgrade/simulator";
import { branchBias, type Cr16Options } from "./options.ts";
import { C, CONDITIONS, F, L, N, shiftDistance, shifted, Z } from "./state.ts";

/** For each condition, bit K says whether it holds when the flags C, L, F, Z, N are the bits of K. */
const TRUTH = Int32Array.from(CONDITIONS, ({ holds }) => {
  let truth = 0;
  for (let flags = 0; flags < 32; flags++) truth |= Number(holds((flag) => ((flags >> (flag - C)) & 1) === 1)) << flags;
  return truth;
});

const [CARRY, LOW, OVERFLOW, ZERO, NEGATIVE] = [1 << (C - C), 1 << (L - C), 1 << (F - C), 1 << (Z - C), 1 << (N - C)];

/** The instruction table written out by hand for speed. A property test holds the two together. */
export function sprinter(options: Cr16Options): (cpu: Cpu, budget: number) => number {
  const bias = branchBias(options);
  const twosComplement = options.lshi === "twos-complement";
  const arithmeticZero = options["zero-flag"] === "arithmetic" ? ZERO : 0;
  const keptByArithmetic = ~(CARRY | OVERFLOW | arithmeticZero);
  const signExtended = (1 << 0x5) | (1 << 0x9) | (1 << 0xb) | (options.movi === "sign-extend" ? 1 << 0xd : 0);

  return (cpu, budget) => {
    const { memory } = cpu;
    const { units, written, touched } = memory;
    const r = cpu.registers.cells;
    const { end = -1, otherEnds } = cpu.program;
    let { pc, lastAddress } = cpu;
    let flags = 0;
    for (let flag = C; flag <= N; flag++) flags |= (r[flag] ?? 0) << (flag - C);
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
        case 0x5:
        case 0x9: {
          const exact = op === 0x5 ? value + x : value - x;
          const result = exact & 0xffff;
          const overflow = (op === 0x5 ? ~(value ^ x) : value ^ x) & (value ^ result) & 0x8000;
          r[d] = result;
          flags =
            (flags & keptByArithmetic) |
            (exact !== result ? CARRY : 0) |
            (overflow ? OVERFLOW : 0) |
            (result ? 0 : arithmeticZero);
          break;
        }
        case 0xb:
          flags =
            (flags & (CARRY | OVERFLOW)) |
            (x === value ? ZERO : 0) |
            (x > value ? LOW : 0) |
            (x << 16 > value << 16 ? NEGATIVE : 0);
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
          if (((TRUTH[d] ?? 0) >> flags) & 1) next = (pc + bias + ((word << 24) >> 24)) & 0xffff;
          if (next === pc) break running;
          break;
        case 0x4:
          if (ext === 0) r[d] = units[x] ?? 0;
          else if (ext === 4) {
            if (touched[x >>> PAGE_SHIFT] === 0) memory.touch(x);
            units[x] = value;
            written[x] = 1;
          } else if (ext === 8) {
            r[d] = next;
            next = x;
          } else if (ext === 0xc) {
            if (((TRUTH[d] ?? 0) >> flags) & 1) next = x;
            if (next === pc) break running;
          } else break running;
          break;
        default:
          break running;
      }
      lastAddress = pc;
      pc = next;
    }

    for (let flag = C; flag <= N; flag++) r[flag] = (flags >> (flag - C)) & 1;
    cpu.pc = pc;
    cpu.lastAddress = lastAddress;
    return ran;
  };
}
