import { type Diagnostic, groupBy, listed, unique } from "@asmgrade/base";
import { readOutput } from "../comparison/index.ts";
import {
  ACCEPTS_INVALID,
  type Claim,
  isRegisterCheck,
  RANGE_CHECK,
  type RangeCheck,
} from "../mistakes/common/index.ts";
import type { Conclusion } from "./conclude.ts";
import type { Evidence, Theory } from "./evidence.ts";
import { type Behaviour, isSmall, type Observation } from "./observation.ts";
import { excessOf, withValuesMoved } from "./range-checks.ts";

const FAULTS_NAMED = 4;

export const OFF_BY_ONE = {
  id: "limit-off-by-one",
  hint: "Check whether the limit itself is meant to pass, and whether your comparison agrees.",
};

/** Equal for two faults of one kind, whatever their sources. */
export const kindOf = (error: Diagnostic | undefined) => `${error?.code} ${error?.data?.expected}`;

function conclusion(claim: Claim, runs: Observation[], hidden: boolean): Conclusion {
  return { claim, runs, tests: unique(runs.flatMap(({ failures }) => failures)), hidden };
}

export function checkFailedIn(evidence: Evidence, { source }: Observation): RangeCheck | undefined {
  return evidence.rangeChecks(source).find((check) => excessOf(check) !== 0);
}

/** How far a source's value is out of its range: 0 if none is. */
export function stepsOutside(evidence: Evidence, run: Observation): number {
  const check = checkFailedIn(evidence, run);
  return check ? Math.abs(excessOf(check)) : 0;
}

/** For a source that is one step out of range: the same, two steps out. */
export function oneStepFurther(evidence: Evidence, run: Observation): string | undefined {
  const check = isSmall(run) ? checkFailedIn(evidence, run) : undefined;
  if (!check || Math.abs(excessOf(check)) !== 1) return undefined;
  const moved = withValuesMoved(run.source, [check], excessOf);
  return moved === run.source ? undefined : moved;
}

/** Names the faults as their tests' names do, which students see; failing that, as our assembler does. */
function faultsIn(evidence: Evidence, runs: readonly Observation[]): { phrase: string; hidden: boolean } {
  const named = unique(runs.flatMap(({ fault }) => fault ?? []));
  const more = named.length > FAULTS_NAMED ? ["more of the kind"] : [];
  if (named.length > 0) return { phrase: listed([...named.slice(0, FAULTS_NAMED), ...more], "and"), hidden: false };
  const run = runs.find(({ hidden }) => !hidden) ?? runs[0];
  const error = run && evidence.assemble(run.source, []).errors[0];
  return { phrase: `a source in which ${error?.message ?? "something is wrong"}`, hidden: run?.hidden ?? true };
}

function acceptanceClaim(evidence: Evidence, runs: readonly Observation[], phrase: string): Claim {
  if (!runs.some((run) => checkFailedIn(evidence, run)))
    return { ...ACCEPTS_INVALID, message: `Your assembler accepts ${phrase}.` };
  const further = runs.map((run) => oneStepFurther(evidence, run));
  const outcomes = further.map(
    (source) => evidence.observations.find((run) => run.source === source)?.behaviour.outcome,
  );
  const isByOneStep = runs.every((run) => stepsOutside(evidence, run) === 1);
  if (isByOneStep && outcomes.includes("refused") && !outcomes.includes("accepted")) {
    return { ...OFF_BY_ONE, message: `A limit is off by one: your assembler accepts ${phrase}, but only by one step.` };
  }
  return { ...RANGE_CHECK, message: `A range check is missing or too wide: your assembler accepts ${phrase}.` };
}

/** Values out of range are of a kind by what they are in; other faults, by our own diagnostic. */
export function kindOfFault(evidence: Evidence, run: Observation): string {
  const check = checkFailedIn(evidence, run);
  if (!check) return kindOf(evidence.assemble(run.source, []).errors[0]);
  const { machine } = evidence.task;
  const { head } = check.line;
  if (isRegisterCheck(machine, check)) return check.range.what;
  return `range in ${machine.instructions.find(({ mnemonic }) => mnemonic === head)?.group ?? head}`;
}

