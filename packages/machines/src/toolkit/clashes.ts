import { fixedMask, type InstructionForm, pack } from "@asmgrade/assembler";

export const MAX_INSTRUCTIONS = 1000;

/** The bits that identify a form and their values, moved to the top of 32 bits so that all widths compare. */
function signature(form: InstructionForm): { mask: number; pattern: number } {
  return { mask: fixedMask(form) << (32 - form.bits), pattern: pack(form, {}) << (32 - form.bits) };
}

/** The first of `others` that some bits in memory would fit as well as they fit `form`. */
export function sharingBits(form: InstructionForm, others: readonly InstructionForm[]): InstructionForm | undefined {
  const own = signature(form);
  return others.find((other) => {
    const { mask, pattern } = signature(other);
    return ((pattern ^ own.pattern) & mask & own.mask) === 0;
  });
}
