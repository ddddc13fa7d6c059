import { type Cpu, checkDevice, faultIf, type Operations, type Stop, type Value } from "@asmgrade/simulator";
import { FLOAT_BYTES, floatValue } from "./float.ts";
import {
  byteOperand,
  getFloat,
  getWord,
  haltIfStuck,
  isImmediate,
  type Operands,
  operandAddress,
  setFloat,
  setWord,
  wordOperand,
} from "./operands.ts";
import { A, B, EQUAL, F, GREATER, L, LESS, S, SW, T, WORD_MASK, X } from "./state.ts";

type Meaning = (m: Operations, f: Operands) => void;

/** What follows the mnemonic. `m` and `none` are format 3 or 4, `bare` is format 1 and the rest are format 2. */
export type Shape = "m" | "none" | "bare" | "r1" | "r1,r2" | "r1,n" | "n";

export interface Operation {
  name: string;
  opcode: number;
  shape: Shape;
  group: string;
  /** For a jump: the condition code that it needs. */
  jumpsOn?: number | "always";
  meaning: Meaning;
}

const ERROR_DEVICE = 2;
const ONE_BYTE = "a device's number is one byte, so declare it with `BYTE`: the first byte of a small `WORD` is 00";

const RETURNED_TO_ITSELF: Stop = {
  reason: "halt",
  cause: "RSUB returned to itself, because an earlier JSUB changed L",
  help: "save L with `STL` before the JSUB, and restore it with `LDL` before the RSUB",
  suspicious: true,
  attempted: "return",
};

function group(name: string, shape: Shape, rows: [name: string, opcode: number, meaning: Meaning][]): Operation[] {
  return rows.map(([mnemonic, opcode, meaning]) => ({ name: mnemonic, opcode, shape, group: name, meaning }));
}

/** On signed words. */
type Arithmetic = (m: Operations, a: Value, b: Value) => Value;
const add: Arithmetic = (m, a, b) => m.add(a, b);
const subtract: Arithmetic = (m, a, b) => m.subtract(a, b);
const multiply: Arithmetic = (m, a, b) => m.multiply(a, b);
const compare: Arithmetic = (m, a, b) => m.select(m.equal(a, b), EQUAL, m.select(m.less(a, b), LESS, GREATER));
const rotateLeft: Arithmetic = (m, a, by) =>
  m.or(m.shiftLeft(a, by), m.shiftRight(m.and(a, WORD_MASK), m.subtract(24, by)));
const divide: Arithmetic = (m, a, b) => {
  faultIf(m, m.equal(b, 0), "division by zero");
  return m.divide(a, b);
};

function onA(apply: Arithmetic): Meaning {
  return (m, f) => m.set(A, apply(m, getWord(m, f, A), wordOperand(m, f)));
}

function onRegisters(apply: Arithmetic): Meaning {
  return (m, f) => setWord(m, f, f.r2, apply(m, getWord(m, f, f.r2), getWord(m, f, f.r1)));
}

function shift(apply: Arithmetic): Meaning {
  return (m, f) => setWord(m, f, f.r1, apply(m, getWord(m, f, f.r1), f.r2 + 1));
}

function load(register: number): Meaning {
  return (m, f) => m.set(register, wordOperand(m, f));
}

function store(register: number): Meaning {
  return (m, f) => m.store(operandAddress(m, f), getWord(m, f, register));
}

function jump(name: string, opcode: number, jumpsOn: number | "always"): Operation {
  const meaning: Meaning = (m, f) =>
    m.when(jumpsOn === "always" ? 1 : m.equal(m.get(f.cc), jumpsOn), () => {
      const target = operandAddress(m, f);
      haltIfStuck(m, target);
      m.jump(target);
    });
  return { name, opcode, shape: "m", group: "jumps", jumpsOn, meaning };
}

const call: Meaning = (m, f) => {
  const target = operandAddress(m, f);
  haltIfStuck(m, target);
  m.set(L, m.next);
  m.jump(target);
};

const comeBack: Meaning = (m) => {
  const target = m.get(L);
  haltIfStuck(m, target, RETURNED_TO_ITSELF);
  m.jump(target);
};

const countToWord: Meaning = (m, f) => {
  const limit = wordOperand(m, f);
  m.set(X, m.add(m.get(X), 1));
  m.set(f.cc, compare(m, getWord(m, f, X), limit));
};

const countToRegister: Meaning = (m, f) => {
  m.set(X, m.add(m.get(X), 1));
  m.set(f.cc, compare(m, getWord(m, f, X), getWord(m, f, f.r1)));
};

/** Checks that the operand's device exists and goes that way, and gives its number. */
function device(m: Operations, f: Operands, action: Parameters<typeof checkDevice>[1]): Value {
  const number = byteOperand(m, f);
  m.callOut((cpu, device) => checkDevice(cpu, action, device, device === 0 ? ONE_BYTE : undefined), number);
  return number;
}

const testDevice: Meaning = (m, f) => {
  device(m, f, "testing");
  m.set(f.cc, LESS);
};

const readDevice: Meaning = (m, f) => {
  device(m, f, "reading");
  m.setBits(
    A,
    0xff,
    m.callOut((cpu) => cpu.input() ?? 0),
  );
};

function writeDevice(cpu: Cpu, device: number): void {
  const byte = cpu.get(A) & 0xff;
  if (device === ERROR_DEVICE) cpu.devices.writeError?.(byte);
  else cpu.output(byte);
}

