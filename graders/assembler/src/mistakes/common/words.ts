import type { Field, InstructionForm, Placement } from "@asmgrade/assembler";
import { joinUnits, splitUnits, unsigned } from "@asmgrade/base";
import type { Line } from "./lines.ts";
import { afterSecondPass, type Mistake, type Variation, wrongOutput } from "./mistake.ts";

/** An instruction or a data word, as it was encoded. */
export interface Encoded {
  word: number;
  placement: Placement;
  line: Line;
  addressOf(name: string): number | undefined;
}

export function fieldIn(word: number, { shift, bits }: Field): number {
  return unsigned(word >>> shift, bits);
}

export function withField(word: number, { shift, bits }: Field, value: number): number {
  return ((word & ~(unsigned(-1, bits) << shift)) | (unsigned(value, bits) << shift)) >>> 0;
}

export function fieldNamed(form: InstructionForm | undefined, wanted: string | undefined): Field | undefined {
  return form?.fields.find(({ name }) => name === wanted);
}

/** Changes what pass 2 made of each statement of up to 32 bits. Undefined leaves one as it is. */
export function rewritingWords(rewrite: (encoded: Encoded) => number | undefined): Variation {
  return afterSecondPass(({ placements, geometry }, lineAt) => {
    for (const placement of placements) {
      const { units, span, block } = placement;
      if (units.length === 0 || units.length * geometry.unitBits > 32) continue;
      const addressOf = (name: string) => block.section.symbols.get(name)?.value;
      const word = rewrite({ word: joinUnits(units, geometry), placement, line: lineAt(span.line), addressOf });
      if (word !== undefined) placement.units = splitUnits(word, units.length, geometry);
    }
  });
}

/** Changes one field wherever it occurs; with `mnemonics`, only in those. */
export function rewritingField(
  name: string,
  rewrite: (value: number, encoded: Encoded) => number,
  mnemonics?: readonly string[],
): Variation {
  return rewritingWords((encoded) => {
    const { form } = encoded.placement;
    const field = fieldNamed(form, name);
    if (!form || !field || mnemonics?.includes(form.mnemonic) === false) return undefined;
    return withField(encoded.word, field, rewrite(fieldIn(encoded.word, field), encoded));
  });
}

export function swapped(word: number, first: Field, second: Field): number {
  return withField(withField(word, first, fieldIn(word, second)), second, fieldIn(word, first));
}

/** `choose` names the two fields that change places in a form, if any do. */
export function swappedFields(
  message: string,
  choose: (form: InstructionForm) => readonly string[] | undefined,
): Mistake {
  const hint = "The order of the operands in the source need not be the order of the fields in the word.";
  const variation = rewritingWords(({ word, placement: { form } }) => {
    const [first, second] = ((form && choose(form)) ?? []).map((name) => fieldNamed(form, name));
    return first && second ? swapped(word, first, second) : undefined;
  });
  return wrongOutput("swapped-fields", message, hint, variation);
}
