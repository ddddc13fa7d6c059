// Two programs may give the same wrong answers for different reasons. What their runs do tells them apart.
import { type Accesses, accessesOf } from "./accesses.ts";
import type { CaseRunner, Outcome } from "./outcome.ts";
import type { Case } from "./suite.ts";

/** Things that a run may do, whatever the program's layout, each with whether it does. What is unknown is left out. */
export type Traits = Record<string, boolean>;

/** What a program does on a case that it fails. Exported assignments store this in their fingerprints. */
export interface Conduct {
  traits: Traits;
  /** Of a watched run: a digit for each input, which is 1 if it was read. `due` is what the solution reads. */
  reads?: { actual: string; due: string };
}

const digitsOf = ({ reads }: Accesses) => reads.map((isRead) => (isRead ? 1 : 0)).join("");

/** The inputs that a program reads, unless its run is too long to watch. */
export function readsOf({ program, rules }: Pick<CaseRunner, "program" | "rules">, testCase: Case): string | undefined {
  const accesses = accessesOf(program, rules, testCase);
  return accesses && !accesses.isCutShort ? digitsOf(accesses) : undefined;
}

function ruleTraits({ endedBadly, violations }: Outcome): Traits {
  return endedBadly ? {} : Object.assign({}, ...violations.map(({ traits }) => traits?.()));
}

function accessTraits({ ending, endedBadly, values }: Outcome, accesses: Accesses, due: string): Traits {
  const { reads, wrote, isCutShort } = accesses;
  const readsMore = reads.some((isRead, index) => isRead && due[index] !== "1");
  // A slow run may yet do what it has not done so far. An endless one is taken as it is.
  if (isCutShort && ending?.stop.reason !== "step-limit") return readsMore ? { readsMore } : {};
  const readsLess = reads.some((isRead, index) => !isRead && due[index] === "1");
  const traits: Traits = readsMore || !reads.includes(undefined) ? { readsMore, readsLess } : { readsLess };
  const wrong = endedBadly ? [] : values.filter(({ matches }) => !matches);
  if (wrong.length > 0) traits.leavesUnwritten = wrong.some(({ cell }) => !wrote(cell));
  return traits;
}

/** What can be told without another run. */
export function conductByRules(outcome: Outcome): Conduct {
  return { traits: ruleTraits(outcome) };
}

/** Without the solution's reads, the program's own are taken as due, and others are measured against those. */
export function watchedConduct(runner: CaseRunner, testCase: Case, solutionReads: string | undefined): Conduct {
  const outcome = runner.outcome(testCase);
  const accesses = accessesOf(runner.program, runner.rules, testCase);
  if (!accesses) return conductByRules(outcome);
  const actual = digitsOf(accesses);
  const due = solutionReads ?? actual;
  return { traits: { ...ruleTraits(outcome), ...accessTraits(outcome, accesses, due) }, reads: { actual, due } };
}

/** Each trait that some failure showed, with whether every such failure has it. One that comes and goes explains none. */
export function commonTraits(conducts: readonly Conduct[]): Traits {
  const common: Traits = {};
  for (const [name, holds] of conducts.flatMap(({ traits }) => Object.entries(traits))) {
    common[name] = holds && common[name] !== false;
  }
  return common;
}
