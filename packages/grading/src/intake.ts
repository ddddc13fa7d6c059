import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "@asmgrade/base";
import type { Assignment } from "@asmgrade/course/assignment";
import { samplesOf } from "@asmgrade/course/samples";
import { type FoundSubmissions, findSubmissions, type Person } from "@asmgrade/course/submissions";
import type { Settings } from "./options.ts";

export interface Intake extends FoundSubmissions {
  /** By id. `submissions` holds an empty one for each of them. */
  absent: ReadonlySet<string>;
  /** How many submissions fit nobody on the roster. */
  unjoined: number;
}

const rosters = () => import("@asmgrade/course/roster");

/** An anonymous worksheet names nobody, and any fault in the file is reported where it is opened to be filled. */
async function peopleIn(gradebook: string | undefined): Promise<Person[]> {
  try {
    return gradebook === undefined ? [] : (await (await rosters()).readRoster(gradebook)).students;
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}

/** The assignment names the files that it asks for in its keys, its commands and its starter. */
function expectedFiles({ definition, folder }: Assignment): string {
  const starter = join(folder, "starter");
  return JSON.stringify([definition, existsSync(join(starter, "/")) ? readdirSync(starter) : []]);
}

/** The submissions, joined with the roster if there is one. */
export async function takeIn(assignment: Assignment, settings: Settings): Promise<Intake> {
  const { submissions: path, layout, ownPaths, onMessage } = settings;
  if (path === undefined) onMessage(`No submissions were given, so this grades the samples of ${assignment.name}.`);
  const [first, ...others] = settings.roster;
  const roster = first === undefined ? undefined : await (await rosters()).readRoster(first, ...others);
  const people = [...(await peopleIn(settings.gradebook)), ...(roster?.students ?? [])];
  const hints = { people, expected: expectedFiles(assignment) };
  const leaveOut = [...ownPaths, assignment.folder];
  const found = await (path === undefined ? samplesOf(assignment) : findSubmissions(path, { layout, leaveOut, hints }));
  if (roster === undefined) return { ...found, absent: new Set(), unjoined: 0 };
  const { submissions, absent, unjoined, notices } = (await rosters()).joinRoster(found.submissions, roster);
  return {
    ...found,
    submissions,
    absent: new Set(absent),
    unjoined: unjoined.length,
    notices: [...found.notices, ...notices],
  };
}
