import { sumOf } from "@asmgrade/base";
import {
  type ClassResult,
  type StudentResult,
  type SubmissionResult,
  type TestResult,
  typoCharge,
} from "@asmgrade/harness/result";
import { headline } from "../common/class-overview.ts";
import { tally } from "../common/feedback.ts";
import { countPassed, describeAdjustment, marksOf } from "../common/points.ts";
import { filled } from "../common/template.ts";
import { clipped } from "../common/text.ts";
import junitTemplate from "./junit.hbs";
import { plainDetail, plainName, withinBytes } from "./plain.ts";

// GitLab refuses a file of 30 MB.
const BYTE_LIMIT = 25_000_000;
/** Past this many tests in all, even their bare names come near the limit. */
const CASE_LIMIT = 100_000;

interface Case {
  classname: string;
  name: string;
  problem?: { element: "failure" | "error" | "skipped"; message: string; text: string };
}

function testCase(test: TestResult, id: string): Case {
  const names = { classname: plainName(`${id}.${test.group}`), name: plainName(test.name) };
  if (test.status === "passed") return names;
  const text = plainDetail(test);
  const element = test.status === "failed" ? "failure" : "skipped";
  return { ...names, problem: { element, message: plainName(test.detail?.reason ?? text), text } };
}

/** The whole submission as one case, so that work which was not graded never reads as an empty, passing suite. */
function overallCase(result: SubmissionResult): Case {
  const names = { classname: plainName(result.id), name: "submission" };
  const graded = result.status === "graded" && marksOf(result) !== undefined;
  if (graded && countPassed(result.tests) === result.tests.length) return names;
  const message = plainName(graded ? `${tally(result.tests)}. ${headline(result)}` : headline(result));
  return { ...names, problem: { element: marksOf(result) ? "failure" : "error", message, text: message } };
}

function typoCases(result: SubmissionResult): Case[] {
  const charge = typoCharge(result);
  if (!charge) return [];
  const text = describeAdjustment(charge);
  const problem = { element: "failure", message: plainName(text), text } as const;
  return [{ classname: plainName(result.id), name: "typos", problem }];
}

/** GitLab keeps only the first of cases that share both names. */
function uniquelyNamed(cases: readonly Case[], seen: Map<string, number>): Case[] {
  return cases.map((one) => {
    const key = `${one.classname}\n${one.name}`;
    const count = (seen.get(key) ?? 0) + 1;
    seen.set(key, count);
    return count === 1 ? one : { ...one, name: `${one.name} [duplicate ${count}]` };
  });
}

function counts(cases: readonly Case[]) {
  const count = (element: string) => cases.filter(({ problem }) => problem?.element === element).length;
  return { tests: cases.length, failures: count("failure"), errors: count("error"), skipped: count("skipped") };
}

function shortened({ problem, ...names }: Case, limit: number): Case {
  if (!problem) return names;
  const { element, message, text } = problem;
  return { ...names, problem: { element, message: clipped(message, limit), text: clipped(text, limit) } };
}

/** Sets up the document, to be rendered with any limit on each case's text. */
function junitDocument(title: string, results: readonly SubmissionResult[], byTest: boolean) {
  const seen = new Map<string, number>();
  const suites = results.map((result) => {
    const { id, status, tests } = result;
    const itemised = byTest && status === "graded" && tests.length > 0;
    const own = itemised ? tests.map((test) => testCase(test, id)) : [overallCase(result)];
    const cases = uniquelyNamed([...own, ...typoCases(result)], seen);
    return { name: plainName(id), status, marks: marksOf(result), counts: counts(cases), cases };
  });
  return (textLimit: number) =>
    filled(junitTemplate, {
      name: plainName(title),
      counts: counts(suites.flatMap(({ cases }) => cases)),
      suites: suites.map((suite) => ({ ...suite, cases: suite.cases.map((one) => shortened(one, textLimit)) })),
    }).toString();
}

function renderSuites(title: string, results: readonly SubmissionResult[]): string {
  const caseCount = sumOf(results, ({ tests }) => tests.length);
  const byTest = caseCount <= CASE_LIMIT ? withinBytes(BYTE_LIMIT, junitDocument(title, results, true)) : undefined;
  return byTest ?? junitDocument(title, results, false)(Number.POSITIVE_INFINITY);
}

/** JUnit XML for one submission, safe for its author to read. */
export function renderJunit(result: StudentResult, assignment: { title: string }): string {
  return renderSuites(assignment.title, [result]);
}

/** JUnit XML with a suite for each submission. It holds hidden tests' detail. */
export function renderClassJunit({ title, submissions }: ClassResult): string {
  return renderSuites(title, submissions);
}
