import { existsSync } from "node:fs";
import { join } from "node:path";
import { counted, groupBy, listed, quoted } from "@asmgrade/base";
import type { Assignment } from "@asmgrade/course/assignment";
import type { Ruling } from "@asmgrade/course/policy";
import type { Submission } from "@asmgrade/course/submissions";
import type { Notice, SubmissionResult } from "@asmgrade/harness/result";
import { realPath } from "../files.ts";
import type { Intake } from "../intake.ts";
import type { Settings } from "../options.ts";
import { applyRuling } from "./apply-ruling.ts";

/** The overrides files that an output folder holds. */
export function overridesIn(out: string): string[] {
  return ["overrides.yaml", "overrides.yml"].map((name) => join(out, name)).filter(existsSync);
}

/** The files to apply, each once. `--overrides` takes the place of the output folder's own, which is then reported. */
function overridesFiles({ out, overrides }: Settings): { paths: string[]; notices: string[] } {
  const inFolder = overridesIn(out);
  const files = groupBy(overrides.length > 0 ? overrides : inFolder.slice(0, 1), realPath);
  const paths = [...files.values()].map(([first]) => first);
  const notices = inFolder
    .filter((path) => !files.has(realPath(path)))
    .map(
      (path) =>
        `The overrides in ${path} were not applied, only those in ${listed(paths, "and")}. ` +
        "To apply them too, give each file its own --overrides.",
    );
  return { paths, notices };
}

async function readRulings(
  { definition: { deadline }, file }: Assignment,
  overridesPaths: readonly string[],
  { submissions, absent }: Intake,
  maxScore: number,
): Promise<{ rulings: ReadonlyMap<string, Ruling>; notices: string[] }> {
  if (!deadline && overridesPaths.length === 0) return { rulings: new Map(), notices: [] };
  const { readDeadline, readOverrides, rulingsFor } = await import("@asmgrade/course/policy");
  return rulingsFor(submissions, {
    deadline: deadline && readDeadline(deadline, file),
    overrides: overridesPaths.flatMap((path) => readOverrides(path, maxScore)),
    absent,
  });
}

function absenceNotices({ unjoined }: Intake): Notice[] {
  const message = `Their work may be among the ${counted(unjoined, "submission")} that matched nobody on the roster.`;
  return [
    { message: "No submission was found for this student." },
    ...(unjoined > 0 ? [{ message, needsReview: true, hidden: true }] : []),
  ];
}

/** The points that were lost may be in a file that a later upload was taken to replace. */
function passedOverNotices({ score, maxScore }: SubmissionResult, files: string[] = []): Notice[] {
  if (files.length === 0 || score === null || score >= maxScore) return [];
  const more = files.length > 1 ? ` and ${counted(files.length - 1, "other file")}` : "";
  const message = `A later upload was graded in place of ${quoted(files[0] ?? "")}${more}, but may have been meant to go with it.`;
  return [{ message, needsReview: true }];
}

export async function coursePolicy(assignment: Assignment, settings: Settings, intake: Intake, maxScore: number) {
  const files = overridesFiles(settings);
  const { rulings, notices } = await readRulings(assignment, files.paths, intake, maxScore);
  if (files.paths.length > 0) settings.onMessage(`Applying the overrides in ${listed(files.paths, "and")}.`);
  return {
    notices: [...files.notices, ...notices],
    /** The result of record: who it is from, with any late penalty and override. */
    finalise(result: SubmissionResult, { id, members, submittedAt, passedOver }: Submission): SubmissionResult {
      const notices = [...result.notices, ...passedOverNotices(result, passedOver)];
      const absence = intake.absent.has(id) && { absent: true, notices: absenceNotices(intake) };
      return applyRuling({ ...result, notices, members, submittedAt, ...absence }, rulings.get(id));
    },
  };
}
