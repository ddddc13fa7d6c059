import { viewOf } from "@asmgrade/formats/binary";
import { perCpu } from "@asmgrade/simulator";
import { BAD_ADDRESS, HI, LINK, LO } from "./state.ts";

/** The top half of the unsigned 64-bit product, from 16-bit pieces so that nothing is rounded. */
function unsignedHigh(a: number, b: number): number {
  const lower = (Math.imul(a >>> 16, b & 0xffff) + (Math.imul(a & 0xffff, b & 0xffff) >>> 16)) | 0;
  const middle = (Math.imul(a & 0xffff, b >>> 16) + (lower & 0xffff)) | 0;
  return (Math.imul(a >>> 16, b >>> 16) + (lower >>> 16) + (middle >>> 16)) | 0;
}

/** The instruction table written out by hand for speed. A property test holds the two together. */
export const sprint = perCpu((cpu) => {
  // Captured, for the reason that `perCpu` gives.
  const badAddress = BAD_ADDRESS;

  // The bits that must be 0 in the register forms, by the registers that they name.
  const UNUSED_BY_DST = 0x000007c0;
  const UNUSED_BY_ST = 0x0000ffc0;
  const UNUSED_BY_S = 0x001fffc0;
  const UNUSED_BY_D = 0x03ff07c0;

  const { touched, pageShift } = cpu.memory;
  const words = viewOf(cpu.memory.units);
  const written = viewOf(cpu.memory.written);
  const r = cpu.registers.cells;

  return (budget) => {
    let pc = cpu.pc | 0;
    let lastAddress = cpu.lastAddress | 0;
    let ran = 0;

    running: for (; ran < budget && (pc & badAddress) === 0; ran++) {
      const word = words.getInt32(pc);
      const op = word >>> 26;
      const s = r[(word >> 21) & 31] ?? 0;
      const t = r[(word >> 16) & 31] ?? 0;
      let next = (pc + 4) | 0;

      if (op === 0) {
        const d = (word >> 11) & 31;
        switch (word & 63) {
          case 0x20: // add
            if (word & UNUSED_BY_DST) break running;
            r[d] = s + t;
            break;
          case 0x22: // sub
            if (word & UNUSED_BY_DST) break running;
            r[d] = s - t;
            break;
          case 0x2a: // slt
            if (word & UNUSED_BY_DST) break running;
            r[d] = s < t ? 1 : 0;
            break;
          case 0x2b: // sltu
            if (word & UNUSED_BY_DST) break running;
            r[d] = s >>> 0 < t >>> 0 ? 1 : 0;
            break;
          case 0x18: // mult
            if (word & UNUSED_BY_ST) break running;
            r[HI] = unsignedHigh(s, t) - ((s >> 31) & t) - ((t >> 31) & s);
            r[LO] = Math.imul(s, t);
            break;
          case 0x19: // multu
            if (word & UNUSED_BY_ST) break running;
            r[HI] = unsignedHigh(s, t);
            r[LO] = Math.imul(s, t);
            break;
          case 0x1a: // div
            if (word & UNUSED_BY_ST || t === 0) break running;
            r[HI] = (s % t) | 0;
            r[LO] = (s / t) | 0;
            break;
          case 0x1b: // divu
            if (word & UNUSED_BY_ST || t === 0) break running;
            r[HI] = ((s >>> 0) % (t >>> 0)) | 0;
            r[LO] = ((s >>> 0) / (t >>> 0)) | 0;
            break;
          case 0x10: // mfhi
            if (word & UNUSED_BY_D) break running;
            r[d] = r[HI] ?? 0;
            break;
          case 0x12: // mflo
            if (word & UNUSED_BY_D) break running;
            r[d] = r[LO] ?? 0;
            break;
          case 0x14: // lis
            if (word & UNUSED_BY_D || next & badAddress) break running;
            r[d] = words.getInt32(next);
            next = (next + 4) | 0;
            break;
          case 0x08: // jr
            if (word & UNUSED_BY_S) break running;
            next = s;
            break;
          case 0x09: // jalr
            if (word & UNUSED_BY_S) break running;
            r[LINK] = next;
            next = s;
            break;
          default:
            break running;
        }
      } else if (op === 0x04 || op === 0x05) {
        // beq, bne
        if (op === 0x04 ? s === t : s !== t) next = (next + ((word << 16) >> 14)) | 0;
      } else {
        const address = (s + ((word << 16) >> 16)) | 0;
        if (address & badAddress) break;
        if (op === 0x23) {
          // lw
          r[(word >> 16) & 31] = words.getInt32(address);
        } else if (op === 0x2b) {
          // sw
          if (touched[address >>> pageShift] === 0) break;
          words.setInt32(address, t);
          written.setInt32(address, 0x01010101);
        } else break;
      }
      // Cheaper than asking of every write whether it is to $0.
      r[0] = 0;
      lastAddress = pc;
      pc = next;
    }

    cpu.pc = pc >>> 0;
    cpu.lastAddress = lastAddress;
    return ran;
  };
});
