import type { InstructionForm, InstructionTable } from "@asmgrade/assembler";
import { joinUnits } from "@asmgrade/base";
import { type Geometry, type Segment, segmentEnd } from "@asmgrade/formats";
import type { DecodedInstruction, MachineParts } from "./machine.ts";

export interface DisassembledItem extends Segment {
  /** Absent for data, and for an instruction that no source spells. */
  instruction?: DecodedInstruction;
}

/** Walks a segment an instruction at a time, taking `dataSize` units wherever there is none. */
export function* disassembledItems(
  segment: Segment,
  decode: MachineParts["decode"],
  dataSize = 1,
): Generator<DisassembledItem> {
  const unitAt = (address: number) => segment.units[address - segment.at];
  for (let at = segment.at; at < segmentEnd(segment); ) {
    const decoded = decode(unitAt, at);
    const instruction = decoded?.form.unnamed ? undefined : decoded;
    const units = segment.units.slice(at - segment.at, at - segment.at + (instruction?.size ?? dataSize));
    yield { at, units, instruction };
    at += units.length;
  }
}

/** `count` units as one number, or undefined when any is absent. */
export function joinedAt(
  unitAt: (address: number) => number | undefined,
  address: number,
  count: number,
  geometry: Geometry,
): number | undefined {
  const units = Array.from({ length: count }, (_, offset) => unitAt(address + offset));
  return units.every((unit) => unit !== undefined) ? joinUnits(units, geometry) : undefined;
}

/** For a machine whose instructions are each one word. `textOf` gives undefined for bits that no source spells. */
export function wordDecoder<Form extends InstructionForm>(
  table: InstructionTable<Form>,
  geometry: Geometry,
  textOf: (form: Form, word: number) => string | undefined,
): MachineParts["decode"] {
  const size = geometry.unitsPerWord;
  return (unitAt, address) => {
    const word = joinedAt(unitAt, address, size, geometry);
    if (word === undefined) return undefined;
    const form = table.match(word);
    const text = form && textOf(form, word);
    return form && text ? { form, word, size, text } : undefined;
  };
}
