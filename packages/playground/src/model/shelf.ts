const PREFIX = "asmgrade-playground/1/";

type Store = Pick<Storage, "getItem" | "setItem">;

function sameShape(value: unknown, model: unknown): boolean {
  return value !== null && typeof value === typeof model && Array.isArray(value) === Array.isArray(model);
}

/** What is kept across reloads. Each program has its own key, so that a tab writes only what it has open. */
export class Shelf {
  /** Set while the browser refuses to keep things, which then last only as long as the page. */
  isForgetful = false;
  private readonly unsaved = new Map<string, string>();

  /** Merely asking a browser for its storage may throw, hence the function. */
  constructor(
    private readonly store: () => Store,
    private readonly scope: string,
  ) {}

  /** What was kept, with `fresh` standing in for any part that is absent or damaged. */
  read<Kept extends object>(key: string, fresh: Kept): Kept {
    try {
      const kept = JSON.parse(this.unsaved.get(key) ?? this.store().getItem(this.keyFor(key)) ?? "{}");
      const parts = Object.entries(fresh).map(([name, model]) => [
        name,
        sameShape(kept[name], model) ? kept[name] : model,
      ]);
      return Object.fromEntries(parts);
    } catch {
      return fresh;
    }
  }

  write(key: string, value: object): void {
    const text = JSON.stringify(value);
    try {
      this.store().setItem(this.keyFor(key), text);
      this.unsaved.delete(key);
    } catch {
      this.unsaved.set(key, text);
    }
    this.isForgetful = this.unsaved.size > 0;
  }

  private keyFor(key: string): string {
    return `${PREFIX}${this.scope}/${key}`;
  }
}
