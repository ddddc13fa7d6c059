import type { Machine } from "@asmgrade/machines";
import { branchBias, type Cr16Options } from "@asmgrade/machines/cr16";
import type { SourceFeature } from "@asmgrade/native-grading/features";
import { controlPrograms } from "./control.ts";
import { dataPrograms } from "./data.ts";

/** Programs for students' simulators, which try by the table what random ones leave to chance. */
export function programFeatures({ instructions, allOptions }: Machine): SourceFeature[] {
  const options = allOptions as Cr16Options;
  const registers = { min: 0, max: Number(options.registers) - 1 };
  const named = instructions.filter(({ unnamed }) => !unnamed);
  return [...dataPrograms(named, registers), ...controlPrograms(instructions, registers, branchBias(options))];
}
