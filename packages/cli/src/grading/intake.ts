import type { Assignment } from "@asmgrade/course/assignment";
import { samplesOf } from "@asmgrade/course/samples";
import { type FoundSubmissions, findSubmissions } from "@asmgrade/course/submissions";
import { tell } from "../console.ts";
import { type GradeRequest, ownPaths } from "./flags.ts";

export interface Intake extends FoundSubmissions {
  /** By id. `submissions` holds an empty one for each of them. */
  absent: ReadonlySet<string>;
  /** How many submissions fit nobody on the roster. */
  unjoined: number;
}

/** The submissions, joined with the roster if there is one. */
export async function takeIn(assignment: Assignment, request: GradeRequest): Promise<Intake> {
  const { submissions: path, layout, roster } = request;
  if (path === undefined) tell(`No submissions were given, so this grades the samples of ${assignment.name}.`);
  const leaveOut = [...ownPaths(request), assignment.folder];
  const found = path === undefined ? await samplesOf(assignment) : await findSubmissions(path, { layout, leaveOut });
  if (roster === undefined) return { ...found, absent: new Set(), unjoined: 0 };
  const { joinRoster, readRoster } = await import("@asmgrade/course/policy");
  const { submissions, absent, unjoined, notices } = joinRoster(found.submissions, await readRoster(roster));
  return {
    ...found,
    submissions,
    absent: new Set(absent),
    unjoined: unjoined.length,
    notices: [...found.notices, ...notices],
  };
}
