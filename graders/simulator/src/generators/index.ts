import type { Machine } from "@asmgrade/machines";
import type { SourceFeature } from "@asmgrade/native-grading/features";

export { generateProgram } from "./random-program.ts";

const BY_FAMILY: Record<string, () => Promise<{ programFeatures(machine: Machine): SourceFeature[] }>> = {
  cr16: () => import("./cr16/index.ts"),
};

/** The generators of programs that are written for one machine. Each program runs to its end or halts. */
export async function programFeatures(machine: Machine): Promise<SourceFeature[]> {
  return (await BY_FAMILY[machine.family]?.())?.programFeatures(machine) ?? [];
}
