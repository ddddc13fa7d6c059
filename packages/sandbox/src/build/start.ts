import { posix } from "node:path";
import { decodeBytes, quoted } from "@asmgrade/base";
import type { WorkFile } from "../box/workspace.ts";
import { toolsNamedIn } from "../host/toolchain.ts";
import { findEntryPoint, hasMain, isSideFile, pickOne } from "./entry-point.ts";
import { type BuildFault, isFault } from "./fault.ts";
import { javaMain } from "./java.ts";
import { type Code, codeIn, isNative } from "./languages.ts";
import { isPlain } from "./plan.ts";
import { asArgument, recipeFor } from "./recipes.ts";
import { isBinary, type Source } from "./sources.ts";

/** How a built program is started. */
export interface Start {
  run: string[];
  /** What must be installed for that. */
  tools: string[];
  /** Where it starts, when we chose that. */
  entry?: Code;
}

const NO_PROGRAM: BuildFault = {
  kind: "no-program",
  message: "The build finished but made no program. A Makefile's first target must build it.",
  needsReview: true,
};

const mainsIn = (sources: Source[]) => codeIn(sources).filter((file) => isNative(file) && hasMain(file));

function startExecutable(file: WorkFile, sources: Source[]): Start {
  const run = [asArgument(file.path)];
  if (isBinary(file)) {
    const mains = mainsIn(sources).filter((main) => isBuiltFrom(file, main));
    return { run, tools: [], entry: mains.length === 1 ? mains[0] : undefined };
  }
  const text = decodeBytes(file.bytes);
  // The line may name a place that only the student's computer has.
  if (/^#!.*\/python3?\s*\n/.test(text)) return { run: ["python3", ...run], tools: ["python3"] };
  return { run, tools: toolsNamedIn(text) };
}

function startClass(entry: Code, made: WorkFile[]): Start | undefined {
  const mainClass = javaMain(entry)?.className ?? "";
  const classFile = `${mainClass.replaceAll(".", "/")}.class`;
  const found = made.find(({ path }) => `/${path}`.endsWith(`/${classFile}`));
  const jar = made.find(({ path }) => path.endsWith(".jar"));
  const classPath = found ? `./${found.path.slice(0, -classFile.length)}:.` : jar && asArgument(jar.path);
  // The minor version of a class that uses a preview feature is all ones.
  const preview = found?.bytes[4] === 0xff ? ["--enable-preview"] : [];
  return classPath ? { run: ["java", ...preview, "-cp", classPath, mainClass], tools: ["java"], entry } : undefined;
}

function madeIn(sources: Source[], built: WorkFile[]): WorkFile[] {
  const before = new Map(sources.map((source) => [source.path, source]));
  return built.filter((file) => {
    const source = before.get(file.path);
    return !source || (file.executable && (!source.executable || isBinary(file)));
  });
}

const programsIn = (made: WorkFile[]) =>
  made.filter(({ path, executable }) => executable && !/\.(so|dylib|jar)$|CMakeFiles\//.test(path));

/** A binary's symbols name the files that it was compiled from, unless it is stripped. */
function isBuiltFrom(file: WorkFile, { path }: Code): boolean {
  return isBinary(file) && Buffer.from(file.bytes).includes(`\0${posix.basename(path)}\0`);
}

/** The binaries that are the submission's own program, and not a test, a generator or an old copy. */
function ownBinaries(sources: Source[], programs: WorkFile[]): WorkFile[] {
  const entry = findEntryPoint(codeIn(sources));
  if (!entry || isFault(entry) || !isNative(entry)) return [];
  const isAlone = mainsIn(sources).length === 1;
  return programs.filter((file) => (isAlone ? isBinary(file) : isBuiltFrom(file, entry)));
}

/** Whether the only thing made is the student's test of a program that lies beside it. */
function isOnlyTest(program: WorkFile, sources: Source[]): boolean {
  const mains = mainsIn(sources);
  const [tests, own] = [mains.filter(({ path }) => isSideFile(path)), mains.filter(({ path }) => !isSideFile(path))];
  return isSideFile(program.path) && own.length > 0 && tests.some((test) => isBuiltFrom(program, test));
}

const ADVICE = "Let the build make only one executable file.";

/** How to start what a Makefile or a fixed build command has left in `built`. */
export function findBuiltProgram(sources: Source[], built: WorkFile[]): Start | BuildFault {
  const made = madeIn(sources, built);
  const programs = programsIn(made);
  const program = pickOne(programs, ADVICE);
  if (program && isFault(program)) return findProgramOfFailedBuild(sources, built) ?? program;
  if (program) return isOnlyTest(program, sources) ? NO_PROGRAM : startExecutable(program, sources);

  const entry = findEntryPoint(codeIn(sources));
  if (!entry || isFault(entry)) return entry ?? NO_PROGRAM;
  if (entry.language === "Java") return startClass(entry, made) ?? NO_PROGRAM;
  const { run, tools } = recipeFor(entry, sources);
  return run && !isNative(entry) ? { run, tools, entry } : NO_PROGRAM;
}

/** A build that failed may have made anything, so only a binary that holds the submission's main is trusted. */
export function findProgramOfFailedBuild(sources: Source[], built: WorkFile[]): Start | undefined {
  const program = pickOne(ownBinaries(sources, programsIn(madeIn(sources, built))), ADVICE);
  return program && !isFault(program) ? startExecutable(program, sources) : undefined;
}

/** The file that a plain run command starts, if it names one. */
function fileStartedBy(line: string): string | undefined {
  const [first = "", second = ""] = isPlain(line) ? line.trim().split(/\s+/) : [];
  const isPath = (word: string) => /^[\w.][\w./+-]*$/.test(word);
  if (isPath(first) && first.includes("/")) return posix.normalize(first);
  if (!isPath(second)) return undefined;
  if (first === "java") return second.endsWith(".java") ? second : `${second.replaceAll(".", "/")}.class`;
  return /^(python3?|node|sh|bash)$/.test(first) && posix.extname(second) ? posix.normalize(second) : undefined;
}

/** The fault of a submission that lacks what the assignment's run command starts. */
export function missingFrom(built: WorkFile[], line: string): BuildFault | undefined {
  const file = fileStartedBy(line);
  if (!file || built.some(({ path }) => path === file)) return undefined;
  const message = `The program is run as ${quoted(line.trim())}, but there is no ${quoted(file)} once it is built.`;
  return { kind: "no-program", message, needsReview: true };
}
