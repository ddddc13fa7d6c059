import { distance } from "fastest-levenshtein";

const LONGEST_COMPARED = 64;

function swapsNeighbours(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

function typingDistance(typed: string, candidate: string): number {
  if (typed === candidate) return 0;
  // Exchanged letters are the commonest slip, so they beat any other single edit.
  return swapsNeighbours(typed, candidate) ? 0.5 : distance(typed, candidate);
}

/** The candidate that `typed` is most likely a slip for, if any is close. */
export function nearest(typed: string, candidates: Iterable<string>): string | undefined {
  if (typed.length > LONGEST_COMPARED) return undefined;
  const folded = typed.toLowerCase();
  let best: string | undefined;
  let bestDistance = typed.length <= 4 ? 2 : 3;
  for (const candidate of candidates) {
    if (candidate === typed || Math.abs(candidate.length - typed.length) > 2) continue;
    const found = typingDistance(folded, candidate.toLowerCase());
    if (found < bestDistance && found < typed.length) [best, bestDistance] = [candidate, found];
  }
  return best;
}

export function didYouMean(typed: string, candidates: Iterable<string>): string | undefined {
  const candidate = nearest(typed, candidates);
  return candidate === undefined ? undefined : `did you mean \`${candidate}\`?`;
}
