import { quoted, unique } from "@asmgrade/base";
import { checkingAgainst, type Mistake, type RangeCheck, refusing } from "../../mistakes/common/index.ts";
import { OFF_BY_ONE } from "../outcomes.ts";
import { isSpeltOut } from "../range-checks.ts";

/** The comparisons that one check in a student's program might stand for, with words that follow the range's name. */
type Scope = [phrase: string, holds: (check: RangeCheck) => boolean];

/** A narrower range, with the value that shows it. */
interface Narrowing {
  range: { min?: number; max?: number };
  refused: number;
  limit: number;
  isOffByOne: boolean;
}

const rangeKey = ({ range }: RangeCheck) => `${range.what} ${range.min} ${range.max}`;
const isHex = ({ token }: RangeCheck) => /0x/.test(token.text);

const BY_SPELLING: readonly Scope[] = [
  [" when a name stands for it", (check) => !isSpeltOut(check)],
  [" when it is in decimal", (check) => isSpeltOut(check) && !isHex(check)],
  [" when it is in hex", isHex],
];

function byHead(checks: readonly RangeCheck[]): Scope[] {
  const heads = unique(checks.map(({ line }) => line.head)).filter(Boolean);
  return heads.map((head) => [` in ${quoted(head)}`, ({ line }) => line.head === head]);
}

/** Limits that lie just past the furthest values ever accepted. */
function narrowings(refused: readonly RangeCheck[], accepted: readonly RangeCheck[]): Narrowing[] {
  const [first] = accepted;
  if (!first) return [];
  const { min, max } = first.range;
  const sorted = (checks: readonly RangeCheck[]) => checks.map(({ value }) => value).sort((a, b) => a - b);
  const [lowest = min, highest = max] = [sorted(accepted)[0], sorted(accepted).at(-1)];
  // A label's value may be far from any accepted merely because its program is large.
  const tried = sorted(refused.filter((check) => isSpeltOut(check) || check.value === min || check.value === max));
  const above = tried.find((value) => value > highest);
  const below = tried.findLast((value) => value < lowest && (lowest < 0 || value >= 0));
  const narrowing = (range: Narrowing["range"], value: number | undefined, limit: number, furthest: number) =>
    value === undefined ? [] : [{ range, refused: value, limit, isOffByOne: Math.abs(limit - furthest) === 1 }];
  return [...narrowing({ max: highest }, above, max, highest), ...narrowing({ min: lowest }, below, min, lowest)];
}

function mistakeOf(found: readonly Narrowing[], what: string, holds: Scope[1]): Mistake {
  const range = Object.assign({}, ...found.map((narrowing) => narrowing.range));
  const variation = checkingAgainst((check) => (holds(check) ? range : undefined));
  const [values, limits] = [found.map(({ refused }) => refused), found.map(({ limit }) => limit)];
  const refuses = `refuses ${values.join(" and ")} as ${what}`;
  const message = `Your assembler ${refuses}, though the range runs to ${limits.join(" and ")}.`;
  const mistake = refusing("limit-too-strict", message, variation);
  if (!found.every(({ isOffByOne }) => isOffByOne)) return mistake;
  return { ...mistake, ...OFF_BY_ONE, message: `A limit is off by one: your assembler ${refuses}.` };
}

/** Ranges that the student's assembler may take to be narrower than they are, at one end or at both. */
export function limitMistakes(refused: readonly RangeCheck[], accepted: readonly RangeCheck[]): Mistake[] {
  return [...new Map(refused.map((check) => [rangeKey(check), check.range.what]))].flatMap(([key, what]) => {
    const within = ([phrase, isInScope]: Scope) => {
      const holds = (check: RangeCheck) => rangeKey(check) === key && isInScope(check);
      const found = narrowings(refused.filter(holds), accepted.filter(holds));
      const isBothOffByOne = found.filter(({ isOffByOne }) => isOffByOne).length === 2;
      const choices = [...found.map((one) => [one]), ...(isBothOffByOne ? [found] : [])];
      return choices.map((chosen) => mistakeOf(chosen, what + phrase, holds));
    };
    const everywhere = within(["", () => true]);
    if (everywhere.length > 0) return everywhere;
    // Only a limit itself is telling here: in so few values, one is often the largest by chance.
    const offByOne = (scopes: readonly Scope[]) => scopes.flatMap(within).filter(({ id }) => id === OFF_BY_ONE.id);
    const spelt = offByOne(BY_SPELLING);
    return spelt.length > 0 ? spelt : offByOne(byHead(refused));
  });
}
