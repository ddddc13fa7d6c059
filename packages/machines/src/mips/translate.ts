import { unpack } from "@asmgrade/assembler";
import { leaveIf, leaveIfUntouched, setUnlessZero, type Translate, type Translation } from "@asmgrade/simulator";
import type { Fields, Table } from "./instructions.ts";
import { BAD_ADDRESS, HI, LINK, LO } from "./state.ts";

/** The top half of the unsigned product of `x` and `y`, as the sprint works it out. */
const UNSIGNED_HIGH = `
  at = (Math.imul(x >>> 16, y & 0xffff) + (Math.imul(x & 0xffff, y & 0xffff) >>> 16)) | 0;
  r[${HI}] = Math.imul(x >>> 16, y >>> 16) + (at >>> 16) + ((Math.imul(x & 0xffff, y >>> 16) + (at & 0xffff)) >>> 16);`;

function statements(mnemonic: string, { d, s, t, i }: Fields): string | undefined {
  const multiply = `x = r[${s}]; y = r[${t}]; ${UNSIGNED_HIGH} r[${LO}] = Math.imul(x, y);`;
  const divide = (a: string, b: string) =>
    `${leaveIf(`r[${t}] === 0`)} r[${HI}] = (${a} % ${b}) | 0; r[${LO}] = (${a} / ${b}) | 0;`;
  const locate = `at = (r[${s}] + ${i}) | 0; ${leaveIf(`at & ${BAD_ADDRESS}`)}`;
  return {
    add: setUnlessZero(d, `r[${s}] + r[${t}]`),
    sub: setUnlessZero(d, `r[${s}] - r[${t}]`),
    slt: setUnlessZero(d, `r[${s}] < r[${t}] ? 1 : 0`),
    sltu: setUnlessZero(d, `r[${s}] >>> 0 < r[${t}] >>> 0 ? 1 : 0`),
    mult: `${multiply} r[${HI}] -= ((x >> 31) & y) + ((y >> 31) & x);`,
    multu: multiply,
    div: divide(`r[${s}]`, `r[${t}]`),
    divu: divide(`(r[${s}] >>> 0)`, `(r[${t}] >>> 0)`),
    mfhi: setUnlessZero(d, `r[${HI}]`),
    mflo: setUnlessZero(d, `r[${LO}]`),
    lw: `${locate} ${setUnlessZero(t, "bytes.getInt32(at)")}`,
    sw: `${locate} ${leaveIfUntouched("at")} bytes.setInt32(at, r[${t}]); marks.setInt32(at, 0x01010101);`,
  }[mnemonic];
}

function transfer(mnemonic: string, { s, t, i }: Fields, next: number): Omit<Translation, "size"> | undefined {
  // A negative target stands for an address of 2 ** 31 or more, which a region cannot give to `cpu.pc`.
  const aim = `at = r[${s}]; ${leaveIf("at < 0")}`;
  const to = next + 4 * i;
  if (mnemonic === "jr") return { code: aim, jump: { to: "at" } };
  if (mnemonic === "jalr") return { code: `${aim} r[${LINK}] = ${next};`, jump: { to: "at" } };
  const comparison = { beq: "===", bne: "!==" }[mnemonic];
  return comparison && to >= 0 ? { jump: { when: `r[${s}] ${comparison} r[${t}]`, to } } : undefined;
}

export function translator(table: Table): Translate {
  return ({ memory }, address) => {
    const word = memory.read(address);
    const form = address & BAD_ADDRESS ? undefined : table.match(word);
    if (!form) return undefined;
    const fields = unpack(form, word);
    const next = address + 4;
    if (form.mnemonic === "lis") {
      return next & BAD_ADDRESS ? undefined : { size: 8, code: setUnlessZero(fields.d, `${memory.read(next) | 0}`) };
    }
    const code = statements(form.mnemonic, fields);
    const effect = code === undefined ? transfer(form.mnemonic, fields, next) : { code };
    return effect && { size: 4, ...effect };
  };
}
