import { type Cpu, type Memory, PAGE_SHIFT } from "@asmgrade/simulator";
import { codeMap } from "./code-map.ts";
import type { Model } from "./state.ts";

// Declared here, as the loop runs slower on imported constants.
const A = 0;
const X = 1;
const L = 2;
const B = 3;
const S = 4;
const T = 5;
const WORD = 0xffffff;
const INDIRECT = 2;
const IMMEDIATE = 1;
const FIRST_XE_OPCODE = 0x58;

const signed = (word: number) => (word << 8) >> 8;
const compared = (a: number, b: number) => (a === b ? 0 : a << 8 < b << 8 ? 1 : 2);

function wordAt(units: Memory["units"], at: number): number {
  return ((units[at] ?? 0) << 16) | ((units[at + 1] ?? 0) << 8) | (units[at + 2] ?? 0);
}

function storeByte(memory: Memory, at: number, value: number): void {
  if (memory.touched[at >>> PAGE_SHIFT] === 0) memory.touch(at);
  memory.units[at] = value;
  memory.written[at] = 1;
}

/** Runs a format 2 instruction and returns the new condition code, or -1 to leave it to the plain path. */
function onRegisters(r: Int32Array, opcode: number, r1: number, r2: number, cc: number): number {
  const isShift = opcode === 0xa4 || opcode === 0xa8;
  if (r1 > T || (r2 > T && !isShift)) return -1;
  const a = r[r1] ?? 0;
  const b = r[r2] ?? 0;
  switch (opcode) {
    case 0x90:
      r[r2] = (b + a) & WORD;
      return cc;
    case 0x94:
      r[r2] = (b - a) & WORD;
      return cc;
    case 0x98:
      r[r2] = Math.imul(b, a) & WORD;
      return cc;
    case 0x9c:
      if (a === 0) return -1;
      r[r2] = (signed(b) / signed(a)) & WORD;
      return cc;
    case 0xa0:
      return compared(a, b);
    case 0xa4:
      r[r1] = ((a << (r2 + 1)) | (a >> (23 - r2))) & WORD;
      return cc;
    case 0xa8:
      r[r1] = (signed(a) >> (r2 + 1)) & WORD;
      return cc;
    case 0xac:
      r[r2] = a;
      return cc;
    case 0xb4:
      r[r1] = 0;
      return cc;
    case 0xb8:
      r[X] = ((r[X] ?? 0) + 1) & WORD;
      return compared(r[X], r[r1] ?? 0);
    default:
      return -1;
  }
}

/**
 * The operations written out by hand for speed; a property test holds the two together. Floats, devices and the
 * last few bytes of memory are left to the plain path.
 */
export function sprinter({ isXe, geometry, registers }: Model): (cpu: Cpu, budget: number) => number {
  const ccCell = registers.length - 1;
  const lastWord = geometry.size - 3;

  return (cpu, budget) => {
    const { memory } = cpu;
    const { units } = memory;
    const r = cpu.registers.cells;
    const code = codeMap(cpu.program);
    const codeEnd = Math.min(code.length, lastWord);
    let pc = cpu.pc | 0;
    let lastAddress = cpu.lastAddress | 0;
    let cc = r[ccCell] ?? 0;
    let ran = 0;

    running: for (; ran < budget && pc < codeEnd && code[pc] === 1; ran++) {
      const first = units[pc] ?? 0;
      const second = units[pc + 1] ?? 0;
      const mode = first & 3;
      if (first >= FIRST_XE_OPCODE || mode !== 0) {
        if (!isXe) break;
        if (first >= 0x90) {
          const result = onRegisters(r, first, second >> 4, second & 15, cc);
          if (result < 0) break;
          cc = result;
          lastAddress = pc;
          pc += 2;
          continue;
        }
      }

      let next = pc + 3;
      let at = ((second & 0x7f) << 8) | (units[pc + 2] ?? 0);
      if (mode !== 0) {
        const bpe = at >> 12;
        at &= 0xfff;
        if (bpe === 2) at = (next + ((at << 20) >> 20)) & WORD;
        else if (bpe === 4) at = (at + (r[B] ?? 0)) & WORD;
        else if (bpe === 1) at = (at << 8) | (units[next++] ?? 0);
        else if (bpe !== 0) break;
      }
      if (second >= 0x80) {
        if (mode === INDIRECT || mode === IMMEDIATE) break;
        at = (at + (r[X] ?? 0)) & WORD;
      }
      if (at > lastWord) break;
      if (mode === INDIRECT) {
        at = wordAt(units, at);
        if (at > lastWord) break;
      }

      const isImmediate = mode === IMMEDIATE;
      const m = isImmediate ? at : wordAt(units, at);
      const a = r[A] ?? 0;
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
          stored = a;
          break;
        case 0x04: // STX
          stored = r[X] ?? 0;
          break;
        case 0x05: // STL
          stored = r[L] ?? 0;
          break;
        case 0x06: // ADD
          r[A] = (a + m) & WORD;
          break;
        case 0x07: // SUB
          r[A] = (a - m) & WORD;
          break;
        case 0x08: // MUL
          r[A] = Math.imul(a, m) & WORD;
          break;
        case 0x09: // DIV
          if (m === 0) break running;
          r[A] = (signed(a) / signed(m)) & WORD;
          break;
        case 0x0a: // COMP
          cc = compared(a, m);
          break;
        case 0x0b: // TIX
          r[X] = ((r[X] ?? 0) + 1) & WORD;
          cc = compared(r[X], m);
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
          r[A] = a & m;
          break;
        case 0x11: // OR
          r[A] = a | m;
          break;
        case 0x12: // JSUB
          if (at !== pc) r[L] = next;
          next = at;
          break;
        case 0x13: // RSUB
          next = r[L] ?? 0;
          break;
        case 0x14: // LDCH
          r[A] = (a & 0xffff00) | (isImmediate ? m & 0xff : m >> 16);
          break;
        case 0x15: // STCH
          storeByte(memory, at, a);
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
        storeByte(memory, at + 2, stored);
        storeByte(memory, at + 1, stored >> 8);
        storeByte(memory, at, stored >> 16);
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
}
