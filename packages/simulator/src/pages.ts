export const PAGE_SHIFT = 8;
export const PAGE_SIZE = 1 << PAGE_SHIFT;

/** The bits of a unit's mark. A unit is `SETTLED` once it is written or random fill has given it junk. */
export const [WRITTEN, SETTLED, FLAGGED] = [1, 2, 4];
/** The whole mark that a store leaves. */
export const STORED = WRITTEN | SETTLED;

export type Units = Uint8Array | Uint16Array | Uint32Array;

interface PageCopy {
  index: number;
  units: Units;
  marks: Uint8Array;
}

/** Keeps the loaded content of each page that a run changes, so that a reset costs only what the run changed. */
export class SavedPages {
  /** For each page, whether it has been saved since the last reset. Nothing in it may change before that. */
  readonly touched: Uint8Array;
  private saved: PageCopy[] = [];
  /** Kept from run to run, as the next run is likely to change the same pages. */
  private readonly originals = new Map<number, PageCopy>();
  /** Copies that can be filled again, which is far cheaper than making one. */
  private readonly spare: PageCopy[] = [];

  constructor(
    private readonly units: Units,
    private readonly marks: Uint8Array,
  ) {
    this.touched = new Uint8Array(units.length / PAGE_SIZE);
  }

  get count(): number {
    return this.saved.length;
  }

  touch(index: number): void {
    if (this.touched[index >>> PAGE_SHIFT] === 0) this.save(index >>> PAGE_SHIFT);
  }

  isAsLoaded(index: number): boolean {
    const page = this.originals.get(index >>> PAGE_SHIFT);
    return !page || this.matches(page, index - page.index);
  }

  restore(): void {
    for (const { index, units, marks } of this.saved) {
      this.units.set(units, index);
      this.marks.set(marks, index);
      this.touched[index >>> PAGE_SHIFT] = 0;
    }
    this.saved = [];
  }

  /** For when something else has been loaded. */
  forget(): void {
    for (const page of this.originals.values()) this.spare.push(page);
    this.originals.clear();
  }

  /** Returns a test of whether memory is again just as it is now. */
  remember(): () => boolean {
    const pages = this.saved.map(({ index }) => this.copy(index));
    const isSame = (page: PageCopy) => page.marks.every((_, offset) => this.matches(page, offset));
    return () => this.saved.length === pages.length && pages.every(isSame);
  }

  private save(page: number): void {
    const original = this.originals.get(page) ?? this.copy(page << PAGE_SHIFT);
    this.originals.set(page, original);
    this.saved.push(original);
    this.touched[page] = 1;
  }

  private matches({ index, units, marks }: PageCopy, offset: number): boolean {
    const markChange = (marks[offset] ?? 0) ^ (this.marks[index + offset] ?? 0);
    return units[offset] === this.units[index + offset] && (markChange & WRITTEN) === 0;
  }

  private copy(index: number): PageCopy {
    const [units, marks] = [
      this.units.subarray(index, index + PAGE_SIZE),
      this.marks.subarray(index, index + PAGE_SIZE),
    ];
    const page = this.spare.pop();
    page?.units.set(units);
    page?.marks.set(marks);
    return { index, units: page?.units ?? units.slice(), marks: page?.marks ?? marks.slice() };
  }
}
