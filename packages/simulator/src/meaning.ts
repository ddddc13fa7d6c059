// The vocabulary in which a row of an instruction table says what its instruction does. The interpreter implements it
// by doing each operation, and the compiler by writing it out as JavaScript.
import type { Cpu } from "./cpu.ts";

declare const computed: unique symbol;

/** 32 bits that only a run knows, so that a meaning can do nothing with them but hand them to an operation. */
interface Computed {
  readonly [computed]: true;
}

/** A plain number, such as a field's, stands for its low 32 bits. */
export type Value = Computed | number;

function multiplyHighUnsigned(a: number, b: number): number {
  // From 16-bit pieces, so that nothing is rounded.
  const lower = (Math.imul(a >>> 16, b & 0xffff) + (Math.imul(a & 0xffff, b & 0xffff) >>> 16)) | 0;
  const middle = (Math.imul(a & 0xffff, b >>> 16) + (lower & 0xffff)) | 0;
  return (Math.imul(a >>> 16, b >>> 16) + (lower >>> 16) + (middle >>> 16)) | 0;
}

/**
 * All results wrap to 32 bits, and are signed unless the name says otherwise. A comparison gives 1 or 0. Division
 * cuts toward zero, and gives 0 for a divisor of 0. A shift uses the low five bits of its distance.
 */
export const ARITHMETIC = {
  add: (a: number, b: number) => (a + b) | 0,
  subtract: (a: number, b: number) => (a - b) | 0,
  multiply: (a: number, b: number) => Math.imul(a, b),
  multiplyHigh: (a: number, b: number) => (multiplyHighUnsigned(a, b) - ((a >> 31) & b) - ((b >> 31) & a)) | 0,
  multiplyHighUnsigned,
  divide: (a: number, b: number) => ((a | 0) / (b | 0)) | 0,
  divideUnsigned: (a: number, b: number) => ((a >>> 0) / (b >>> 0)) | 0,
  remainder: (a: number, b: number) => ((a | 0) % (b | 0)) | 0,
  remainderUnsigned: (a: number, b: number) => ((a >>> 0) % (b >>> 0)) | 0,
  and: (a: number, b: number) => a & b,
  or: (a: number, b: number) => a | b,
  xor: (a: number, b: number) => a ^ b,
  shiftLeft: (a: number, distance: number) => a << distance,
  shiftRight: (a: number, distance: number) => a >> distance,
  shiftRightUnsigned: (a: number, distance: number) => (a >>> distance) | 0,
  /** The low `bits` bits, read as two's complement. */
  signExtend: (a: number, bits: number) => (a << -bits) >> -bits,
  equal: (a: number, b: number): number => ((a | 0) === (b | 0) ? 1 : 0),
  notEqual: (a: number, b: number): number => ((a | 0) === (b | 0) ? 0 : 1),
  less: (a: number, b: number): number => ((a | 0) < (b | 0) ? 1 : 0),
  lessUnsigned: (a: number, b: number): number => (a >>> 0 < b >>> 0 ? 1 : 0),
};

export type Operator = keyof typeof ARITHMETIC;

/** What an instruction can do but arithmetic. `Result` is how an implementation holds a computed value. */
export interface Effects<Result> {
  /** Of this instruction. */
  readonly address: number;
  /** Of the instruction that runs next unless this one jumps. */
  readonly next: number;
  /** A register of fewer than 32 bits has zeros above them. */
  get(register: number): Result;
  /** Keeps as many low bits as the register has. */
  set(register: number, value: Result | number): void;
  /** Changes only the bits of `mask`. Keeping the others is no use of them. */
  setBits(register: number, mask: number, value: Result | number): void;
  /** A word unless `count` says how many units, 32 bits at most. `space` is an index into the architecture's. */
  load(address: Result | number, count?: number, space?: number): Result;
  store(address: Result | number, value: Result | number, count?: number, space?: number): void;
  /** A condition holds unless it is 0. */
  select(condition: Result | number, ifTrue: Result | number, ifFalse: Result | number): Result;
  /** What a branch computes may be used only inside it. */
  when(condition: Result | number, ifTrue: () => void, ifFalse?: () => void): void;
  jump(target: Result | number): void;
  /** Ordinary JavaScript, for faults, halts, input and output, floats and services. It gets and gives 32 bits. */
  callOut(action: (cpu: Cpu, value: number) => unknown, value?: Result | number): Result;
}

export type Operations = Effects<Computed> & Record<Operator, (a: Value, b: Value) => Computed>;

/**
 * What an instruction does. It must fault before it changes anything. To be compiled, it must also do any load, store
 * or call out before its first other change, and any jump last; one that does not is only interpreted.
 */
export type Meaning = (m: Operations) => void;

/** Hands a meaning an implementation. It never looks inside a value, so it cannot tell how they are held. */
export function perform<Result>(
  meaning: Meaning,
  implementation: Effects<Result> & Record<Operator, (a: Result, b: Result) => Result>,
): void {
  meaning(implementation as unknown as Operations);
}

export function faultIf(m: Operations, condition: Value, cause: string, help?: string): void {
  m.when(condition, () => m.callOut((cpu) => cpu.fault(cause, help)));
}
