import type { Operations } from "@asmgrade/simulator";

/** A jump's condition: that `any` of some flags is set, or that `none` is. */
export interface Condition {
  name: string;
  set: "any" | "none";
  flags: readonly number[];
}

export function holds({ set, flags }: Condition, isSet: (flag: number) => boolean): boolean {
  return flags.some(isSet) === (set === "any");
}

/** For a meaning. It reads no more flags than it must. */
export function whenHolds(m: Operations, condition: Condition, action: () => void, flagsRead = 0): void {
  const flag = condition.flags[flagsRead];
  if (flag !== undefined) {
    const decide = () => condition.set === "any" && action();
    m.when(m.get(flag), decide, () => whenHolds(m, condition, action, flagsRead + 1));
  } else if (condition.set === "none") action();
}
