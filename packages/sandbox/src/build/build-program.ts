import { Box } from "../box/box.ts";
import { BuiltProgram } from "../built-program.ts";
import type { Isolation } from "../host/isolation.ts";
import { findToolchain } from "../host/toolchain.ts";
import { BUILD_LIMITS, type Limits, withLimits } from "../limits.ts";
import { asOurFailure } from "../sandbox-error.ts";
import { type Attempt, attempt, type Builder, display, requireTools } from "./attempt.ts";
import { requireCalledTools, requireWorkingTools } from "./blame.ts";
import { linesOf } from "./causes.ts";
import { choiceOf } from "./entry-point.ts";
import { type BuildFault, type BuildNote, isFault } from "./fault.ts";
import { type Commands, planBuild } from "./plan.ts";
import type { Recipe } from "./recipes.ts";
import { Runtime } from "./runtime.ts";
import { cleanSources, noProgram, type Source, type SourceFile } from "./sources.ts";

export interface BuildOptions {
  isolation: Isolation;
  commands?: Commands;
  /** For the build; each run has its own. */
  limits?: Partial<Limits>;
  /** Files and folders that must stay unseen even if they lie inside the toolchain. */
  hiddenPaths?: readonly string[];
}

/** Runs that decide marks go through `runtime`, which tells the host's failures from the program's. */
export type BuildResult = { notes: BuildNote[] } & (
  | { program: BuiltProgram; runtime: Runtime; fault?: undefined }
  | { program?: undefined; runtime?: undefined; fault: BuildFault }
);

const MAX_COMPLAINT_LENGTH = 200;

function makefileNote({ kind, message, output = "" }: BuildFault, instead: string): BuildNote {
  const complaint = linesOf(output).find((line) => /error:|\*\*\*|not found|No such file/.test(line));
  const what = { "compile-error": "`make` failed", "no-program": "`make` did not make the program" }[kind as string];
  const opening = what ? `${what}, so ${instead}.` : `${message} So ${instead}.`;
  const said = complaint ? ` It said: ${complaint.trim().slice(0, MAX_COMPLAINT_LENGTH)}` : "";
  return { message: opening + said, reviewIf: "zero" };
}

/** A Makefile is only a means: when it gives no program, the sources are built as if it were not there. */
async function withoutMakefile(builder: Builder, made: Attempt & { fault: BuildFault }): Promise<Attempt> {
  const recipe = planBuild(made.sources, builder.commands, false);
  if (!recipe || isFault(recipe) || made.fault.kind === "ambiguous") return made;
  // Where there is a choice, the Makefile may have meant another program than we do.
  const isChoice = recipe.entry !== undefined && choiceOf(recipe.entry, made.sources).length > 0;
  if (isChoice && !made.fault.needsReview) return made;
  const usual = await attempt(builder, recipe, made.sources, false);
  if (!("fault" in usual)) {
    const note = makefileNote(made.fault, "the program was built without the Makefile");
    return { ...usual, notes: [isChoice ? { ...note, reviewIf: "lost-points" } : note, ...usual.notes] };
  }
  if (!made.fault.needsReview || usual.fault.kind !== "compile-error") return made;
  const note = makefileNote(made.fault, "the program was tried without the Makefile");
  // The note flags the zero, as the Makefile may hold the very option that the code needs.
  return { ...made, fault: usual.fault, notes: made.fault.message === usual.fault.message ? [] : [note] };
}

async function buildIn(builder: Builder, recipe: Recipe, sources: Source[]): Promise<BuildResult> {
  const { box, options, limits } = builder;
  let outcome = await attempt(builder, recipe, sources, true);
  const hitLimit = "fault" in outcome && outcome.fault.kind === "limit";
  if ("fault" in outcome) await requireWorkingTools(outcome.recipe, outcome.sources, options);
  if ("fault" in outcome && recipe.usesMakefile) outcome = await withoutMakefile(builder, outcome);
  const entry = "fault" in outcome ? outcome.recipe.entry : outcome.start.entry;
  const notes = [...outcome.notes, ...(entry ? choiceOf(entry, outcome.sources) : [])];
  if ("fault" in outcome) {
    if (!hitLimit) await requireCalledTools(outcome.recipe, outcome.sources, options, limits);
    return { fault: outcome.fault, notes };
  }
  const { start, typed, failedStep } = outcome;
  requireTools(start.tools, options);
  if (failedStep) notes.push(makefileNote(failedStep, "the program that it had made was used"));
  const built = box.workspace.savedFiles();
  box.capAddressSpace = !built.some(
    ({ bytes, executable }) => executable && Buffer.from(bytes).includes("__asan_init"),
  );
  const program = new BuiltProgram(box, display(start.run), typed, start.run);
  return { program, runtime: new Runtime(program, start, outcome.sources, options), notes };
}

/** Builds a submission in a sandbox. The student's mistakes come back as a fault; ours throw a SandboxError. */
export function buildProgram(files: readonly SourceFile[], options: BuildOptions): Promise<BuildResult> {
  return asOurFailure(async () => {
    const { isolation, commands = {}, hiddenPaths = [] } = options;
    const sources = cleanSources(files, [commands.build, commands.run].join(" "));
    if (isFault(sources)) return { fault: sources, notes: [] };
    const recipe = planBuild(sources, commands) ?? noProgram(files);
    if (isFault(recipe)) return { fault: recipe, notes: [] };

    const withCCompilers = !["Java", "Python", "JavaScript"].includes(recipe.language);
    const boxOptions = { isolation, toolchain: findToolchain(isolation, { withCCompilers }), hiddenPaths };
    requireTools(recipe.tools, boxOptions);
    const box = await Box.open(boxOptions);
    let result: BuildResult | undefined;
    try {
      const limits = withLimits(BUILD_LIMITS, options.limits);
      result = await buildIn({ box, options: boxOptions, limits, commands }, recipe, sources);
      return result;
    } finally {
      if (!result?.program) await box.close();
    }
  });
}
