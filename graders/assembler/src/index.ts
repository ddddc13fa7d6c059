import type { AssemblerDefinition, Assignment } from "@asmgrade/course/assignment";
import { type Grader, type GraderOptions, machineOf, type WrongSolution } from "@asmgrade/harness";
import { PASSED } from "@asmgrade/harness/scoring";
import { type Examine, type Examiner, gradeWith, nativeGrader, planTests } from "@asmgrade/native-grading";
import { type Case, caseSupplier, checkRefusalsCanBeEarned } from "./cases.ts";
import { type AssemblerUnderTest, builtAssembler, contractOf } from "./contract.ts";
import type { Diagnostician } from "./diagnosis/index.ts";
import { Examination } from "./examine.ts";
import type { sourceFeatures } from "./generators/index.ts";
import { review, taskOf } from "./review.ts";
import { canBeMade, canBeSeen, featureShowing, imitation } from "./wrong-solutions.ts";

const LONG_SOURCE_CHARACTERS = 100_000;

export async function prepare(
  assignment: Assignment<AssemblerDefinition>,
  options: GraderOptions,
  generators?: typeof sourceFeatures,
): Promise<Grader> {
  const contract = contractOf(assignment, await machineOf(assignment));
  const features = await generators?.(contract.machine);
  const groups = planTests(
    assignment,
    assignment.definition.groups,
    options,
    caseSupplier(assignment, contract, features),
  );
  const tests = groups.flatMap((group) => group.tests);
  checkRefusalsCanBeEarned(assignment, tests);

  // Loaded at the first failure, so that a right submission pays nothing for it.
  let loading: Promise<Diagnostician> | undefined;
  const diagnostician = () => {
    loading ??= import("./diagnosis/index.ts").then((loaded) => loaded.diagnosticianFor(taskOf(contract, tests)));
    return loading;
  };
  const examiner = (assembler: AssemblerUnderTest): Examiner<Case> => {
    const examination = new Examination(contract, tests, assembler);
    return {
      examine: (test, hidden) => examination.examine(test, hidden),
      notices: (results) => examination.notices(results),
      review: async (results) => review({ contract, tests, examination, results }, await diagnostician()),
    };
  };
  /** The long sources are tried only if no other catches the mistake. */
  const gradeImitation = async (assembler: AssemblerUnderTest) => {
    const whole = examiner(assembler);
    const examine: Examine<Case> = async (test, hidden) =>
      test.source.length > LONG_SOURCE_CHARACTERS ? { verdict: PASSED } : whole.examine(test, hidden);
    const grading = await gradeWith(groups, options, { ...whole, examine });
    return grading.score < grading.maxScore ? grading : gradeWith(groups, options, whole);
  };

  return {
    ...(await nativeGrader(assignment, options, groups, (runner) => examiner(builtAssembler(contract, runner)))),
    async wrongSolutions() {
      const { mistakes, varied } = await diagnostician();
      // Groups that generate nothing do not say which part of the language they cover, so they leave out none.
      const used = assignment.definition.groups.flatMap(({ generate = [] }) => generate);
      const leftOut = features?.filter(({ name }) => used.length > 0 && !used.includes(name)) ?? [];
      const solutions: WrongSolution[] = [];
      for (const mistake of mistakes.filter((each) => canBeMade(each, tests))) {
        const behave = (source: string) => varied.run(source, mistake.variations.slice(0, 1));
        if (!(await canBeSeen(contract, features ?? [], mistake, behave))) continue;
        const assembler = imitation(contract, behave);
        solutions.push({
          name: `${mistake.id} (${mistake.message})`,
          mistakes: [mistake.id],
          grade: () => gradeImitation(assembler),
          featureLeftOut: () => featureShowing(contract, leftOut, mistake, assembler),
        });
      }
      return solutions;
    },
  };
}
