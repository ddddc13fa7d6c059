import { type BrowserStorage, filledIn } from "./storage.ts";

/** Only versions of the kind `cut` are ever dropped, as the program lives on without the part that was cut. */
const CUTS_KEPT = 30;

/** What was about to happen to the text. */
export type Occasion = "restore" | "open" | "bring-back" | "replace" | "cut" | "other-tab" | "other-page";

/** A text that a program once had. */
export interface Version {
  key: string;
  source: string;
  occasion: Occasion;
  /** Milliseconds since 1970, or 0 when it is unknown. */
  time: number;
}

/** One program's earlier versions. Each has a key of its own, so that no tab writes over what another has added. */
export class Versions {
  private unstored: Version[] = [];

  constructor(
    private readonly storage: BrowserStorage,
    private readonly prefix: string,
  ) {}

  /** Whether any of them lasts only as long as this page. */
  get isAtRisk(): boolean {
    return this.unstored.length > 0;
  }

  get isEmpty(): boolean {
    return this.unstored.length === 0 && this.storage.keysUnder(this.prefix).length === 0;
  }

  /** The newest first. */
  all(): Version[] {
    const stored = this.storage
      .keysUnder(this.prefix)
      .filter((key) => !this.unstored.some((version) => version.key === key))
      .map((key) => ({
        key,
        ...filledIn(this.storage.read(key), { source: "", occasion: "replace" as Occasion, time: 0 }),
      }));
    return [...this.unstored, ...stored].filter(({ source }) => source !== "").sort((a, b) => b.time - a.time);
  }

  add(source: string, occasion: Occasion): void {
    const all = this.all();
    const twin = all.find((version) => version.source === source);
    if (twin && (twin.occasion !== "cut" || occasion === "cut")) return;
    // The order must hold even if the clock is set back.
    const time = Math.max(Date.now(), (all[0]?.time ?? 0) + 1);
    const key = twin?.key ?? `${this.prefix}${time}-${Math.random().toString(36).slice(2)}`;
    this.unstored = [...this.unstored.filter((version) => version.key !== key), { key, source, occasion, time }];
    const cuts = all.filter((version) => version.occasion === "cut");
    if (occasion === "cut") for (const cut of cuts.slice(CUTS_KEPT - 1)) this.remove(cut);
    this.store();
  }

  remove({ key }: Version): void {
    this.unstored = this.unstored.filter((version) => version.key !== key);
    this.storage.remove(key);
  }

  /** Tries to store those that the browser has not yet taken. */
  store(): void {
    this.unstored = this.unstored.filter(({ key, ...version }) => !this.storage.write(key, version));
  }
}
