import type { Casebook, Theory } from "../evidence.ts";
import type { Observation, Suspect } from "../observation.ts";
import { factSuspects } from "./facts.ts";
import { fieldSuspects } from "./fields.ts";
import { refusalSuspects } from "./refusals.ts";
import { sizeSuspects } from "./sizes.ts";
import { symbolSuspects } from "./symbols.ts";

/** Makes suspects out of runs that a theory does not account for. The search then tries them like any other. */
type Inference = (book: Casebook, theory: Theory, runs: readonly Observation[]) => Suspect[];

/** What public runs suggest, and then, marked as hidden, what only the hidden ones add. */
function publicFirst(infer: Inference, book: Casebook, theory: Theory, runs: readonly Observation[]): Suspect[] {
  if (runs.length === 0) return [];
  const open = runs.filter(({ hidden }) => !hidden);
  const shown = open.length > 0 ? infer(book, theory, open) : [];
  if (open.length === runs.length) return shown;
  const keys = new Set(shown.map(({ key }) => key));
  const more = infer(book, theory, runs).filter(({ key }) => !keys.has(key));
  return [...shown, ...more.map((suspect) => ({ ...suspect, hidden: true }))];
}

export function inferredSuspects(book: Casebook, theory: Theory): Suspect[] {
  const wrongOutputs = book.showing(theory, "output");
  return [
    ...publicFirst(fieldSuspects, book, theory, wrongOutputs),
    ...publicFirst(factSuspects, book, theory, wrongOutputs),
    ...publicFirst(refusalSuspects, book, theory, book.showing(theory, "refusal")),
  ];
}

/** Suspects that are costly to find, for when none of the others fits cleanly. */
export function lastResorts(book: Casebook, theory: Theory): Suspect[] {
  const wrongOutputs = book.showing(theory, "output");
  return [sizeSuspects, symbolSuspects].flatMap((infer) => publicFirst(infer, book, theory, wrongOutputs));
}
