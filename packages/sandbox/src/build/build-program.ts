import { decodeBytes } from "@asmgrade/formats";
import { join } from "shlex";
import { Box, type BoxOptions, type Execution } from "../box/box.ts";
import { describeEnding, succeeded } from "../box/ending.ts";
import type { Isolation } from "../host/isolation.ts";
import { findToolchain, isInstalled, missingTool } from "../host/toolchain.ts";
import { BUILD_LIMITS, type Limits, withLimits } from "../limits.ts";
import { BuiltProgram, type Program } from "../program.ts";
import { asOurFailure } from "../sandbox-error.ts";
import { ruleOutHost } from "./blame.ts";
import { type BuildFault, isFault } from "./fault.ts";
import { type Commands, findBuiltProgram, planBuild } from "./plan.ts";
import type { Recipe } from "./recipes.ts";
import { cleanSources, noProgram, respaced, type Source, type SourceFile } from "./sources.ts";

export interface BuildOptions {
  isolation: Isolation;
  commands?: Commands;
  /** For the build; each run has its own. */
  limits?: Partial<Limits>;
  /** Files and folders that must stay unseen even if they lie inside the toolchain. */
  hiddenPaths?: readonly string[];
}

export type BuildResult = { program: Program; fault?: undefined } | { program?: undefined; fault: BuildFault };

const MAX_MESSAGE_LENGTH = 16_384;

function display(command: readonly string[]): string {
  if (command[0] === "/bin/sh") return command[2]?.replace(/^exec | "\$@"$/g, "") ?? "";
  return join([...command]);
}

function faultOf(command: string[], { ending, stdout, stderr }: Execution): BuildFault {
  const said = [stdout, stderr].map((bytes) => {
    const text = decodeBytes(bytes).trimEnd();
    return text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH)}\n[cut short]` : text;
  });
  const details = { command: display(command), output: said.filter(Boolean).join("\n") };
  if (ending.kind === "limit") return { kind: "limit", message: `The build ${describeEnding(ending)}.`, ...details };
  return { kind: "compile-error", message: "The program does not compile.", ...details };
}

function requireTools(tools: string[], { toolchain, isolation }: BoxOptions): void {
  const absent = tools.find((tool) => !isInstalled(tool, toolchain));
  if (absent) throw missingTool(absent, isolation);
}

/** Leaves the built tree saved in the box and gives the command that worked, or gives the first attempt's fault. */
async function compile(
  box: Box,
  { builds }: Recipe,
  sources: Source[],
  limits: Limits,
): Promise<{ worked?: string[]; fault?: BuildFault }> {
  const plain = respaced(sources);
  let fault: BuildFault | undefined;
  for (const files of plain ? [sources, plain] : [sources]) {
    box.workspace.fill(files);
    for (const command of builds) {
      const execution = await box.execute(command, limits);
      if (succeeded(execution.ending)) {
        box.workspace.save();
        return { worked: command };
      }
      fault ??= faultOf(command, execution);
      if (execution.ending.kind === "limit") return { fault };
    }
  }
  return { fault };
}

async function buildIn(
  box: Box,
  recipe: Recipe,
  sources: Source[],
  options: BoxOptions,
  limits: Limits,
): Promise<BuildResult> {
  const { worked, fault: failure } = await compile(box, recipe, sources, limits);
  const built = box.workspace.savedFiles();
  const start = failure ?? (recipe.run ? { run: recipe.run, tools: [] } : findBuiltProgram(sources, built));
  if (isFault(start)) {
    if (start.kind !== "limit") await ruleOutHost(recipe, sources, options, limits);
    return { fault: start };
  }
  requireTools(start.tools, options);
  const usesSanitizer = built.some(({ bytes, executable }) => executable && Buffer.from(bytes).includes("__asan_init"));
  box.capAddressSpace = !usesSanitizer;
  const buildCommand = worked && !recipe.onlyChecks ? display(worked) : undefined;
  return { program: new BuiltProgram(box, display(start.run), buildCommand, start.run) };
}

/** Builds a submission in a sandbox. The student's mistakes come back as a fault; ours throw a SandboxError. */
export function buildProgram(files: readonly SourceFile[], options: BuildOptions): Promise<BuildResult> {
  return asOurFailure(async () => {
    const { isolation, commands = {}, hiddenPaths = [] } = options;
    const sources = cleanSources(files, [commands.build, commands.run].join(" "));
    if (isFault(sources)) return { fault: sources };
    const recipe = planBuild(sources, commands) ?? noProgram(files);
    if (isFault(recipe)) return { fault: recipe };

    const boxOptions = { isolation, toolchain: findToolchain(isolation), hiddenPaths };
    requireTools(recipe.tools, boxOptions);
    const box = await Box.open(boxOptions);
    let result: BuildResult | undefined;
    try {
      result = await buildIn(box, recipe, sources, boxOptions, withLimits(BUILD_LIMITS, options.limits));
      return result;
    } finally {
      if (!result?.program) await box.close();
    }
  });
}
