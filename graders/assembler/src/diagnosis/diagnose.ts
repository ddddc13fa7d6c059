import type { Diagnosis } from "@asmgrade/harness/result";
import { catalogueOf } from "../mistakes/catalogue.ts";
import type { Catalogue, Mistake } from "../mistakes/common/index.ts";
import { type Conclusion, conclude } from "./conclude.ts";
import { WRONG_MEANING } from "./distance.ts";
import { Evidence, type SharedPredictions, type Theory } from "./evidence.ts";
import { Experiments, type Rerun } from "./experiments.ts";
import { type Candidate, candidatesOf, isSmall, type Observation, type Task } from "./observation.ts";
import { conclusionsFromOutcomes } from "./outcomes.ts";
import { search } from "./search.ts";
import { VariedAssembler } from "./varied-assembler.ts";

/** The assembler under examination. */
export interface Student {
  observations: readonly Observation[];
  rerun: Rerun;
  /** What went wrong with a source that it has run, and the command that shows it again. */
  show(source: string): Promise<{ outcome?: string; replay?: string }>;
}

export interface Report {
  diagnoses: Diagnosis[];
  /** For failing public tests that no diagnosis explains: a shorter source that fails in the same way. */
  shorter: Map<string, string>;
}

const isShrinkable = (run: Observation) => !run.hidden && isSmall(run);

/** Names the mistakes of any number of assemblers for one task. */
export class Diagnostician {
  readonly varied: VariedAssembler;
  /** Those that can be made in the task's outputs. */
  readonly mistakes: readonly Mistake[];
  private readonly candidates: readonly Candidate[];
  private readonly essentials: readonly RegExp[];
  private readonly shared: SharedPredictions = new Map();

  constructor(task: Task, { mistakes, essentials = [] }: Catalogue) {
    this.varied = new VariedAssembler(task);
    this.mistakes = mistakes.filter(({ format }) => !format || task.outputs.some((output) => output.format === format));
    this.candidates = this.mistakes.flatMap((mistake) => candidatesOf(mistake));
    this.essentials = essentials;
  }

  async diagnose(student: Student): Promise<Report> {
    const evidence = new Evidence(this.varied, this.shared);
    for (const run of student.observations) {
      if (!this.shared.has(run.source)) this.shared.set(run.source, new Map());
      evidence.add(run);
    }
    const experiments = new Experiments(evidence, student.rerun, this.essentials);
    await experiments.probeLimits();
    let found = this.reason(evidence, experiments);
    const unexplained = unexplainedRuns(evidence, found.conclusions);
    const shrunk = new Map<Observation, Observation>();
    for (const run of unexplained) shrunk.set(run, await experiments.shrinkByRunning(run));
    if (unexplained.length > 0) found = this.reason(evidence, experiments);

    const diagnoses: Diagnosis[] = [];
    for (const conclusion of found.conclusions.toSorted((a, b) => b.tests.length - a.tests.length)) {
      const { claim, tests, hidden, runs } = conclusion;
      const known = runs.map((run) => shrunk.get(run)).find(Boolean);
      const example = known ?? (await exampleFor(evidence, experiments, found.theory, conclusion));
      if (example === "refuted") continue;
      diagnoses.push({
        id: claim.id,
        message: claim.message,
        hint: claim.hint,
        explains: tests,
        ...(example && { example: { input: example.source, ...(await student.show(example.source)) } }),
        ...(hidden && { hidden }),
      });
    }
    const explained = new Set(diagnoses.flatMap(({ explains }) => explains));
    const shorter = [...shrunk].flatMap(([run, { source }]) =>
      source === run.source
        ? []
        : run.failures.filter((name) => !explained.has(name)).map((name) => [name, source] as const),
    );
    return { diagnoses, shorter: new Map(shorter) };
  }

  private reason(evidence: Evidence, experiments: Experiments): { theory: Theory; conclusions: Conclusion[] } {
    const choices = search(evidence, this.candidates);
    const theory = choices.map(({ candidate }) => candidate);
    const conclusions = [
      ...conclude(evidence, choices, experiments.minimal),
      ...conclusionsFromOutcomes(evidence, theory),
    ];
    // What a program refuses says nothing until it has shown that it assembles at all.
    const assembles = evidence.observations.some(
      (run) =>
        run.behaviour.outcome === "accepted" &&
        evidence.isValid(run.source) &&
        evidence.distance(run, theory) < WRONG_MEANING &&
        run.behaviour.outputs.some((bytes) => bytes?.length),
    );
    return {
      theory,
      conclusions: assembles
        ? conclusions
        : conclusions.filter(({ runs }) => runs.every((run) => evidence.symptom(run, []) === "output")),
    };
  }
}

/** The smallest public failures of valid sources, one of each symptom, that nothing explains for certain. */
function unexplainedRuns(evidence: Evidence, conclusions: readonly Conclusion[]): Observation[] {
  const isSettled = ({ isVague, candidate }: Conclusion) =>
    !isVague && candidate && !(candidate.inferred && candidate.mistake.shows === "refusal");
  const settled = new Set(conclusions.filter(isSettled).flatMap(({ runs }) => runs));
  const isOpen = (run: Observation) => isShrinkable(run) && run.failures.length > 0 && !settled.has(run);
  return (["refusal", "output"] as const).flatMap((symptom) => evidence.showing([], symptom).find(isOpen) ?? []);
}

/** A short public source that shows a conclusion. If the student gets that source right, the conclusion is wrong. */
async function exampleFor(
  evidence: Evidence,
  experiments: Experiments,
  theory: Theory,
  { runs, candidate }: Conclusion,
) {
  const run = runs.find(isShrinkable);
  if (!run || (!candidate && evidence.isValid(run.source))) return run;
  const shorter = await experiments.shrinkByTheory(run, theory, candidate);
  if (!shorter) return run;
  if (!candidate) return shorter.behaviour.outcome === run.behaviour.outcome ? shorter : run;
  if (evidence.contradicts(shorter, theory)) return "refuted";
  return evidence.distance(shorter, theory) < WRONG_MEANING ? shorter : run;
}

export async function diagnosticianFor(task: Task): Promise<Diagnostician> {
  return new Diagnostician(task, await catalogueOf(task.machine));
}
