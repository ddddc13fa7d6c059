import { signed, unsigned } from "@asmgrade/base";
import { toImage } from "../image.ts";
import type { ObjectFile, ObjectRecord } from "../object-file.ts";

export interface RecordField {
  name: string;
  bits: number;
  isSigned?: boolean;
}

const [OP, R1, R2, R3] = [
  { name: "op", bits: 5 },
  { name: "r1", bits: 5 },
  { name: "r2", bits: 5 },
  { name: "r3", bits: 5 },
];

/** The records that hold a word, with their fields from the most significant bit down. */
export const WORD_RECORDS: ReadonlyMap<string, readonly RecordField[]> = new Map([
  ["l", [OP, R1, { name: "ads", bits: 22, isSigned: true }]],
  ["d", [OP, R1, R2, { name: "disp", bits: 17, isSigned: true }]],
  ["x", [OP, R1, R2, R3, { name: "xop", bits: 12 }]],
  ["w", [{ name: "value", bits: 32, isSigned: true }]],
]);

export function fieldValues(kind: string, word: number): number[] {
  let shift = 32;
  return (WORD_RECORDS.get(kind) ?? []).map(({ bits, isSigned }) => {
    shift -= bits;
    return (isSigned ? signed : unsigned)(word >>> shift, bits);
  });
}

/** The kind of record at each filled address. As in a loader, the later of two records wins. */
export function kindsByAddress(records: readonly ObjectRecord[]): Map<number, string> {
  const kinds = new Map<number, string>();
  for (const { kind, at } of records) if (kind !== "a") kinds.set(at, kind);
  return kinds;
}

/** The object that these records make. It starts at the lowest address that holds an instruction. */
export function objectOfRecords(records: ObjectRecord[]): ObjectFile {
  let entry: number | undefined;
  for (const [at, kind] of kindsByAddress(records)) if (kind !== "w") entry = Math.min(at, entry ?? at);
  return { modules: [{ segments: [...toImage(records)], entry: entry ?? 0, records }] };
}
