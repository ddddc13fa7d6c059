// Grades a source whose typos have only one mend: as mended where the assignment allows that, else as it is.

import { type GraderOptions, type Grading, messageOf } from "@asmgrade/harness";
import type { Typos } from "@asmgrade/harness/result";
import type { Marks } from "@asmgrade/harness/scoring";
import type { Program } from "../core/program.ts";
import { type Allowance, afterCost } from "./allowance.ts";
import { type Mended, mendTypos } from "./mend.ts";
import { asWritten, chargeComment, firstLineOf, wasMended, wouldScore } from "./wording.ts";

export { allowanceOf } from "./allowance.ts";

export interface TypoRules extends Pick<GraderOptions, "beforeDiagnosis"> {
  allowance: Allowance | undefined;
  /** The labels that the tests need. */
  labels: readonly string[];
  grade(program: Program): Promise<Grading>;
  /** The same marks, with nothing explained. */
  mark(program: Program): Promise<Marks>;
}

interface Marked extends Mended {
  marks: Marks;
}

async function markedMends(written: Program, { labels, mark }: TypoRules): Promise<Marked[]> {
  const marked: Marked[] = [];
  for (const mended of mendTypos(written, labels)) marked.push({ ...mended, marks: await mark(mended.program) });
  return marked;
}

function typosOf({ program, mends, marks }: Marked, allowed: boolean): Typos {
  return { file: program.file, mends: mends.map(({ edits }) => ({ edits })), score: marks.score, allowed };
}

/** The first with the best score, if that beats `toBeat`. So labels are renamed only where that is worth its cost. */
function bestOf(marked: readonly Marked[], toBeat: number, scoreOf: (one: Marked) => number): Marked | undefined {
  const top = Math.max(toBeat, ...marked.map(scoreOf));
  return top > toBeat ? marked.find((one) => scoreOf(one) === top) : undefined;
}

async function gradeMended(written: Program, marked: Marked, allowance: Allowance, rules: TypoRules): Promise<Grading> {
  const { program } = marked;
  const mends = marked.mends.toSorted((a, b) => firstLineOf(a) - firstLineOf(b));
  const grading = await rules.grade(program);
  const score = afterCost(grading, mends.length, allowance);
  const charge = {
    kind: "typos",
    from: grading.score,
    to: score,
    comment: chargeComment(mends, allowance.cost),
  } as const;
  return {
    ...grading,
    score,
    notices: [...mends.map((mend) => wasMended(program.file, mend, allowance.cost)), ...grading.notices],
    sources: grading.sources.map((view) => asWritten(view, written, mends)),
    ...(allowance.cost > 0 && { adjustments: [charge] }),
    typos: typosOf(marked, true),
  };
}

/** Tells the instructor of any mends that would raise the score, and that the assignment does not allow. */
function withOffer(grading: Grading, refused: readonly Marked[], allowance?: Allowance): Grading {
  const toBeat = grading.typos?.score ?? grading.score;
  const best = bestOf(refused, toBeat, ({ marks }) => marks.score);
  if (!best) return { ...grading, ...(!grading.typos && refused[0] && { typos: typosOf(refused[0], false) }) };
  const notice = wouldScore(best.program.file, best.mends, `${best.marks.score} of ${best.marks.maxScore}`, allowance);
  return { ...grading, notices: [...grading.notices, notice], typos: grading.typos ?? typosOf(best, false) };
}

export async function gradeWithTypos(written: Program, rules: TypoRules): Promise<Grading> {
  const { allowance } = rules;
  if (!allowance) {
    const grading = await rules.grade(written);
    // No mark rests on the mends here, so a failure of ours must not take the mark away.
    const mark = async (program: Program) => {
      await rules.beforeDiagnosis?.();
      return rules.mark(program);
    };
    return markedMends(written, { ...rules, mark }).then(
      (marked) => withOffer(grading, marked),
      (cause) => {
        const message = `The marks stand, but typos could not be looked for: ${messageOf(cause)}`;
        return { ...grading, notices: [...grading.notices, { code: "undiagnosed", message, hidden: true }] };
      },
    );
  }
  const marked = await markedMends(written, rules);
  const allowed = marked.filter(({ mends }) => mends.length <= allowance.most);
  // A program that cannot run has nothing to lose, and its author learns more from the mended one.
  const toBeat = allowed.length === 0 || written.loadError ? -1 : (await rules.mark(written)).score;
  const best = bestOf(allowed, toBeat, ({ marks, mends }) => afterCost(marks, mends.length, allowance));
  const grading = await (best ? gradeMended(written, best, allowance, rules) : rules.grade(written));
  return withOffer(grading, marked.slice(allowed.length), allowance);
}
