import type { Evidence, Theory } from "../evidence.ts";
import type { Candidate, Observation } from "../observation.ts";
import { factCandidates } from "./facts.ts";
import { fieldCandidates } from "./fields.ts";
import { refusalCandidates } from "./refusals.ts";
import { sizeCandidates } from "./sizes.ts";
import { symbolCandidates } from "./symbols.ts";

/** Makes candidates out of runs that a theory does not account for. The search then tries them like any other. */
type Inference = (evidence: Evidence, theory: Theory, runs: readonly Observation[]) => Candidate[];

/** What public runs suggest, and then, marked as hidden, what only the hidden ones add. */
function publicFirst(infer: Inference, evidence: Evidence, theory: Theory, runs: readonly Observation[]): Candidate[] {
  if (runs.length === 0) return [];
  const open = runs.filter(({ hidden }) => !hidden);
  const shown = open.length > 0 ? infer(evidence, theory, open) : [];
  if (open.length === runs.length) return shown;
  const keys = new Set(shown.map(({ key }) => key));
  const more = infer(evidence, theory, runs).filter(({ key }) => !keys.has(key));
  return [...shown, ...more.map((candidate) => ({ ...candidate, hidden: true }))];
}

export function inferredCandidates(evidence: Evidence, theory: Theory): Candidate[] {
  const wrongOutputs = evidence.showing(theory, "output");
  return [
    ...publicFirst(fieldCandidates, evidence, theory, wrongOutputs),
    ...publicFirst(factCandidates, evidence, theory, wrongOutputs),
    ...publicFirst(refusalCandidates, evidence, theory, evidence.showing(theory, "refusal")),
  ];
}

/** Candidates that are costly to find, for when none of the others fits cleanly. */
export function costlyCandidates(evidence: Evidence, theory: Theory): Candidate[] {
  const wrongOutputs = evidence.showing(theory, "output");
  return [sizeCandidates, symbolCandidates].flatMap((infer) => publicFirst(infer, evidence, theory, wrongOutputs));
}
