import { imageOf, type ObjectFile, type ObjectRecord } from "../object-file.ts";
import { fieldValues } from "./records.ts";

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

export function writeS2Object(object: ObjectFile): string {
  const records = object.modules[0]?.records ?? guessedRecords(object);
  return `${records.map(recordText).join("")}e\n`;
}
