import { compareOutputs, describeFindings, type Finding, lineOf } from "@asmgrade/assembler-grader/comparison";
import { quoted } from "@asmgrade/base";
import { hashText } from "@asmgrade/harness/random";
import { failed, PASSED, type Verdict } from "@asmgrade/harness/scoring";
import type { AnswerFile, Exercise, LinesTest } from "./exercise.ts";
import type { Answer } from "./find-files.ts";
import { describeWithoutAnswers } from "./withheld.ts";

/** Equal for two findings when the same wrong words are in the same place. A gap is never carried forward. */
function slipOf(finding: Finding): string | undefined {
  if (finding.kind === "extra") return `extra ${finding.at} ${finding.actual}`;
  if (finding.kind !== "content" && finding.kind !== "address") return undefined;
  return `${finding.kind} ${finding.placement.span.line} ${finding.placement.at} ${finding.at} ${finding.actual}`;
}

/** Equal for findings that are wrong alike. A diagnostic's code and data add nothing to its message. */
function fingerprintOf(finding: Finding): string | number {
  if (finding.kind === "missing") return finding.placement.at;
  return (
    slipOf(finding) ?? JSON.stringify(finding, (key, value) => (key === "code" || key === "data" ? undefined : value))
  );
}

/** The findings in each file. A slip that a file copies faithfully from an earlier one only follows from it. */
export function findingsIn(
  { reference, answerFiles }: Exercise,
  answers: ReadonlyMap<AnswerFile, Answer>,
): Map<AnswerFile, Finding[]> {
  const pairs = answerFiles.flatMap((answerFile) => {
    const answer = answers.get(answerFile);
    return answer ? { answerFile, expected: answerFile.expected, actual: answer.meaning } : [];
  });
  const compared = compareOutputs(reference, pairs);
  const earlierSlips = new Set<string | undefined>();
  const findings = new Map<AnswerFile, Finding[]>();
  for (const [index, { answerFile }] of pairs.entries()) {
    const found = compared[index] ?? [];
    findings.set(
      answerFile,
      found.map((finding) => (earlierSlips.has(slipOf(finding)) ? { ...finding, follows: true } : finding)),
    );
    for (const slip of found.map(slipOf)) if (slip) earlierSlips.add(slip);
  }
  return findings;
}

/** Each wrong line costs one, and so does each fault that belongs to no line. */
function linesLost({ reference }: Exercise, charged: readonly Finding[]): number {
  const count = (isCounted: (finding: Finding) => boolean) => charged.filter(isCounted).length;
  const wrongLines = new Set(charged.flatMap((finding) => lineOf(reference, finding) ?? []));
  const strays = count((finding) => finding.kind !== "unreadable" && lineOf(reference, finding) === undefined);
  const unreadable = new Set(
    charged.flatMap((finding) => (finding.kind === "unreadable" ? finding.diagnostic.line : [])),
  );
  // A row that cannot be read is already charged as the answer that is then absent.
  const absent = count(
    (finding) => finding.kind === "missing" || (finding.kind === "symbol" && finding.actual === undefined),
  );
  return wrongLines.size + strays + Math.max(unreadable.size - absent, 0);
}

export function judge(
  exercise: Exercise,
  { answerFile, lines, isFirst }: LinesTest,
  answer: Answer | undefined,
  findings: readonly Finding[],
  showsAnswers: boolean,
): Verdict {
  if (!answer) {
    const reason = `There is no ${quoted(answerFile.file)}, nor any file that reads as one.`;
    return failed({ reason, sourceError: true });
  }
  const { reference } = exercise;
  const answered = new Set(
    exercise.groups
      .flatMap(({ tests }) => tests)
      .flatMap((test) => (test.answerFile === answerFile ? [...test.lines] : [])),
  );
  const own = findings.filter((finding) => {
    const line = lineOf(reference, finding);
    return line !== undefined && answered.has(line) ? lines.has(line) : isFirst;
  });
  const charged = own.filter(({ follows }) => !follows);
  if (charged.length === 0) return PASSED;
  const subject = { reference, format: answerFile.expected.format, name: quoted(answer.path) };
  const detail = showsAnswers ? describeFindings(subject, own) : describeWithoutAnswers(subject, charged);
  return {
    status: "failed",
    detail: { ...detail, file: answer.path, behaviour: hashText(charged.map(fingerprintOf).join("\n")).toString(16) },
    credit: { earned: Math.max(lines.size - linesLost(exercise, charged), 0), of: lines.size },
  };
}
