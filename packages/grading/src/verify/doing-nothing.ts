// What a student earns for no work: with the starter as it is, or with a program that does nothing.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { counted } from "@asmgrade/base";
import type { Assignment } from "@asmgrade/course/assignment";
import { submissionAt } from "@asmgrade/course/submissions";
import type { Grader, Grading } from "@asmgrade/harness";
import { type Finding, hasFullMarks, outOf } from "./finding.ts";

/** A little may be meant, as for a source that assembles. */
const LARGE_SHARE = 0.2;
const TESTS_NAMED = 12;

function payingTests({ tests }: Grading): string[] {
  const paying = tests.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
  const named = paying
    .slice(0, TESTS_NAMED)
    .map(({ name, score }) => `${name}: ${counted(Number(score.toFixed(2)), "point")}`);
  return paying.length > TESTS_NAMED ? [...named, `and ${counted(paying.length - TESTS_NAMED, "more test")}`] : named;
}

function overpaid(subject: Finding["subject"], who: string, grading: Grading): Finding | undefined {
  if (grading.score <= LARGE_SHARE * grading.maxScore) return undefined;
  const message = `${who} gets ${outOf(grading)}. Make these tests worth less, or let each require a test that needs real work:`;
  return { outcome: "weak", subject, message, details: payingTests(grading) };
}

export async function checkStarter({ folder }: Assignment, grader: Grader): Promise<Finding> {
  const starter = join(folder, "starter");
  const finding = { subject: "starter" as const, details: [] };
  if (!existsSync(starter)) return { ...finding, outcome: "weak", message: "There is no `starter` folder to check." };
  const grading = await grader.grade(await submissionAt(starter).open());
  if (hasFullMarks(grading))
    return { ...finding, outcome: "unsound", message: "The starter gets full marks as it is." };
  const sound: Finding = { ...finding, outcome: "sound", message: `The starter gets ${outOf(grading)}.` };
  return overpaid("starter", "The starter", grading) ?? sound;
}

export async function checkIdleAnswers(grader: Grader): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { name, grade } of (await grader.idleAnswers?.()) ?? []) {
    const finding = overpaid("idle", name, await grade());
    if (finding) findings.push(finding);
  }
  return findings;
}
