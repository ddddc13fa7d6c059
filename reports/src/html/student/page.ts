import { counted } from "@asmgrade/base";
import type { StudentResult } from "@asmgrade/harness/result";
import {
  displayName,
  GRADER_FAILED,
  hiddenFailures,
  publicFailures,
  skippedByReason,
  sourceNamed,
  tally,
} from "../../common/feedback.ts";
import {
  countPassed,
  describeAdjustment,
  type Marks,
  marksOf,
  percent,
  rounded,
  testGroups,
  worth,
} from "../../common/points.ts";
import { suspicions } from "../../common/suspects.ts";
import { filled } from "../../common/template.ts";
import { firstFewTests } from "../../common/text.ts";
import { renderDetail } from "../detail/detail.ts";
import { renderDocument } from "../document.ts";
import { advice } from "./advice.ts";
import { linkTo, listingView } from "./listing.ts";
import css from "./page.css?raw";
import pageTemplate from "./page.hbs";
import { Runs } from "./run.ts";
import stepper from "./stepper.ts?script";

const OUTCOMES = { passed: "passed", failed: "failed", skipped: "not run" };

function scoreView(result: StudentResult, marks: Marks) {
  return {
    ...rounded(marks),
    percent: percent(marks.score, marks.maxScore),
    remark: result.status === "missing" ? "Nothing could be graded" : tally(result.tests),
  };
}

function failureViews(result: StudentResult, runs: Runs) {
  return publicFailures(result).map(({ name, detail, score, maxScore }, index) => ({
    name,
    id: `failure-${index + 1}`,
    open: index === 0,
    points: worth({ score, maxScore }),
    reason: detail?.reason,
    detail: detail && renderDetail(detail, { link: linkTo(detail, result.sources ?? []), run: runs.render(detail) }),
  }));
}

function groupViews({ tests }: StudentResult) {
  return testGroups(tests).map((group) => ({
    name: group.name,
    points: worth(group),
    tally: tally(group.tests),
    percent: percent(countPassed(group.tests), group.tests.length),
    tests: group.tests.map(({ name, status, hidden }) => ({ name, status, hidden, outcome: OUTCOMES[status] })),
  }));
}

function listingViews({ sources = [], diagnoses }: StudentResult) {
  return sources.map((source, index) => {
    const about = diagnoses.filter(({ file }) => sourceNamed(sources, file) === source);
    return listingView(source, index, suspicions(about));
  });
}

function gradedView(result: StudentResult, marks: Marks, runs: Runs) {
  return {
    score: scoreView(result, marks),
    allPassed: result.tests.length > 0 && countPassed(result.tests) === result.tests.length,
    adjustments: result.adjustments?.map(describeAdjustment),
    advice: advice(result),
    failures: failureViews(result, runs),
    hiddenFailures: hiddenFailures(result),
    skipped: skippedByReason(result).map(({ reason, names }) => ({
      reason,
      count: counted(names.length, "test"),
      names: firstFewTests(names, 8),
    })),
    groups: groupViews(result),
  };
}

/** One student's feedback, as a self-contained page. */
export function renderStudentPage(result: StudentResult, assignment: { title: string }): string {
  const marks = marksOf(result);
  const runs = new Runs(result.sources ?? []);
  const body = filled(pageTemplate, {
    title: assignment.title,
    name: displayName(result),
    id: result.name && result.name !== result.id ? result.id : undefined,
    notices: result.notices,
    listings: listingViews(result),
    ...(marks ? gradedView(result, marks, runs) : { graderFailed: GRADER_FAILED }),
  });
  const script = runs.traces.length > 0 ? { code: stepper, json: `[${runs.traces.join()}]` } : undefined;
  return renderDocument({ title: `${displayName(result)} · ${assignment.title}`, css, body, script });
}
