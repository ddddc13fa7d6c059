import { unpack } from "@asmgrade/assembler";
import { leaveIf, setUnlessZero, storeUnit, type Translate, type Translation } from "@asmgrade/simulator";
import { conditionCode } from "../conditions.ts";
import type { Fields, Form, Table } from "./forms.ts";
import { CONDITIONS, FLAGS, GEOMETRY, S, type S2Options, Z } from "./state.ts";

function statements(form: Form, { r1, r2, r3, ads, disp }: Fields, options: S2Options): string | undefined {
  const [a, b] = [`r[${r2}]`, form.format === "x" ? `r[${r3}]` : `(${disp})`];
  const locate = `at = ${form.format === "l" ? ads : `(${a} + ${b}) | 0`}; ${leaveIf(`at & ${-GEOMETRY.size}`)}`;
  const result = (value: string) =>
    `x = (${value}) | 0; ${setUnlessZero(r1, "x")} r[${Z}] = x === 0 ? 1 : 0; r[${S}] = x >>> 31;`;
  const isConstant = form.operands.some(({ prefix }) => prefix === "#");
  return {
    ld: isConstant ? setUnlessZero(r1, `${ads}`) : `${locate} ${setUnlessZero(r1, "units[at]")}`,
    st: `${locate} ${storeUnit(`r[${r1}]`)}`,
    add: result(`${a} + ${b}`),
    sub: result(`${a} - ${b}`),
    mul: result(`Math.imul(${a}, ${b})`),
    div: `${leaveIf(`${b} === 0`)} ${result(`${a} / ${b}`)}`,
    and: result(`${a} & ${b}`),
    or: result(`${a} | ${b}`),
    xor: result(`${a} ^ ${b}`),
    shl: result(`${a} << 1`),
    shr: result(`${a} ${options.shr === "logical" ? ">>>" : ">>"} 1`),
  }[form.mnemonic];
}

function transfer({ mnemonic }: Form, { r1, cond, ads }: Fields, next: number): Translation | undefined {
  if (mnemonic === "jal") return { size: 1, code: setUnlessZero(r1, `${next}`), jump: { to: ads } };
  if (mnemonic === "jr") return { size: 1, code: `at = r[${r1}];`, jump: { to: "at" } };
  const condition = mnemonic === "jmp" ? CONDITIONS[cond] : undefined;
  return condition && { size: 1, jump: { when: conditionCode(condition, FLAGS), to: ads } };
}

export function translator(table: Table, options: S2Options): Translate {
  return ({ memory }, address) => {
    const word = memory.read(address);
    // Memory that was never written is 0 too, and must fault.
    const form = word === 0 ? undefined : table.match(word);
    if (!form || form.group === "added") return undefined;
    const fields = unpack(form, word);
    const code = statements(form, fields, options);
    return code === undefined ? transfer(form, fields, address + 1) : { size: 1, code };
  };
}
