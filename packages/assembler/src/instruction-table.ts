import { signed, unsigned } from "@asmgrade/base";

export interface Field<Name extends string = string> {
  name: Name;
  /** The position of its lowest bit. */
  shift: number;
  bits: number;
  /** Decodes as two's complement. */
  signed?: boolean;
  /** For one piece of a value that is split over several fields: the value's name, and the lowest bit that is here. */
  pieceOf?: { name: Name; from: number };
}

/** The values that an operand may take. `what` names it in messages: "a shift amount". */
export interface Range {
  min: number;
  max: number;
  what: string;
}

export interface Operand<Name extends string = string> {
  /** The field that it fills, or the value that several are pieces of. */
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
  /** An instructor's module added it to a built-in machine. */
  added?: boolean;
}

/** The names of fields, with those of the values that some are pieces of. */
type WithValues<Name extends string> = Name | (Name extends `${infer Value}[${string}]` ? Value : never);

/**
 * Lays out fields from the most significant bit down: `fieldLayout(["op", 4], ["offset", 12, "signed"])`. The pieces
 * of a split value are named for the bits of it that they hold, as in `imm[11:5]` or `imm[12]`; only the top one is signed.
 */
export function fieldLayout<const Name extends string>(
  ...widths: (readonly [name: Name, bits: number, reading?: "signed"])[]
): Field<WithValues<Name>>[] {
  let shift = widths.reduce((total, [, bits]) => total + bits, 0);
  return widths.map(([name, bits, reading]) => {
    shift -= bits;
    const [, value, from] = /^(.+)\[(?:\d+:)?(\d+)\]$/.exec(name) ?? [];
    const pieceOf = value === undefined ? undefined : { name: value as WithValues<Name>, from: Number(from) };
    return { name, shift, bits, signed: reading === "signed", pieceOf };
  });
}

/** Each value is cut to its field. Fields given no value take the form's fixed one, or 0. */
export function pack<Name extends string>(form: InstructionForm<Name>, values: Partial<FieldValues<Name>>): number {
  let word = 0;
  for (const { name, shift, bits, pieceOf } of form.fields) {
    const whole = pieceOf && values[pieceOf.name];
    const value = pieceOf && whole !== undefined ? whole >> pieceOf.from : (values[name] ?? form.fixed[name] ?? 0);
    word |= unsigned(value, bits) << shift;
  }
  return word >>> 0;
}

/** The value of each field, and of each split value. */
export function unpack<Name extends string>(form: InstructionForm<Name>, word: number): Readonly<FieldValues<Name>> {
  const values = {} as FieldValues<Name>;
  for (const { name, shift, bits, signed: isSigned, pieceOf } of form.fields) {
    values[name] = (isSigned ? signed : unsigned)(word >>> shift, bits);
    if (pieceOf) values[pieceOf.name] = (values[pieceOf.name] ?? 0) + values[name] * 2 ** pieceOf.from;
  }
  return values;
}

function fixedMask({ fields, fixed }: InstructionForm): number {
  const masks = fields.map(({ name, shift, bits }) => (fixed[name] === undefined ? 0 : unsigned(-1, bits) << shift));
  return masks.reduce((all, mask) => all | mask, 0);
}

/** The first of `others` that some bits in memory would fit as well as they fit `form`. */
export function sharingBits(form: InstructionForm, others: readonly InstructionForm[]): InstructionForm | undefined {
  // Each is moved to the top of 32 bits, so that all widths compare.
  const mask = (each: InstructionForm) => fixedMask(each) << (32 - each.bits);
  const pattern = (each: InstructionForm) => pack(each, {}) << (32 - each.bits);
  const [ownMask, ownPattern] = [mask(form), pattern(form)];
  return others.find((other) => ((pattern(other) ^ ownPattern) & mask(other) & ownMask) === 0);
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
