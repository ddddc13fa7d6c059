import { unique } from "@asmgrade/base";
import { type Claim, REFUSES_VALID } from "../mistakes/common/index.ts";
import { distanceFrom, WRONG_MEANING } from "./distance.ts";
import { apartFrom, type Evidence, type Theory } from "./evidence.ts";
import type { Candidate, Observation } from "./observation.ts";
import { kindOfFault, stepsOutside } from "./outcomes.ts";
import { type Choice, ROUNDING } from "./search.ts";

/** Something that the evidence bears out. */
export interface Conclusion {
  claim: Claim;
  /** The runs that it explains, smallest first, and the tests that failed because of them. */
  runs: Observation[];
  tests: string[];
  hidden: boolean;
  /** Absent when it rests on the outcomes alone. */
  candidate?: Candidate;
  /** Other explanations fit as well, so it says only what they share. */
  isVague?: boolean;
}

function withBroader(claim: Claim | undefined): Claim[] {
  return claim ? [claim, ...withBroader(claim.broader)] : [];
}

/** The narrowest claim that is true whichever of the candidates is the true one. */
export function sharedClaim([first, ...others]: readonly Candidate[]): Claim | undefined {
  return withBroader(first?.mistake).find(({ message }) =>
    others.every(({ mistake }) => withBroader(mistake).some((claim) => claim.message === message)),
  );
}

/** An inferred candidate that fits like a known one is as a rule the same mistake in other words. */
function candidatesToName({ candidate, ties }: Choice, isLocated: boolean): Candidate[] {
  const all = [candidate, ...ties];
  const known = all.filter(({ inferred }) => !inferred);
  const causes = all.filter(({ inferred }) => inferred !== "description");
  // Any line of a refused source may be to blame, until shrinking has shown which.
  if (known.length > 0 && (candidate.mistake.shows !== "refusal" || isLocated)) return known;
  return causes.length > 0 ? causes : [candidate];
}

/** What the outputs of accepted invalid sources add, when they single out one variation. */
function detailOf(
  evidence: Evidence,
  rest: Theory,
  candidates: readonly Candidate[],
  runs: readonly Observation[],
): string {
  const writesTheSame = (candidate: Candidate) =>
    runs.every(({ source, behaviour }) => {
      const distanceTo = distanceFrom(evidence.task, behaviour, true, evidence.assemble(source, []).assembly);
      return distanceTo(evidence.predict(source, [...rest, candidate])) < WRONG_MEANING;
    });
  const details = new Set(
    candidates
      .filter(({ variation }) => variation.detail)
      .filter(writesTheSame)
      .map(({ variation }) => variation.detail),
  );
  return details.size === 1 ? ` ${[...details].join("")}` : "";
}

/** A far value that is accepted says nothing of cutting, if the theory leaves a nearer one of its kind accepted too. */
function restsOnFarValues(evidence: Evidence, theory: Theory, runs: readonly Observation[]): boolean {
  const nearer = evidence.showing(theory, "acceptance").filter((run) => stepsOutside(evidence, run) === 1);
  const kinds = new Set(nearer.map((run) => kindOfFault(evidence, run)));
  return runs.every((run) => stepsOutside(evidence, run) > 1 && kinds.has(kindOfFault(evidence, run)));
}

/** The choices that reproduce some failure exactly, and take the theory further from no other. */
export function conclude(
  evidence: Evidence,
  choices: readonly Choice[],
  minimal: ReadonlySet<Observation>,
): Conclusion[] {
  const theory = choices.map(({ candidate }) => candidate);
  return choices.flatMap((choice): Conclusion[] => {
    const { candidate } = choice;
    const rest = apartFrom(theory, candidate);
    const runs = evidence.observations.filter((run) => evidence.explainedBy(run, theory, candidate).length > 0);
    const misleads = (run: Observation) =>
      evidence.distance(run, theory) >= WRONG_MEANING &&
      evidence.distance(run, theory) > evidence.distance(run, rest) + ROUNDING;
    if (runs.length <= evidence.observations.filter(misleads).length * 4) return [];
    if (candidate.mistake.shows === "acceptance" && restsOnFarValues(evidence, theory, runs)) return [];
    const isLocated = [...minimal].some((run) => evidence.distance(run, theory) < evidence.distance(run, rest));
    // While some refusal has an unknown cause, that cause may be in these sources too.
    const restsOnRefusals = runs.every((run) => evidence.symptom(run, []) === "refusal");
    if (restsOnRefusals && !isLocated && evidence.showing(theory, "refusal").length > 0) return [];
    const candidates = candidatesToName(choice, isLocated || runs.every(({ hidden }) => hidden));
    // A mistake that fits few of the failures that it bears on may only resemble the true one.
    const unreproduced = evidence.unreproduced(theory, candidate);
    const shared = sharedClaim(candidates);
    const claim = unreproduced.length > runs.length ? (shared?.broader ?? shared) : shared;
    // That some valid source is refused is no more than the failing test says.
    if (!claim || claim === REFUSES_VALID) return [];
    const isVague = claim.message !== candidates[0]?.mistake.message;
    const detail = isVague ? "" : detailOf(evidence, rest, candidates, runs);
    return [
      {
        claim: { ...claim, message: claim.message + detail },
        runs,
        tests: unique(runs.flatMap((run) => evidence.explainedBy(run, theory, candidate))),
        hidden: !isVague && Boolean(candidates[0]?.hidden),
        candidate,
        isVague,
      },
    ];
  });
}
