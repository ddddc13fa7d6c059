import { decodeBytes, encodeText } from "@asmgrade/base";
import { type BoxOptions, type Execution, inNewBox } from "../box/box.ts";
import { describeEnding, succeeded } from "../box/ending.ts";
import type { WorkFile } from "../box/workspace.ts";
import type { Toolchain } from "../host/toolchain.ts";
import { BUILD_LIMITS, type Limits, RUN_LIMITS } from "../limits.ts";
import { SandboxError } from "../sandbox-error.ts";
import { codeIn, type SourceLanguage } from "./languages.ts";
import { recipeFor } from "./recipes.ts";

export type TrialLanguage = SourceLanguage | "Makefile";

const ANSWER = "ready";

/** Programs known to be right, each of which prints the answer. If one fails, the fault is the host's. */
const TRIALS: Record<TrialLanguage, [path: string, text: string]> = {
  C: ["main.c", `#include <stdio.h>\nint main(void) { puts("${ANSWER}"); }\n`],
  // The exception makes it load the C++ library.
  "C++": ["main.cpp", `#include <cstdio>\nint main() { try { throw 1; } catch (int) { std::puts("${ANSWER}"); } }\n`],
  Java: ["Main.java", `class Main { public static void main(String[] a) { System.out.println("${ANSWER}"); } }\n`],
  Python: ["main.py", `import re\nprint("${ANSWER}")\n`],
  JavaScript: ["main.js", `console.log("${ANSWER}");\n`],
  Makefile: ["Makefile", `all:\n\t@echo ${ANSWER}\n`],
};

/** What a runtime prints before any program starts. */
export type Banner = Omit<Execution, "ending">;

interface BuiltTrial {
  files: WorkFile[];
  run: string[];
}

function failure(language: TrialLanguage, what: string, { ending, stdout, stderr }: Execution): SandboxError {
  const how = succeeded(ending) ? "gave the wrong output" : describeEnding(ending);
  const said = [stdout, stderr].map((bytes) => decodeBytes(bytes.subarray(0, 1000)).trim()).filter(Boolean);
  return new SandboxError([`${language} does not work on this host: ${what} ${how}.`, ...said].join("\n"));
}

function buildTrial(language: TrialLanguage, options: BoxOptions): Promise<BuiltTrial> {
  const [path, text] = TRIALS[language];
  const sources = [{ path, text, bytes: encodeText(text) }];
  const [entry] = codeIn(sources);
  if (!entry) return Promise.resolve({ files: sources, run: ["make"] });
  const { builds, run = [] } = recipeFor(entry, sources);
  const command = builds[0]?.command ?? [];
  return inNewBox(options, sources, async (box) => {
    const execution = await box.execute(command, BUILD_LIMITS);
    if (!succeeded(execution.ending)) throw failure(language, `on a correct program, ${command[0]}`, execution);
    box.workspace.save();
    return { files: box.workspace.savedFiles(), run };
  });
}

/** The trials that have worked in this process, with what they printed beside the answer. */
const passed = new WeakMap<Toolchain, Map<TrialLanguage, BuiltTrial & { banner: Banner }>>();

const answered = ({ ending, stdout }: Execution) => succeeded(ending) && decodeBytes(stdout).endsWith(`${ANSWER}\n`);

/** Throws unless a right program runs, and under `limits` too. It is compiled once in a process, unless `rebuild`. */
export async function runTrial(
  language: TrialLanguage,
  options: BoxOptions,
  { limits = RUN_LIMITS, rebuild = false }: { limits?: Limits; rebuild?: boolean } = {},
): Promise<Banner> {
  const known = passed.get(options.toolchain) ?? new Map();
  passed.set(options.toolchain, known);
  const { files, run }: BuiltTrial = (!rebuild && known.get(language)) || (await buildTrial(language, options));
  return inNewBox(options, files, async (box) => {
    const execution = await box.execute(run, limits);
    if (answered(execution)) {
      const banner = { stdout: execution.stdout.slice(0, -ANSWER.length - 1), stderr: execution.stderr.slice() };
      known.set(language, { files, run, banner });
      return banner;
    }
    known.delete(language);
    const isTighter = Object.entries(RUN_LIMITS).some(([name, usual]) => limits[name as keyof Limits] < usual);
    if (isTighter && answered(await box.execute(run, RUN_LIMITS))) {
      const cause = `a correct program that prints one word ${describeEnding(execution.ending)}`;
      throw new SandboxError(`${language} cannot run within the assignment's limits: ${cause}. Raise \`limits\`.`);
    }
    const what = run[0]?.startsWith(".") ? "a correct program" : `on a correct program, ${run[0]}`;
    throw failure(language, what, execution);
  });
}

/** The banner of the last trial, which is held now if there has been none. */
export async function bannerOf(language: TrialLanguage, options: BoxOptions): Promise<Banner> {
  return passed.get(options.toolchain)?.get(language)?.banner ?? runTrial(language, options);
}
