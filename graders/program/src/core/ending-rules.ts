// A rule about how a run ends changes nothing in the run, so the run of the case that it goes over can settle it.
import type { Outcome } from "./outcome.ts";
import { fillSeedOf, type RunRules, restrictionsOf } from "./start.ts";
import type { Case } from "./suite.ts";

const expectsHalt = ({ expect }: Case) => (expect.stop ?? "halt") === "halt";

/** Any key that is not named here counts against it, so a new kind of expectation always gets a run. */
function asksOnlyAboutEnding({ expect }: Case): boolean {
  const { stop: _, stopBy: __, steps: ___, registers, memory, ...others } = expect;
  return [registers, memory, others].every((part) => Object.values(part).every((value) => value === undefined));
}

/** Whether `rule` is sure to pass, given the outcome of its `onlyIf`. If not, only a run of its own can tell. */
export function isSettledBy(rule: Case, { passed, ending, steps }: Outcome, rules: RunRules): boolean {
  const { onlyIf, expect } = rule;
  if (!onlyIf || !passed || !expectsHalt(onlyIf) || !expectsHalt(rule) || !asksOnlyAboutEnding(rule)) return false;
  if (fillSeedOf(rules, rule) !== fillSeedOf(rules, onlyIf)) return false;
  const { stopBy } = restrictionsOf(rule);
  const kind = ending?.stop.kind;
  return (!stopBy || (kind !== undefined && stopBy.includes(kind))) && steps <= (expect.steps ?? steps);
}
