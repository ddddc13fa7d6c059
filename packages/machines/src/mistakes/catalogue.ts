import type { InstructionForm } from "@asmgrade/assembler";
import type { Machine } from "../machine.ts";
import { NEVER_REFUSES, uncheckedRange } from "./checks.ts";
import { INTEL_HEX_MISTAKES } from "./intel-hex.ts";
import { DUPLICATE_LABEL, FORWARD_REFERENCES, UNDEFINED_LABEL } from "./labels.ts";
import type { Catalogue, Mistake } from "./mistake.ts";
import { DECIMAL_AS_HEX, NEGATIVE_LOST, NEGATIVE_REFUSED } from "./numbers.ts";
import { swappingFields } from "./words.ts";

/** `choose` names the two fields that change places in a form, if any do. */
export function swappedFields(
  message: string,
  choose: (form: InstructionForm) => readonly string[] | undefined,
): Mistake {
  const hint = "The order of the operands in the source need not be the order of the fields in the word.";
  return { id: "swapped-fields", message, hint, shows: "output", variations: [swappingFields(choose)] };
}

/** What an assembler for any machine can get wrong. */
const UNIVERSAL: readonly Mistake[] = [
  DUPLICATE_LABEL,
  UNDEFINED_LABEL,
  ...FORWARD_REFERENCES,
  uncheckedRange(
    "Your assembler does not check that numbers are in range.",
    ({ range }) => !/register/.test(range.what),
  ),
  NEVER_REFUSES,
  DECIMAL_AS_HEX,
  NEGATIVE_LOST,
  NEGATIVE_REFUSED,
  ...INTEL_HEX_MISTAKES,
];

/** Every known mistake of an assembler for a machine. */
export async function catalogueOf(machine: Machine): Promise<Catalogue> {
  const own = await machine.mistakes?.();
  return { ...own, mistakes: [...(own?.mistakes ?? []), ...UNIVERSAL] };
}
