import { type Image, type Segment, segmentEnd, toImage } from "./image.ts";

/** What an object file means, whatever its format. Most formats hold one module and only its segments. */
export interface ObjectFile {
  modules: ObjectModule[];
}

export interface ObjectModule {
  /** In the order and pieces that the file has them, so they may touch or overlap. */
  segments: Segment[];
  name?: string;
  /** The address it was assembled for, and its length with reserved space. */
  start?: number;
  length?: number;
  entry?: number;
  exports?: { name: string; address: number }[];
  imports?: string[];
  relocations?: Relocation[];
  /** The same content record by record, for a format whose records say what kind of thing they hold. */
  records?: ObjectRecord[];
}

/** `kind` is the format's own name for it. A record that only sets the address has no units. */
export interface ObjectRecord extends Segment {
  kind: string;
}

/** A field that the loader must adjust: by a symbol's address or, with none, by the distance the module moved. */
export interface Relocation {
  at: number;
  bits: number;
  symbol?: string;
  subtract?: boolean;
}

/** The memory that a file describes, with nothing moved or linked. */
export function imageOf(object: ObjectFile): Image {
  return toImage(object.modules.flatMap((module) => module.segments));
}

export function plainObject(segments: readonly Segment[]): ObjectFile {
  return { modules: [{ segments: [...segments] }] };
}

/** Where a module starts and how long it is: as it says, or else as its segments show. */
export function extentOf({ start, length, segments }: ObjectModule): { start: number; length: number } {
  const low = start ?? segments.reduce((lowest, { at }) => Math.min(lowest, at), segments[0]?.at ?? 0);
  return { start: low, length: length ?? segments.reduce((end, each) => Math.max(end, segmentEnd(each)), low) - low };
}
