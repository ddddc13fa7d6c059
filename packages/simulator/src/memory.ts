import type { Geometry, Image } from "@asmgrade/formats";

export const PAGE_SHIFT = 8;
const PAGE_SIZE = 1 << PAGE_SHIFT;

export type Units = Uint8Array | Uint16Array | Uint32Array;

interface Page {
  start: number;
  units: Units;
  written: Uint8Array;
}

const UNIT_ARRAYS = { 8: Uint8Array, 16: Uint16Array, 32: Uint32Array };

/**
 * Memory that knows which units were ever written, and goes back to its loaded state at the cost of the pages
 * changed since. A fast path leaves the first store to each page to the plain path, as any call in its loop would
 * make V8 reload every array's length and address at each step:
 *
 *     if (touched[address >>> pageShift] === 0) break;
 *     units[address] = value;
 *     written[address] = 1;
 */
export class Memory {
  readonly units: Units;
  readonly written: Uint8Array;
  /** For each page, whether its loaded content has been saved. */
  readonly touched: Uint8Array;
  readonly pageShift = PAGE_SHIFT;
  private saved: Page[] = [];
  private loaded: Image = [];
  /** The loaded content of each page that any run has changed, as the next run is likely to change it too. */
  private readonly originals = new Map<number, Page>();
  private readonly unitValues: number;

  constructor(readonly geometry: Geometry) {
    this.units = new UNIT_ARRAYS[geometry.unitBits](geometry.size);
    this.unitValues = 2 ** geometry.unitBits;
    this.written = new Uint8Array(geometry.size);
    this.touched = new Uint8Array(Math.ceil(geometry.size / PAGE_SIZE));
  }

  get touchedPages(): number {
    return this.saved.length;
  }

  contains(address: number, count: number): boolean {
    return address >= 0 && address + count <= this.geometry.size;
  }

  /** `count` units as one number, most significant first. */
  read(address: number, count = this.geometry.unitsPerWord): number {
    let value = 0;
    for (let at = address; at < address + count; at++) value = value * this.unitValues + (this.units[at] ?? 0);
    return value;
  }

  /** Stores the low `count` units of a value, which may be negative. */
  write(address: number, value: number, count = this.geometry.unitsPerWord): void {
    let rest = value;
    for (let at = address + count - 1; at >= address; at--) {
      this.touch(at);
      this.units[at] = rest;
      this.written[at] = 1;
      rest = Math.floor(rest / this.unitValues);
    }
  }

  /** Must come before any change to the page that holds `address`. */
  touch(address: number): void {
    const page = address >>> PAGE_SHIFT;
    if (this.touched[page] !== 0) return;
    this.touched[page] = 1;
    const original = this.originals.get(page) ?? this.copyPage(page << PAGE_SHIFT);
    this.originals.set(page, original);
    this.saved.push(original);
  }

  /** Replaces all contents. This is the state that `reset` returns to. */
  load(image: Image): void {
    this.reset();
    for (const { at, units } of this.loaded) {
      this.units.fill(0, at, at + units.length);
      this.written.fill(0, at, at + units.length);
    }
    for (const { at, units } of image) {
      this.units.set(units, at);
      this.written.fill(1, at, at + units.length);
    }
    this.loaded = image;
    this.originals.clear();
  }

  reset(): void {
    for (const { start, units, written } of this.saved) {
      this.units.set(units, start);
      this.written.set(written, start);
      this.touched[start >>> PAGE_SHIFT] = 0;
    }
    this.saved = [];
  }

  /** Returns a test of whether memory is again just as it is now. */
  remember(): () => boolean {
    const pages = this.saved.map(({ start }) => this.copyPage(start));
    const isSame = ({ start, units, written }: Page) =>
      written.every(
        (mark, offset) => mark === this.written[start + offset] && units[offset] === this.units[start + offset],
      );
    return () => this.saved.length === pages.length && pages.every(isSame);
  }

  private copyPage(start: number): Page {
    const end = start + PAGE_SIZE;
    return { start, units: this.units.slice(start, end), written: this.written.slice(start, end) };
  }
}
