import type { Placement } from "@asmgrade/assembler";
import { unique } from "@asmgrade/base";
import { type Image, type Segment, segmentEnd, toImage, unitCount, unitsByAddress } from "@asmgrade/formats";
import { type AlignedPiece, addressesOf, align, type Loaded, matches, piecesOf } from "./align.ts";
import type { Finding } from "./finding.ts";
import { labelBitsOf } from "./follow-through.ts";
import type { Reference } from "./reference.ts";

export interface MemoryComparison {
  differences: Finding[];
  /** Empty when nothing differs. */
  aligned: AlignedPiece[];
}

/** The starts of this many records are tried as places to which a statement has moved. */
const MOST_RECORDS = 1000;
/** A statement is never taken to have grown by more. Where blanks are zeros, nothing else would end it. */
const MOST_GROWTH = 2 ** 16;

export function sameUnits(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((unit, index) => unit === b[index]);
}

function sameImage(a: Image, b: Image): boolean {
  return a.length === b.length && a.every(({ at, units }, n) => at === b[n]?.at && sameUnits(units, b[n].units));
}

/**
 * The stretch of the student's memory that stands for a piece: up to where the next one starts, if they touch. It never
 * holds what is right for another piece.
 */
function stretchOf(
  piece: AlignedPiece,
  [next, afterNext]: readonly AlignedPiece[],
  loaded: Loaded,
  taken: ReadonlySet<number>,
): Segment {
  const { placement, shift } = piece;
  const at = placement.at + shift;
  const growth = next?.after === "piece" && next.shift - shift <= MOST_GROWTH ? next.shift - shift : 0;
  const own = matches(piece, shift, loaded) ? placement.size : 0;
  // A longer statement moves all that follows it, where a stray one is soon left behind.
  const isStray =
    own > 0 &&
    shift === 0 &&
    (loaded.hasOverlaps || (next && afterNext?.after === "piece" && afterNext.shift < next.shift));
  const size = isStray ? own : Math.max(placement.size + growth, own);
  const units: number[] = [];
  for (
    let unit = loaded.unitAt(at);
    units.length < size && unit !== undefined;
    unit = loaded.unitAt(at + units.length)
  ) {
    if (units.length >= own && taken.has(at + units.length)) break;
    units.push(unit);
  }
  // Where the next piece is not reached, the surplus is not this one's.
  return { at, units: units.length < size ? units.slice(0, placement.size) : units };
}

function differencesIn(piece: AlignedPiece, stretch: Segment, isMoved: boolean, loaded: Loaded): Finding[] {
  const { placement, expected } = piece;
  const found = { placement, expected, at: stretch.at, actual: stretch.units };
  if (loaded.unitAt(stretch.at) === undefined) return [{ kind: "missing", placement, expected }];
  const moved: Finding[] = isMoved ? [{ kind: "address", ...found }] : [];
  return sameUnits(expected, stretch.units) ? moved : [...moved, { kind: "content", ...found }];
}

/** A statement that is missing here and extra there has one fault: its address. */
function withStraysPaired(differences: readonly Finding[], extras: readonly Segment[]): Finding[] {
  const strays = new Map(extras.map((extra) => [extra.units.join(), extra]));
  const unpaired = new Set(extras);
  const paired = differences.map((difference): Finding => {
    const stray = difference.kind === "missing" && strays.get(difference.expected.join());
    if (!stray || !unpaired.delete(stray)) return difference;
    return { ...difference, kind: "address", at: stray.at, actual: stray.units };
  });
  return [...paired, ...[...unpaired].map(({ at, units }): Finding => ({ kind: "extra", at, actual: units }))];
}

/** One module of an output. Segments are in the order of the file. */
export interface ModulePair {
  placements(): Placement[];
  expected: readonly Segment[];
  actual: readonly Segment[];
  blankIsZero?: boolean;
}

/**
 * A record with a wrong address may land on a right one, which is then not to blame. With more units than are due, the
 * file offers two answers for one place instead, and then the one that loads last counts.
 */
function loadedUnits(segments: readonly Segment[], expected: ReadonlyMap<number, number>): Map<number, number> {
  const cells = unitsByAddress(segments);
  if (unitCount(segments) > expected.size) return cells;
  for (const { at, units } of segments) {
    for (const [offset, unit] of units.entries()) if (expected.get(at + offset) === unit) cells.set(at + offset, unit);
  }
  return cells;
}

/** Compares loaded memory, statement by statement. There is a difference exactly when the two load differently. */
export function compareMemory(reference: Reference, pair: ModulePair): MemoryComparison {
  const [expectedImage, actualImage] = [toImage(pair.expected), toImage(pair.actual)];
  if (sameImage(expectedImage, actualImage)) return { differences: [], aligned: [] };
  const expected = unitsByAddress(expectedImage);
  const blank = pair.blankIsZero ? 0 : undefined;
  const actual = pair.blankIsZero ? unitsByAddress(actualImage) : loadedUnits(pair.actual, expected);
  const starts = unique([...actualImage, ...pair.actual.slice(0, MOST_RECORDS)].map(({ at }) => at));
  const loaded: Loaded = {
    unitAt: (at) => actual.get(at) ?? blank,
    starts,
    hasOverlaps: unitCount(pair.actual) > actual.size,
  };
  const aligned = align(piecesOf(pair.placements(), expected, labelBitsOf(reference)), loaded);
  const taken = new Set(
    aligned.flatMap((piece) => (matches(piece, piece.shift, loaded) ? addressesOf(piece, piece.shift) : [])),
  );

  const unaccounted = new Map([...actual].filter(([at, unit]) => unit !== (expected.get(at) ?? blank)));
  const differences: Finding[] = [];
  let before = { shift: 0, end: 0, isWhole: true };
  for (const [index, piece] of aligned.entries()) {
    const stretch = stretchOf(piece, aligned.slice(index + 1, index + 3), loaded, taken);
    const isExplained = piece.after === "piece" && !before.isWhole && before.end >= stretch.at;
    const isMoved = piece.shift !== 0 && (piece.after === "origin" || piece.shift !== before.shift) && !isExplained;
    differences.push(...differencesIn(piece, stretch, isMoved, loaded));
    for (let at = stretch.at; at < segmentEnd(stretch); at++) unaccounted.delete(at);
    before = { shift: piece.shift, end: segmentEnd(stretch), isWhole: stretch.units.length === piece.placement.size };
  }
  const extras = toImage([...unaccounted].map(([at, unit]) => ({ at, units: [unit] })));
  if (differences.length + extras.length === 0 && [...expected].some(([at, unit]) => loaded.unitAt(at) !== unit)) {
    differences.push({ kind: "fact", what: "Gaps between statements", expected: "zeros", actual: "left out" });
  }
  return { differences: withStraysPaired(differences, extras), aligned };
}
