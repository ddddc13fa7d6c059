import { encodeText } from "@asmgrade/base";
import type { Codec } from "../codec.ts";
import { imageOf, type ObjectFile, type ObjectRecord } from "../object-file.ts";
import { readS2Object } from "./read.ts";
import { fieldValues } from "./records.ts";

export { kindsByAddress, objectOfRecords } from "./records.ts";

/** The formats of opcodes 0 to 13. */
const KIND_BY_OPCODE = "ldlldllddddddd";

function kindOf(word: number): string {
  const opcode = word >>> 27;
  return opcode === 31 ? "x" : (KIND_BY_OPCODE[opcode] ?? "w");
}

/** For an object from a format that does not tell instructions from data. What lies below its entry must be data. */
function guessedRecords(object: ObjectFile): ObjectRecord[] {
  const entry = object.modules[0]?.entry ?? 0;
  return imageOf(object).flatMap(({ at, units }) => [
    ...(at === 0 ? [] : [{ kind: "a", at, units: [] }]),
    ...units.map((word, offset) => ({
      kind: at + offset < entry ? "w" : kindOf(word),
      at: at + offset,
      units: [word],
    })),
  ]);
}

function recordText({ kind, at, units: [word] }: ObjectRecord): string {
  return `${kind} ${word === undefined ? at : fieldValues(kind, word).join(" ")}\n`;
}

function writeS2Object(object: ObjectFile): string {
  const records = object.modules[0]?.records ?? guessedRecords(object);
  return `${records.map(recordText).join("")}e\n`;
}

/** S2's object text: `a` sets the address, `l`, `d` and `x` are instructions, `w` is data and `e` ends it. */
export const s2Object: Codec = {
  name: "s2-object",
  extensions: [".obj"],
  recordLine: /^[aldxwe](?:[\s,]*[-+]?\d|$)/i,
  read: readS2Object,
  write: (object) => encodeText(writeS2Object(object)),
};
