import { posix } from "node:path";
import { decodeBytes } from "@asmgrade/formats";
import type { WorkFile } from "../box/workspace.ts";
import { toolsNamedIn } from "../host/toolchain.ts";
import { findEntryPoint, isSideFile, pickOne } from "./entry-point.ts";
import { type BuildFault, isFault } from "./fault.ts";
import { codeIn } from "./languages.ts";
import { asArgument, javaMainClass, type Recipe, recipeFor } from "./recipes.ts";
import type { Source } from "./sources.ts";

/** Shell command lines from the assignment. A test's arguments are added to the end of `run`. */
export interface Commands {
  build?: string;
  run?: string;
}

export const MAKEFILE = /(^|\/)(GNUmakefile|[Mm]akefile)$/;

const SHELL_WORDS = /^(case|cd|command|eval|exec|exit|export|for|if|read|set|trap|ulimit|umask|unset|until|while)$/;

/** A Makefile counts when it lies at the top, or above all of the code. */
function makeRecipe(sources: Source[]): Recipe | undefined {
  const code = codeIn(sources).filter(({ path }) => !isSideFile(path));
  const folder = sources
    .filter(({ path, text }) => MAKEFILE.test(path) && text?.trim() && !text.startsWith("# CMAKE generated"))
    .map(({ path }) => posix.dirname(path))
    .sort((a, b) => a.length - b.length)
    .find((name) => name === "." || (code.length > 0 && code.every(({ path }) => path.startsWith(`${name}/`))));
  if (!folder) return undefined;
  // Everything is remade, since the times of the files handed in mean nothing.
  const make = folder === "." ? ["make", "-B"] : ["make", "-B", "-C", asArgument(folder)];
  return { language: "Makefile", tools: ["make"], builds: [make] };
}

function detectRecipe(sources: Source[]): Recipe | BuildFault | undefined {
  const make = makeRecipe(sources);
  if (make) return make;
  const code = codeIn(sources);
  // Without a main, the linker's own message says best what is wrong.
  const entry = findEntryPoint(code) ?? code.find(({ language }) => language.startsWith("C"));
  return !entry || isFault(entry) ? entry : recipeFor(entry, sources);
}

const firstWord = (commandLine: string) => commandLine.trim().split(/\s/)[0] ?? "";

/** A plain command replaces its shell, which would otherwise add its own words to a crashing program's stderr. */
function runCommand(line: string): string[] {
  const isPlain = !/[;&|(){}=\n]/.test(line) && !SHELL_WORDS.test(firstWord(line));
  return ["/bin/sh", "-c", `${isPlain ? "exec " : ""}${line} "$@"`, "sh"];
}

function toolsOf(commandLine = ""): string[] {
  const first = firstWord(commandLine);
  const isProgramName = /^\w[\w.+-]*$/.test(first) && !SHELL_WORDS.test(first);
  return [...(isProgramName ? [first] : []), ...toolsNamedIn(commandLine)];
}

export function planBuild(sources: Source[], { build, run }: Commands): Recipe | BuildFault | undefined {
  if (sources.length === 0) return undefined;
  if (!build && !run) return detectRecipe(sources);
  const detected = build ? undefined : detectRecipe(sources);
  const usual = detected && !isFault(detected) ? detected : { tools: [], builds: [] };
  return {
    language: "custom",
    tools: [...usual.tools, ...toolsOf(build), ...toolsOf(run)],
    builds: build ? [["/bin/sh", "-c", build]] : usual.builds,
    onlyChecks: "onlyChecks" in usual && usual.onlyChecks,
    run: run ? runCommand(run.trim()) : undefined,
  };
}

type Start = Pick<Recipe, "tools"> & { run: string[] };

function startExecutable({ path, bytes }: WorkFile): Start {
  const isScript = bytes[0] === "#".charCodeAt(0);
  return { run: [asArgument(path)], tools: isScript ? toolsNamedIn(decodeBytes(bytes)) : [] };
}

function startClass(mainClass: string, made: WorkFile[]): Start | undefined {
  const classFile = `${mainClass.replaceAll(".", "/")}.class`;
  const found = made.find(({ path }) => `/${path}`.endsWith(`/${classFile}`));
  return found && { run: ["java", "-cp", `./${found.path.slice(0, -classFile.length)}:.`, mainClass], tools: ["java"] };
}

/** How to start what a Makefile or a fixed build command has left in `built`. */
export function findBuiltProgram(sources: Source[], built: WorkFile[]): Start | BuildFault {
  const before = new Map(sources.map((source) => [source.path, source]));
  const made = built.filter(
    ({ path, executable }) => !before.has(path) || (executable && !before.get(path)?.executable),
  );
  const programs = made.filter(({ path, executable }) => executable && !/\.(so|dylib|jar)$|CMakeFiles\//.test(path));
  const program = pickOne(programs, "Let the build make only one executable file.");
  if (program) return isFault(program) ? program : startExecutable(program);

  const entry = findEntryPoint(codeIn(sources));
  if (entry && isFault(entry)) return entry;
  const jar = made.find(({ path }) => path.endsWith(".jar"));
  if (entry?.language === "Java") {
    const start = startClass(javaMainClass(entry), made);
    if (start) return start;
    if (jar) return { run: ["java", "-cp", asArgument(jar.path), javaMainClass(entry)], tools: ["java"] };
  } else if (entry && !entry.language.startsWith("C")) {
    const { run, tools } = recipeFor(entry, sources);
    if (run) return { run, tools };
  }
  return {
    kind: "no-program",
    message: "The build finished but made no program. A Makefile's first target must build it.",
  };
}
