import { type Cpu, checkDevice } from "@asmgrade/simulator";
import { FLOAT_BYTES } from "./float.ts";
import {
  byteOperand,
  type Fields,
  floatOperand,
  getFloat,
  getWord,
  operandAddress,
  setFloat,
  setWord,
  wordOperand,
} from "./operands.ts";
import { A, B, ccIndex, compared, EQUAL, F, GREATER, L, LESS, S, SW, T, WORD_MASK, X } from "./state.ts";

type Effect = (cpu: Cpu, fields: Fields) => void;

/** What follows the mnemonic. `m` and `none` are format 3 or 4, `bare` is format 1 and the rest are format 2. */
export type Shape = "m" | "none" | "bare" | "r1" | "r1,r2" | "r1,n" | "n";

export interface Operation {
  name: string;
  opcode: number;
  shape: Shape;
  group: string;
  /** For a jump: the condition code that it needs. */
  jumpsOn?: number | "always";
  execute: Effect;
}

const ERROR_DEVICE = 2;

function group(name: string, shape: Shape, rows: [name: string, opcode: number, execute: Effect][]): Operation[] {
  return rows.map(([mnemonic, opcode, execute]) => ({ name: mnemonic, opcode, shape, group: name, execute }));
}

type Arithmetic = (a: number, b: number, cpu: Cpu) => number;
const add: Arithmetic = (a, b) => a + b;
const subtract: Arithmetic = (a, b) => a - b;
const multiply: Arithmetic = (a, b) => a * b;
const divide: Arithmetic = (a, b, cpu) => (b === 0 ? cpu.fault("division by zero") : a / b);

// Storing a word cuts a quotient toward zero and wraps the rest.
function onA(apply: Arithmetic): Effect {
  return (cpu, fields) => cpu.set(A, apply(getWord(cpu, A), wordOperand(cpu, fields), cpu));
}

function onF(apply: Arithmetic): Effect {
  return (cpu, fields) => setFloat(cpu, apply(getFloat(cpu), floatOperand(cpu, fields), cpu));
}

function onRegisters(apply: Arithmetic): Effect {
  return (cpu, { r1 = 0, r2 = 0 }) => setWord(cpu, r2, apply(getWord(cpu, r2), getWord(cpu, r1), cpu));
}

function shift(apply: (value: number, distance: number) => number): Effect {
  return (cpu, { r1 = 0, r2 = 0 }) => setWord(cpu, r1, apply(getWord(cpu, r1), r2 + 1));
}

function load(register: number): Effect {
  return (cpu, fields) => cpu.set(register, wordOperand(cpu, fields));
}

function store(register: number): Effect {
  return (cpu, fields) => cpu.store(operandAddress(cpu, fields), getWord(cpu, register));
}

function compare(cpu: Cpu, a: number, b: number): void {
  cpu.set(ccIndex(cpu), compared(a, b));
}

function setLowByte(cpu: Cpu, byte: number): void {
  // Keeping the other bytes is no use of them, so watchers are not told of a read.
  cpu.set(A, (cpu.registers.get(A) & ~0xff) | byte);
}

function jump(name: string, opcode: number, jumpsOn: number | "always"): Operation {
  const execute: Effect = (cpu, fields) => {
    if (jumpsOn === "always" || cpu.get(ccIndex(cpu)) === jumpsOn) cpu.pc = operandAddress(cpu, fields);
  };
  return { name, opcode, shape: "m", group: "jumps", jumpsOn, execute };
}

const call: Effect = (cpu, fields) => {
  const target = operandAddress(cpu, fields);
  cpu.set(L, cpu.pc);
  cpu.pc = target;
};

const comeBack: Effect = (cpu) => {
  cpu.pc = cpu.get(L);
};

const countToWord: Effect = (cpu, fields) => {
  const limit = wordOperand(cpu, fields);
  cpu.set(X, cpu.get(X) + 1);
  compare(cpu, getWord(cpu, X), limit);
};

const countToRegister: Effect = (cpu, { r1 = 0 }) => {
  cpu.set(X, cpu.get(X) + 1);
  compare(cpu, getWord(cpu, X), getWord(cpu, r1));
};

const ONE_BYTE = "a device's number is one byte, so declare it with `BYTE`: the first byte of a small `WORD` is 00";

