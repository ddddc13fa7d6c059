import { posix } from "node:path";
import { toolsNamedIn } from "../host/toolchain.ts";
import { findEntryPoint, isSideFile } from "./entry-point.ts";
import { type BuildFault, isFault } from "./fault.ts";
import { codeIn, isNative } from "./languages.ts";
import { asArgument, type Recipe, recipeFor } from "./recipes.ts";
import type { Source } from "./sources.ts";

/** Shell command lines from the assignment. A test's arguments are added to the end of `run`. */
export interface Commands {
  build?: string;
  run?: string;
}

export const MAKEFILE = /(^|\/)(GNU)?makefile$/i;
const NAMES_THAT_MAKE_FINDS = ["GNUmakefile", "makefile", "Makefile"];

const SHELL_WORDS = /^(case|cd|command|eval|exec|exit|export|for|if|read|set|trap|ulimit|umask|unset|until|while)$/;

/** A Makefile counts when it lies at the top, or above all of the code. */
function makeRecipe(sources: Source[]): Recipe | undefined {
  const code = codeIn(sources).filter(({ path }) => !isSideFile(path));
  const isAbove = (folder: string) =>
    folder === "." || (code.length > 0 && code.every(({ path }) => path.startsWith(`${folder}/`)));
  const makefile = sources
    .filter(({ path, text }) => MAKEFILE.test(path) && text?.trim() && !text.startsWith("# CMAKE generated"))
    .map(({ path }) => ({ folder: posix.dirname(path), name: posix.basename(path) }))
    .sort((a, b) => a.folder.length - b.folder.length)
    .find(({ folder }) => isAbove(folder));
  if (!makefile) return undefined;
  const { folder, name } = makefile;
  // Everything is remade, since the times of the files handed in mean nothing, and a failed step stops no other.
  const command = ["make", "-B", "-k"];
  if (folder !== ".") command.push("-C", asArgument(folder));
  if (!NAMES_THAT_MAKE_FINDS.includes(name)) command.push("-f", name);
  return { language: "Makefile", tools: ["make"], builds: [{ command }], usesMakefile: true };
}

function usualRecipe(sources: Source[], binary: string | undefined): Recipe | BuildFault | undefined {
  const code = codeIn(sources);
  // Without a main, the linker's own message says best what is wrong.
  const entry = findEntryPoint(code) ?? code.find(isNative);
  return !entry || isFault(entry) ? entry : { ...recipeFor(entry, sources, binary), entry };
}

const firstWord = (commandLine: string) => commandLine.trim().split(/\s/)[0] ?? "";

/** One program with its arguments. */
export const isPlain = (line: string): boolean => !/[;&|(){}=\n]/.test(line) && !SHELL_WORDS.test(firstWord(line));

/** A plain command replaces its shell, which would otherwise add its own words to a crashing program's stderr. */
function runCommand(line: string): string[] {
  return ["/bin/sh", "-c", `${isPlain(line) ? "exec " : ""}${line} "$@"`, "sh"];
}

function toolsOf(commandLine = ""): string[] {
  const first = firstWord(commandLine);
  const isProgramName = /^\w[\w.+-]*$/.test(first) && !SHELL_WORDS.test(first);
  return [...(isProgramName ? [first] : []), ...toolsNamedIn(commandLine)];
}

/** With `withMakefile` off, this plans as if neither the submission nor the assignment had spoken of make. */
export function planBuild(sources: Source[], commands: Commands, withMakefile = true): Recipe | BuildFault | undefined {
  if (sources.length === 0) return undefined;
  const make = withMakefile ? makeRecipe(sources) : undefined;
  const { run, build } = withMakefile ? commands : { run: commands.run, build: undefined };
  const binary = run?.trim().match(/^\.\/[\w.-]+(?=\s|$)/)?.[0];
  const detected = build ? undefined : (make ?? usualRecipe(sources, binary));
  if (!build && !run) return detected;
  const usual = detected && !isFault(detected) ? detected : undefined;
  return {
    language: "custom",
    tools: [...(usual?.tools ?? []), ...toolsOf(build), ...toolsOf(run)],
    builds: build ? [{ command: ["/bin/sh", "-c", build] }] : (usual?.builds ?? []),
    onlyChecks: usual?.onlyChecks,
    run: run ? runCommand(run.trim()) : undefined,
    usesMakefile: make && (!build || (firstWord(build) === "make" && isPlain(build))),
  };
}
