/** A jump's condition, on flags that are asked for by register number. */
export interface Condition {
  name: string;
  holds(flag: (register: number) => boolean): boolean;
}

/** Bit K says whether the condition holds when the bits of K, lowest first, are `flags`. There may be five. */
export function truthBits({ holds }: Condition, flags: readonly number[]): number {
  let truth = 0;
  for (let values = 0; values < 1 << flags.length; values++) {
    truth |= Number(holds((flag) => ((values >> flags.indexOf(flag)) & 1) === 1)) << values;
  }
  return truth;
}

/** The condition as an expression for a `Translation`. */
export function conditionCode(condition: Condition, flags: readonly number[]): string {
  // Trying every state shows which flags it reads, and only those are loaded.
  const asked = new Set<number>();
  truthBits({ ...condition, holds: (flag) => condition.holds((each) => asked.add(each) && flag(each)) }, flags);
  const values = [...asked].map((flag, bit) => `r[${flag}] << ${bit}`).join(" | ") || "0";
  return `(${truthBits(condition, [...asked])} >> (${values})) & 1`;
}
