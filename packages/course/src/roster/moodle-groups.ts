import { groupBy, listed, plainSpacing } from "@asmgrade/base";
import type { Person } from "../submissions/submission.ts";
import { type Claimant, namesMayAgree, sameName } from "./matching.ts";
import type { Student } from "./students.ts";

type Source = Claimant & { members?: Person[] };

/** A submission as it should be matched or, as a clause, why it cannot be. */
export interface Identified<S> {
  /** With its members, if the worksheet shows it to be a group's. */
  source: S;
  whyUntried?: string;
}

const ESCAPES: Record<string, string> = { _: " ", "&": "amp;", "<": "lt;", ">": "gt;" };

/** A group's name as Moodle cleans it for a folder. */
function folderName(group: string): string {
  return group.replace(/[_&<>"`|':\\/]/g, (character) => ESCAPES[character] ?? "").trim();
}

/** What is left of a name however a version of Moodle escapes it, and whatever Windows will not have in a folder's name. */
function looseName(name: string): string {
  return name.replace(/(amp|lt|gt|quot|#0?39);|\.{2,}|[\s_&<>"`|':\\/?*]/g, "");
}

/** The name in a submission's folder. A roster may have changed its `name`, or it may be an absent student with none. */
function folderOf({ id, name, identity: { platformId, ...others } = {} }: Source): string | undefined {
  const suffix = `_${platformId}`;
  if (id.endsWith(suffix)) return plainSpacing(id.slice(0, -suffix.length));
  return Object.values(others).some(Boolean) ? undefined : name && plainSpacing(name);
}

/** Whether a folder with a participant's number is that participant's own. */
function isOwnFolder(folder: string | undefined, student: Student, hasGroups: boolean): boolean {
  if (folder === undefined || !hasGroups) return namesMayAgree(folder, student.name);
  if (sameName({ name: folder }, student)) return true;
  // Older versions give each member a folder: `<group>-<name>`.
  const prefix = `${looseName(student.group ?? "")}-`;
  return [...folder.matchAll(/-/g)].some(({ index }) => {
    const [group, member] = [folder.slice(0, index + 1), folder.slice(index + 1)];
    return looseName(group) === prefix && (member === "Participant" || namesMayAgree(member, student.name));
  });
}

/**
 * Tells groups from participants in a Moodle download, by the worksheet's `students`. A group's number looks just like
 * a participant's, and may equal some other student's.
 */
export function moodleIdentifier(students: readonly Student[]): <S extends Source>(source: S) => Identified<S> {
  const members = groupBy(students, ({ group }) => group);
  const groups = [...members.keys()].filter((group) => group !== undefined);
  const [exact, loose] = [groupBy(groups, folderName), groupBy(groups, looseName)];
  const participants = new Map(students.map((student) => [student.identity?.platformId, student]));
  return (source) => {
    const folder = folderOf(source);
    const named = folder === undefined ? undefined : (exact.get(folder) ?? loose.get(looseName(folder)));
    if (named?.length === 1) {
      return {
        source: { ...source, members: members.get(named[0])?.map(({ name, identity }) => ({ name, identity })) },
      };
    }
    if (named) {
      const choices = named.map((group) => `\`${group}\``);
      return { source, whyUntried: `Moodle gives the folders of the groups ${listed(choices, "and")} the same name` };
    }
    const number = source.identity?.platformId;
    const numbered = number === undefined ? undefined : participants.get(number);
    const name = source.name && plainSpacing(source.name);
    if (number === undefined || (numbered && isOwnFolder(name, numbered, groups.length > 0))) return { source };
    const isGroups = groups.length > 0 && folder !== undefined;
    if (isGroups) return { source, whyUntried: "the worksheet has no group of that name" };
    return { source: numbered ? { ...source, identity: { ...source.identity, platformId: undefined } } : source };
  };
}
