import { type Assignment, type ProgramDefinition, readTextIn } from "@asmgrade/course/assignment";
import type { KeyPath } from "@asmgrade/course/yaml";
import type { Machine } from "@asmgrade/machines";
import { type Conduct, conductByRules, readsOf, watchedConduct } from "../core/conduct.ts";
import { CaseRunner, type Outcome } from "../core/outcome.ts";
import { predict } from "../core/predictions.ts";
import { Program } from "../core/program.ts";
import type { RunRules } from "../core/start.ts";
import type { Case, KnownMistake, Prediction, SuiteTest, WrongSolution } from "../core/suite.ts";

/** A few failures of each test show what all its failures have in common. */
const WATCHED_FAILURES = 3;

interface Listed {
  /** A source's path, or a fingerprint. */
  entry: string;
  key: KeyPath;
  mistakes: KnownMistake[];
  match: WrongSolution["match"];
}

/** Each distinct entry once. One that several mistakes list makes all of them. */
export function listedUnder({ mistakes = [] }: ProgramDefinition, list: "sources" | "fingerprints"): Listed[] {
  const byEntry = new Map<string, Listed>();
  for (const [mistakeIndex, mistake] of mistakes.entries()) {
    const { id, message, hint, match = "values" } = mistake;
    for (const [index, entry] of (mistake[list] ?? []).entries()) {
      const listed = byEntry.get(entry) ?? { entry, key: ["mistakes", mistakeIndex, list, index], mistakes: [], match };
      listed.mistakes.push({ id, message, hint });
      byEntry.set(entry, listed);
    }
  }
  return [...byEntry.values()];
}

export function readProgram(assignment: Assignment, machine: Machine, key: KeyPath, path: string): Program {
  const program = new Program(machine, path, readTextIn(assignment, key, path));
  if (program.loadError)
    throw assignment.file.errorAt(key, `names \`${path}\`, which cannot run. ${program.loadError.reason}`);
  return program;
}

export function readSolution(assignment: Assignment<ProgramDefinition>, machine: Machine): Program | undefined {
  const { solution } = assignment.definition;
  return solution === undefined ? undefined : readProgram(assignment, machine, ["solution"], solution);
}

function parseFingerprint(text: string): WrongSolution["predictions"] | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    return typeof parsed === "object" && parsed !== null && Object.values(parsed).every(Array.isArray)
      ? (parsed as WrongSolution["predictions"])
      : undefined;
  } catch {
    return undefined;
  }
}

/** The inputs that the solution reads on a case, found once for all the wrong solutions. */
function solutionReader(assignment: Assignment<ProgramDefinition>, machine: Machine, rules: RunRules) {
  const known = new Map<Case, string | undefined>();
  const program = assignment.definition.mistakes && readSolution(assignment, machine);
  return (testCase: Case) => {
    if (program && !known.has(testCase)) known.set(testCase, readsOf({ program, rules }, testCase));
    return known.get(testCase);
  };
}

/** A run that only breaks a rule is described by that rule. */
function isWorthWatching({ endedBadly, values, output }: Outcome): boolean {
  return endedBadly || output?.matches === false || values.some(({ matches }) => !matches);
}

function predictTest(
  runner: CaseRunner,
  { cases }: SuiteTest,
  solutionReads: (testCase: Case) => string | undefined,
): Prediction[] {
  const watched = cases.filter((testCase) => isWorthWatching(runner.outcome(testCase))).slice(0, WATCHED_FAILURES);
  return cases.map((testCase) => {
    const prediction = predict(runner, testCase);
    let conduct: Conduct | undefined;
    return (
      prediction && {
        ...prediction,
        // It may cost runs, and only a program that fails the same cases asks for it.
        get conduct() {
          conduct ??= watched.includes(testCase)
            ? watchedConduct(runner, testCase, solutionReads(testCase))
            : conductByRules(runner.outcome(testCase));
          return conduct;
        },
      }
    );
  });
}

export function planWrongSolutions(
  assignment: Assignment<ProgramDefinition>,
  machine: Machine,
  rules: RunRules,
  tests: readonly SuiteTest[],
): WrongSolution[] {
  const solutionReads = solutionReader(assignment, machine, rules);
  const fromSources = listedUnder(assignment.definition, "sources").map(({ entry, key, mistakes, match }) => {
    const runner = new CaseRunner(readProgram(assignment, machine, key, entry), rules);
    let predictions: WrongSolution["predictions"] | undefined;
    return {
      mistakes,
      match,
      // Only a failing submission asks, so a student whose answer is right does not wait for them.
      get predictions() {
        predictions ??= Object.fromEntries(tests.map((test) => [test.name, predictTest(runner, test, solutionReads)]));
        return predictions;
      },
    };
  });
  const fromFingerprints = listedUnder(assignment.definition, "fingerprints").map(({ entry, key, mistakes, match }) => {
    const predictions = parseFingerprint(entry);
    if (!predictions) throw assignment.file.errorAt(key, "is damaged; export the assignment again");
    return { mistakes, match, predictions };
  });
  return [...fromSources, ...fromFingerprints];
}
