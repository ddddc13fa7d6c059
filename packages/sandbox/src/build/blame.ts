import { decodeBytes, encodeText } from "@asmgrade/formats";
import { Box, type BoxOptions } from "../box/box.ts";
import { describeEnding, succeeded } from "../box/ending.ts";
import { isInstalled, missingTool, toolsNamedIn } from "../host/toolchain.ts";
import { BUILD_LIMITS, type Limits } from "../limits.ts";
import { SandboxError } from "../sandbox-error.ts";
import { codeIn, LANGUAGES, SOURCE_LANGUAGES, type SourceLanguage } from "./languages.ts";
import { MAKEFILE } from "./plan.ts";
import { type Recipe, recipeFor } from "./recipes.ts";
import type { Source } from "./sources.ts";

/** What make's built-in rules call without the Makefile naming it. */
const IMPLICIT_TOOLS = ["cc", "g++"];

async function inNewBox<T>(options: BoxOptions, sources: Source[], work: (box: Box) => Promise<T>): Promise<T> {
  const box = await Box.open(options);
  try {
    box.workspace.fill(sources);
    return await work(box);
  } finally {
    await box.close();
  }
}

async function requireWorking(language: SourceLanguage, options: BoxOptions): Promise<void> {
  const [path, text] = LANGUAGES[language].trial;
  const sources = [{ path, text, bytes: encodeText(text) }];
  const [command = []] = recipeFor({ path, text, language }, sources).builds;
  const { ending, stderr } = await inNewBox(options, sources, (box) => box.execute(command, BUILD_LIMITS));
  if (succeeded(ending)) return;
  const said = decodeBytes(stderr).trim();
  throw new SandboxError(
    `${language} does not work on this host: on a correct program, ${command[0]} ${describeEnding(ending)}.\n${said}`,
  );
}

/** Builds again with stand-ins for absent tools. They are not there at first, since a Makefile may look for one. */
async function requireCalledTools(
  recipe: Recipe,
  sources: Source[],
  options: BoxOptions,
  limits: Limits,
): Promise<void> {
  const scripts = sources.filter(
    ({ path, text }) => MAKEFILE.test(path) || /\.(mk|sh)$/.test(path) || text?.startsWith("#!"),
  );
  const named = scripts.flatMap(({ text = "" }) => toolsNamedIn(text));
  const standIns = [...new Set([...named, ...IMPLICIT_TOOLS])].filter((tool) => !isInstalled(tool, options.toolchain));
  const [command] = recipe.builds;
  if (!command || standIns.length === 0) return;
  const called = await inNewBox({ ...options, standIns }, sources, async (box) => {
    await box.execute(command, limits);
    return standIns.find((tool) => box.wasCalled(tool));
  });
  if (called) throw missingTool(called, options.isolation);
}

/** Throws if a failed build is this host's fault. It goes by experiment, never by what the build printed. */
export async function ruleOutHost(
  recipe: Recipe,
  sources: Source[],
  options: BoxOptions,
  limits: Limits,
): Promise<void> {
  const isScripted = recipe.language === "Makefile" || recipe.language === "custom";
  if (isScripted) await requireCalledTools(recipe, sources, options, limits);
  const used = new Set(isScripted ? codeIn(sources).map(({ language }) => language) : [recipe.language]);
  for (const language of SOURCE_LANGUAGES) {
    const isPresent = LANGUAGES[language].tools.every((tool) => options.toolchain.has(tool));
    if (used.has(language) && isPresent) await requireWorking(language, options);
  }
}
