import type { Diagnosis } from "@asmgrade/harness/result";
import { catalogueOf } from "../mistakes/catalogue.ts";
import type { Catalogue, Mistake } from "../mistakes/common/index.ts";
import { type Conclusion, conclude } from "./conclude.ts";
import { MEANING } from "./distance.ts";
import { Casebook, type SharedPredictions, type Theory } from "./evidence.ts";
import { Inquiry, type Rerun } from "./experiments.ts";
import { isSmall, type Observation, type Suspect, suspectsOf, type Task } from "./observation.ts";
import { leftovers } from "./outcomes.ts";
import { search } from "./search.ts";
import { Imitator } from "./varied-assembler.ts";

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
  readonly imitator: Imitator;
  /** Those that can be made in the task's outputs. */
  readonly mistakes: readonly Mistake[];
  private readonly suspects: readonly Suspect[];
  private readonly essentials: readonly RegExp[];
  private readonly shared: SharedPredictions = new Map();

  constructor(task: Task, { mistakes, essentials = [] }: Catalogue) {
    this.imitator = new Imitator(task);
    this.mistakes = mistakes.filter(({ format }) => !format || task.outputs.some((output) => output.format === format));
    this.suspects = this.mistakes.flatMap((mistake) => suspectsOf(mistake));
    this.essentials = essentials;
  }

  async diagnose(student: Student): Promise<Report> {
    const book = new Casebook(this.imitator, this.shared);
    for (const run of student.observations) {
      if (!this.shared.has(run.source)) this.shared.set(run.source, new Map());
      book.add(run);
    }
    const inquiry = new Inquiry(book, student.rerun, this.essentials);
    await inquiry.probeLimits();
    let found = this.reason(book, inquiry);
    const puzzles = puzzlesIn(book, found.conclusions);
    const shrunk = new Map<Observation, Observation>();
    for (const run of puzzles) shrunk.set(run, await inquiry.shrinkByRunning(run));
    if (puzzles.length > 0) found = this.reason(book, inquiry);

    const diagnoses: Diagnosis[] = [];
    for (const conclusion of found.conclusions.toSorted((a, b) => b.tests.length - a.tests.length)) {
      const { claim, tests, hidden, runs } = conclusion;
      const known = runs.map((run) => shrunk.get(run)).find(Boolean);
      const example = known ?? (await exampleFor(book, inquiry, found.theory, conclusion));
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

  private reason(book: Casebook, inquiry: Inquiry): { theory: Theory; conclusions: Conclusion[] } {
    const choices = search(book, this.suspects);
    const theory = choices.map(({ suspect }) => suspect);
    const conclusions = [...conclude(book, choices, inquiry.minimal), ...leftovers(book, theory)];
    // What a program refuses says nothing until it has shown that it assembles at all.
    const assembles = book.observations.some(
      (run) =>
        run.behaviour.outcome === "accepted" &&
        book.isValid(run.source) &&
        book.gap(run, theory) < MEANING &&
        run.behaviour.outputs.some((bytes) => bytes?.length),
    );
    return {
      theory,
      conclusions: assembles
        ? conclusions
        : conclusions.filter(({ runs }) => runs.every((run) => book.symptom(run, []) === "output")),
    };
  }
}

/** The smallest public failures of valid sources, one of each symptom, that nothing explains for certain. */
function puzzlesIn(book: Casebook, conclusions: readonly Conclusion[]): Observation[] {
  const isSettled = ({ isVague, suspect }: Conclusion) =>
    !isVague && suspect && !(suspect.inferred && suspect.mistake.shows === "refusal");
  const settled = new Set(conclusions.filter(isSettled).flatMap(({ runs }) => runs));
  const isOpen = (run: Observation) => isShrinkable(run) && run.failures.length > 0 && !settled.has(run);
  return (["refusal", "output"] as const).flatMap((symptom) => book.showing([], symptom).find(isOpen) ?? []);
}

/** A short public source that shows a conclusion. If the student gets that source right, the conclusion is wrong. */
async function exampleFor(book: Casebook, inquiry: Inquiry, theory: Theory, { runs, suspect }: Conclusion) {
  const run = runs.find(isShrinkable);
  if (!run || (!suspect && book.isValid(run.source))) return run;
  const shorter = await inquiry.shrinkByTheory(run, theory, suspect);
  if (!shorter) return run;
  if (!suspect) return shorter.behaviour.outcome === run.behaviour.outcome ? shorter : run;
  if (book.contradicts(shorter, theory)) return "refuted";
  return book.gap(shorter, theory) < MEANING ? shorter : run;
}

export async function diagnosticianFor(task: Task): Promise<Diagnostician> {
  return new Diagnostician(task, await catalogueOf(task.machine));
}
