// An ALU operation has one code: the opcode of its immediate form, and the extension of its register form.
const AND = 0x1;
const OR = 0x2;
const XOR = 0x3;
const ADD = 0x5;
const SUB = 0x9;
const CMP = 0xb;
const MOV = 0xd;
const SIGN_EXTENDED = [ADD, SUB, CMP];

// The other opcodes.
const REGISTER_FORM = 0x0;
const SPECIAL = 0x4;
const SHIFT = 0x8;
const BRANCH = 0xc;
const LUI = 0xf;

// Extensions of SPECIAL.
const LOAD = 0x0;
const STOR = 0x4;
const JAL = 0x8;
const JUMP = 0xc;

// Extensions of SHIFT.
const LSHI_LEFT = 0x0;
const LSHI_RIGHT = 0x1;
const LSH = 0x4;

/** In order of their codes. */
const CONDITIONS = [
  ({ Z }) => Z, // eq
  ({ Z }) => !Z, // ne
  ({ C }) => C, // cs
  ({ C }) => !C, // cc
  ({ L }) => L, // hi
  ({ L }) => !L, // ls
  ({ N }) => N, // gt
  ({ N }) => !N, // le
  ({ F }) => F, // fs
  ({ F }) => !F, // fc
  ({ L, Z }) => !L && !Z, // lo
  ({ L, Z }) => L || Z, // hs
  ({ N, Z }) => !N && !Z, // lt
  ({ N, Z }) => N || Z, // ge
  () => true, // uc
  () => false,
];

const signedByte = (byte) => (byte << 24) >> 24;
const signedWord = (word) => (word << 16) >> 16;
const overflows = (result) => result < -0x8000 || result > 0x7fff;

function shifted(word, count) {
  if (Math.abs(count) > 15) return 0;
  return count < 0 ? word >>> -count : word << count;
}

export class Cpu {
  // The typed array cuts every result to 16 bits.
  registers = new Uint16Array(16);
  flags = { C: false, L: false, F: false, Z: false, N: false };
  halted = false;

  constructor(memory, start) {
    this.memory = memory;
    this.pc = start;
  }

  step() {
    const address = this.pc;
    const word = this.memory[address];
    const opcode = word >> 12;
    const high = (word >> 8) & 0xf;
    const extension = (word >> 4) & 0xf;
    const low = word & 0xf;
    const byte = word & 0xff;
    this.pc = (address + 1) & 0xffff;

    if (opcode === REGISTER_FORM) this.compute(extension, high, this.registers[low]);
    else if (opcode === SPECIAL) this.special(extension, high, this.registers[low], address);
    else if (opcode === SHIFT) this.shift(extension, high, low);
    else if (opcode === BRANCH) this.jumpIf(high, (address + signedByte(byte)) & 0xffff, address);
    else if (opcode === LUI) this.registers[high] = byte << 8;
    else this.compute(opcode, high, SIGN_EXTENDED.includes(opcode) ? signedByte(byte) & 0xffff : byte);
  }

  compute(operation, destination, operand) {
    const { registers, flags } = this;
    const old = registers[destination];
    switch (operation) {
      case AND:
        registers[destination] = old & operand;
        break;
      case OR:
        registers[destination] = old | operand;
        break;
      case XOR:
        registers[destination] = old ^ operand;
        break;
      case MOV:
        registers[destination] = operand;
        break;
      case ADD:
        registers[destination] = old + operand;
        flags.C = old + operand > 0xffff;
        flags.F = overflows(signedWord(old) + signedWord(operand));
        break;
      case SUB:
        registers[destination] = old - operand;
        flags.C = operand > old;
        flags.F = overflows(signedWord(old) - signedWord(operand));
        break;
      case CMP:
        flags.Z = operand === old;
        flags.L = operand > old;
        flags.N = signedWord(operand) > signedWord(old);
        break;
      default:
        throw new Error("invalid ALU instruction");
    }
  }

  shift(extension, destination, low) {
    const old = this.registers[destination];
    if (extension === LSHI_LEFT) this.registers[destination] = shifted(old, low);
    else if (extension === LSHI_RIGHT) this.registers[destination] = shifted(old, -low);
    else if (extension === LSH) this.registers[destination] = shifted(old, signedWord(this.registers[low]));
    else throw new Error("invalid shift instruction");
  }

  special(extension, high, target, address) {
    switch (extension) {
      case LOAD:
        this.registers[high] = this.memory[target];
        break;
      case STOR:
        this.memory[target] = this.registers[high];
        break;
      case JAL:
        this.registers[high] = address + 1;
        this.pc = target;
        break;
      case JUMP:
        this.jumpIf(high, target, address);
        break;
      default:
        throw new Error("invalid memory or jump instruction");
    }
  }

  jumpIf(condition, target, address) {
    if (!CONDITIONS[condition](this.flags)) return;
    this.pc = target;
    this.halted = target === address;
  }
}
