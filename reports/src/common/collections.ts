export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The first `limit` items, and how many that leaves out. */
export function bounded<Item>(items: readonly Item[], limit: number): { shown: Item[]; more: number } {
  return { shown: items.slice(0, limit), more: Math.max(0, items.length - limit) };
}
