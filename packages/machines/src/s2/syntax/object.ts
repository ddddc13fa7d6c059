import type { Assembler, InstructionForm, Passes } from "@asmgrade/assembler";
import type { Image, ObjectFile, ObjectRecord } from "@asmgrade/formats";
import { objectOfRecords } from "@asmgrade/formats/s2-object";
import type { Table } from "../forms.ts";

function recordKind(form: InstructionForm | undefined): string {
  return form && "format" in form ? String(form.format) : "w";
}

/** Makes the object's records: one for each word, and one for each `.a`, in source order. */
export class ObjectBuilder {
  /** By the number of statements before them. */
  private readonly origins = new Map<number, ObjectRecord[]>();

  constructor(
    private readonly asm: Assembler,
    private readonly table: Table,
  ) {}

  noteOrigin(at: number): void {
    const position = this.asm.placements.length;
    const here = this.origins.get(position) ?? [];
    here.push({ kind: "a", at, units: [] });
    this.origins.set(position, here);
  }

  build({ placements }: Passes): { object: ObjectFile; image: Image } {
    const records: ObjectRecord[] = [];
    for (let position = 0; position <= placements.length; position++) {
      const origins = this.origins.get(position);
      if (origins) for (const origin of origins) records.push(origin);
      const placement = placements[position];
      const word = placement?.units[0];
      if (!placement || word === undefined) continue;
      records.push({ kind: recordKind(placement.form), at: placement.at, units: placement.units });
      // A rubric that requires or forbids an instruction must see through `xl`, `xd` and `xx`.
      if (placement.form?.group === "extended") placement.form = this.table.match(word) ?? placement.form;
    }
    const object = objectOfRecords(records);
    return { object, image: object.modules[0]?.segments ?? [] };
  }
}
