import { signed, unsigned } from "@asmgrade/base";

export interface Field<Name extends string = string> {
  name: Name;
  /** The position of its lowest bit. */
  shift: number;
  bits: number;
  /** Decodes as two's complement. */
  signed?: boolean;
}

/** The values that an operand may take. `what` names it in messages: "a shift amount". */
export interface Range {
  min: number;
  max: number;
  what: string;
}

export interface Operand<Name extends string = string> {
  /** The field that it fills. */
  field: Name;
  /** `target` is an address that the field holds as a distance; `keyword` is one of the machine's own names. */
  kind: "register" | "number" | "target" | "keyword";
  range: Range;
}

export type FieldValues<Name extends string = string> = Record<Name, number>;

/** One row of a machine's instruction table: one way to write and encode an instruction. */
export interface InstructionForm<Name extends string = string> {
  mnemonic: string;
  /** As a manual shows it: "add rs, rd". */
  syntax: string;
  /** The feature that it belongs to, such as "branches". */
  group: string;
  /** The width of the whole instruction, 32 at most. */
  bits: number;
  /** Most significant first, covering every bit. */
  fields: readonly Field<Name>[];
  /** The fields whose values identify this form. */
  fixed: Partial<FieldValues<Name>>;
  /** In source order. */
  operands: readonly Operand<Name>[];
  /** It runs, but no source spells it. */
  unnamed?: boolean;
}

/** Lays out fields from the most significant bit down: `fieldLayout(["op", 4], ["offset", 12, "signed"])`. */
export function fieldLayout<const Name extends string>(
  ...widths: (readonly [name: Name, bits: number, reading?: "signed"])[]
): Field<Name>[] {
  let shift = widths.reduce((total, [, bits]) => total + bits, 0);
  return widths.map(([name, bits, reading]) => {
    shift -= bits;
    return { name, shift, bits, signed: reading === "signed" };
  });
}

/** Each value is cut to its field. Fields given no value take the form's fixed one, or 0. */
export function pack<Name extends string>(form: InstructionForm<Name>, values: Partial<FieldValues<Name>>): number {
  let word = 0;
  for (const { name, shift, bits } of form.fields) {
    word |= unsigned(values[name] ?? form.fixed[name] ?? 0, bits) << shift;
  }
  return word >>> 0;
}

/** A simulator unpacks the same few words over and over, so the latest are kept, each in a slot that its bits choose. */
const unpacked = new Array<{ form: InstructionForm; word: number; values: FieldValues } | undefined>(1024);

export function unpack<Name extends string>(form: InstructionForm<Name>, word: number): Readonly<FieldValues<Name>> {
  const slot = Math.imul(word, 0x9e3779b1) >>> 22;
  const known = unpacked[slot];
  if (known?.form === form && known.word === word) return known.values as FieldValues<Name>;
  const values = {} as FieldValues<Name>;
  for (const field of form.fields)
    values[field.name] = (field.signed ? signed : unsigned)(word >>> field.shift, field.bits);
  unpacked[slot] = { form, word, values: Object.freeze(values) };
  return values;
}

function fixedMask({ fields, fixed }: InstructionForm): number {
  const masks = fields.map(({ name, shift, bits }) => (fixed[name] === undefined ? 0 : unsigned(-1, bits) << shift));
  return masks.reduce((all, mask) => all | mask, 0);
}

/** Finds a machine's forms by mnemonic, and by the bits of an instruction. */
export class InstructionTable<Form extends InstructionForm> {
  private readonly byMnemonic = new Map<string, Form[]>();
  private readonly patterns: { form: Form; mask: number; pattern: number }[];

  constructor(readonly forms: readonly Form[]) {
    this.patterns = forms.map((form) => ({ form, mask: fixedMask(form), pattern: pack(form, {}) | 0 }));
    for (const form of forms) {
      if (!form.unnamed) this.byMnemonic.set(form.mnemonic, [...this.named(form.mnemonic), form]);
    }
  }

  get mnemonics(): string[] {
    return [...this.byMnemonic.keys()];
  }

  named(mnemonic: string): readonly Form[] {
    return this.byMnemonic.get(mnemonic) ?? [];
  }

  /** The first form that the word fits; with `bits`, only among the forms of that width. */
  match(word: number, bits?: number): Form | undefined {
    for (const { form, mask, pattern } of this.patterns) {
      if ((word & mask) === pattern && (bits === undefined || form.bits === bits)) return form;
    }
    return undefined;
  }
}
