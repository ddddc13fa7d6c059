import { unpack } from "@asmgrade/assembler";
import { signed } from "@asmgrade/base";
import { leaveIf, leaveIfUntouched, storeUnit, type Translate, type Translation } from "@asmgrade/simulator";
import { codeMap } from "./code-map.ts";
import { type FormFinder, instructionAt } from "./instructions.ts";
import { addressingFault, type Fields, isImmediate, isIndirect } from "./operands.ts";
import type { Operation } from "./operations.ts";
import { A, B, ccIndex, EQUAL, GREATER, L, LESS, type Model, S, T, WORD_MASK, X } from "./state.ts";

// Words are read and written as two bytes and one. Four at once would overlap the next word, and a load that overlaps
// part of a recent store makes the processor wait.
const WORD_AT = "(bytes.getUint16(at) << 8) | units[at + 2]";

const signedWord = (value: string) => `((${value}) << 8 >> 8)`;
const set = (register: number, value: string) => `r[${register}] = (${value}) & ${WORD_MASK};`;
const divide = (register: number, by: string) =>
  `${leaveIf(`${by} === 0`)} ${set(register, `${signedWord(`r[${register}]`)} / ${signedWord(by)}`)}`;
const compare = (cc: string, a: string, b: string) =>
  `${cc} = ${a} === ${b} ? ${EQUAL} : ${a} << 8 < ${b} << 8 ? ${LESS} : ${GREATER};`;
const count = (cc: string, limit: string) => `${set(X, `r[${X}] + 1`)} ${compare(cc, `r[${X}]`, limit)}`;

function onRegisters({ name, shape }: Operation, { r1 = 0, r2 = 0 }: Fields, cc: string): string | undefined {
  if (r1 > T || (shape === "r1,r2" && r2 > T)) return undefined;
  const [a, b] = [`r[${r1}]`, `r[${r2}]`];
  return {
    ADDR: set(r2, `${b} + ${a}`),
    SUBR: set(r2, `${b} - ${a}`),
    MULR: set(r2, `Math.imul(${b}, ${a})`),
    DIVR: divide(r2, a),
    COMPR: compare(cc, a, b),
    SHIFTL: set(r1, `(${a} << ${r2 + 1}) | (${a} >> ${23 - r2})`),
    SHIFTR: set(r1, `${signedWord(a)} >> ${r2 + 1}`),
    RMO: set(r2, a),
    CLEAR: set(r1, "0"),
    TIXR: count(cc, a),
  }[name];
}

/** With the operand's address in `at`. */
function onMemory(name: string, fields: Fields, cc: string): string | undefined {
  const read = `x = ${isImmediate(fields) ? "at" : WORD_AT};`;
  const load = (register: number) => `${read} r[${register}] = x;`;
  const store = (register: number) => `${leaveIfUntouched("at")} ${leaveIfUntouched("at + 2")}
    x = r[${register}]; bytes.setUint16(at, x >> 8); units[at + 2] = x;
    marks.setInt16(at, 0x0101); written[at + 2] = 1;`;
  const onA = (value: string) => `${read} ${set(A, value)}`;
  return {
    ...{ LDA: load(A), LDX: load(X), LDL: load(L), LDB: load(B), LDS: load(S), LDT: load(T) },
    ...{ STA: store(A), STX: store(X), STL: store(L), STB: store(B), STS: store(S), STT: store(T) },
    LDCH: set(A, `(r[${A}] & ~0xff) | ${isImmediate(fields) ? "at & 0xff" : "units[at]"}`),
    STCH: storeUnit(`r[${A}]`),
    ADD: onA(`r[${A}] + x`),
    SUB: onA(`r[${A}] - x`),
    MUL: onA(`Math.imul(r[${A}], x)`),
    DIV: `${read} ${divide(A, "x")}`,
    AND: onA(`r[${A}] & x`),
    OR: onA(`r[${A}] | x`),
    COMP: `${read} ${compare(cc, `r[${A}]`, "x")}`,
    TIX: `${read} ${count(cc, "x")}`,
  }[name];
}

/** Statements that put the operand's address in `at`, and that address if it is the same each time. */
function locate(fields: Fields, next: number, { geometry }: Model): { code: string; fixed?: number } {
  const written = fields.address ?? fields.disp ?? 0;
  const base = fields.p ? (next + signed(written, 12)) & WORD_MASK : written;
  const sum = [base, ...(fields.b ? [`r[${B}]`] : []), ...(fields.x ? [`r[${X}]`] : [])].join(" + ");
  const check = leaveIf(`at > ${geometry.size - 3}`);
  const code = `at = (${sum}) & ${WORD_MASK}; ${check}`;
  if (isIndirect(fields)) return { code: `${code} at = ${WORD_AT}; ${check}` };
  return { code, fixed: fields.b || fields.x ? undefined : base };
}

/** Floats, devices, a jump to itself and the last few bytes of memory are left to the plain path. */
export function translator(model: Model, findForm: FormFinder): Translate {
  return (cpu, address): Translation | undefined => {
    const { memory, program } = cpu;
    const cc = `r[${ccIndex(cpu)}]`;
    const found = codeMap(program)[address] ? instructionAt(findForm, (at) => memory.units[at], address) : undefined;
    if (!found) return undefined;
    const { operation, format, bits } = found.form;
    const fields = unpack(found.form, found.word);
    const size = bits / 8;
    if (addressingFault(fields)) return undefined;
    const place = locate(fields, address + size, model);
    const { name, jumpsOn } = operation;
    if (jumpsOn === undefined) {
      const code = format === 2 ? onRegisters(operation, fields, cc) : onMemory(name, fields, cc);
      return code === undefined ? undefined : { size, code: format === 2 ? code : `${place.code} ${code}` };
    }
    const target = name === "RSUB" ? { code: `at = r[${L}];` } : place;
    const link = name === "JSUB" ? `r[${L}] = ${address + size};` : "";
    return {
      size,
      code: `${target.code} ${leaveIf(`at === ${address}`)} ${link}`,
      jump: { when: jumpsOn === "always" ? undefined : `${cc} === ${jumpsOn}`, to: target.fixed ?? "at" },
    };
  };
}
