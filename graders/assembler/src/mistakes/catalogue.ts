import type { Machine } from "@asmgrade/machines";
import { isRegisterCheck, NEVER_REFUSES, uncheckedRange } from "./common/checks.ts";
import { INTEL_HEX_MISTAKES } from "./common/intel-hex.ts";
import { DUPLICATE_LABEL, FORWARD_REFERENCES, UNDEFINED_LABEL } from "./common/labels.ts";
import type { Catalogue, Mistake } from "./common/mistake.ts";
import { DECIMAL_AS_HEX, NEGATIVE_LOST, NEGATIVE_REFUSED } from "./common/numbers.ts";

const BY_FAMILY: Record<string, () => Promise<{ catalogue(machine: Machine): Catalogue }>> = {
  cr16: () => import("./cr16.ts"),
  mips: () => import("./mips.ts"),
  reptile: () => import("./reptile.ts"),
  s2: () => import("./s2.ts"),
  sic: () => import("./sic.ts"),
  sicxe: () => import("./sic.ts"),
};

/** What an assembler for any machine can get wrong. */
const universal = (machine: Machine): Mistake[] => [
  DUPLICATE_LABEL,
  UNDEFINED_LABEL,
  ...FORWARD_REFERENCES,
  uncheckedRange(
    "Your assembler does not check that numbers are in range.",
    (check) => !isRegisterCheck(machine, check),
  ),
  NEVER_REFUSES,
  DECIMAL_AS_HEX,
  NEGATIVE_LOST,
  NEGATIVE_REFUSED,
  ...INTEL_HEX_MISTAKES,
];

/** Every known mistake of an assembler for a machine. */
export async function catalogueOf(machine: Machine): Promise<Catalogue> {
  const own = (await BY_FAMILY[machine.family]?.())?.catalogue(machine);
  return { ...own, mistakes: [...(own?.mistakes ?? []), ...universal(machine)] };
}