/** An instruction with a floating-point operand, which has more bits than a meaning's values do. */
function withFloat(action: (cpu: Cpu, operand: number, f: Operands) => void): Meaning {
  return (m, f) => {
    const read = (cpu: Cpu, address: number) => (isImmediate(f) ? address : floatValue(cpu.load(address, FLOAT_BYTES)));
    m.callOut((cpu, address) => action(cpu, read(cpu, address), f), operandAddress(m, f));
  };
}

function onF(apply: (a: number, b: number, cpu: Cpu) => number): Meaning {
  return withFloat((cpu, operand) => setFloat(cpu, apply(getFloat(cpu), operand, cpu)));
}

function compareFloats(cpu: Cpu, operand: number, { cc }: Operands): void {
  const own = getFloat(cpu);
  cpu.set(cc, own === operand ? EQUAL : own < operand ? LESS : GREATER);
}

const storeFloat = (cpu: Cpu, address: number) => cpu.store(address, cpu.get(F), FLOAT_BYTES);

function system(name: string, opcode: number, shape: Shape): Operation {
  const meaning: Meaning = (m) => faultIf(m, 1, `${name} needs an operating system, which the simulator does not have`);
  return { name, opcode, shape, group: "system", meaning };
}

export const SIC_OPERATIONS: readonly Operation[] = [
  ...group("memory", "m", [
    ["LDA", 0x00, load(A)],
    ["LDX", 0x04, load(X)],
    ["LDL", 0x08, load(L)],
    ["STA", 0x0c, store(A)],
    ["STX", 0x10, store(X)],
    ["STL", 0x14, store(L)],
    ["STSW", 0xe8, store(SW)],
  ]),
  ...group("characters", "m", [
    ["LDCH", 0x50, (m, f) => m.setBits(A, 0xff, byteOperand(m, f))],
    ["STCH", 0x54, (m, f) => m.store(operandAddress(m, f), m.get(A), 1)],
  ]),
  ...group("arithmetic", "m", [
    ["ADD", 0x18, onA(add)],
    ["SUB", 0x1c, onA(subtract)],
    ["MUL", 0x20, onA(multiply)],
    ["DIV", 0x24, onA(divide)],
    ["COMP", 0x28, (m, f) => m.set(f.cc, compare(m, getWord(m, f, A), wordOperand(m, f)))],
    ["TIX", 0x2c, countToWord],
  ]),
  ...group("logic", "m", [
    ["AND", 0x40, onA((m, a, b) => m.and(a, b))],
    ["OR", 0x44, onA((m, a, b) => m.or(a, b))],
  ]),
  jump("J", 0x3c, "always"),
  jump("JEQ", 0x30, EQUAL),
  jump("JGT", 0x34, GREATER),
  jump("JLT", 0x38, LESS),
  { name: "JSUB", opcode: 0x48, shape: "m", group: "subroutines", jumpsOn: "always", meaning: call },
  { name: "RSUB", opcode: 0x4c, shape: "none", group: "subroutines", jumpsOn: "always", meaning: comeBack },
  ...group("devices", "m", [
    ["TD", 0xe0, testDevice],
    ["RD", 0xd8, readDevice],
    ["WD", 0xdc, (m, f) => m.callOut(writeDevice, device(m, f, "writing"))],
  ]),
];

export const XE_OPERATIONS: readonly Operation[] = [
  ...SIC_OPERATIONS,
  ...group("memory", "m", [
    ["LDB", 0x68, load(B)],
    ["LDS", 0x6c, load(S)],
    ["LDT", 0x74, load(T)],
    ["STB", 0x78, store(B)],
    ["STS", 0x7c, store(S)],
    ["STT", 0x84, store(T)],
  ]),
  ...group("registers", "r1,r2", [
    ["ADDR", 0x90, onRegisters(add)],
    ["SUBR", 0x94, onRegisters(subtract)],
    ["MULR", 0x98, onRegisters(multiply)],
    ["DIVR", 0x9c, onRegisters(divide)],
    ["COMPR", 0xa0, (m, f) => m.set(f.cc, compare(m, getWord(m, f, f.r1), getWord(m, f, f.r2)))],
    ["RMO", 0xac, (m, f) => setWord(m, f, f.r2, getWord(m, f, f.r1))],
  ]),
  ...group("registers", "r1", [
    ["CLEAR", 0xb4, (m, f) => setWord(m, f, f.r1, 0)],
    ["TIXR", 0xb8, countToRegister],
  ]),
  ...group("shifts", "r1,n", [
    ["SHIFTL", 0xa4, shift(rotateLeft)],
    ["SHIFTR", 0xa8, shift((m, a, by) => m.shiftRight(a, by))],
  ]),
  ...group("floats", "m", [
    ["LDF", 0x70, withFloat(setFloat)],
    ["STF", 0x80, (m, f) => m.callOut(storeFloat, operandAddress(m, f))],
    ["ADDF", 0x58, onF((a, b) => a + b)],
    ["SUBF", 0x5c, onF((a, b) => a - b)],
    ["MULF", 0x60, onF((a, b) => a * b)],
    ["DIVF", 0x64, onF((a, b, cpu) => (b === 0 ? cpu.fault("division by zero") : a / b))],
    ["COMPF", 0x88, withFloat(compareFloats)],
  ]),
  ...group("floats", "bare", [
    ["FLOAT", 0xc0, (m, f) => setWord(m, f, F, m.get(A))],
    ["FIX", 0xc4, (m, f) => m.set(A, getWord(m, f, F))],
    ["NORM", 0xc8, () => {}],
  ]),
  system("SVC", 0xb0, "n"),
  system("SIO", 0xf0, "bare"),
  system("HIO", 0xf4, "bare"),
  system("TIO", 0xf8, "bare"),
  system("LPS", 0xd0, "m"),
  system("STI", 0xd4, "m"),
  system("SSK", 0xec, "m"),
];
