import { unpack } from "@asmgrade/assembler";
import { signed } from "@asmgrade/base";
import { leaveIf, storeUnit, type Translate, type Translation } from "@asmgrade/simulator";
import { conditionCode } from "../conditions.ts";
import type { Fields, Instruction, Table } from "./instructions.ts";
import { branchBias, type Cr16Options } from "./options.ts";
import { C, CONDITIONS, F, FLAGS, GEOMETRY, L, N, shiftDistance, Z } from "./state.ts";

function statements(form: Instruction, { rd, rs, ra, imm, amount }: Fields, options: Cr16Options): string | undefined {
  const operand = form.extension ? `${form.extension === "sign" ? signed(imm, 8) & 0xffff : imm}` : `r[${rs}]`;
  const read = `x = r[${rd}]; y = ${operand};`;
  const setZero = options["zero-flag"] === "arithmetic" ? `r[${Z}] = r[${rd}] === 0 ? 1 : 0;` : "";
  const arithmetic = (exact: string, overflow: string) =>
    `${read} at = ${exact}; r[${rd}] = at & 0xffff; r[${C}] = (at >> 16) & 1; r[${F}] = ((${overflow}) >> 15) & 1; ${setZero}`;
  const shift = (distance: string) =>
    `x = r[${rd}]; y = ${distance}; r[${rd}] = y > 15 || y < -15 ? 0 : y >= 0 ? (x << y) & 0xffff : x >> -y;`;
  return {
    add: arithmetic("x + y", "(x ^ at) & (y ^ at)"),
    sub: arithmetic("x - y", "(x ^ y) & (x ^ at)"),
    cmp: `${read} r[${Z}] = x === y ? 1 : 0; r[${L}] = (x - y) >>> 31; r[${N}] = ((x ^ 0x8000) - (y ^ 0x8000)) >>> 31;`,
    and: `r[${rd}] &= ${operand};`,
    or: `r[${rd}] |= ${operand};`,
    xor: `r[${rd}] ^= ${operand};`,
    mov: `r[${rd}] = ${operand};`,
    lui: `r[${rd}] = ${imm << 8};`,
    lsh: shift(`(r[${rs}] << 16) >> 16`),
    lshi: shift(`${shiftDistance(amount, options.lshi === "twos-complement")}`),
    load: `r[${rd}] = units[r[${ra}]];`,
    stor: `at = r[${ra}]; ${storeUnit(`r[${rs}]`)}`,
  }[form.extension ? form.mnemonic.slice(0, -1) : form.mnemonic];
}

/** A branch or jump to itself may be the halt, so it is left to the plain path. */
function transfer(form: Instruction, fields: Fields, address: number, options: Cr16Options): Translation | undefined {
  const { rd, rt, cond, disp } = fields;
  if (form.mnemonic === "jal")
    return { size: 1, code: `at = r[${rt}]; r[${rd}] = ${address + 1};`, jump: { to: "at" } };
  const condition = CONDITIONS[cond];
  if (!condition) return undefined;
  const when = conditionCode(condition, FLAGS);
  if (form.group === "jumps") {
    return { size: 1, code: `at = r[${rt}]; ${leaveIf(`at === ${address}`)}`, jump: { when, to: "at" } };
  }
  const to = (address + branchBias(options) + disp) & 0xffff;
  return to === address ? undefined : { size: 1, jump: { when, to } };
}

export function translator(table: Table, options: Cr16Options): Translate {
  return ({ memory, program }, address) => {
    // After the last address the program counter wraps round.
    if (address === program.end || program.otherEnds?.has(address) || address === GEOMETRY.size - 1) return undefined;
    const word = memory.read(address);
    const form = table.match(word);
    if (!form) return undefined;
    const fields = unpack(form, word);
    const code = statements(form, fields, options);
    return code === undefined ? transfer(form, fields, address, options) : { size: 1, code };
  };
}
