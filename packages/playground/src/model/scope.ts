// All the pages of one site, and in some browsers all that are opened as files, share one storage.
import { splitLines } from "@asmgrade/base";
import { hashText } from "@asmgrade/harness/random";
import { testsOf } from "@asmgrade/program-grader/core";
import type { EmbeddedAssignment } from "../embed.ts";
import { type BrowserStorage, filledIn } from "./storage.ts";

/** The number is the version of the stored format. What version 1 stored is read, and never changed. */
const ROOT = "asmgrade-playground/2/";
const VERSION_1_ROOT = "asmgrade-playground/1/";

/** The prefixes of a page's keys. */
export interface Scope {
  own: string;
  version1: string;
  /** Holds `own`, and the keys of every other assignment whose folder has the same name. */
  namesakes: string;
}

/** What tells one assignment from another. The lists hold hashes. */
interface Traits {
  title: string;
  machine: string;
  starter: number[];
  tests: number[];
}

const NO_TRAITS: Traits = { title: "", machine: "", starter: [], tests: [] };

const plain = (text: string) => text.trim().replace(/\s+/g, " ").toLowerCase();
const hashesOf = (texts: readonly string[]) => [...new Set(texts.map(plain).filter(Boolean))].map(hashText);

function traitsOf({ title, machine, starters, suite }: EmbeddedAssignment): Traits {
  const publicTests = suite ? testsOf(suite).filter(({ name }) => name !== "") : [];
  return {
    title: plain(title),
    machine,
    starter: hashesOf(starters.flatMap(({ source }) => splitLines(source))),
    // A correction seldom changes both a test's name and what it does.
    tests: hashesOf(publicTests.flatMap(({ name, check, cases }) => [name, JSON.stringify([check, cases[0]])])),
  };
}

/** Whether at least half of the shorter list is in the other. */
function areAlike(some: readonly number[], others: readonly number[]): boolean {
  const known = new Set(others);
  return 2 * some.filter((hash) => known.has(hash)).length >= Math.min(some.length, others.length);
}

function isSameAssignment(one: Traits, other: Traits): boolean {
  const isNamedAlike = one.title === other.title && one.machine === other.machine;
  const hasSameTests = one.tests.length > 0 && one.tests.join() === other.tests.join();
  return isNamedAlike && (hasSameTests || (areAlike(one.starter, other.starter) && areAlike(one.tests, other.tests)));
}

/** A page takes the id of an earlier issue of its assignment, if this browser has seen one, and records its choice. */
function assignmentId(storage: BrowserStorage, pages: string, traits: Traits): string {
  const pageId = hashText(JSON.stringify(traits)).toString(36);
  const recordAt = (key: string) => filledIn(storage.read(key), { id: "", ...NO_TRAITS });
  const recorded = recordAt(pages + pageId).id;
  if (recorded) return recorded;
  const earlier = storage.keysUnder(pages).map(recordAt);
  const id = earlier.find((page) => isSameAssignment(page, traits))?.id || pageId;
  storage.write(pages + pageId, { id, ...traits });
  return id;
}

export function scopeOf(storage: BrowserStorage, assignment?: EmbeddedAssignment): Scope {
  const place = assignment ? `assignments/${assignment.name}/` : "machines/";
  const namesakes = ROOT + place;
  const own = assignment
    ? `${namesakes}${assignmentId(storage, `${namesakes}pages/`, traitsOf(assignment))}/`
    : namesakes;
  return { own, version1: VERSION_1_ROOT + place, namesakes };
}
