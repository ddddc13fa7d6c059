import type { Placement } from "@asmgrade/assembler";

/** A statement that the expected output holds. */
export interface Piece {
  placement: Placement;
  expected: number[];
  /** For each unit, the bits that depend on where a label is; empty when none does. */
  labelBits: readonly number[];
  /** What lies between it and the piece before: nothing, reserved space, or a jump of the location counter. */
  after: "piece" | "reserved" | "origin";
}

export interface AlignedPiece extends Piece {
  /** The student's address for it, less ours. */
  shift: number;
}

/** The student's memory. */
export interface Loaded {
  unitAt(address: number): number | undefined;
  /** Where each run of loaded units begins. */
  starts: readonly number[];
  /** Some address is loaded twice. */
  hasOverlaps: boolean;
}

const NEARBY_UNITS = 32;
const LOOKAHEAD = 6;
const STARTS_TRIED = 64;
// Half a statement's worth, so that two swapped statements are not read as two shifts.
const COST_OF_SHIFTING = 0.5;
// Past this many mismatches, an output is not a right one with a few slips, and searching on only costs time.
const MAX_SEARCHES = 300;

/** In order of address. */
export function piecesOf(
  placements: readonly Placement[],
  expected: ReadonlyMap<number, number>,
  labelBits: ReadonlyMap<Placement, number[]>,
): Piece[] {
  const pieces: Piece[] = [];
  let after: Piece["after"] = "origin";
  let end = Number.NaN;
  for (const placement of placements.filter(({ size }) => size > 0).sort((a, b) => a.at - b.at)) {
    if (placement.at !== end) after = "origin";
    end = placement.at + placement.size;
    if (expected.has(placement.at)) {
      const units = Array.from({ length: placement.size }, (_, offset) => expected.get(placement.at + offset) ?? 0);
      pieces.push({ placement, expected: units, labelBits: labelBits.get(placement) ?? [], after });
      after = "piece";
    } else if (after === "piece") after = "reserved";
  }
  return pieces;
}

export function matches({ placement, expected }: Piece, shift: number, { unitAt }: Loaded): boolean {
  return expected.every((unit, offset) => unitAt(placement.at + shift + offset) === unit);
}

function matchesButForLabels({ placement, expected, labelBits }: Piece, shift: number, { unitAt }: Loaded): boolean {
  return expected.every((unit, offset) => {
    const actual = unitAt(placement.at + shift + offset);
    return actual !== undefined && ((actual ^ unit) & ~(labelBits[offset] ?? 0)) === 0;
  });
}

/** How strongly a piece speaks for a shift. A data word that holds a label could be any word. */
function supportFor(piece: Piece, shift: number, loaded: Loaded): number {
  const fits = piece.placement.form ? matchesButForLabels : matches;
  return Number(fits(piece, shift, loaded));
}

/** What is already spoken for, so that one stretch of the student's memory is not the answer to two statements. */
interface Taken {
  /** The units of the statements that are right where they lie. */
  inPlace: ReadonlySet<number>;
  /** The units of the statements that have been found, but for the last, which may prove shorter than it seems. */
  found: ReadonlySet<number>;
}

export function addressesOf({ placement }: Piece, shift: number): number[] {
  return Array.from({ length: placement.size }, (_, offset) => placement.at + shift + offset);
}

/** Like statements recur, so a run that fits only where others are right has not been moved there. */
function isFree(run: readonly Piece[], shift: number, loaded: Loaded, { inPlace, found }: Taken): boolean {
  if (run[0] && addressesOf(run[0], shift).some((at) => found.has(at))) return false;
  const isElsewhere = (piece: Piece) => addressesOf(piece, shift).some((at) => !inPlace.has(at));
  return run.some((piece) => matchesButForLabels(piece, shift, loaded) && isElsewhere(piece));
}

/** The shift under which the pieces from `piece` on fit best; `current` unless another is clearly better. */
function bestShift(piece: Piece, following: readonly Piece[], current: number, loaded: Loaded, taken: Taken): number {
  if (matches(piece, 0, loaded) && !matchesButForLabels(piece, current, loaded)) return 0;
  const { at } = piece.placement;
  const nearby = Array.from({ length: NEARBY_UNITS }, (_, step) => [current - step - 1, current + step + 1]).flat();
  const starts = loaded.starts.map((start) => start - at).sort((a, b) => Math.abs(a) - Math.abs(b));
  // The nearer a piece is, the more it says: a later one may lie beyond a further slip.
  const fit = (shift: number) =>
    [piece, ...following].reduce((sum, next, ahead) => sum + supportFor(next, shift, loaded) * (1 - ahead / 8), 0);
  let [best, bestFit] = [current, fit(current) + COST_OF_SHIFTING];
  for (const shift of [0, ...nearby, ...starts.slice(0, STARTS_TRIED)]) {
    // A piece that fits nowhere stays, so that it and not the one before is blamed for a wrong length.
    if (at + shift < 0 || !matchesButForLabels(piece, shift, loaded)) continue;
    const found = fit(shift);
    if (found > bestFit && (shift === 0 || isFree([piece, ...following], shift, loaded, taken)))
      [best, bestFit] = [shift, found];
  }
  return best;
}

function followers(pieces: readonly Piece[], index: number): Piece[] {
  const ahead = pieces.slice(index + 1, index + LOOKAHEAD);
  const end = ahead.findIndex(({ after }) => after === "origin");
  return end < 0 ? ahead : ahead.slice(0, end);
}

/** Finds where the student put each statement, so that one wrong length does not make all later ones differ. */
export function align(pieces: readonly Piece[], loaded: Loaded): AlignedPiece[] {
  let shift = 0;
  let searches = 0;
  let last: number[] = [];
  const inPlace = new Set(pieces.flatMap((piece) => (matches(piece, 0, loaded) ? addressesOf(piece, 0) : [])));
  const found = new Set<number>();
  return pieces.map((piece, index) => {
    if (piece.after === "origin") shift = 0;
    if (!matches(piece, shift, loaded) && searches++ < MAX_SEARCHES) {
      shift = bestShift(piece, followers(pieces, index), shift, loaded, { inPlace, found });
    }
    for (const at of last) found.add(at);
    last = supportFor(piece, shift, loaded) ? addressesOf(piece, shift) : [];
    return { ...piece, shift };
  });
}

/** Where the student has what we have at an address. */
export function movedAddress(aligned: readonly AlignedPiece[], address: number): number {
  let [low, high] = [0, aligned.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((aligned[middle]?.placement.at ?? 0) <= address) low = middle + 1;
    else high = middle;
  }
  return address + (aligned[low - 1]?.shift ?? 0);
}
