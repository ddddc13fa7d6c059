import type { Repair } from "@asmgrade/harness/result";
import type { Marks, Scope } from "@asmgrade/harness/scoring";
import { marksOf } from "../core/marks.ts";
import type { CaseRunner } from "../core/outcome.ts";
import type { Program } from "../core/program.ts";
import { type Suite, testsOf, testsWithin } from "../core/suite.ts";
import { Evidence } from "./evidence.ts";
import { Goal } from "./goal.ts";
import { search } from "./search.ts";
import { Source } from "./source.ts";
import { repairOf } from "./wording.ts";

export { Evidence };

/** Each candidate is assembled whole, so the work that is allowed would try next to none of a longer program. */
const MOST_LINES = 10_000;
const MOST_INSTRUCTIONS = 2000;

/** A program that has been marked, with the runs that did it. */
export interface Graded {
  runner: CaseRunner;
  suite: Suite;
  scope: Scope & { repair?: boolean };
  marks: Marks;
}

/** Repairs of one fault, each in another place. After a partial one, the next round goes on from the likeliest. */
export interface Round {
  repairs: [Repair, ...Repair[]];
  /** What the likeliest makes of the program, and the tests that then pass for the first time. */
  program: Program;
  mended: string[];
}

const passedIn = ({ tests }: Marks) => tests.filter(({ status }) => status === "passed").map(({ name }) => name);

function mnemonicsExpected(suite: Suite): Set<string> {
  const named = testsOf(suite).flatMap(({ check }) =>
    [check?.allowed, check?.required, check?.needed].flatMap((names) => names ?? []),
  );
  return new Set([...named, ...(suite.reference?.mnemonics ?? [])].map((name) => name.toLowerCase()));
}

/** Every claim comes from marking the repaired program as any other. */
export async function findRepairs({ runner, suite, scope, marks }: Graded, evidence: Evidence): Promise<Round[]> {
  const { lines, placements } = runner.program.assembly;
  const instructions = placements.filter(({ kind }) => kind === "instruction");
  if (Math.max(lines.length, placements.length) > MOST_LINES || instructions.length > MOST_INSTRUCTIONS) return [];
  let passed = passedIn(marks);
  const goal = new Goal(suite, testsWithin(suite, scope), passed, runner, evidence);
  const publicTests = testsWithin(suite, { publicOnly: true }).map(({ name }) => name);
  const rounds: Round[] = [];
  for (const found of search(goal, new Source(runner.program, mnemonicsExpected(suite)))) {
    const claims = [];
    for (const { changes, runner } of found) {
      const after = passedIn(await marksOf(runner, suite, scope));
      const mended = after.filter((name) => !passed.includes(name));
      if (mended.length === 0 || !passed.every((name) => after.includes(name))) continue;
      const isHiddenOnly = !mended.some((name) => publicTests.includes(name));
      const claim = {
        mended,
        isHiddenOnly,
        isPartial: after.length < marks.tests.length,
        isLater: rounds.length > 0,
        ...scope,
      };
      claims.push({ repair: repairOf(changes, claim), program: runner.program, mended });
    }
    const [first, ...others] = claims;
    if (!first) break;
    rounds.push({
      repairs: [first.repair, ...others.map(({ repair }) => repair)],
      program: first.program,
      mended: first.mended,
    });
    passed = [...passed, ...first.mended];
  }
  return rounds;
}
