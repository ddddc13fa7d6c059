import type { AssemblerDefinition, Assignment } from "@asmgrade/course/assignment";
import type { Diagnostician } from "@asmgrade/diagnosis";
import { type Grader, type GraderOptions, machineOf, type WrongSolution } from "@asmgrade/harness";
import { PASSED } from "@asmgrade/harness/scoring";
import { type Examine, type Examiner, gradeWith, nativeGrader, planTests } from "@asmgrade/native-grading";
import { type Case, caseSupplier, checkRefusalsCanBeEarned } from "./cases.ts";
import { contractOf } from "./contract.ts";
import { Examination } from "./examine.ts";
import { review, taskOf } from "./review.ts";
import { builtCandidate, type Candidate } from "./run.ts";
import { canBeMade, canBeSeen, featureLeftOut, imitation } from "./wrong-solutions.ts";

const LONG_SOURCE_CHARACTERS = 100_000;

export async function prepare(assignment: Assignment<AssemblerDefinition>, options: GraderOptions): Promise<Grader> {
  const contract = contractOf(assignment, await machineOf(assignment));
  const groups = planTests(assignment, assignment.definition.groups, options, await caseSupplier(assignment, contract));
  const tests = groups.flatMap((group) => group.tests);
  checkRefusalsCanBeEarned(assignment, tests);

  // Loaded at the first failure, so that a right submission pays nothing for it.
  let loading: Promise<Diagnostician> | undefined;
  const diagnostician = () => {
    loading ??= import("@asmgrade/diagnosis").then((loaded) => loaded.diagnosticianFor(taskOf(contract, tests)));
    return loading;
  };
  const examiner = (candidate: Candidate): Examiner<Case> => {
    const examination = new Examination(contract, tests, candidate);
    return {
      examine: (test, hidden) => examination.examine(test, hidden),
      notices: (results) => examination.notices(results),
      review: async (results) => review({ contract, tests, examination, results }, await diagnostician()),
    };
  };
  /** The long sources are tried only if no other catches the mistake. */
  const gradeImitation = async (candidate: Candidate) => {
    const whole = examiner(candidate);
    const examine: Examine<Case> = async (test, hidden) =>
      test.source.length > LONG_SOURCE_CHARACTERS ? { verdict: PASSED } : whole.examine(test, hidden);
    const grading = await gradeWith(groups, options, { ...whole, examine });
    return grading.score < grading.maxScore ? grading : gradeWith(groups, options, whole);
  };

  return {
    ...(await nativeGrader(assignment, options, groups, (runner) => examiner(builtCandidate(contract, runner)))),
    async wrongSolutions() {
      const { mistakes, imitator } = await diagnostician();
      const solutions: WrongSolution[] = [];
      for (const mistake of mistakes.filter((each) => canBeMade(each, tests))) {
        const behave = (source: string) => imitator.run(source, mistake.variations.slice(0, 1));
        if (!(await canBeSeen(contract, mistake, behave))) continue;
        const candidate = imitation(contract, behave);
        solutions.push({
          name: `${mistake.id} (${mistake.message})`,
          mistakes: [mistake.id],
          grade: () => gradeImitation(candidate),
          featureLeftOut: () => featureLeftOut(contract, assignment.definition.groups, mistake, candidate),
        });
      }
      return solutions;
    },
  };
}
