import { unpack } from "@asmgrade/assembler";
import { leaveIf, storeUnit, type Translate } from "@asmgrade/simulator";
import { type Fields, matchWords, type Table } from "./instructions.ts";
import type { ReptileOptions } from "./options.ts";
import { ADDRESS_MASK, Z } from "./state.ts";

function statements(mnemonic: string, { d, a, b, v, x }: Fields, options: ReptileOptions): string | undefined {
  const result = (value: string) => `r[${d}] = x = (${value}) & 0xffff; r[${Z}] = x === 0 ? 1 : 0;`;
  return {
    nop: "",
    ldi: `r[${d}] = ${x};`,
    ld: `r[${d}] = units[r[${a}] & ${ADDRESS_MASK}];`,
    st: `at = r[${a}] & ${ADDRESS_MASK}; ${storeUnit(`r[${v}]`)}`,
    add: result(`r[${a}] + r[${b}]`),
    sub: result(`r[${a}] - r[${b}]`),
    and: result(`r[${a}] & r[${b}]`),
    or: result(`r[${a}] | r[${b}]`),
    xor: result(`r[${a}] ^ r[${b}]`),
    not: result(options.not === "logical" ? `r[${a}] === 0 ? 1 : 0` : `~r[${a}]`),
    mov: result(`r[${a}]`),
    inc: result(`r[${a}] + 1`),
    dec: result(`r[${a}] - 1`),
    zero: result("0"),
  }[mnemonic];
}

export function translator(table: Table, options: ReptileOptions): Translate {
  return ({ memory }, address) => {
    const found = matchWords(table, memory.read(address), () => memory.units[address + 1]);
    if (!found) return undefined;
    const { mnemonic, group, bits } = found.form;
    const size = bits / 16;
    // After the last address the program counter wraps round.
    if (address + size > ADDRESS_MASK) return undefined;
    const fields = unpack(found.form, found.word);
    if (group === "jumps") {
      const to = (address + size + fields.offset) & ADDRESS_MASK;
      const when = mnemonic === "jz" ? `r[${Z}] === 1` : "true";
      return { size, code: to === address ? leaveIf(when) : "", jump: { when, to } };
    }
    const code = statements(mnemonic, fields, options);
    return code === undefined ? undefined : { size, code };
  };
}
