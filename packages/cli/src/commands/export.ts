import { didYouMean, quoted, UsageError } from "@asmgrade/base";
import type { Assignment } from "@asmgrade/course/assignment";
import { checkDeadline, knownSeedWarnings, openAssignment, seedOf } from "@asmgrade/grading/assignments";
import { GENERATORS } from "@asmgrade/grading/generators";
import { prepareGrader } from "@asmgrade/grading/graders";
import { type Command, integerFrom } from "../arguments.ts";
import { tell } from "../console.ts";

interface Flags {
  out?: string;
  seed?: number;
  platformMinutes: number;
}

type Exporter = (assignment: Assignment, flags: Flags & { seed: number }) => Promise<void>;

const GRADESCOPE_DEFAULT_MINUTES = 10;

const forStudents: Exporter = async (assignment, { out = `${assignment.name}-student`, seed }) => {
  const { exportForStudents, SELF_CHECK } = await import("@asmgrade/authoring/student");
  await exportForStudents(assignment, { out, seed });
  tell(`The students' repository is in ${out}. There, \`${SELF_CHECK}\` runs the public tests.`);
  const { grader } = assignment.definition;
  if (grader === "translation") {
    return tell("Its check holds an assembler, from which a determined student can get the answers.");
  }
  tell("Random hidden tests are only as secret as their seed: mark with a --seed of your own, not this export's.");
  if (grader === "program") return;
  tell(
    `Its check holds a working ${grader}, which a student could hand in as their own. ` +
      "`grade` holds back the mark of a plain copy, but not of a well-disguised one, so look at what is handed in.",
  );
};

const forGradescope: Exporter = async (assignment, { out = `${assignment.name}-gradescope.zip`, ...flags }) => {
  const { exportForGradescope } = await import("@asmgrade/authoring/gradescope");
  // A fault in the assignment should show now, and not on the first student's submission.
  await checkDeadline(assignment);
  await prepareGrader(assignment, {
    seed: flags.seed,
    publicOnly: false,
    allowUnsandboxed: true,
    generators: GENERATORS,
  });
  exportForGradescope(assignment, { ...flags, out });
  tell(`Upload ${out} as the autograder. It holds the solution and the hidden tests, so keep it from students.`);
  for (const warning of knownSeedWarnings(assignment, flags.seed)) tell(`Warning: ${warning}`);
};

const EXPORTERS = new Map([
  ["student", forStudents],
  ["gradescope", forGradescope],
]);

async function exportAssignment(first: string, second: string, flags: Flags): Promise<void> {
  const [kind, name] = EXPORTERS.has(first) ? [first, second] : [second, first];
  const exporter = EXPORTERS.get(kind);
  if (!exporter) {
    const help = didYouMean(first, EXPORTERS.keys()) ?? didYouMean(second, EXPORTERS.keys());
    throw new UsageError(
      `neither ${quoted(first)} nor ${quoted(second)} is a kind of export; ${help ?? "use student or gradescope"}`,
    );
  }
  if (flags.out === "") throw new UsageError("--out is empty; say where the export goes");
  const assignment = openAssignment(name);
  await exporter(assignment, { ...flags, seed: seedOf(assignment, flags.seed) });
}

export function register(program: Command): void {
  program
    .command("export")
    .description("make a repository for students, or a Gradescope autograder")
    .argument("<kind>", "student or gradescope")
    .argument("<assignment>", "its name or folder")
    .option("-o, --out <path>", "the folder or zip to write (default: ASSIGNMENT-student, ASSIGNMENT-gradescope.zip)")
    .option("--seed <n>", "seeds the random tests (default: the assignment's)", integerFrom(0))
    .option(
      "--platform-minutes <n>",
      "the time limit set on Gradescope; grading stops before it",
      integerFrom(1),
      GRADESCOPE_DEFAULT_MINUTES,
    )
    .examples(
      "asmgrade export student assignment3 --out lab3-template",
      "asmgrade export gradescope assignment3 -o autograder.zip --seed 48213",
    )
    .action(exportAssignment);
}
