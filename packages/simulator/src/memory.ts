import type { Geometry, Image } from "@asmgrade/formats";
import type { AddressSpace } from "./architecture.ts";
import { FLAGGED, PAGE_SIZE, SavedPages, SETTLED, STORED, type Units, WRITTEN } from "./pages.ts";

const UNIT_ARRAYS = { 8: Uint8Array, 16: Uint16Array, 32: Uint32Array };

/** 32 scrambled bits that depend only on the seed and the place. */
export function junk(seed: number, place: number): number {
  let bits = Math.imul(seed ^ 0x9e3779b9, 0x85ebca6b) + Math.imul(place, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/**
 * The contents of one address space. Beside each unit is a mark, which says whether it was ever written. Its
 * ranges lie end to end in the arrays, which only compiled code indexes.
 */
export class Memory {
  readonly geometry: Geometry;
  /** Each with the index of its first unit. */
  readonly ranges: readonly { start: number; size: number; index: number }[];
  readonly units: Units;
  readonly marks: Uint8Array;
  readonly unitsView: DataView;
  readonly marksView: DataView;
  readonly pages: SavedPages;
  /** With a seed, units that nothing has written read as junk. They get it when read, so size costs nothing. */
  fillSeed: number | undefined;
  private loaded: Image = [];
  private readonly unitValues: number;
  private readonly isLittleEndian: boolean;

  constructor(readonly space: AddressSpace) {
    const { geometry, ranges = [{ start: 0, size: geometry.size }] } = space;
    let pages = 0;
    this.ranges = ranges.map(({ start, size }) => {
      const index = pages * PAGE_SIZE;
      pages += Math.ceil(size / PAGE_SIZE);
      return { start, size, index };
    });
    this.geometry = geometry;
    // A page to spare, so that any unit can be read as the first of four bytes.
    this.units = new UNIT_ARRAYS[geometry.unitBits]((pages + 1) * PAGE_SIZE);
    this.marks = new Uint8Array((pages + 1) * PAGE_SIZE);
    this.unitsView = new DataView(this.units.buffer);
    this.marksView = new DataView(this.marks.buffer);
    this.pages = new SavedPages(this.units, this.marks);
    this.unitValues = 2 ** geometry.unitBits;
    this.isLittleEndian = geometry.byteOrder === "little";
  }

  /** The address that 32 bits stand for. */
  addressOf(bits: number): number {
    return this.space.signed ? bits | 0 : bits >>> 0;
  }

  contains(address: number, count: number): boolean {
    return this.indexOf(address, count) >= 0;
  }

  /** The index of a load's or store's first unit, or -1 when it does not reach memory. */
  locate(address: number, count: number): number {
    return this.space.aligned && address % count !== 0 ? -1 : this.indexOf(address, count);
  }

  /** Undefined where there is no memory. */
  readonly unitAt = (address: number): number | undefined => this.units[this.indexOf(address, 1)];

  /** `count` units as one number, as they are now. Where there is no memory they are 0. */
  read(address: number, count = this.geometry.unitsPerWord): number {
    const index = this.indexOf(address, count);
    return index < 0 ? 0 : this.readAt(index, count);
  }

  readAt(index: number, count: number): number {
    const { units, unitValues, isLittleEndian } = this;
    if (count === 1) return units[index] ?? 0;
    if (count === 4 && unitValues === 256) return this.unitsView.getUint32(index, isLittleEndian);
    let value = 0;
    for (let rank = 0; rank < count; rank++)
      value = value * unitValues + (units[index + (isLittleEndian ? count - 1 - rank : rank)] ?? 0);
    return value;
  }

  /** What a load would give, random fill included. Looking changes nothing. */
  peek(address: number, count = this.geometry.unitsPerWord): number {
    let value = 0;
    for (let rank = 0; rank < count; rank++) {
      const at = address + (this.isLittleEndian ? count - 1 - rank : rank);
      value = value * this.unitValues + (this.junkAt(at) ?? this.unitAt(at) ?? 0);
    }
    return value;
  }

  /** Gives units the junk that random fill has for them. They still count as unwritten. */
  settle(address: number, count: number): void {
    for (let at = address; at < address + count; at++) {
      const unit = this.junkAt(at);
      if (unit !== undefined) this.put(this.indexOf(at, 1), unit, SETTLED);
    }
  }

  /** Stores the low `count` units of a value, which may be negative. */
  write(address: number, value: number, count = this.geometry.unitsPerWord): void {
    this.writeAt(this.requiredIndexOf(address, count), value, count);
  }

  writeAt(index: number, value: number, count: number): void {
    const { units, marks, unitValues, isLittleEndian } = this;
    this.pages.touch(index);
    this.pages.touch(index + count - 1);
    let rest = value;
    for (let rank = 0; rank < count; rank++) {
      const at = index + (isLittleEndian ? rank : count - 1 - rank);
      units[at] = rest;
      marks[at] = STORED;
      rest = count <= 4 && unitValues === 256 ? rest >> 8 : Math.floor(rest / unitValues);
    }
  }

  isWritten(address: number, count = 1): boolean {
    const first = this.indexOf(address, count);
    for (let offset = 0; offset < count; offset++) if (!((this.marks[first + offset] ?? 0) & WRITTEN)) return false;
    return first >= 0;
  }

  /** Whether these units are in memory, and no run has changed them since the last reset. */
  isAsLoaded(address: number, count: number): boolean {
    const first = this.indexOf(address, count);
    for (let index = first; index < first + count; index++) if (!this.pages.isAsLoaded(index)) return false;
    return first >= 0;
  }

  /** A flag lasts until the unit is next written. */
  flag(address: number): void {
    const index = this.requiredIndexOf(address, 1);
    this.put(index, this.units[index] ?? 0, (this.marks[index] ?? 0) | FLAGGED);
  }

  isFlagged(address: number): boolean {
    return ((this.marks[this.indexOf(address, 1)] ?? 0) & FLAGGED) !== 0;
  }

  /** Returns a way to make these units just as they are now. */
  backUp(address: number, count: number): () => void {
    const first = this.requiredIndexOf(address, count);
    const [units, marks] = [this.units.slice(first, first + count), this.marks.slice(first, first + count)];
    return () => {
      for (const [offset, unit] of units.entries()) this.put(first + offset, unit, marks[offset] ?? 0);
    };
  }

  /** Replaces all contents. This is the state that `reset` returns to. */
  load(image: Image): void {
    this.reset();
    for (const { at, units } of this.loaded) {
      const index = this.indexOf(at, units.length);
      this.units.fill(0, index, index + units.length);
      this.marks.fill(0, index, index + units.length);
    }
    this.loaded = [];
    for (const { at, units } of image) {
      const index = this.requiredIndexOf(at, units.length);
      this.units.set(units, index);
      this.marks.fill(STORED, index, index + units.length);
    }
    this.loaded = image;
    this.pages.forget();
  }

  reset(): void {
    this.pages.restore();
    this.fillSeed = undefined;
  }

  /** -1 unless one range has all the units. */
  indexOf(address: number, count: number): number {
    const { ranges } = this;
    for (let each = 0; each < ranges.length; each++) {
      const range = ranges[each];
      if (range && address >= range.start && address + count <= range.start + range.size)
        return (range.index + address - range.start) | 0;
    }
    return -1;
  }

  private requiredIndexOf(address: number, count: number): number {
    const index = this.indexOf(address, count);
    if (index < 0) throw new RangeError(`${this.space.name} has no ${count} units at ${address}`);
    return index;
  }

  private junkAt(address: number): number | undefined {
    if (this.fillSeed === undefined || this.marks[this.indexOf(address, 1)] !== 0) return undefined;
    return junk(this.fillSeed, address) % this.unitValues;
  }

  private put(index: number, unit: number, mark: number): void {
    this.pages.touch(index);
    this.units[index] = unit;
    this.marks[index] = mark;
  }
}
