import { type Image, type Segment, segmentEnd, toImage, unitsByAddress } from "@asmgrade/formats";
import { type AlignedPiece, align, type Loaded, piecesOf } from "./align.ts";
import type { Difference } from "./finding.ts";
import { labelBitsOf } from "./follow-through.ts";
import type { Reference } from "./reference.ts";

export interface MemoryComparison {
  differences: Difference[];
  /** Empty when nothing differs. */
  aligned: AlignedPiece[];
}

export function sameUnits(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((unit, index) => unit === b[index]);
}

function sameImage(a: Image, b: Image): boolean {
  return a.length === b.length && a.every(({ at, units }, n) => at === b[n]?.at && sameUnits(units, b[n].units));
}

/** The stretch of the student's memory that stands for a piece: up to where the next one starts, if they touch. */
function stretchOf({ statement, shift }: AlignedPiece, next: AlignedPiece | undefined, { unitAt }: Loaded): Segment {
  const at = statement.at + shift;
  const size = statement.size + (next?.after === "piece" ? next.shift - shift : 0);
  const units: number[] = [];
  for (let unit = unitAt(at); units.length < size && unit !== undefined; unit = unitAt(at + units.length)) {
    units.push(unit);
  }
  return { at, units };
}

function differencesIn(piece: AlignedPiece, stretch: Segment, isMoved: boolean, loaded: Loaded): Difference[] {
  const { statement, expected } = piece;
  const found = { statement, expected, at: stretch.at, actual: stretch.units };
  if (loaded.unitAt(stretch.at) === undefined) return [{ kind: "missing", statement, expected }];
  const moved: Difference[] = isMoved ? [{ kind: "address", ...found }] : [];
  return sameUnits(expected, stretch.units) ? moved : [...moved, { kind: "content", ...found }];
}

/** A statement that is missing here and extra there has one fault: its address. */
function withStraysPaired(differences: readonly Difference[], extras: readonly Segment[]): Difference[] {
  const strays = new Map(extras.map((extra) => [extra.units.join(), extra]));
  const unpaired = new Set(extras);
  const paired = differences.map((difference): Difference => {
    const stray = difference.kind === "missing" && strays.get(difference.expected.join());
    if (!stray || !unpaired.delete(stray)) return difference;
    return { ...difference, kind: "address", at: stray.at, actual: stray.units };
  });
  return [...paired, ...[...unpaired].map(({ at, units }): Difference => ({ kind: "extra", at, actual: units }))];
}

/** Compares loaded memory, statement by statement. There is a difference exactly when the two load differently. */
export function compareMemory(
  reference: Reference,
  expectedImage: Image,
  actualImage: Image,
  blankIsZero = false,
): MemoryComparison {
  if (sameImage(expectedImage, actualImage)) return { differences: [], aligned: [] };
  const [expected, actual] = [unitsByAddress(expectedImage), unitsByAddress(actualImage)];
  const blank = blankIsZero ? 0 : undefined;
  const loaded: Loaded = { unitAt: (at) => actual.get(at) ?? blank, starts: actualImage.map(({ at }) => at) };
  const { assembly } = reference;
  const statements = assembly.statements.filter(({ block }) => block.section === assembly.sections[0]);
  const aligned = align(piecesOf(statements, expected, labelBitsOf(reference)), loaded);

  const unclaimed = new Map([...actual].filter(([at, unit]) => unit !== (expected.get(at) ?? blank)));
  const differences: Difference[] = [];
  let [shiftBefore, endBefore] = [0, 0];
  for (const [index, piece] of aligned.entries()) {
    const stretch = stretchOf(piece, aligned[index + 1], loaded);
    const isExplained = piece.after === "piece" && endBefore >= stretch.at;
    const isMoved = piece.shift !== (piece.after === "origin" ? 0 : shiftBefore) && !isExplained;
    differences.push(...differencesIn(piece, stretch, isMoved, loaded));
    for (let at = stretch.at; at < segmentEnd(stretch); at++) unclaimed.delete(at);
    [shiftBefore, endBefore] = [piece.shift, segmentEnd(stretch)];
  }
  const extras = toImage([...unclaimed].map(([at, unit]) => ({ at, units: [unit] })));
  if (differences.length + extras.length === 0 && [...expected].some(([at, unit]) => loaded.unitAt(at) !== unit)) {
    differences.push({ kind: "fact", what: "Gaps between statements", expected: "zeros", actual: "left out" });
  }
  return { differences: withStraysPaired(differences, extras), aligned };
}