/** Runs by their kind of fault. Kinds that fail one test in the same way are one mistake. */
function alikeRuns(evidence: Evidence, runs: readonly Observation[]): Observation[][] {
  const isOffByOne = (alike: readonly Observation[]) => acceptanceClaim(evidence, alike, "").id === OFF_BY_ONE.id;
  let groups: Observation[][] = [];
  for (const kind of groupBy(runs, (run) => kindOfFault(evidence, run)).values()) {
    const tests = new Set(kind.flatMap(({ failures }) => failures));
    const sharesTest = ({ failures }: Observation) => failures.some((name) => tests.has(name));
    const related = groups.filter((group) => group.some(sharesTest) && isOffByOne(group) === isOffByOne(kind));
    groups = [...groups.filter((group) => !related.includes(group)), [...related.flat(), ...kind]];
  }
  return groups;
}

function acceptances(evidence: Evidence, runs: readonly Observation[]): Conclusion[] {
  return alikeRuns(evidence, runs).map((alike) => {
    const { phrase, hidden } = faultsIn(evidence, alike);
    return conclusion(acceptanceClaim(evidence, alike, phrase), alike, hidden);
  });
}

function crashes(evidence: Evidence, runs: Observation[]): Conclusion[] {
  if (runs.length === 0) return [];
  const { phrase, hidden } = faultsIn(evidence, runs);
  const message = `Your assembler crashes on ${phrase}, and a crash is not a refusal.`;
  const hint = "Look for an exception that nothing catches, or a value that is used before it is checked.";
  return [conclusion({ id: "crash-on-invalid", message, hint }, runs, hidden)];
}

/** Outputs that cannot be read, all for the same reason, which is not one that the theory gives. */
function malformed(evidence: Evidence, theory: Theory, runs: readonly Observation[]): Conclusion[] {
  const { task } = evidence;
  const errorIn = (behaviour: Behaviour) =>
    task.outputs
      .flatMap((output, index) => {
        const bytes = behaviour.outputs[index];
        return bytes?.length ? readOutput(task.machine, output, bytes).diagnostics : [];
      })
      .find(({ severity }) => severity === "error");
  const unforeseen = runs.filter(({ source }) => !errorIn(evidence.predict(source, theory)));
  const errors = new Map(unforeseen.map((run) => [run, errorIn(run.behaviour)]));
  const unreadable = runs.filter((run) => errors.get(run));
  const byKind = groupBy(unreadable, (run) => kindOf(errors.get(run)));
  const [commonest = []] = [...byKind.values()].sort((a, b) => b.length - a.length);
  const shown = commonest.find(({ hidden }) => !hidden);
  const error = shown && errors.get(shown);
  if (!error || commonest.length < 2) return [];
  const message = `Your output is not well formed, in the same way each time; for example, ${error.message}.`;
  const hint = "Compare one such line with the assignment's description of the output, character by character.";
  return [conclusion({ id: "malformed-output", message, hint }, commonest, false)];
}

/** What can be said from the outcomes alone, of the failures that the theory leaves. */
export function conclusionsFromOutcomes(evidence: Evidence, theory: Theory): Conclusion[] {
  const failing = (runs: Observation[]) => runs.filter(({ failures }) => failures.length > 0);
  // A test of one rule has several sources. Once some are explained, the rest add no second mistake.
  const accepted = failing(evidence.showing(theory, "acceptance"));
  const explained = failing(evidence.showing([], "acceptance")).filter((run) => !accepted.includes(run));
  const named = new Set(explained.flatMap(({ failures }) => failures));
  const unnamed = accepted.filter(({ failures }) => failures.some((name) => !named.has(name)));
  return [
    ...malformed(evidence, theory, failing(evidence.showing(theory, "output"))),
    ...acceptances(evidence, unnamed),
    ...crashes(evidence, failing(evidence.showing(theory, "crash"))),
  ];
}
