import { unique } from "@asmgrade/base";
import type { Diagnosis, Notice, TestDetail } from "@asmgrade/harness/result";
import { type Cause, causesOf } from "../cause/index.ts";
import { runCase } from "../core/outcome.ts";
import { mistakesShown } from "../core/predictions.ts";
import type { Failure } from "../core/shrink.ts";
import { isRuleTest, type SuiteTest, testsWithin } from "../core/suite.ts";
import { findRepairs, type Graded, type Round } from "../repair/index.ts";

/** A test that failed on a run, with the case that its detail describes. */
export interface FailedTest extends Failure {
  test: SuiteTest;
  hidden: boolean;
  detail: TestDetail;
}

const LINES_SHOWN = 3;

const NO_REPAIR: Notice = {
  code: "no-repair",
  message: "No small change to the program was found that makes a failing test pass.",
};

/** From a public test only. A random one is preferred, as its input has been made as simple as it can be. */
function clearest(failures: readonly FailedTest[]): FailedTest | undefined {
  const shown = failures.filter(({ hidden }) => !hidden);
  return shown.find(({ test }) => test.random) ?? shown[0];
}

function exampleFrom({ test, detail }: FailedTest, outcome = detail.reason): Diagnosis["example"] {
  const input = detail.inputs?.map(({ name, value }) => `${name} = ${value}`).join(", ") || "(none)";
  return { input, outcome, replay: detail.replay, ...(!test.random && { asWritten: true }) };
}

function evidenceFrom(failures: readonly FailedTest[]): Pick<Diagnosis, "explains" | "example"> {
  const shown = clearest(failures);
  return { explains: failures.map(({ test }) => test.name), example: shown && exampleFrom(shown) };
}

const BAD_ENDINGS = [
  { id: "endless-loop", reason: "step-limit", message: "Your program goes round a loop that does not end." },
  { id: "fault", reason: "fault", message: "Your program stops on something that the machine cannot do." },
];

/** A loop or a fault is a fact, not a guess, so it may lead the page when nothing better is known. */
function badEndings(failures: readonly FailedTest[]): Diagnosis[] {
  return BAD_ENDINGS.flatMap(({ id, reason, message }) => {
    const alike = failures.filter(({ outcome }) => outcome.endedBadly && outcome.ending?.stop.reason === reason);
    const shown = clearest(alike);
    if (!shown) return [];
    const { help: hint, file, lines } = shown.detail;
    return { id, message, hint, ...evidenceFrom(alike), file, lines, symptom: true };
  });
}

/** Those of the assignment's own list. */
function listedMistakes({ runner, suite, scope }: Graded, failures: readonly FailedTest[]): Diagnosis[] {
  const mistakesIn = (counts: (test: SuiteTest) => boolean): Diagnosis[] => {
    const explained = failures.filter(({ test }) => counts(test));
    if (explained.length === 0) return [];
    const shown = mistakesShown(runner, testsWithin(suite, scope).filter(counts), suite.wrongSolutions);
    return shown.map((mistake) => ({ ...mistake, ...evidenceFrom(explained) }));
  };
  const inAllTests = mistakesIn(() => true);
  // A program that also breaks a rule still gives the answers that its other mistake leads to.
  return inAllTests.length > 0 ? inAllTests : mistakesIn((test) => !isRuleTest(test));
}

/** Something to say, with the first round of repairs that does away with it, if any. */
interface Finding {
  diagnosis: Diagnosis;
  round: Round | undefined;
}

/**
 * The first cause that a repair takes away, or else the first that is certain. A run that never ends does all manner
 * of things on the way, so of those only one on the repair's own line counts.
 */
function borneOut(
  causes: readonly Cause[],
  { suite }: Graded,
  { testCase, outcome }: Failure,
  rounds: readonly Round[],
) {
  const countOf = (all: readonly Cause[], id: string) => all.filter((cause) => cause.id === id).length;
  const isEndless = outcome.ending?.stop.reason === "step-limit";
  for (const round of causes.length > 0 ? rounds : []) {
    const left = causesOf(round.program, suite, { testCase, outcome: runCase(round.program, suite, testCase) });
    const isNear = ({ lines }: Cause) => lines.some((line) => round.repairs[0].lines.includes(line));
    const cause = causes.find(
      (each) => countOf(left, each.id) < countOf(causes, each.id) && (each.isCertain || !isEndless || isNear(each)),
    );
    if (cause) return { cause, round };
  }
  const isMended = rounds.some(({ repairs }) => !repairs[0].partial);
  const cause = isMended ? undefined : causes.find(({ isCertain }) => isCertain);
  return cause && { cause, round: undefined };
}

