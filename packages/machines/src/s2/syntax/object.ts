import type { InstructionForm, Placement } from "@asmgrade/assembler";
import { groupBy } from "@asmgrade/base";
import type { Image, ObjectFile, ObjectRecord } from "@asmgrade/formats";
import { objectOfRecords } from "@asmgrade/formats/s2-object";
import type { Table } from "../forms.ts";

/** An `.a`: its address, and the index of the placement that it stands before. */
export type OriginRecord = { at: number; before: number };

function recordKind(form: InstructionForm | undefined): string {
  return form && "format" in form ? String(form.format) : "w";
}

/** The object has a record for each word and for each `.a`, in source order. */
export function objectOf(
  placements: readonly Placement[],
  origins: readonly OriginRecord[],
  table: Table,
): { object: ObjectFile; image: Image } {
  const originsBefore = groupBy(origins, ({ before }) => before);
  const records: ObjectRecord[] = [];
  for (let index = 0; index <= placements.length; index++) {
    for (const { at } of originsBefore.get(index) ?? []) records.push({ kind: "a", at, units: [] });
    const placement = placements[index];
    const word = placement?.units[0];
    if (!placement || word === undefined) continue;
    records.push({ kind: recordKind(placement.form), at: placement.at, units: placement.units });
    // A rubric that requires or forbids an instruction must see through `xl`, `xd` and `xx`.
    if (placement.form?.group === "extended") placement.form = table.match(word) ?? placement.form;
  }
  const object = objectOfRecords(records);
  return { object, image: object.modules[0]?.segments ?? [] };
}
