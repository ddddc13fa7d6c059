import { pack, unpack } from "@asmgrade/assembler";
import { hex, unique } from "@asmgrade/base";
import { type Image, type ObjectFile, type Segment, segmentEnd, toImage, unitsToHex } from "@asmgrade/formats";
import { type DisassembledItem, disassembledItems } from "../disassembly.ts";
import { decoder, fromHere, operandText, pcRelativeTarget } from "./decode.ts";
import { type FormFinder, type Instruction, PC_RELATIVE } from "./instructions.ts";
import { linkLeniently } from "./link.ts";
import { type Fields, isImmediate } from "./operands.ts";
import type { Model } from "./state.ts";
import { isName } from "./syntax/parse.ts";

interface Item extends Segment {
  /** Absent for data. */
  code?: { form: Instruction; fields: Fields };
  /** The address that the operand names, where a label would give the same bytes. */
  target?: number;
  /** What BASE must be for the same bytes. */
  base?: number;
}

const BEYOND_PC_REACH = 0x1000;

/** No source sets a bit in a field that the instruction does not use. */
function hasStrayBits(form: Instruction, fields: Fields, word: number): boolean {
  if (form.operation.shape === "m") return false;
  const used = Object.fromEntries(form.operands.map(({ field }) => [field, fields[field]]));
  return pack(form, { n: 1, i: 1, ...used }) !== word;
}

/** Follows `LDB #…` through the code, to guess what each base-relative operand means. */
function itemReader(findForm: FormFinder): (item: DisassembledItem) => Item {
  let loadedBase = 0;
  return ({ at, units, instruction }) => {
    const form = instruction && findForm(units[0] ?? 0, units[1] ?? 0);
    if (!instruction || !form) return { at, units };
    const fields: Fields = unpack(form, instruction.word);
    if (hasStrayBits(form, fields, instruction.word)) return { at, units };
    const item = { at, units, code: { form, fields } };
    if (form.operation.shape !== "m") return item;
    const value = fields.p ? pcRelativeTarget(fields, at) : (fields.address ?? fields.disp ?? 0);
    if (fields.b) {
      // The assembler would prefer PC-relative for a target that near.
      const distance = loadedBase + value - (at + units.length);
      const base = distance < PC_RELATIVE.min || distance > PC_RELATIVE.max ? loadedBase : at + BEYOND_PC_REACH;
      return { ...item, base, target: base + value };
    }
    if (form.operation.name === "LDB" && isImmediate(fields)) loadedBase = value;
    return fields.p || (form.format !== 3 && !isImmediate(fields)) ? { ...item, target: value } : item;
  };
}

/** Starts afresh at each of `entries`, so that data before one cannot swallow its first instruction. */
function readItems(image: Image, entries: ReadonlySet<number>, findForm: FormFinder): Item[] {
  const pieces = image.flatMap(({ at, units }) => {
    const cuts = [...units.keys()].filter((offset) => offset === 0 || entries.has(at + offset));
    return cuts.map((offset, index) => ({ at: at + offset, units: units.slice(offset, cuts[index + 1]) }));
  });
  const decode = decoder(findForm);
  return pieces.flatMap((piece) => [...disassembledItems(piece, decode, 3)]).map(itemReader(findForm));
}

function jumpTargets(items: readonly Item[]): number[] {
  return items.flatMap(({ code, target }) => (code?.form.operation.jumpsOn === undefined ? [] : (target ?? [])));
}

function line(label: string, mnemonic: string, operand: string, comment = ""): string {
  return `${`${label.padEnd(8)} ${mnemonic.padEnd(7)} ${operand.padEnd(15)} ${comment}`.trimEnd()}\n`;
}

/** The items and the gaps between them as source, with a label on each that an operand names. */
function body(items: readonly Item[], start: number, end: number, entry: number): string {
  const byAddress = new Map(items.map((item) => [item.at, item]));
  const inside = new Set(items.flatMap(({ at, units }) => units.slice(1).map((_, offset) => at + 1 + offset)));
  const named = [entry, ...items.flatMap(({ target, base }) => [target ?? -1, base ?? -1])];
  const labelled = new Set(named.filter((address) => address >= start && address < end && !inside.has(address)));
  const label = (address: number) => (labelled.has(address) ? `L${hex(address, 4)}` : undefined);
  const starts = unique([start, ...labelled, ...byAddress.keys(), ...items.map(segmentEnd)])
    .filter((address) => address < end)
    .sort((a, b) => a - b);

  let baseInForce: number | undefined;
  const lines = starts.map((at, index) => {
    const item = byAddress.get(at);
    if (!item) return line(label(at) ?? "", "RESB", String((starts[index + 1] ?? end) - at));
    const { units, code, base, target } = item;
    const comment = `. ${hex(at, 4)}: ${unitsToHex(units, 8)}`;
    if (!code) return line(label(at) ?? "", "BYTE", `X'${unitsToHex(units, 8)}'`, comment);
    const spelled = (address: number) => label(address) ?? fromHere(address, at);
    const name = target === undefined ? undefined : code.form.format === 3 ? spelled(target) : label(target);
    const before = base === undefined || base === baseInForce ? "" : line("", "BASE", spelled(base));
    baseInForce = base ?? baseInForce;
    return before + line(label(at) ?? "", code.form.mnemonic, operandText(code.form, code.fields, at, name), comment);
  });
  return lines.join("") + line("", "END", entry === start ? (label(entry) ?? "") : (label(entry) ?? `0x${hex(entry)}`));
}

/** Gives the linked program, as one section. */
export function disassemble(object: ObjectFile, model: Model, findForm: FormFinder): string {
  const { linked, problems } = linkLeniently([{ object }], model);
  const image = toImage(linked.segments);
  const firstGuess = readItems(image, new Set([linked.entry]), findForm);
  const items = readItems(image, new Set([linked.entry, ...jumpTargets(firstGuess)]), findForm);
  const start = Math.min(linked.start, image[0]?.at ?? linked.start);
  const end = Math.max(Math.min(linked.start + linked.length, model.geometry.size), ...items.slice(-1).map(segmentEnd));
  const name = linked.name && isName(linked.name) ? linked.name : "";
  const notes = problems.map((problem) => `. ${problem}\n`).join("");
  return notes + line(name, "START", hex(start)) + body(items, start, end, linked.entry);
}
