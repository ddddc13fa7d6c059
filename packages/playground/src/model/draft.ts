import { splitLines } from "@asmgrade/base";
import type { Example } from "@asmgrade/machines";
import type { Presets } from "./cells.ts";
import { type BrowserStorage, filledIn } from "./storage.ts";
import { type Occasion, Versions } from "./versions.ts";

/** Deleting fewer characters than these is only correcting: from a whole program, and from a part of one. */
const LEAST_REPLACED = 5;
const LEAST_CUT = 40;

/** What a person has made of one program. */
export interface Work {
  source: string;
  input: string;
  /** Line numbers. */
  breakpoints: number[];
  presets: Presets;
}

export interface DraftKeys {
  work: string;
  version1Work: string;
  versions: string;
}

export function isSameText(one: string, other: string): boolean {
  return splitLines(one).join("\n") === splitLines(other).join("\n");
}

/**
 * One tab's copy of one program. Before a text gives way to another, here or in storage, it is kept as a version.
 * While the browser refuses that version, the stored text is left as it is.
 */
export class Draft {
  work: Work;
  readonly versions: Versions;
  /** Whether another tab has stored a text that this one has not taken. */
  isBehind = false;
  /** Whether the browser has yet to take the last change. */
  isUnsaved = false;
  /** The stored source, as this tab last took or wrote it. */
  private base: string | undefined;
  private isEditedHere = false;
  /** The deletions since anything was last added, and the text before them. */
  private deleting: { before: string; characters: number; keptAs?: Occasion } | undefined;

  constructor(
    private readonly storage: BrowserStorage,
    private readonly keys: DraftKeys,
    private readonly original: Example,
  ) {
    this.versions = new Versions(storage, keys.versions);
    const stored = this.stored();
    this.base = stored?.source;
    this.work = stored ?? filledIn(storage.read(keys.version1Work), this.fresh());
  }

  /** Whether closing the page would lose a program. */
  get isAtRisk(): boolean {
    const { source } = this.work;
    return this.versions.isAtRisk || (this.isUnsaved && source !== this.base && this.isWorthKeeping(source));
  }

  /** `deleted` is how many characters the edit took out, whatever it put in. */
  edit(source: string, deleted: number): void {
    const before = this.work.source;
    if (deleted > 0) this.countDeletion(deleted);
    if (source.length > before.length - deleted) this.deleting = undefined;
    this.isEditedHere = true;
    this.work = { ...this.work, source };
    this.save();
  }

  /** A breakpoint is no reason to put this tab's text in the place of a newer one. */
  change(parts: Partial<Omit<Work, "source">>): void {
    this.work = { ...this.work, ...parts };
    if (this.othersText() === undefined) this.save();
  }

  /** Keeps the present text as a version. Returns false if it is blank or the original, which need no keeping. */
  keepVersion(occasion: Occasion, source = this.work.source): boolean {
    if (!this.isWorthKeeping(source)) return false;
    this.versions.add(source, occasion);
    return true;
  }

  /** Meets a change in storage. Another tab's text is taken only if no edit, and no run (`isBusy`), would be lost. */
  catchUp(isBusy: boolean): void {
    this.versions.store();
    const stored = this.stored();
    this.isBehind = false;
    if (this.othersText() === undefined) {
      if (this.isUnsaved || (!stored && this.isWorthKeeping(this.work.source))) this.save();
      else if (stored) this.take(stored);
    } else if (stored && !isBusy && !this.isEditedHere && !this.wasReplaced()) this.take(stored);
    else {
      this.keepVersion("other-tab");
      this.isBehind = true;
    }
  }

  takeOtherTabs(): void {
    this.keepVersion("other-tab");
    this.take(this.stored() ?? this.work);
    // The editor can undo this, and a text that followed the other tab's would spoil that.
    this.isEditedHere = true;
  }

  /** Stores this tab's work, in the place of any other tab's. */
  save(): void {
    const others = this.othersText();
    if (others !== undefined) this.keepVersion("other-tab", others);
    this.versions.store();
    this.isBehind = false;
    this.isUnsaved = this.versions.isAtRisk || !this.storage.write(this.keys.work, this.work);
    if (!this.isUnsaved) this.base = this.work.source;
  }

  private take(work: Work): void {
    if (work.source !== this.work.source) this.deleting = undefined;
    this.work = work;
    this.base = work.source;
    this.isBehind = false;
    this.isUnsaved = false;
  }

  private countDeletion(characters: number): void {
    this.deleting ??= { before: this.work.source, characters: 0 };
    const { deleting } = this;
    deleting.characters += characters;
    const isMost = deleting.characters >= Math.max(LEAST_REPLACED, deleting.before.length / 2);
    const occasion = isMost ? "replace" : "cut";
    if (deleting.keptAs === occasion || (!isMost && deleting.characters < LEAST_CUT)) return;
    deleting.keptAs = occasion;
    this.keepVersion(occasion, deleting.before);
  }

  /** A tab that only types on keeps no version, so one of this text means that it has given way to another. */
  private wasReplaced(): boolean {
    return this.versions.all().some(({ source }) => source === this.work.source);
  }

  private isWorthKeeping(source: string): boolean {
    return source.trim() !== "" && !isSameText(source, this.original.source);
  }

  private othersText(): string | undefined {
    const source = this.stored()?.source;
    return source === this.base || source === this.work.source ? undefined : source;
  }

  private stored(): Work | undefined {
    const stored = this.storage.read(this.keys.work);
    return typeof stored?.source === "string" ? filledIn(stored, this.fresh()) : undefined;
  }

  private fresh(): Work {
    const { source, input = "" } = this.original;
    return { source, input, breakpoints: [], presets: {} };
  }
}
