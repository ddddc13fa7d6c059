import type { Cpu } from "@asmgrade/simulator";
import { type Fields, type Format, form, type Instruction, X_OPCODE } from "./forms.ts";
import { CONDITIONS, S, type S2Options, TRAP_NAMES, Z } from "./state.ts";

type Execute = Instruction["execute"];

/** `code` is the opcode or, in the X format, the xop. */
function row(group: string, syntax: string, format: Format, code: number, execute: Execute): Instruction {
  return { ...form(group, syntax, format, format === "x" ? { op: X_OPCODE, xop: code } : { op: code }), execute };
}

const displaced = (cpu: Cpu, { r2, disp }: Fields) => (cpu.get(r2) + disp) | 0;
const indexed = (cpu: Cpu, { r2, r3 }: Fields) => (cpu.get(r2) + cpu.get(r3)) | 0;

function setResult(cpu: Cpu, register: number, result: number): void {
  cpu.set(register, result);
  cpu.set(Z, Number((result | 0) === 0));
  cpu.set(S, result >>> 31);
}

function memory(): Instruction[] {
  return [
    row("memory", "ld r1 ads", "l", 0, (cpu, { r1, ads }) => cpu.set(r1, cpu.load(ads))),
    row("memory", "ld r1 @disp r2", "d", 1, (cpu, fields) => cpu.set(fields.r1, cpu.load(displaced(cpu, fields)))),
    row("memory", "ld r1 #ads", "l", 2, (cpu, { r1, ads }) => cpu.set(r1, ads)),
    row("memory", "ld r1 +r2 r3", "x", 9, (cpu, fields) => cpu.set(fields.r1, cpu.load(indexed(cpu, fields)))),
    row("memory", "st ads r1", "l", 3, (cpu, { r1, ads }) => cpu.store(ads, cpu.get(r1))),
    row("memory", "st @disp r2 r1", "d", 4, (cpu, fields) => cpu.store(displaced(cpu, fields), cpu.get(fields.r1))),
    row("memory", "st +r2 r3 r1", "x", 10, (cpu, fields) => cpu.store(indexed(cpu, fields), cpu.get(fields.r1))),
  ];
}

/** In the order of their codes. Both operands are signed. */
const OPERATIONS: readonly [group: string, name: string, apply: (a: number, b: number, cpu: Cpu) => number][] = [
  ["arithmetic", "add", (a, b) => a + b],
  ["arithmetic", "sub", (a, b) => a - b],
  ["arithmetic", "mul", (a, b) => Math.imul(a, b)],
  ["arithmetic", "div", (a, b, cpu) => (b === 0 ? cpu.fault("division by zero") : Math.trunc(a / b))],
  ["logic", "and", (a, b) => a & b],
  ["logic", "or", (a, b) => a | b],
  ["logic", "xor", (a, b) => a ^ b],
];

function operations(): Instruction[] {
  return OPERATIONS.flatMap(([group, name, apply], code) => [
    row(group, `${name} r1 r2 r3`, "x", code, (cpu, { r1, r2, r3 }) =>
      setResult(cpu, r1, apply(cpu.get(r2) | 0, cpu.get(r3) | 0, cpu)),
    ),
    row(group, `${name} r1 r2 #disp`, "d", 7 + code, (cpu, { r1, r2, disp }) =>
      setResult(cpu, r1, apply(cpu.get(r2) | 0, disp, cpu)),
    ),
  ]);
}

function shifts({ shr }: S2Options): Instruction[] {
  return [
    row("shifts", "shl r1 r2", "x", 7, (cpu, { r1, r2 }) => setResult(cpu, r1, cpu.get(r2) << 1)),
    row("shifts", "shr r1 r2", "x", 8, (cpu, { r1, r2 }) =>
      setResult(cpu, r1, shr === "logical" ? cpu.get(r2) >>> 1 : cpu.get(r2) >> 1),
    ),
  ];
}

const jump: Execute = (cpu, { cond, ads }) => {
  const condition = CONDITIONS[cond] ?? cpu.fault(`there is no condition ${cond}`, "conditions run from 0 to 6");
  if (condition.holds((flag) => cpu.get(flag) === 1)) cpu.pc = ads;
};

const trap: Execute = (cpu, fields) => {
  const name = TRAP_NAMES[fields.num];
  if (name === "stop") cpu.halt("it reached `trap stop`");
  else if (name === "printc") cpu.output(cpu.get(fields.r2));
  else if (name === "print") for (const digit of String(cpu.get(fields.r2) | 0)) cpu.output(digit.charCodeAt(0));
  else cpu.fault(`there is no trap ${fields.num}`, "the traps are 0 (`stop`), 1 (`print`) and 2 (`printc`)");
};

function control(): Instruction[] {
  return [
    row("jumps", "jmp cond ads", "l", 5, jump),
    row("jumps", "jal r1 ads", "l", 6, (cpu, { r1, ads }) => {
      cpu.set(r1, cpu.pc);
      cpu.pc = ads;
    }),
    row("jumps", "jr r1", "x", 11, (cpu, { r1 }) => {
      cpu.pc = cpu.get(r1) | 0;
    }),
    row("traps", "trap num r2", "x", 12, trap),
  ];
}

export function builtInInstructions(options: S2Options): Instruction[] {
  return [...memory(), ...operations(), ...shifts(options), ...control()];
}