/** The other lines of a cause are where it shows, and its message names them. */
function fromCause(
  { id, summary, message, hint, lines, evidence }: Cause,
  failure: FailedTest,
  file: string,
): Diagnosis {
  const outcome = evidence === undefined ? undefined : `${failure.detail.reason} ${evidence}`;
  const example = failure.hidden ? undefined : exampleFrom(failure, outcome);
  return { id, message, summary, hint, explains: [failure.test.name], example, file, lines: lines.slice(0, 1) };
}

/** A diagnosis gains the round's lines; with none, the round's likeliest repair is all that there is to say. */
function located(diagnosis: Diagnosis | undefined, round: Round, failures: readonly FailedTest[]): Diagnosis {
  const { repairs, mended, program } = round;
  const [{ kind, message, summary }] = repairs;
  const evidence = evidenceFrom(failures.filter(({ test }) => mended.includes(test.name)));
  const { symptom, hint, ...named } = diagnosis ?? { id: `repair-${kind}`, message, summary, ...evidence };
  const lines = unique([...repairs.flatMap(({ lines }) => lines), ...(symptom ? [] : (diagnosis?.lines ?? []))]);
  const explains = unique([...named.explains, ...evidence.explains]);
  // The hint for a bad ending is a guess, which a repair outdoes.
  return {
    ...named,
    hint: symptom ? undefined : hint,
    explains,
    file: program.file,
    lines: lines.slice(0, LINES_SHOWN),
    repairs,
  };
}

/** Each round gives its lines to the best of the findings that it does away with. */
function merged(findings: readonly Finding[], rounds: readonly Round[], failures: readonly FailedTest[]): Diagnosis[] {
  const ofRounds = rounds.flatMap((round) => {
    const [lead, ...others] = findings.filter((finding) => finding.round === round).map(({ diagnosis }) => diagnosis);
    return [located(lead, round, failures), ...others.filter(({ symptom }) => !symptom)];
  });
  const left = findings.filter(({ round }) => !round).map(({ diagnosis }) => diagnosis);
  const isProven = ({ lines, symptom }: Diagnosis) => lines !== undefined && !symptom;
  // With no repair, a listed mistake is still the best account of what is wrong.
  return rounds.length === 0
    ? left
    : [...left.filter(isProven), ...ofRounds, ...left.filter((each) => !isProven(each))];
}

/** What is wrong and where, most useful first. */
export async function diagnose(graded: Graded, failures: readonly FailedTest[]) {
  const { runner, suite, scope } = graded;
  const ran = failures.filter(({ outcome }) => outcome.ending);
  const failure = clearest(ran) ?? ran[0];
  const listed = listedMistakes(graded, failures);
  if (!failure) return { diagnoses: listed, notices: [] };

  const cases = testsWithin(suite, scope).flatMap((test) => (isRuleTest(test) ? [] : test.cases));
  const causes = causesOf(
    runner.program,
    suite,
    failure,
    cases.filter((each) => runner.known(each)?.passed),
  );
  const rounds = scope.repair === false ? [] : await findRepairs(graded, causes);
  const shown = borneOut(causes, graded, failure, rounds);

  const explained = new Set(listed.flatMap(({ explains }) => explains));
  const isEndingExplained = shown && failure.outcome.endedBadly;
  const endings = isEndingExplained ? [] : badEndings(failures.filter(({ test }) => !explained.has(test.name)));
  // It is gone once the last of its tests passes.
  const withRound = (diagnosis: Diagnosis): Finding => {
    const passAfter = (index: number) => rounds.slice(0, index + 1).flatMap(({ mended }) => mended);
    return {
      diagnosis,
      round: rounds.find((_, index) => diagnosis.explains.every((name) => passAfter(index).includes(name))),
    };
  };
  // Beside a listed mistake, a cause that only the repair bears out adds nothing to act on.
  const kept = listed.length === 0 || shown?.cause.isCertain ? shown : undefined;
  const findings = [
    ...listed.map(withRound),
    ...(kept ? [{ diagnosis: fromCause(kept.cause, failure, runner.program.file), round: kept.round }] : []),
    ...endings.map(withRound),
  ];
  const isFruitless = scope.repair !== false && rounds.length === 0 && !shown;
  return { diagnoses: merged(findings, rounds, failures), notices: isFruitless ? [NO_REPAIR] : [] };
}
