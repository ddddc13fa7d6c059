import type { Span } from "@asmgrade/base";
import { requireFlat, type Segment, segmentEnd } from "../image.ts";
import type { ObjectFile } from "../object-file.ts";

export const WORD_BYTES = 4;

export function viewOf(bytes: ArrayBufferView): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** A place in a binary file, as a diagnostic holds it. */
export function byteSpan(offset: number, length = WORD_BYTES): Span {
  return { line: 1, column: offset + 1, length };
}

export function wholeWords(size: number): number {
  return Math.ceil(size / WORD_BYTES) * WORD_BYTES;
}

/** Every byte from address 0, with zeros in the gaps and up to a whole word. */
export function bytesOf({ modules }: ObjectFile): Uint8Array {
  // Not by `imageOf`, whose copy of a large program costs more than all the rest.
  const segments = modules.flatMap((module) => module.segments).filter(({ units }) => units.length > 0);
  const end = segments.reduce((furthest, segment) => Math.max(furthest, segmentEnd(segment)), 0);
  requireFlat(end);
  const bytes = new Uint8Array(wholeWords(end));
  for (const { at, units } of segments) bytes.set(units, at);
  return bytes;
}

export function imageFrom(bytes: Uint8Array): Segment[] {
  // `Array.from` goes through an iterator, and is several times slower.
  const units = new Array<number>(bytes.length);
  for (let at = 0; at < bytes.length; at++) units[at] = bytes[at] ?? 0;
  return bytes.length === 0 ? [] : [{ at: 0, units }];
}
