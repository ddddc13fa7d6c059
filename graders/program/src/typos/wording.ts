// What the instructor and the student are told of typos.

import { highlight } from "@asmgrade/assembler";
import { bounded, counted, type Diagnostic, listed, quoted, unique } from "@asmgrade/base";
import type { LineEdit, Notice, SourceView } from "@asmgrade/harness/result";
import type { Program } from "../core/program.ts";
import type { Allowance } from "./allowance.ts";
import type { Mend } from "./search.ts";

const EDITS_SHOWN = 2;
const WORDS_OF_CONTEXT = 4;

export const firstLineOf = ({ edits }: Mend) => edits[0]?.line ?? 0;

const points = (count: number) => counted(count, "point");

/** Both texts, without what they share far from the change, such as a comment. */
function excerpts(before: string, after: string): string[] {
  const [old = [], mended = []] = [before, after].map((text) => text.split(/\s+/));
  const start = mended.findIndex((word, index) => word !== old[index]);
  const from = Math.max(0, start - WORDS_OF_CONTEXT);
  const shared = old.toReversed().findIndex((word, index) => word !== mended.at(-1 - index));
  const dropped = Math.max(0, shared - WORDS_OF_CONTEXT);
  return [old, mended].map((words) => quoted(words.slice(from, words.length - dropped).join(" ")));
}

function describeEdit({ line, before, after = "" }: LineEdit): string {
  if (before === undefined) return `${quoted(after)} as a last line`;
  const [old, mended] = excerpts(before, after);
  return `${mended} in place of ${old} on line ${line}`;
}

function describeMend({ edits }: Mend): string {
  const { shown, more } = bounded(edits, EDITS_SHOWN);
  return listed(
    [...shown.map(describeEdit), ...(more > 0 ? [`the like on ${counted(more, "more line")}`] : [])],
    "and",
  );
}

/** For the instructor. The mark is what the assignment says that it is, so it still goes into the gradebook. */
export function wouldScore(file: string, mends: readonly Mend[], marks: string, allowance?: Allowance): Notice {
  const found = `With ${counted(mends.length, "typo")} mended, it would score ${marks}`;
  const next = allowance
    ? `The assignment allows only ${allowance.most}.`
    : "To allow typos at a cost, add `typos: { cost: 5 }` to the assignment.";
  const message = `${found}: ${mends.map(describeMend).join("; ")}. ${next}`;
  return { message, file, needsReview: true, holdsMark: false, hidden: true };
}

export function wasMended(file: string, mend: Mend, cost: number): Notice {
  const price = cost > 0 ? `This typo costs ${points(cost)}` : "This typo costs nothing";
  return { file, message: `Your program was graded with ${describeMend(mend)}. ${price}; correct it in your file.` };
}

/** It goes into the gradebook's comment too, so it stands by itself. */
export function chargeComment(mends: readonly Mend[], cost: number): string {
  const lines = unique(mends.map(firstLineOf));
  const where = `${lines.length > 1 ? "lines" : "line"} ${listed(lines.map(String), "and")}`;
  const price = mends.length > 1 ? `cost ${points(cost)} each` : `costs ${points(cost)}`;
  return `The program has ${counted(mends.length, "typo")}, on ${where}, which ${price}.`;
}

/** The mended program's listing with the student's own lines, and a warning at each typo. */
export function asWritten(view: SourceView, { assembly, machine }: Program, mends: readonly Mend[]): SourceView {
  const edited = new Set(mends.flatMap(({ edits }) => edits.map(({ line }) => line)));
  const lines = view.lines
    .slice(0, assembly.lines.length)
    .map((line, index) =>
      edited.has(index + 1) ? { ...line, tokens: highlight(assembly.lines[index] ?? "", machine.dialect) } : line,
    );
  const warnings = mends.flatMap((mend): Diagnostic[] =>
    mend.error ? [{ ...mend.error, severity: "warning", help: `it was graded with ${describeMend(mend)}` }] : [],
  );
  return { ...view, lines, diagnostics: [...warnings, ...view.diagnostics].sort((a, b) => a.line - b.line) };
}
