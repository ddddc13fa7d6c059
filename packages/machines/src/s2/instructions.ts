import { type Cpu, faultIf, type Operations, type Value } from "@asmgrade/simulator";
import { whenHolds } from "../conditions.ts";
import { type Fields, type Format, form, type Instruction, X_OPCODE } from "./forms.ts";
import { CONDITIONS, S, type S2Options, TRAP_NAMES, Z } from "./state.ts";

type Meaning = Instruction["meaning"];

/** `code` is the opcode or, in the X format, the xop. */
function row(group: string, syntax: string, format: Format, code: number, meaning: Meaning): Instruction {
  return { ...form(group, syntax, format, format === "x" ? { op: X_OPCODE, xop: code } : { op: code }), meaning };
}

const displaced = (m: Operations, { r2, disp }: Fields) => m.add(m.get(r2), disp);
const indexed = (m: Operations, { r2, r3 }: Fields) => m.add(m.get(r2), m.get(r3));

function setResult(m: Operations, register: number, result: Value): void {
  m.set(register, result);
  m.set(Z, m.equal(result, 0));
  m.set(S, m.shiftRightUnsigned(result, 31));
}

function memory(): Instruction[] {
  return [
    row("memory", "ld r1 ads", "l", 0, (m, { r1, ads }) => m.set(r1, m.load(ads))),
    row("memory", "ld r1 @disp r2", "d", 1, (m, fields) => m.set(fields.r1, m.load(displaced(m, fields)))),
    row("memory", "ld r1 #ads", "l", 2, (m, { r1, ads }) => m.set(r1, ads)),
    row("memory", "ld r1 +r2 r3", "x", 9, (m, fields) => m.set(fields.r1, m.load(indexed(m, fields)))),
    row("memory", "st ads r1", "l", 3, (m, { r1, ads }) => m.store(ads, m.get(r1))),
    row("memory", "st @disp r2 r1", "d", 4, (m, fields) => m.store(displaced(m, fields), m.get(fields.r1))),
    row("memory", "st +r2 r3 r1", "x", 10, (m, fields) => m.store(indexed(m, fields), m.get(fields.r1))),
  ];
}

/** In the order of their codes. */
const OPERATIONS = [
  ["arithmetic", "add", "add"],
  ["arithmetic", "sub", "subtract"],
  ["arithmetic", "mul", "multiply"],
  ["arithmetic", "div", "divide"],
  ["logic", "and", "and"],
  ["logic", "or", "or"],
  ["logic", "xor", "xor"],
] as const;

function operations(): Instruction[] {
  return OPERATIONS.flatMap(([group, name, operator], code) => {
    const apply = (m: Operations, register: number, a: Value, b: Value) => {
      if (operator === "divide") faultIf(m, m.equal(b, 0), "division by zero");
      setResult(m, register, m[operator](a, b));
    };
    return [
      row(group, `${name} r1 r2 r3`, "x", code, (m, { r1, r2, r3 }) => apply(m, r1, m.get(r2), m.get(r3))),
      row(group, `${name} r1 r2 #disp`, "d", 7 + code, (m, { r1, r2, disp }) => apply(m, r1, m.get(r2), disp)),
    ];
  });
}

function shifts({ shr }: S2Options): Instruction[] {
  return [
    row("shifts", "shl r1 r2", "x", 7, (m, { r1, r2 }) => setResult(m, r1, m.shiftLeft(m.get(r2), 1))),
    row("shifts", "shr r1 r2", "x", 8, (m, { r1, r2 }) =>
      setResult(m, r1, m[shr === "logical" ? "shiftRightUnsigned" : "shiftRight"](m.get(r2), 1)),
    ),
  ];
}

const jump: Meaning = (m, { cond, ads }) => {
  const condition = CONDITIONS[cond];
  if (condition) whenHolds(m, condition, () => m.jump(ads));
  else faultIf(m, 1, `there is no condition ${cond}`, "conditions run from 0 to 6");
};

function trap(cpu: Cpu, fields: Fields): void {
  const name = TRAP_NAMES[fields.num];
  if (name === "stop") cpu.halt("it reached `trap stop`");
  else if (name === "printc") cpu.output(cpu.get(fields.r2));
  else if (name === "print") for (const digit of String(cpu.get(fields.r2) | 0)) cpu.output(digit.charCodeAt(0));
  else cpu.fault(`there is no trap ${fields.num}`, "the traps are 0 (`stop`), 1 (`print`) and 2 (`printc`)");
}

function control(): Instruction[] {
  return [
    row("jumps", "jmp cond ads", "l", 5, jump),
    row("jumps", "jal r1 ads", "l", 6, (m, { r1, ads }) => {
      m.set(r1, m.next);
      m.jump(ads);
    }),
    row("jumps", "jr r1", "x", 11, (m, { r1 }) => m.jump(m.get(r1))),
    row("traps", "trap num r2", "x", 12, (m, fields) => m.callOut((cpu) => trap(cpu, fields))),
  ];
}

export function builtInInstructions(options: S2Options): Instruction[] {
  return [...memory(), ...operations(), ...shifts(options), ...control()];
}
