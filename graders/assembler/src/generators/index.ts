import type { Machine } from "@asmgrade/machines";
import type { SourceFeature } from "@asmgrade/native-grading/features";

const BY_FAMILY: Record<string, () => Promise<{ sourceFeatures(machine: Machine): SourceFeature[] }>> = {
  cr16: () => import("./cr16/index.ts"),
  mips: () => import("./mips/index.ts"),
  reptile: () => import("./reptile/index.ts"),
  s2: () => import("./s2/index.ts"),
  sic: () => import("./sic/index.ts"),
  sicxe: () => import("./sic/index.ts"),
};

/** The generators of sources for a machine's assemblers. A machine may have none. */
export async function sourceFeatures(machine: Machine): Promise<SourceFeature[]> {
  return (await BY_FAMILY[machine.family]?.())?.sourceFeatures(machine) ?? [];
}
