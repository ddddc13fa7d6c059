type Store = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

export type Stored = Record<string, unknown>;

function sameShape(value: unknown, model: unknown): boolean {
  return value !== null && typeof value === typeof model && Array.isArray(value) === Array.isArray(model);
}

/** What was stored, with `fresh` standing in for any part that is absent or damaged. */
export function filledIn<Whole extends object>(stored: Stored | undefined, fresh: Whole): Whole {
  const parts = Object.entries(fresh).map(([name, model]) => [
    name,
    sameShape(stored?.[name], model) ? stored?.[name] : model,
  ]);
  return Object.fromEntries(parts);
}

/** The browser's local storage, holding JSON objects. It may be full or refused, and nothing here throws. */
export class BrowserStorage {
  /** Merely asking a browser for its storage may throw, hence the function. */
  constructor(private readonly store: () => Store) {}

  read(key: string): Stored | undefined {
    const value = this.attempt((store) => JSON.parse(store.getItem(key) ?? "null"));
    return sameShape(value, {}) ? value : undefined;
  }

  /** Returns whether the browser kept it. */
  write(key: string, value: object): boolean {
    const isKept = this.attempt((store) => {
      store.setItem(key, JSON.stringify(value));
      return true;
    });
    return isKept === true;
  }

  remove(key: string): void {
    this.attempt((store) => store.removeItem(key));
  }

  keysUnder(prefix: string): string[] {
    const all = this.attempt((store) => Array.from({ length: store.length }, (_, index) => store.key(index) ?? ""));
    return (all ?? []).filter((key) => key.startsWith(prefix)).sort();
  }

  private attempt<T>(use: (store: Store) => T): T | undefined {
    try {
      return use(this.store());
    } catch {
      return undefined;
    }
  }
}
