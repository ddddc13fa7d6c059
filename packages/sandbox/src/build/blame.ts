import { type BoxOptions, inNewBox } from "../box/box.ts";
import { isInstalled, missingTool, type Toolchain, toolsNamedIn } from "../host/toolchain.ts";
import type { Limits } from "../limits.ts";
import { codeIn, LANGUAGES, SOURCE_LANGUAGES, type SourceLanguage } from "./languages.ts";
import { MAKEFILE } from "./plan.ts";
import type { Recipe } from "./recipes.ts";
import type { Source } from "./sources.ts";
import { runTrial } from "./trial.ts";

/** What make's built-in rules call without the Makefile naming it. */
const IMPLICIT_TOOLS = ["cc", "g++"];

/** Builds again with stubs for absent tools. They are not there at first, since a Makefile may look for one. */
export async function requireCalledTools(
  { language, builds: [build] }: Recipe,
  sources: Source[],
  options: BoxOptions,
  limits: Limits,
): Promise<void> {
  if (language !== "Makefile" && language !== "custom") return;
  const scripts = sources.filter(
    ({ path, text }) => MAKEFILE.test(path) || /\.(mk|sh)$/.test(path) || text?.startsWith("#!"),
  );
  const named = scripts.flatMap(({ text = "" }) => toolsNamedIn(text));
  const stubs = [...new Set([...named, ...IMPLICIT_TOOLS])].filter((tool) => !isInstalled(tool, options.toolchain));
  if (!build || stubs.length === 0) return;
  const called = await inNewBox({ ...options, stubs }, sources, async (box) => {
    await box.execute(build.command, limits);
    return stubs.find((tool) => box.wasCalled(tool));
  });
  if (called) throw missingTool(called, options.isolation);
}

/** The languages of the code whose tools this host has. */
export function languagesIn(sources: Source[], toolchain: Toolchain): SourceLanguage[] {
  const used = new Set(codeIn(sources).map(({ language }) => language));
  return SOURCE_LANGUAGES.filter(
    (name) => used.has(name) && LANGUAGES[name].tools.every((tool) => toolchain.has(tool)),
  );
}

/** Throws if a tool that a failed build used is broken. It goes by experiment, never by what the build printed. */
export async function requireWorkingTools(recipe: Recipe, sources: Source[], options: BoxOptions): Promise<void> {
  const { language, usesMakefile } = recipe;
  if (usesMakefile) await runTrial("Makefile", options);
  const isScripted = language === "Makefile" || language === "custom";
  for (const used of isScripted ? languagesIn(sources, options.toolchain) : [language])
    await runTrial(used, options, { rebuild: true });
}
