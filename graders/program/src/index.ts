import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { decodeText } from "@asmgrade/base";
import { type Assignment, type ProgramDefinition, readTextIn } from "@asmgrade/course/assignment";
import type { SubmissionContents } from "@asmgrade/course/submissions";
import { contentsOf, type Grader, type GraderOptions, type Grading, machineOf } from "@asmgrade/harness";
import { skipAll } from "@asmgrade/harness/scoring";
import { isBuiltIn, type Machine } from "@asmgrade/machines";
import type { SourceClues } from "./candidate.ts";
import { chooseSource } from "./choose-source.ts";
import { gradeProgram, markProgram } from "./core/grade-program.ts";
import { labelsUsed } from "./core/suite.ts";
import type { ReplayContext } from "./explain/replay.ts";
import { idleProgram } from "./idle.ts";
import { mutantsOf } from "./mutants.ts";
import { planSuite } from "./plan/plan.ts";
import { listedUnder, readSolution } from "./plan/wrong-solutions.ts";
import { allowanceOf, gradeWithTypos } from "./typos/index.ts";

export { planSuite };

function starterTexts({ folder }: Assignment): string[] {
  const starter = join(folder, "starter");
  if (!statSync(starter, { throwIfNoEntry: false })?.isDirectory()) return [];
  const files = readdirSync(starter, { withFileTypes: true }).filter((entry) => entry.isFile());
  return files.flatMap(({ name }) => decodeText(readFileSync(join(starter, name))).text ?? []);
}

/** A machine that the assignment defines has no name of its own on the command line, so the assignment's stands in. */
function machineFlags({ name, definition }: Assignment, machine: Machine, path = name): string[] {
  if (!isBuiltIn(definition.machine)) return ["--machine", path];
  const options = Object.entries(machine.options).flatMap(([key, value]) => ["--option", `${key}=${value}`]);
  return ["--machine", machine.name, ...options];
}

export async function prepare(assignment: Assignment<ProgramDefinition>, options: GraderOptions): Promise<Grader> {
  const { definition } = assignment;
  const allowance = allowanceOf(assignment);
  const machine = await machineOf(assignment);
  const suite = await planSuite(assignment, machine, options);
  const clues: SourceClues = {
    preferredName: definition.source,
    labels: labelsUsed(suite),
    starters: starterTexts(assignment),
  };
  const { command = "asmgrade", submissionFolder } = options;
  const replayFor = ({ wrapper = "" }: SubmissionContents): ReplayContext => ({
    command,
    // Windows takes `/` too, which no shell reads as an escape.
    folder: submissionFolder === undefined ? "" : (submissionFolder + wrapper).replaceAll(sep, "/"),
    machineFlags: machineFlags(assignment, machine, options.assignmentPath),
  });
  const nothingGraded = () => skipAll(suite.groups, options, "There is no source to grade.");

  const grade = async (contents: SubmissionContents): Promise<Grading> => {
    const { program, notices } = await chooseSource(contents, machine, clues);
    if (!program) return { status: "missing", ...nothingGraded(), diagnoses: [], notices, sources: [] };
    const grading = await gradeWithTypos(program, {
      allowance,
      labels: clues.labels,
      grade: (chosen) => gradeProgram(chosen, suite, options, replayFor(contents)),
      mark: (chosen) => markProgram(chosen, suite, options),
      beforeDiagnosis: options.beforeDiagnosis,
    });
    return { ...grading, notices: [...notices, ...grading.notices] };
  };

  return {
    maxScore: nothingGraded().maxScore,
    grade,
    wrongSolutions: async () =>
      listedUnder(definition, "sources").map(({ entry, key, mistakes }) => ({
        name: entry,
        mistakes: mistakes.map(({ id }) => id),
        grade: () => grade(contentsOf({ [basename(entry)]: readTextIn(assignment, key, entry) })),
      })),
    async idleAnswers() {
      const solution = readSolution(assignment, machine);
      const text = solution && idleProgram(solution, suite);
      if (!solution || text === undefined) return [];
      return [{ name: "A program that stops at once", grade: () => grade(contentsOf({ [solution.file]: text })) }];
    },
    async mutants() {
      const solution = readSolution(assignment, machine);
      const mutants = solution ? mutantsOf(solution) : [];
      return mutants.map(({ name, program }) => ({ name, grade: () => markProgram(program, suite, options) }));
    },
  };
}
