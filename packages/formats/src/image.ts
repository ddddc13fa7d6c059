import { chunks, encodeText, hex, InputError, latin1, sumOf, type UnitLayout } from "@asmgrade/base";

/** The shape of a machine's memory. */
export interface Geometry extends UnitLayout {
  unitBits: 8 | 16 | 32;
  unitsPerWord: number;
  /** In units. */
  size: number;
}

export interface Segment {
  at: number;
  units: number[];
}

/** Addressed memory contents: segments in ascending order that neither overlap nor touch. */
export type Image = readonly Segment[];

export function wordBits({ unitBits, unitsPerWord }: Geometry): number {
  return unitBits * unitsPerWord;
}

export function addressDigits({ size }: Geometry): number {
  return hex(size - 1).length;
}

const HEX_DIGITS = encodeText("0123456789ABCDEF");

/** Written as bytes, as a string for each unit of a large image costs more than assembling it. */
export function unitsToHex(units: readonly number[], unitBits: number): string {
  const digits = new Uint8Array((units.length * unitBits) / 4);
  let filled = 0;
  for (const unit of units) {
    for (let shift = unitBits - 4; shift >= 0; shift -= 4) digits[filled++] = HEX_DIGITS[(unit >>> shift) & 15] ?? 0;
  }
  return latin1(digits);
}

/** Turns units in order of address into words as people write them, most significant unit first, and back. */
export function inWrittenOrder(units: readonly number[], { unitsPerWord, byteOrder }: Geometry): number[] {
  if (byteOrder !== "little") return [...units];
  return chunks(units, unitsPerWord).flatMap((word) => word.reverse());
}

/** The digits of each word's value, as a listing shows them. */
export function wordsToHex(units: readonly number[], geometry: Geometry): string {
  return unitsToHex(inWrittenOrder(units, geometry), geometry.unitBits);
}

export function segmentEnd({ at, units }: Segment): number {
  return at + units.length;
}

export function unitCount(segments: readonly Segment[]): number {
  return sumOf(segments, ({ units }) => units.length);
}

/** One past the last address that the image fills. */
export function imageEnd(image: Image): number {
  const last = image.at(-1);
  return last ? segmentEnd(last) : 0;
}

function isAscending(segments: readonly Segment[]): boolean {
  let end = Number.NEGATIVE_INFINITY;
  for (const segment of segments) {
    if (segment.at < end) return false;
    end = segmentEnd(segment);
  }
  return true;
}

/** Each filled address with its unit. Where segments overlap, the later one wins, as it does in a loader. */
export function unitsByAddress(segments: readonly Segment[]): Map<number, number> {
  const cells = new Map<number, number>();
  for (const { at, units } of segments) {
    for (const [offset, unit] of units.entries()) cells.set(at + offset, unit);
  }
  return cells;
}

interface Run {
  at: number;
  end: number;
  segments: Segment[];
}

function touchingRuns(ascending: readonly Segment[]): Run[] {
  const runs: Run[] = [];
  let open: Run | undefined;
  for (const segment of ascending) {
    if (segment.units.length === 0) continue;
    if (open?.end !== segment.at) {
      open = { at: segment.at, end: segment.at, segments: [] };
      runs.push(open);
    }
    open.segments.push(segment);
    open.end += segment.units.length;
  }
  return runs;
}

function joined({ at, end, segments }: Run): Segment {
  if (segments.length === 1 && segments[0]) return { at, units: segments[0].units.slice() };
  const all = new Array<number>(end - at);
  let filled = 0;
  for (const { units } of segments) {
    for (let index = 0; index < units.length; index++) all[filled++] = units[index] ?? 0;
  }
  return { at, units: all };
}

/** The memory that loading these segments in order would leave. */
export function toImage(segments: readonly Segment[]): Image {
  const sorted = isAscending(segments) ? segments : segments.toSorted((a, b) => a.at - b.at);
  const ascending = isAscending(sorted)
    ? sorted
    : [...unitsByAddress(segments)].sort(([a], [b]) => a - b).map(([at, unit]) => ({ at, units: [unit] }));
  return touchingRuns(ascending).map(joined);
}

/** The most units that are ever written out from address 0. A larger memory is mostly empty. */
export const MAX_FLAT_UNITS = 2 ** 24;

/** For a format that has no addresses, and so holds every unit before `end`. */
export function requireFlat(end: number): void {
  if (end <= MAX_FLAT_UNITS) return;
  const limit = `a format without addresses ends at 0x${hex(MAX_FLAT_UNITS - 1)}`;
  throw new InputError(`the image reaches address 0x${hex(end - 1)}, but ${limit}; choose one with addresses`);
}

/** Every unit from address 0 to the image's end, with gaps as zeros. */
export function flatten(image: Image): number[] {
  requireFlat(imageEnd(image));
  const flat = new Array<number>(imageEnd(image)).fill(0);
  for (const { at, units } of image) {
    for (let offset = 0; offset < units.length; offset++) flat[at + offset] = units[offset] ?? 0;
  }
  return flat;
}
