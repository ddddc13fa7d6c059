import { groupBy } from "@asmgrade/base";
import type { Identity, Person } from "../submissions/submission.ts";

/** Someone known from a submission. */
export type Claimant = Person & { id: string };

export interface Pairing<P> {
  student?: P;
  /** It could be any of these, or is one of several claims to the only one. */
  candidates?: P[];
}

interface Clue {
  claims(claimant: Claimant): (string | undefined)[];
  labels(person: Person & { aliases?: string[] }): (string | undefined)[];
  holds?(claimant: Claimant, person: Person): boolean;
}

const IDENTIFIERS = ["platformId", "studentId", "email", "login"] as const satisfies (keyof Identity)[];

/** Spreadsheets drop a number's leading zeros, and may add `.0`. */
export function identifierKey(value: string): string {
  const digits = /^(\d+)(\.0+)?$/.exec(value)?.[1];
  return digits === undefined ? value.toLowerCase() : digits.replace(/^0+(?=\d)/, "");
}

function wordsOf(name = ""): string[] {
  const folded = name.normalize("NFKD").replace(/[\u0300-\u036F'’]/g, "");
  return folded.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** A name run together, without case, accents or punctuation. */
export function nameKey(name: string | undefined): string {
  return wordsOf(name).join("");
}

/** A name run together, starting from each of its words in turn, since the family name may come first or last. */
export function spellings(name: string | undefined): string[] {
  const words = wordsOf(name).slice(0, 12);
  return words.map((_, at) => [...words.slice(at), ...words.slice(0, at)].join(""));
}

function mailbox(email: string | undefined): string | undefined {
  return email?.split("@")[0];
}

export function sameName(claimant: Person, person: Person): boolean {
  return spellings(person.name).includes(nameKey(claimant.name));
}

/** Whether two names could be one person's: a word is shared, or a name is not known. */
export function namesMayAgree(a: string | undefined, b: string | undefined): boolean {
  const words = wordsOf(a);
  return !a || !b || wordsOf(b).some((word) => words.includes(word));
}

function nothingContradicts({ identity: ours }: Person, { identity: theirs }: Person): boolean {
  return IDENTIFIERS.every((kind) => {
    const [a, b] = [ours?.[kind], theirs?.[kind]];
    return !a || !b || identifierKey(a) === identifierKey(b);
  });
}

/** The surest first. */
const CLUES: Clue[] = [
  ...IDENTIFIERS.map(
    (kind): Clue => ({ claims: ({ identity }) => [identity?.[kind]], labels: ({ identity }) => [identity?.[kind]] }),
  ),
  {
    // A roster's `ID` may be the platform's number or a different count altogether, so the name must agree too.
    claims: ({ identity }) => [identity?.platformId],
    labels: ({ identity }) => [identity?.studentId],
    holds: sameName,
  },
  {
    claims: ({ id, identity }) => [id, identity?.login],
    labels: ({ identity: { studentId, login, email } = {} }) => [studentId, login, email],
  },
  {
    claims: ({ id, identity }) => [id, identity?.login, mailbox(identity?.email)],
    labels: ({ identity: { login, email } = {} }) => [login, mailbox(email)],
    holds: nothingContradicts,
  },
  {
    claims: ({ id, identity }) => [id, identity?.login, identity?.email],
    labels: ({ aliases = [] }) => aliases,
  },
  {
    claims: ({ id, name }) => [nameKey(name ?? id)],
    labels: ({ name }) => spellings(name),
    holds: nothingContradicts,
  },
];

export function keysOf(values: (string | undefined)[]): string[] {
  return [...new Set(values.flatMap((value) => (value ? identifierKey(value) : [])))];
}

function finder<P extends Person>(clue: Clue, people: readonly P[]): (claimant: Claimant) => P[] {
  const labelled = people.flatMap((person) => keysOf(clue.labels(person)).map((key) => ({ key, person })));
  const index = groupBy(labelled, ({ key }) => key);
  return (claimant) => {
    const found = keysOf(clue.claims(claimant)).flatMap((key) => index.get(key)?.map(({ person }) => person) ?? []);
    const fitting = [...new Set(found)].filter((person) => clue.holds?.(claimant, person) ?? true);
    if (fitting.length < 2) return fitting;
    // `007` and `7` are two students if the list has both.
    const claims = clue.claims(claimant);
    const same = fitting.filter((person) => clue.labels(person).some((label) => label && claims.includes(label)));
    return same.length > 0 ? same : fitting;
  };
}

/** Pairs each claimant with one person, and each person with one claimant. It never chooses between two. */
export function matchPeople<P extends Person>(claimants: Claimant[], people: readonly P[]): Map<Claimant, Pairing<P>> {
  const pairings = new Map<Claimant, Pairing<P>>();
  const claimed = new Set<P>();
  for (const clue of CLUES) {
    const find = finder(clue, people);
    const open = claimants.filter((claimant) => !pairings.has(claimant));
    const claims = open.map((claimant) => ({ claimant, candidates: find(claimant) }));
    const wanted = claims.flatMap(({ candidates }) => candidates);
    const rivals = groupBy(wanted, (person) => person);
    for (const { claimant, candidates } of claims) {
      const [person, other] = candidates;
      if (!person) continue;
      const isContested = other || claimed.has(person) || rivals.get(person)?.length !== 1;
      pairings.set(claimant, isContested ? { candidates } : { student: person });
    }
    for (const person of rivals.keys()) claimed.add(person);
  }
  return pairings;
}

/** One claimant for each person behind a submission. */
export function claimantsOf<S extends Claimant & { members?: Person[] }>(source: S): (Claimant & { source: S })[] {
  return (source.members ?? [source]).map(({ name, identity }) => ({ id: source.id, name, identity, source }));
}
