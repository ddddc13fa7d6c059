import type { Limits } from "@asmgrade/native-grading/features";
import { inOperands, inStatements, type Rule, type Spread } from "./break-rules.ts";
import type { Slot } from "./shapes.ts";
import { pastLimits, type Ways } from "./sources.ts";

/** Puts `ways` where an operand of this kind belongs. */
export function inPlaceOf(kind: Slot["kind"], spread: Spread, description: string, ways: Ways): Rule {
  return inOperands(spread, (slot) => slot.kind === kind && { [description]: ways });
}

export function tooFewOperands(spread: Spread): Rule {
  return inStatements(spread, (text) => ({ "too few operands": text.replace(/,? +[^\s,]+$/, "") }));
}

/** `extras` have their separators in front. */
export function tooManyOperands(spread: Spread, extras: readonly string[]): Rule {
  return inStatements(spread, (text) => ({ "an extra operand": extras.map((extra) => text + extra) }));
}

/** Puts each of `others` for each comma. */
export function inPlaceOfComma(spread: Spread, description: string, others: readonly string[]): Rule {
  return inStatements(spread, (text) =>
    [...text.matchAll(/,/g)].map(({ index }) => ({
      [description]: others.map((other) => text.slice(0, index) + other + text.slice(index + 1)),
    })),
  );
}

/** A letter too many passes a comparison of prefixes. */
export function unknownMnemonic(spread: Spread): Rule {
  return inStatements(spread, (text) => ({ "an unknown mnemonic": text.replace(" ", "q ") }));
}

/** One step past each end of each range, in decimal. */
export function outOfRange(spread: Spread): Rule {
  return inOperands(spread, ({ range }) => range && pastLimits(range.what, range, String));
}

/** One step past the top of each range, in another radix. */
export function outOfRangeIn(spread: Spread, spell: (value: number) => string): Rule {
  return inOperands(
    spread,
    ({ range, rawMax }) => range && { [`${range.what} above ${range.max}`]: spell((rawMax ?? range.max) + 1) },
  );
}

/** One step past one end of each range, as each of the names that `namesFor` gives that value. */
export function pastRangeByName(
  spread: Spread,
  end: keyof Limits,
  namesFor: (value: number) => readonly string[],
): Rule {
  return inOperands(spread, ({ range, isLiteral }) => {
    const names = range && !isLiteral ? namesFor(end === "max" ? range.max + 1 : range.min - 1) : [];
    return names.length > 0 && { [`a name whose value is too ${end === "max" ? "high" : "low"}`]: names };
  });
}

/** Small numbers, if they are cut to 32 or 64 bits before they are checked. */
export const WRAPPING = [2n ** 32n + 4n, 2n ** 64n + 4n];

export function wrapsIntoRange(spread: Spread, ways = WRAPPING.map(String)): Rule {
  return inPlaceOf("number", spread, "a number that is in range only when cut short", ways);
}
