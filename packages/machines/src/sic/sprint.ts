import { viewOf } from "@asmgrade/formats/binary";
import { type Program, perCpu } from "@asmgrade/simulator";
import { codeMap } from "./code-map.ts";
import type { Model } from "./state.ts";

function signed(word: number): number {
  return (word << 8) >> 8;
}

function compared(a: number, b: number): number {
  return a === b ? 0 : a << 8 < b << 8 ? 1 : 2;
}

/**
 * The operations written out by hand for speed; a property test holds the two together. Floats, devices and the
 * last few bytes of memory are left to the plain path.
 */
export function sprinter(model: Model) {
  return perCpu((cpu) => {
    const [A, X, L, B, S, T] = [0, 1, 2, 3, 4, 5];
    const [IMMEDIATE, INDIRECT] = [1, 2];
    const WORD = 0xffffff;
    const FIRST_XE_OPCODE = 0x58;
    const FIRST_FORMAT_2_OPCODE = 0x90;

    const { isXe } = model;
    const ccCell = model.registers.length - 1;
    // An instruction or a word is read as four bytes at once.
    const lastRead = model.geometry.size - 4;
    const { touched, pageShift } = cpu.memory;
    const bytes = viewOf(cpu.memory.units);
    const written = viewOf(cpu.memory.written);
    const r = cpu.registers.cells;
    // A copy of the code map, in an array that stays the same from one program to the next.
    const code = new Uint8Array(model.geometry.size);
    let mapped: Program | undefined;

    return (budget) => {
      if (cpu.program !== mapped) {
        code.fill(0, 0, mapped ? codeMap(mapped).length : 0).set(codeMap(cpu.program));
        mapped = cpu.program;
      }
      let pc = cpu.pc | 0;
      let lastAddress = cpu.lastAddress | 0;
      let cc = r[ccCell] ?? 0;
      let ran = 0;

      running: for (; ran < budget && pc <= lastRead && code[pc] === 1; ran++) {
        const instruction = bytes.getInt32(pc);
        const first = instruction >>> 24;
        const mode = first & 3;
        if (!isXe && (first >= FIRST_XE_OPCODE || mode !== 0)) break;

        if (first >= FIRST_FORMAT_2_OPCODE) {
          const r1 = (instruction >> 20) & 15;
          const r2 = (instruction >> 16) & 15;
          if (mode !== 0 || r1 > T || (r2 > T && first !== 0xa4 && first !== 0xa8)) break;
          const a = r[r1] ?? 0;
          const b = r[r2] ?? 0;
          switch (first >> 2) {
            case 0x24: // ADDR
              r[r2] = (b + a) & WORD;
              break;
            case 0x25: // SUBR
              r[r2] = (b - a) & WORD;
              break;
            case 0x26: // MULR
              r[r2] = Math.imul(b, a) & WORD;
              break;
            case 0x27: // DIVR
              if (a === 0) break running;
              r[r2] = (signed(b) / signed(a)) & WORD;
              break;
            case 0x28: // COMPR
              cc = compared(a, b);
              break;
            case 0x29: // SHIFTL
              r[r1] = ((a << (r2 + 1)) | (a >> (23 - r2))) & WORD;
              break;
            case 0x2a: // SHIFTR
              r[r1] = (signed(a) >> (r2 + 1)) & WORD;
              break;
            case 0x2b: // RMO
              r[r2] = a;
              break;
            case 0x2d: // CLEAR
              r[r1] = 0;
              break;
            case 0x2e: // TIXR
              r[X] = ((r[X] ?? 0) + 1) & WORD;
              cc = compared(r[X] ?? 0, r[r1] ?? 0);
              break;
            default:
              break running;
          }
          lastAddress = pc;
          pc = (pc + 2) | 0;
          continue;
        }

        let next = (pc + 3) | 0;
        let at = (instruction >> 8) & 0x7fff;
        if (isXe && mode !== 0) {
          const bpe = at >> 12;
          at &= 0xfff;
          if (bpe === 2) at = (next + ((at << 20) >> 20)) & WORD;
          else if (bpe === 4) at = (at + (r[B] ?? 0)) & WORD;
          else if (bpe === 1) {
            at = instruction & 0xfffff;
            next = (next + 1) | 0;
          } else if (bpe !== 0) break;
        }
        if (instruction & 0x800000) {
          if (mode === INDIRECT || mode === IMMEDIATE) break;
          at = (at + (r[X] ?? 0)) & WORD;
        }
        if (at > lastRead) break;
        let m = bytes.getInt32(at) >>> 8;
        if (isXe && mode === IMMEDIATE) m = at;
        else if (isXe && mode === INDIRECT) {
          at = m;
          if (at > lastRead) break;
          m = bytes.getInt32(at) >>> 8;
        }

        let stored = -1;
        switch (first >> 2) {
          case 0x00: // LDA
            r[A] = m;
            break;
          case 0x01: // LDX
            r[X] = m;
            break;
          case 0x02: // LDL
            r[L] = m;
            break;
          case 0x03: // STA
            stored = r[A] ?? 0;
            break;
          case 0x04: // STX
            stored = r[X] ?? 0;
            break;
          case 0x05: // STL
            stored = r[L] ?? 0;
            break;
          case 0x06: // ADD
            r[A] = ((r[A] ?? 0) + m) & WORD;
            break;
          case 0x07: // SUB
            r[A] = ((r[A] ?? 0) - m) & WORD;
            break;
          case 0x08: // MUL
            r[A] = Math.imul(r[A] ?? 0, m) & WORD;
            break;
          case 0x09: // DIV
            if (m === 0) break running;
            r[A] = (signed(r[A] ?? 0) / signed(m)) & WORD;
            break;
          case 0x0a: // COMP
            cc = compared(r[A] ?? 0, m);
            break;
          case 0x0b: // TIX
            r[X] = ((r[X] ?? 0) + 1) & WORD;
            cc = compared(r[X] ?? 0, m);
            break;
          case 0x0c: // JEQ
            if (cc === 0) next = at;
            break;
          case 0x0d: // JGT
            if (cc === 2) next = at;
            break;
          case 0x0e: // JLT
            if (cc === 1) next = at;
            break;
          case 0x0f: // J
            next = at;
            break;
          case 0x10: // AND
            r[A] = (r[A] ?? 0) & m;
            break;
          case 0x11: // OR
            r[A] = (r[A] ?? 0) | m;
            break;
          case 0x12: // JSUB
            if (at !== pc) r[L] = next;
            next = at;
            break;
          case 0x13: // RSUB
            next = r[L] ?? 0;
            break;
          case 0x14: // LDCH
            r[A] = ((r[A] ?? 0) & 0xffff00) | (mode === IMMEDIATE ? m & 0xff : m >> 16);
            break;
          case 0x15: // STCH
            if (touched[at >>> pageShift] === 0) break running;
            bytes.setInt8(at, r[A] ?? 0);
            written.setInt8(at, 1);
            break;
          case 0x1a: // LDB
            r[B] = m;
            break;
          case 0x1b: // LDS
            r[S] = m;
            break;
          case 0x1d: // LDT
            r[T] = m;
            break;
          case 0x1e: // STB
            stored = r[B] ?? 0;
            break;
          case 0x1f: // STS
            stored = r[S] ?? 0;
            break;
          case 0x21: // STT
            stored = r[T] ?? 0;
            break;
          default:
            break running;
        }
        if (stored >= 0) {
          if (touched[at >>> pageShift] === 0 || touched[(at + 2) >>> pageShift] === 0) break;
          // Loads here take four bytes, so stores do too: a load that spans two recent stores makes the processor wait.
          bytes.setInt32(at, (stored << 8) | bytes.getUint8(at + 3));
          written.setInt16(at, 0x0101);
          written.setInt8(at + 2, 1);
        }
        if (next === pc) break;
        lastAddress = pc;
        pc = next;
      }

      r[ccCell] = cc;
      cpu.pc = pc;
      cpu.lastAddress = lastAddress;
      return ran;
    };
  });
}
