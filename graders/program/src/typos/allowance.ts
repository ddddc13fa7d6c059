import { counted } from "@asmgrade/base";
import type { Assignment, ProgramDefinition } from "@asmgrade/course/assignment";
import { exact, type Marks, roundScore } from "@asmgrade/harness/scoring";

const USUAL_MOST = 3;

/** What an assignment's `typos` allows. */
export interface Allowance {
  /** In points, for each typo. */
  cost: number;
  most: number;
}

/** A percentage is of all the points, hidden ones too, so that a typo costs as much in `check` as in `grade`. */
export function allowanceOf({ definition: { typos, groups }, file }: Assignment<ProgramDefinition>) {
  if (!typos) return undefined;
  const total = groups.reduce((sum, { points }) => sum.add(exact(points)), exact(0));
  const cost =
    typeof typos.cost === "number" ? exact(typos.cost) : total.mul(exact(Number.parseFloat(typos.cost))).div(100);
  if (cost.gt(total)) {
    const message = `is more than the assignment's ${counted(total.valueOf(), "point")}; give a smaller cost, such as \`5%\``;
    throw file.errorAt(["typos", "cost"], message);
  }
  return { cost: cost.valueOf(), most: typos.most ?? USUAL_MOST } satisfies Allowance;
}

export function afterCost({ score, maxScore }: Marks, typos: number, { cost }: Allowance): number {
  return Math.max(0, roundScore(exact(score).sub(exact(cost).mul(typos)), exact(maxScore)).score);
}
