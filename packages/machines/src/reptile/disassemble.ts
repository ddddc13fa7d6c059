import { type Operand, pack, unpack } from "@asmgrade/assembler";
import { flatten, imageOf, type ObjectFile } from "@asmgrade/formats";
import type { DecodedInstruction, MachineParts } from "../machine.ts";
import { matchWords, operandFields, type Table } from "./instructions.ts";
import { ADDRESS_MASK, lowerHex } from "./state.ts";

interface Decoded extends DecodedInstruction {
  at: number;
  target: number | undefined;
  /** Whether its text assembles to these very bits. */
  isExact: boolean;
}

const labelAt = (address: number) => `L${lowerHex(address, 3)}`;

function decodeAt(table: Table, unitAt: (address: number) => number | undefined, at: number): Decoded | undefined {
  const first = unitAt(at);
  const match = first === undefined ? undefined : matchWords(table, first, () => unitAt((at + 1) & ADDRESS_MASK));
  if (!match) return undefined;
  const { form, word } = match;
  const fields = unpack(form, word);
  const target = form.group === "jumps" ? (at + 1 + fields.offset) & ADDRESS_MASK : undefined;
  const operands = form.operands.map(({ kind, field }) => operandText(kind, fields[field], target));
  const source = form.inPlace && fields.a !== fields.d ? ` // of register ${fields.a}` : "";
  const spelt = operandFields(form, ({ field }) => fields[field]);
  const isExact = !form.unnamed && pack(form, spelt) === word;
  const text = [form.mnemonic, ...operands].join(" ") + source;
  return { form, word, size: form.bits / 16, text, at, target, isExact };
}

function operandText(kind: Operand["kind"], value: number, target: number | undefined): string {
  if (target !== undefined) return labelAt(target);
  return kind === "register" ? String(value) : `0x${lowerHex(value, 4)}`;
}

function endOfCode(code: readonly Decoded[]): number {
  const last = code.at(-1);
  return last ? last.at + last.size : 0;
}

/** The longest start of memory that `.code` can spell: it has no raw words, and jumps only to its own lines. */
function leadingCode(table: Table, words: readonly number[]): Decoded[] {
  const code: Decoded[] = [];
  for (;;) {
    const next = decodeAt(table, (address) => words[address], endOfCode(code));
    if (!next?.isExact || next.at + next.size > words.length) break;
    code.push(next);
  }
  const starts = new Set([...code.map(({ at }) => at), endOfCode(code)]);
  for (;;) {
    const end = endOfCode(code);
    const stray = code.findIndex(({ target }) => target !== undefined && (target > end || !starts.has(target)));
    if (stray < 0) return code;
    code.length = stray;
  }
}

function disassemble(table: Table, object: ObjectFile): string {
  const words = flatten(imageOf(object));
  const code = leadingCode(table, words);
  const end = endOfCode(code);
  const targets = new Set(code.map(({ target }) => target));
  const codeRows = code.map(({ at, text, word, size }) => {
    const label = targets.has(at) ? labelAt(at) : "";
    return `${label.padEnd(8)}${text.padEnd(16)}// ${lowerHex(at, 3)}: ${lowerHex(word, 4 * size)}`;
  });
  const dataRows = words.slice(end).map((word, offset) => `D${lowerHex(end + offset, 3)}:   0x${lowerHex(word, 4)}`);
  const rows = [".code", ...codeRows, ...(targets.has(end) ? [labelAt(end)] : []), ".data", ...dataRows];
  return `${rows.join("\n")}\n`;
}

export function disassembler(table: Table): Pick<MachineParts, "decode" | "disassemble"> {
  return {
    decode: (unitAt, address) => decodeAt(table, unitAt, address),
    disassemble: (object) => disassemble(table, object),
  };
}
