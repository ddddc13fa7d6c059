import type { Diagnosis, TestResult } from "@asmgrade/harness/result";
import type { Exercise, LinesTest } from "./exercise.ts";
import type { Answers } from "./find-files.ts";

/**
 * The known mistakes that the answers make throughout. Only the lines of the tests that were marked are looked at,
 * and no message holds a value, so a student learns nothing here of an answer that is withheld.
 */
export async function diagnose(
  { reference, groups }: Exercise,
  answers: Answers["answers"],
  results: readonly TestResult[],
): Promise<Diagnosis[]> {
  const statuses = new Map(results.map(({ name, status }) => [name, status]));
  if (![...statuses.values()].includes("failed")) return [];
  const answerFiles = [...answers.keys()];
  const tests = groups.flatMap((group) => group.tests);
  const testAt = (output: number, line: number | undefined): LinesTest | undefined => {
    const own = tests.filter(({ answerFile }) => answerFile === answerFiles[output]);
    return own.find(({ lines }) => line !== undefined && lines.has(line)) ?? own.find(({ isFirst }) => isFirst);
  };
  const failuresAt = (places: (number | undefined)[][]) =>
    places
      .flatMap((lines, output) => lines.flatMap((line) => testAt(output, line)?.name ?? []))
      .filter((name) => statuses.get(name) === "failed");

  const { repeatedMistakesIn } = await import("@asmgrade/assembler-grader/diagnosis");
  const repeated = await repeatedMistakesIn({
    reference,
    outputs: answerFiles.map(({ expected }) => expected.format),
    answers: [...answers.values()].map(({ meaning }) => meaning),
    isOpen: (output, line) => statuses.has(testAt(output, line)?.name ?? ""),
  });
  return repeated.flatMap(({ claim: { id, message, hint }, explained, unexplained }) => {
    const [touched, left] = [new Set(failuresAt(explained)), new Set(failuresAt(unexplained))];
    return touched.size > 0 ? { id, message, hint, explains: [...touched].filter((name) => !left.has(name)) } : [];
  });
}
