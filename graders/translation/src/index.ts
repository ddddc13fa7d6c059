import type { Assignment, TranslationDefinition } from "@asmgrade/course/assignment";
import { type Grader, type GraderOptions, type Grading, machineOf, undiagnosed } from "@asmgrade/harness";
import { judgeGroups, skipAll } from "@asmgrade/harness/scoring";
import { diagnose } from "./diagnoses.ts";
import { exerciseOf } from "./exercise.ts";
import { findAnswers } from "./find-files.ts";
import { findingsIn, judge } from "./marking.ts";
import { doubtsIn } from "./read-typed.ts";

export async function prepare(assignment: Assignment<TranslationDefinition>, options: GraderOptions): Promise<Grader> {
  const exercise = exerciseOf(assignment, await machineOf(assignment));
  const { groups } = exercise;
  const showsAnswers = !options.publicOnly && (assignment.definition.showAnswers ?? true);
  const unanswered = () => skipAll(groups, options, "Nothing was handed in.");
  return {
    maxScore: unanswered().maxScore,
    async grade(contents) {
      const { answers, notices: choices } = await findAnswers(exercise, contents);
      const notices = [...choices, ...[...answers.values()].flatMap(doubtsIn)];
      const rest = { diagnoses: [], notices, sources: [] };
      if (answers.size === 0) return { status: "missing", ...unanswered(), ...rest };
      const findings = findingsIn(exercise, answers);
      const marks = await judgeGroups(groups, options, (test, hidden) =>
        judge(
          exercise,
          test,
          answers.get(test.answerFile),
          findings.get(test.answerFile) ?? [],
          hidden || showsAnswers,
        ),
      );
      const graded: Grading = { status: "graded", ...marks, ...rest };
      return diagnose(exercise, answers, marks.tests).then(
        (diagnoses) => ({ ...graded, diagnoses }),
        (cause) => ({ ...graded, notices: [...notices, undiagnosed(cause)] }),
      );
    },
  };
}
