import { type Claim, REFUSES_VALID } from "../mistakes/common/index.ts";
import { MEANING, Yardstick } from "./distance.ts";
import { apartFrom, type Casebook, type Theory } from "./evidence.ts";
import type { Observation, Suspect } from "./observation.ts";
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
  suspect?: Suspect;
  /** Other explanations fit as well, so it says only what they share. */
  isVague?: boolean;
}

function lineage(claim: Claim | undefined): Claim[] {
  return claim ? [claim, ...lineage(claim.broader)] : [];
}

/** The narrowest claim that is true whichever of the suspects is the culprit. */
export function sharedClaim([first, ...others]: readonly Suspect[]): Claim | undefined {
  return lineage(first?.mistake).find(({ message }) =>
    others.every(({ mistake }) => lineage(mistake).some((claim) => claim.message === message)),
  );
}

/** An inferred suspect that fits like a known one is as a rule the same mistake in other words. */
function contenders({ suspect, rivals }: Choice, isPinnedDown: boolean): Suspect[] {
  const all = [suspect, ...rivals];
  const known = all.filter(({ inferred }) => !inferred);
  const causes = all.filter(({ inferred }) => inferred !== "description");
  // Any line of a refused source may be to blame, until shrinking has shown which.
  if (known.length > 0 && (suspect.mistake.shows !== "refusal" || isPinnedDown)) return known;
  return causes.length > 0 ? causes : [suspect];
}

/** What the outputs of accepted invalid sources add, when they single out one variation. */
function detailOf(book: Casebook, rest: Theory, suspects: readonly Suspect[], runs: readonly Observation[]): string {
  const writesTheSame = (suspect: Suspect) =>
    runs.every(
      ({ source, behaviour }) =>
        new Yardstick(book.imitator.task, behaviour, true, book.imitate(source, []).assembly).gapTo(
          book.predict(source, [...rest, suspect]),
        ) < MEANING,
    );
  const details = new Set(
    suspects
      .filter(({ variation }) => variation.detail)
      .filter(writesTheSame)
      .map(({ variation }) => variation.detail),
  );
  return details.size === 1 ? ` ${[...details].join("")}` : "";
}

/** A far value that is accepted says nothing of cutting, if the theory leaves a nearer one of its kind accepted too. */
function restsOnFarValues(book: Casebook, theory: Theory, runs: readonly Observation[]): boolean {
  const nearer = book.showing(theory, "acceptance").filter((run) => stepsOutside(book, run) === 1);
  const kinds = new Set(nearer.map((run) => kindOfFault(book, run)));
  return runs.every((run) => stepsOutside(book, run) > 1 && kinds.has(kindOfFault(book, run)));
}

/** The choices that reproduce some failure exactly, and take the theory further from no other. */
export function conclude(book: Casebook, choices: readonly Choice[], minimal: ReadonlySet<Observation>): Conclusion[] {
  const theory = choices.map(({ suspect }) => suspect);
  return choices.flatMap((choice): Conclusion[] => {
    const { suspect } = choice;
    const rest = apartFrom(theory, suspect);
    const runs = book.observations.filter((run) => book.explainedBy(run, theory, suspect).length > 0);
    const misleads = (run: Observation) =>
      book.gap(run, theory) >= MEANING && book.gap(run, theory) > book.gap(run, rest) + ROUNDING;
    if (runs.length <= book.observations.filter(misleads).length * 4) return [];
    if (suspect.mistake.shows === "acceptance" && restsOnFarValues(book, theory, runs)) return [];
    const isPinnedDown = [...minimal].some((run) => book.gap(run, theory) < book.gap(run, rest));
    // While some refusal has an unknown cause, that cause may be in these sources too.
    const restsOnRefusals = runs.every((run) => book.symptom(run, []) === "refusal");
    if (restsOnRefusals && !isPinnedDown && book.showing(theory, "refusal").length > 0) return [];
    const suspects = contenders(choice, isPinnedDown || runs.every(({ hidden }) => hidden));
    // A mistake that fits few of the failures that it bears on may only resemble the true one.
    const misfits = book.misfits(theory, suspect);
    const shared = sharedClaim(suspects);
    const claim = misfits.length > runs.length ? (shared?.broader ?? shared) : shared;
    // That some valid source is refused is no more than the failing test says.
    if (!claim || claim === REFUSES_VALID) return [];
    const isVague = claim.message !== suspects[0]?.mistake.message;
    const detail = isVague ? "" : detailOf(book, rest, suspects, runs);
    return [
      {
        claim: { ...claim, message: claim.message + detail },
        runs,
        tests: [...new Set(runs.flatMap((run) => book.explainedBy(run, theory, suspect)))],
        hidden: !isVague && Boolean(suspects[0]?.hidden),
        suspect,
        isVague,
      },
    ];
  });
}