function deviceOperand(cpu: Cpu, fields: Fields, action: Parameters<typeof checkDevice>[1]): number {
  const device = byteOperand(cpu, fields);
  checkDevice(cpu, action, device, device === 0 ? ONE_BYTE : undefined);
  return device;
}

const testDevice: Effect = (cpu, fields) => {
  deviceOperand(cpu, fields, "testing");
  cpu.set(ccIndex(cpu), LESS);
};

const readDevice: Effect = (cpu, fields) => {
  deviceOperand(cpu, fields, "reading");
  setLowByte(cpu, cpu.input() ?? 0);
};

const writeDevice: Effect = (cpu, fields) => {
  const [device, byte] = [deviceOperand(cpu, fields, "writing"), cpu.get(A) & 0xff];
  if (device === ERROR_DEVICE) cpu.devices.writeError?.(byte);
  else cpu.output(byte);
};

function system(name: string, opcode: number, shape: Shape): Operation {
  const execute: Effect = (cpu) => cpu.fault(`${name} needs an operating system, which the simulator does not have`);
  return { name, opcode, shape, group: "system", execute };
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
    ["LDCH", 0x50, (cpu, fields) => setLowByte(cpu, byteOperand(cpu, fields))],
    ["STCH", 0x54, (cpu, fields) => cpu.store(operandAddress(cpu, fields), cpu.get(A), 1)],
  ]),
  ...group("arithmetic", "m", [
    ["ADD", 0x18, onA(add)],
    ["SUB", 0x1c, onA(subtract)],
    ["MUL", 0x20, onA(multiply)],
    ["DIV", 0x24, onA(divide)],
    ["COMP", 0x28, (cpu, fields) => compare(cpu, getWord(cpu, A), wordOperand(cpu, fields))],
    ["TIX", 0x2c, countToWord],
  ]),
  ...group("logic", "m", [
    ["AND", 0x40, onA((a, b) => a & b)],
    ["OR", 0x44, onA((a, b) => a | b)],
  ]),
  jump("J", 0x3c, "always"),
  jump("JEQ", 0x30, EQUAL),
  jump("JGT", 0x34, GREATER),
  jump("JLT", 0x38, LESS),
  { name: "JSUB", opcode: 0x48, shape: "m", group: "subroutines", jumpsOn: "always", execute: call },
  { name: "RSUB", opcode: 0x4c, shape: "none", group: "subroutines", jumpsOn: "always", execute: comeBack },
  ...group("devices", "m", [
    ["TD", 0xe0, testDevice],
    ["RD", 0xd8, readDevice],
    ["WD", 0xdc, writeDevice],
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
    ["COMPR", 0xa0, (cpu, { r1 = 0, r2 = 0 }) => compare(cpu, getWord(cpu, r1), getWord(cpu, r2))],
    ["RMO", 0xac, (cpu, { r1 = 0, r2 = 0 }) => setWord(cpu, r2, getWord(cpu, r1))],
  ]),
  ...group("registers", "r1", [
    ["CLEAR", 0xb4, (cpu, { r1 = 0 }) => setWord(cpu, r1, 0)],
    ["TIXR", 0xb8, countToRegister],
  ]),
  ...group("shifts", "r1,n", [
    ["SHIFTL", 0xa4, shift((value, distance) => (value << distance) | ((value & WORD_MASK) >> (24 - distance)))],
    ["SHIFTR", 0xa8, shift((value, distance) => value >> distance)],
  ]),
  ...group("floats", "m", [
    ["LDF", 0x70, (cpu, fields) => setFloat(cpu, floatOperand(cpu, fields))],
    ["STF", 0x80, (cpu, fields) => cpu.store(operandAddress(cpu, fields), cpu.get(F), FLOAT_BYTES)],
    ["ADDF", 0x58, onF(add)],
    ["SUBF", 0x5c, onF(subtract)],
    ["MULF", 0x60, onF(multiply)],
    ["DIVF", 0x64, onF(divide)],
    ["COMPF", 0x88, (cpu, fields) => compare(cpu, getFloat(cpu), floatOperand(cpu, fields))],
  ]),
  ...group("floats", "bare", [
    ["FLOAT", 0xc0, (cpu) => setFloat(cpu, getWord(cpu, A))],
    ["FIX", 0xc4, (cpu) => cpu.set(A, getWord(cpu, F))],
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
