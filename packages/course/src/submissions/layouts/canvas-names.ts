import { groupBy } from "@asmgrade/base";
import type { Entry } from "../entry.ts";
import { LIMITS } from "../limits.ts";
import { type Hints, isNamed, type Person } from "../submission.ts";
import type { Part } from "./parts.ts";

/** One way to read a name in a Canvas download. */
export interface CanvasName extends Part {
  name: string;
  /** Undefined under anonymous marking. */
  userId?: string;
  late: boolean;
  /** Canvas numbers uploads in order. Typed work has no number. One from another site has about 18 digits. */
  upload?: bigint;
  /** What decided, if the name could be read in another way too. */
  settledBy?: Evidence;
}

export type Evidence = "ids" | "files" | "guess";
type Readings = CanvasName[];

const WORK = String.raw`(?:(?<upload>[1-9]\d*)_(?<file>.+)|(?<typed>text|link)\.html)$`;
const ANONYMOUS = new RegExp(`^(?<late>LATE_)?anon_(?<anonymous>[A-Za-z0-9]+)_${WORK}`, "s");
const FIRST = new RegExp(String.raw`^(?<name>[^\sA-Z]*?)(?<late>_LATE)?_(?<userId>[1-9]\d*)_${WORK}`, "s");
const AFTER_NUMBER = new RegExp(String.raw`^(?<userId>[1-9]\d*)_${WORK}`, "s");
const GROUP_WORD = /(team|group|grp|pair|section|table|lab|project)_[\d_]+$/;
const LEAST_REAL_ID = 100;
/** Canvas joins up a number between two underscores, so few of a name's own can stand before the ids. */
const MOST_READINGS = 3;

function nameFrom(entry: Entry, groups: Record<string, string | undefined>): CanvasName {
  const { name = "", userId, anonymous, late, upload, file, typed } = groups;
  return {
    entry,
    owner: userId ?? `anon_${anonymous}`,
    name,
    userId,
    late: late !== undefined,
    upload: upload === undefined ? undefined : BigInt(upload),
    file: file ?? `${typed}.html`,
  };
}

/** A group's name may end in a number and a file's may start with one, so the ids may be any two of the numbers. */
function readingsOf(entry: Entry): Readings {
  const groups = FIRST.exec(entry.name)?.groups;
  const readings = groups ? [nameFrom(entry, groups)] : [];
  for (let last = readings[0]; last?.upload && !last.late && readings.length < MOST_READINGS; ) {
    const name = `${last.name}_${last.userId}`;
    const later = AFTER_NUMBER.exec(entry.name.slice(name.length + 1))?.groups;
    last = later && nameFrom(entry, { ...later, name });
    if (last) readings.push(last);
  }
  return readings;
}

/** A roster's own ids count only if the names that are clear show them to be Canvas's. */
export function usersOf({ people = [] }: Hints, clear: readonly CanvasName[]): Map<string | undefined, Person[]> {
  const byStudentId = groupBy(people, ({ identity }) => identity?.studentId);
  const areCanvas = 2 * clear.filter(({ userId }) => byStudentId.has(userId)).length >= clear.length;
  return groupBy(people, ({ identity }) => identity?.platformId ?? (areCanvas ? identity?.studentId : undefined));
}

function median(numbers: number[]): number {
  return numbers.sort((a, b) => a - b)[numbers.length >> 1] ?? 1;
}

/** The readings that have the highest score. */
function best(readings: Readings, score: (reading: CanvasName) => number | boolean): Readings {
  const scores = readings.map((reading) => Number(score(reading)));
  return readings.filter((_, at) => scores[at] === Math.max(...scores));
}

type Test = (readings: Readings) => Readings;

/** A group's number may be some user's too, so the first number proves little unless the name is that user's. */
function byIds(users: ReadonlyMap<string | undefined, Person[]>): Test {
  return (readings) => {
    const named = readings.filter(({ userId, name }) => isNamed(users.get(userId), name));
    const later = readings.slice(1).findLast(({ userId }) => users.has(userId));
    return named.length > 0 ? named : later ? [later] : readings;
  };
}

