import fc from "fast-check";
import { expect, test } from "vitest";
import { fieldLayout, InstructionTable, pack, unpack } from "./index.ts";

const fields = fieldLayout(["op", 6], ["register", 10], ["offset", 16, "signed"]);
const branch = { mnemonic: "branch", bits: 32, fields, fixed: { op: 0x21 } };
const skip = { ...branch, mnemonic: "skip", fixed: { op: 0x21, offset: 1 }, unnamed: true };
const short = { mnemonic: "branch", bits: 8, fields: fieldLayout(["op", 8]), fixed: { op: 1 } };

test("packing cuts each value to its field", () => {
  expect(pack(branch, { register: 0x401, offset: -2 })).toBe(0x8401fffe);
});

test("unpacking gives back what was packed", () => {
  const values = fc.record({ op: fc.nat(63), register: fc.nat(1023), offset: fc.integer({ min: -32768, max: 32767 }) });
  fc.assert(fc.property(values, (given) => void expect(unpack(branch, pack(branch, given))).toEqual({ ...given })));
});

test("a table finds the first form that fits, and names only those that source spells", () => {
  const table = new InstructionTable([skip, branch, short]);
  expect([0x84000001, 0x84000002, 2].map((word) => table.match(word))).toEqual([skip, branch, undefined]);
  expect(table.match(0x84000001, 8)).toBe(short);
  expect([table.mnemonics, table.named("branch"), table.named("constructor")]).toEqual([
    ["branch"],
    [branch, short],
    [],
  ]);
});
