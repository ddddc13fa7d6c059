import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Assignment } from "@asmgrade/course/assignment";
import type { Ruling } from "@asmgrade/course/policy";
import type { Submission } from "@asmgrade/course/submissions";
import { counted } from "@asmgrade/formats";
import { applyRuling } from "@asmgrade/harness/policy";
import type { Notice, SubmissionResult } from "@asmgrade/harness/result";
import { tell } from "../console.ts";
import type { GradeRequest } from "./flags.ts";
import type { Intake } from "./intake.ts";

/** The overrides file that an output folder holds, if any. */
export function overridesIn(out: string): string | undefined {
  return ["overrides.yaml", "overrides.yml"].map((name) => join(out, name)).find(existsSync);
}

async function readRulings(
  { definition: { deadline }, file }: Assignment,
  overridesPath: string | undefined,
  { submissions, absent }: Intake,
  maxScore: number,
): Promise<{ rulings: ReadonlyMap<string, Ruling>; notices: string[] }> {
  if (!deadline && overridesPath === undefined) return { rulings: new Map(), notices: [] };
  const { readDeadline, readOverrides, rulingsFor } = await import("@asmgrade/course/policy");
  return rulingsFor(submissions, {
    deadline: deadline && readDeadline(deadline, file),
    overrides: overridesPath === undefined ? undefined : readOverrides(overridesPath, maxScore),
    absent,
  });
}

function absenceNotices({ unjoined }: Intake): Notice[] {
  const doubt = `Their work may be among the ${counted(unjoined, "submission")} that matched nobody on the roster.`;
  return [
    { message: "No submission was found for this student." },
    ...(unjoined > 0 ? [{ message: doubt, needsReview: true, hidden: true }] : []),
  ];
}

export interface CoursePolicy {
  notices: string[];
  /** The result of record: who it is from, with any late penalty and override. */
  finalise(result: SubmissionResult, submission: Submission): SubmissionResult;
}

export async function coursePolicy(
  assignment: Assignment,
  request: GradeRequest,
  intake: Intake,
  maxScore: number,
): Promise<CoursePolicy> {
  const inFolder = overridesIn(request.out);
  const path = request.overrides ?? inFolder;
  const { rulings, notices } = await readRulings(assignment, path, intake, maxScore);
  const passedOver = path && inFolder && resolve(inFolder) !== resolve(path) ? `, not those in ${inFolder}` : "";
  if (path) tell(`Applying the overrides in ${path}${passedOver}.`);
  return {
    notices,
    finalise(result, { id, members, submittedAt }) {
      const absence = intake.absent.has(id) && { absent: true, notices: absenceNotices(intake) };
      return applyRuling({ ...result, members, submittedAt, ...absence }, rulings.get(id));
    },
  };
}
