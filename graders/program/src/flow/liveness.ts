import type { RunRecord } from "./record.ts";

/** What the registers were like whenever a run stood at one address. Each is indexed by a register's number. */
export interface RegisterUse {
  /** At some visit, its value went on to be read, or to be checked. */
  isLive: Uint8Array;
  /** At some visit, something had given it a value. */
  isSet: Uint8Array;
}

/** `checked` holds the registers whose last values matter. */
export function registerUse({ steps, initial, givenRegisters }: RunRecord, checked: readonly number[]) {
  const uses = new Map<number, RegisterUse>();
  const useAt = (address: number) => {
    const use = uses.get(address) ?? { isLive: new Uint8Array(initial.length), isSet: new Uint8Array(initial.length) };
    uses.set(address, use);
    return use;
  };
  const live = new Set(checked);
  for (const { address, reads, writes } of steps.toReversed()) {
    for (const { register } of writes) if (register !== undefined) live.delete(register);
    for (const { register } of reads) if (register !== undefined) live.add(register);
    const { isLive } = useAt(address);
    for (const register of live) isLive[register] = 1;
  }
  const set = new Set(givenRegisters);
  for (const { address, writes } of steps) {
    const { isSet } = useAt(address);
    for (const register of set) isSet[register] = 1;
    for (const { register } of writes) if (register !== undefined) set.add(register);
  }
  return uses;
}