/** A student's several files share a name and a user id, and differ in their upload ids. */
function bySiblings(all: Readings[]): Test {
  const key = ({ name, userId }: CanvasName) => `${name} ${userId}`;
  const uploads = new Map(
    [...groupBy(all.flat(), key)].map(([owner, names]) => [owner, new Set(names.map(({ upload }) => upload)).size]),
  );
  return (readings) => best(readings, (reading) => (uploads.get(key(reading)) ?? 0) > 1);
}

/** A user has one name, and the ids of one class are alike in size. */
function byNumbers(settled: CanvasName[]): Test {
  const names = new Map(settled.map(({ userId, name }) => [userId, name]));
  const usualUser = median(settled.map(({ userId }) => Number(userId)));
  const usualUpload = median(settled.flatMap(({ upload }) => (upload ? Number(upload) : [])));
  const nearness = ({ userId, upload }: CanvasName) =>
    -Math.abs(Math.log(Number(userId) / usualUser)) - Math.abs(Math.log(Number(upload ?? usualUpload) / usualUpload));
  return (readings) => {
    const possible = best(readings, ({ userId, name }) => (names.get(userId) ?? name) === name);
    return settled.length > 0 ? best(possible, nearness) : readings;
  };
}

export function hasRealIds({ userId, upload }: CanvasName): boolean {
  return Number(userId) >= LEAST_REAL_ID && (upload ?? LEAST_REAL_ID) >= LEAST_REAL_ID;
}

/** With nothing else to go by: ids are long, and a name ends in a number if it is a group's or would not be unique. */
function byLikelihood(all: Readings[]): Test {
  const users = groupBy(all.flat(), ({ name }) => name);
  const isUnique = ({ name, userId }: CanvasName) => {
    const namesakes = users.get(name) ?? [];
    return namesakes.length < 2 || [namesakes[0], namesakes.at(-1)].every((other) => other?.userId === userId);
  };
  return (readings) => {
    const real = readings.filter(hasRealIds);
    const likely = best(best(real, isUnique), ({ name }) => GROUP_WORD.test(name));
    return (likely.length > 0 ? likely : readings).slice(0, 1);
  };
}

function settle(all: Readings[], settledBy: Evidence, test: Test): Readings[] {
  return all.map((readings) =>
    readings.length > 1 ? test(readings).map((name) => ({ ...name, settledBy })) : readings,
  );
}

/** Reads each entry that is named as Canvas names them, weighing each name against the hints and the others. */
export function readNames(entries: Entry[], hints: Hints): Map<Entry, CanvasName> {
  const files = entries.filter(({ kind, name }) => kind !== "folder" && name.length <= LIMITS.pathBytes);
  const clearOf = (all: Readings[]) => all.filter(({ length }) => length === 1).flat();
  const named = files.map(readingsOf).filter(({ length }) => length > 0);
  const users = usersOf(hints, clearOf(named));
  const isKnown = (readings: Readings) => readings.some(({ userId }) => users.has(userId));
  // Marking is anonymous for all or for none, and otherwise `anon` is a group's name.
  const isAnonymous = (entry: Entry) => ANONYMOUS.test(entry.name);
  const others = named.filter(([first]) => first && !isAnonymous(first.entry));
  const isGroup = (readings: Readings) => others.length > 0 || isKnown(readings);
  let all = named.filter((readings) => readings.every(({ entry }) => !isAnonymous(entry)) || isGroup(readings));

  all = settle(all, "ids", byIds(users));
  all = settle(all, "files", bySiblings(all));
  all = settle(all, "files", byNumbers(clearOf(all)));
  all = settle(all, "ids", (readings) => best(readings, ({ userId }) => users.has(userId)));
  all = settle(all, "guess", byLikelihood(all));
  const names = new Map(all.flat().map((name) => [name.entry, name]));
  for (const entry of files) {
    const groups = names.has(entry) ? undefined : ANONYMOUS.exec(entry.name)?.groups;
    if (groups) names.set(entry, nameFrom(entry, groups));
  }
  return names;
}
