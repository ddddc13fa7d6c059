// Joins what is wrong to where it is.

import { unique } from "@asmgrade/base";
import type { Diagnosis, Notice } from "@asmgrade/harness/result";
import { causesOf } from "../cause/index.ts";
import { isRuleTest, testsWithin } from "../core/suite.ts";
import { Evidence, findRepairs, type Graded, type Round } from "../repair/index.ts";
import {
  badEndings,
  borneOut,
  clearest,
  evidenceFrom,
  type FailedTest,
  fromCause,
  listedMistakes,
} from "./findings.ts";

const LINES_SHOWN = 3;

const NO_REPAIR: Notice = {
  code: "no-repair",
  message: "No small change to the program was found that makes a failing test pass.",
};

/** Something to say, with the first round of repairs that does away with it, if any. */
interface Finding {
  diagnosis: Diagnosis;
  round: Round | undefined;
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

/** A diagnosis is gone after the round in which the last of its tests passes. */
function findingOf(diagnosis: Diagnosis, rounds: readonly Round[]): Finding {
  const passAfter = (index: number) => rounds.slice(0, index + 1).flatMap(({ mended }) => mended);
  const round = rounds.find((_, index) => diagnosis.explains.every((name) => passAfter(index).includes(name)));
  return { diagnosis, round };
}

/** A cause that goes with a listed mistake gives it its line, and is then worth adding only if it is certain. */
function withCause(listed: readonly Finding[], cause: Finding | undefined, isCertain = false): Finding[] {
  const [first, ...others] = listed;
  if (!cause || !first || first.round !== cause.round) return cause ? [...listed, cause] : [...listed];
  if (!isCertain) return [...listed];
  const { file, lines, example, ...said } = cause.diagnosis;
  return [{ ...first, diagnosis: { ...first.diagnosis, file, lines } }, ...others, { ...cause, diagnosis: said }];
}

/** What is wrong and where, most useful first. */
export async function diagnose(graded: Graded, failures: readonly FailedTest[]) {
  const { runner, suite, scope } = graded;
  const ran = failures.filter(({ outcome }) => outcome.ending);
  const failure = clearest(ran) ?? ran[0];
  const listed = listedMistakes(graded, failures);
  if (!failure) return { diagnoses: listed, notices: [] };

  const cases = testsWithin(suite, scope).flatMap((test) => (isRuleTest(test) ? [] : test.cases));
  const passing = cases.filter((testCase) => runner.known(testCase)?.passed);
  const causes = causesOf(runner.program, suite, failure, passing);
  const rounds = scope.repair === false ? [] : await findRepairs(graded, new Evidence(causes, failure.testCase));
  const shown = borneOut(causes, graded, failure, rounds);
  const cause = shown && { diagnosis: fromCause(shown.cause, failure, runner.program.file), round: shown.round };

  const explained = new Set(listed.flatMap(({ explains }) => explains));
  const unexplained =
    cause && failure.outcome.endedBadly ? [] : failures.filter(({ test }) => !explained.has(test.name));
  const findings = [
    ...withCause(
      listed.map((diagnosis) => findingOf(diagnosis, rounds)),
      cause,
      shown?.cause.isCertain,
    ),
    ...badEndings(unexplained).map((diagnosis) => findingOf(diagnosis, rounds)),
  ];
  const isFruitless = scope.repair !== false && rounds.length === 0 && !cause;
  return { diagnoses: merged(findings, rounds, failures), notices: isFruitless ? [NO_REPAIR] : [] };
}
