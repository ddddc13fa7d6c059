import { decodeBytes } from "@asmgrade/base";
import { join } from "shlex";
import type { Box, BoxOptions, Execution } from "../box/box.ts";
import { describeEnding, succeeded } from "../box/ending.ts";
import { isInstalled, missingTool, toolsNamedIn } from "../host/toolchain.ts";
import { isOlderThan } from "../host/versions.ts";
import type { Limits } from "../limits.ts";
import { causeOfFailure, hostHas, linesOf, showsSourceError } from "./causes.ts";
import { findEntryPoint } from "./entry-point.ts";
import { type BuildFault, type BuildNote, isFault } from "./fault.ts";
import { javaMain } from "./java.ts";
import { codeIn } from "./languages.ts";
import { type Commands, planBuild } from "./plan.ts";
import type { Recipe } from "./recipes.ts";
import { repair } from "./repairs.ts";
import type { Source } from "./sources.ts";
import { findBuiltProgram, findProgramOfFailedBuild, missingFrom, type Start } from "./start.ts";

/** Where and how one submission is built. */
export interface Builder {
  box: Box;
  options: BoxOptions;
  limits: Limits;
  commands: Commands;
}

/** The built tree is saved in the box. */
interface Success {
  start: Start;
  /** The build as a student would type it. */
  typed?: string;
  /** A step of the Makefile that failed, though the program was made. */
  failedStep?: BuildFault;
}

export type Attempt = (Success | { fault: BuildFault }) & { recipe: Recipe; sources: Source[]; notes: BuildNote[] };

const MAX_MESSAGE_LENGTH = 16_384;
/** Each repair may uncover the need for another. */
const MAX_REPAIRS = 8;

export function display(command: readonly string[]): string {
  if (command[0] === "/bin/sh") return command[2]?.replace(/^exec | "\$@"$/g, "") ?? "";
  return join([...command]);
}

export function requireTools(tools: string[], { toolchain, isolation }: BoxOptions): void {
  const absent = tools.find((tool) => !isInstalled(tool, toolchain));
  if (absent) throw missingTool(absent, isolation);
}

const linesIn = ({ stdout, stderr }: Execution) => [stdout, stderr].flatMap((bytes) => linesOf(decodeBytes(bytes)));

function faultOf(command: string[], execution: Execution, { toolchain }: BoxOptions): BuildFault {
  const { ending, stdout, stderr } = execution;
  const said = [stdout, stderr].map((bytes) => {
    const text = decodeBytes(bytes).trimEnd();
    return text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH)}\n[cut short]` : text;
  });
  const details = { command: display(command), output: said.filter(Boolean).join("\n"), needsReview: true };
  if (ending.kind === "limit") return { kind: "limit", message: `The build ${describeEnding(ending)}.`, ...details };
  const lines = linesIn(execution);
  const cause = causeOfFailure(lines, toolchain);
  const kind = "compile-error";
  if (cause) return { kind, message: `The program could not be built here. ${cause}`, ...details };
  if (!showsSourceError(lines))
    return { kind, message: "The build failed, but named no error in the code.", ...details };
  return { kind, message: "The program does not compile.", ...details, needsReview: false };
}

function needsNewerJava(sources: Source[], { toolchain }: BoxOptions): BuildFault | undefined {
  const entry = sources.some(({ path }) => path.endsWith(".java")) && findEntryPoint(codeIn(sources));
  const form = entry && !isFault(entry) && entry.language === "Java" && javaMain(entry)?.form;
  if (!form || form === "classic" || !isOlderThan("25", "javac", toolchain)) return undefined;
  const message = `This form of \`main\` needs Java 25. ${hostHas("javac", toolchain)} Write \`public static void main(String[] args)\` inside a class.`;
  return { kind: "compile-error", message, needsReview: true };
}

function startOf({ box, commands, options }: Builder, recipe: Recipe, sources: Source[]): Start | BuildFault {
  const built = box.workspace.savedFiles();
  const start = recipe.run ? { run: recipe.run, tools: [], entry: recipe.entry } : findBuiltProgram(sources, built);
  if (isFault(start)) return start;
  const newer = toolsNamedIn(start.run.join(" ")).includes("java") ? needsNewerJava(sources, options) : undefined;
  return missingFrom(built, commands.run ?? "") ?? newer ?? start;
}

/** The program that a Makefile made before or after the step that failed. */
function startAfterFailure({ box, commands }: Builder, recipe: Recipe, sources: Source[]): Start | undefined {
  box.workspace.save();
  const built = box.workspace.savedFiles();
  const start = findProgramOfFailedBuild(sources, built);
  if (!start || !recipe.run) return start;
  return missingFrom(built, commands.run ?? "") ? undefined : { run: recipe.run, tools: [] };
}

/** Tries a recipe's builds in turn. A failure is the first one's, and comes with all that they printed. */
async function follow(
  builder: Builder,
  recipe: Recipe,
  sources: Source[],
): Promise<Success | { fault: BuildFault; said: string[] }> {
  const { box, options, limits } = builder;
  requireTools(recipe.tools, options);
  box.workspace.fill(sources);
  const finish = (typed?: string) => {
    const start = startOf(builder, recipe, sources);
    return isFault(start) ? { fault: start, said: [] } : { start, typed };
  };
  let fault: BuildFault | undefined;
  let said: string[] = [];
  const tried = new Set<string>();
  for (const { command, after } of recipe.builds) {
    const typed = display(command);
    if (tried.has(typed) || (after && !said.some((line) => after.test(line)))) continue;
    tried.add(typed);
    const execution = await box.execute(command, limits);
    if (succeeded(execution.ending)) {
      box.workspace.save();
      return finish(recipe.onlyChecks ? undefined : typed);
    }
    fault ??= faultOf(command, execution, options);
    const start = recipe.usesMakefile && startAfterFailure(builder, recipe, sources);
    if (start) return { start, typed: `${typed} || true`, failedStep: fault };
    if (execution.ending.kind === "limit") return { fault: faultOf(command, execution, options), said: [] };
    said = said.concat(linesIn(execution));
  }
  // Such a main is the likeliest reason for an older compiler's complaints.
  const newer = fault && needsNewerJava(sources, options);
  return fault ? { fault: { ...fault, ...newer }, said } : finish();
}

/** Builds by `recipe`, and again after each repair that its failure calls for. */
export async function attempt(
  builder: Builder,
  first: Recipe,
  original: Source[],
  withMakefile: boolean,
): Promise<Attempt> {
  const notes: BuildNote[] = [];
  let [recipe, sources] = [first, original];
  let shown: BuildFault | undefined;
  for (let repairs = 0; ; repairs++) {
    const outcome = await follow(builder, recipe, sources);
    if (!("fault" in outcome)) return { ...outcome, recipe, sources, notes };
    const isWorthRepair = outcome.said.length > 0 && repairs < MAX_REPAIRS;
    const repaired = isWorthRepair ? repair(sources, outcome.said, builder.options.toolchain) : undefined;
    const next = repaired && planBuild(repaired.sources, builder.commands, withMakefile);
    if (!repaired || !next || isFault(next)) {
      const fault = { ...outcome.fault, output: (shown ?? outcome.fault).output };
      return { fault, recipe, sources, notes: [] };
    }
    if (repaired.altersLines) shown ??= outcome.fault;
    if (repaired.advice) notes.push({ message: repaired.advice });
    [recipe, sources] = [next, repaired.sources];
  }
}
