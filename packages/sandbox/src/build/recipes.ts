import { posix } from "node:path";
import { groupBy, unique } from "@asmgrade/base";
import { hasMain, isSideFile } from "./entry-point.ts";
import { javaMain } from "./java.ts";
import { bareCode, type Code, codeIn, isNative, LANGUAGES, type Language, stemOf } from "./languages.ts";
import type { Source } from "./sources.ts";

interface Build {
  command: string[];
  /** It is worth trying only when the builds before it said this. */
  after?: RegExp;
}

export interface Recipe {
  language: Language;
  tools: string[];
  /** Ways to build, tried in order until one works. A failure is reported from the first. */
  builds: Build[];
  /** The build checks the syntax and makes nothing. */
  onlyChecks?: boolean;
  /** Absent when it depends on what the build makes. */
  run?: string[];
  /** Where the program starts, when we chose that. */
  entry?: Code;
  /** The student's Makefile does the building. */
  usesMakefile?: boolean;
}

const BINARY = "./program.out";
const CLASSES = ".classes";
const PYTHON_SYNTAX_CHECK =
  "import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";

/** With this prefix no file name reads as an option or as an @file. */
export const asArgument = (path: string): string => `./${path}`;

/** Ways to build `entry`: with all that has no main of its own, then with only what lies in its folder. */
function fileSets(entry: Code, others: Code[]): Code[][] {
  const parts = others.filter((file) => file.path !== entry.path && !hasMain(file));
  const own = parts.filter(({ path }) => !isSideFile(path));
  const near = own.filter(({ path }) => posix.dirname(path) === posix.dirname(entry.path));
  const sets = [own, parts, near].filter((set) => set === own || set.length !== own.length);
  return sets.map((set) => [entry, ...set]);
}

export const OWN_INCLUDE = /^([ \t]*#[ \t]*include[ \t]*")([^"\n]+)"/gm;

type Named = Pick<Source, "path" | "text">;

const includesOf = ({ text = "" }: Named) =>
  [...text.matchAll(OWN_INCLUDE)].map(([, , path = ""]) => posix.basename(path));

/** `entry`, and the units whose names it leads to through `files`. That leaves out old copies and scraps. */
function reachedFrom(entry: Code, units: Code[], files: Named[], namesIn: (file: Named) => string[]): Code[] {
  const byStem = groupBy(files, ({ path }) => stemOf(path));
  const stems = new Set(namesIn(entry));
  for (const stem of stems) for (const name of byStem.get(stem)?.flatMap(namesIn) ?? []) stems.add(name);
  const isOtherProgram = (unit: Code) => stemOf(unit.path) === stemOf(entry.path) || (isNative(unit) && hasMain(unit));
  return [entry, ...units.filter((unit) => stems.has(stemOf(unit.path)) && !isOtherProgram(unit))];
}

/** Other standards, with what a compiler says of a program that was written for them. */
const OTHER_STANDARDS: Record<"C" | "C++", [standard: string, after?: RegExp][]> = {
  C: [["gnu2x"], ["gnu17 -fgnu89-inline", /undefined reference/]],
  "C++": [
    ["gnu++2a"],
    ["gnu++11", /ambiguous|dynamic exception|C\+\+17|invocable as const|redeclared as/],
    ["gnu++98", /basic_[io]f?stream|narrowing|C\+\+11/],
  ],
};

function nativeRecipe(entry: Code, sources: Source[], binary: string): Recipe {
  const includers = sources.filter(({ path }) => path === entry.path || !isSideFile(path));
  const included = new Set(includers.flatMap(includesOf));
  const units = codeIn(sources).filter((file) => isNative(file) && !included.has(posix.basename(file.path)));
  const sets = [
    ...fileSets(entry, units),
    reachedFrom(entry, units, sources, (file) => includesOf(file).map(stemOf)),
    // Another file's main may be a self-test that an #if leaves out.
    [entry, ...units.filter(({ path }) => path !== entry.path && !isSideFile(path))],
  ];
  const language = sets[0]?.some((file) => file.language === "C++") ? "C++" : "C";
  const headerFolders = unique(
    sources.filter(({ path }) => /\.h(h|pp|xx)?$/i.test(path)).map(({ path }) => posix.dirname(path)),
  );
  // Headers are sought after the system's, so that a student's string.h hides nothing.
  const search = headerFolders.flatMap((folder) => ["-idirafter", asArgument(folder)]);
  // g++ reads a .c file as C++, which suits it unless its functions are declared extern "C".
  const keepsC = language === "C++" && sources.some(({ text }) => text?.includes('extern "C"'));
  const unit = (file: Code) =>
    keepsC && file.language === "C" ? ["-xc", asArgument(file.path), "-xnone"] : [asArgument(file.path)];
  const compiler = language === "C" ? ["gcc", "-fcommon", "-fpermissive"] : ["g++"];
  const command = (standard: string, files: Code[]) => {
    const options = [...`-std=${standard}`.split(" "), "-w", "-pipe", ...search, "-o", binary];
    return [...compiler, ...options, ...files.flatMap(unit), "-lm", "-pthread"];
  };
  const builds = [
    ...sets.map((files) => ({ command: command(language === "C" ? "gnu17" : "gnu++17", files) })),
    ...OTHER_STANDARDS[language].map(([standard, after]) => ({ command: command(standard, sets[0] ?? []), after })),
  ];
  return { language, tools: LANGUAGES[language].tools, builds, run: [binary] };
}

/** A later library brings names, such as `IO` and `getFirst`, that a program may have given to things of its own. */
const NAME_CLASH = /is ambiguous|cannot (implement|override)|name clash/;

const wordsOf = ({ text = "" }: Named) => bareCode(text).match(/\w+/g) ?? [];

function javaRecipe(entry: Code, sources: Source[]): Recipe {
  const files = codeIn(sources).filter(
    ({ path, text, language }) => language === "Java" && stemOf(path) !== "module-info" && !/\borg\.junit\b/.test(text),
  );
  const own = files.filter(({ path }) => !isSideFile(path));
  const namesOf = (set: Code[]) => unique([entry, ...set].map(({ path }) => asArgument(path)));
  const folder = posix.dirname(entry.path);
  // Inline concatenation spares each run the start-up of invokedynamic.
  const javac = ["javac", "-encoding", "UTF-8", "-proc:none", "-nowarn", "-XDstringConcat=inline", "-d", CLASSES];
  const sets = [own, files, ...fileSets(entry, files), reachedFrom(entry, files, files, wordsOf)];
  const builds: Build[] = sets.map((set) => ({ command: [...javac, ...namesOf(set)] }));
  for (const release of ["17", "11"])
    builds.push({ command: [...javac, "--release", release, ...namesOf(own)], after: NAME_CLASH });
  const classPath = unique([CLASSES, ".", folder]).join(":");
  const run = ["java", "-cp", classPath, javaMain(entry)?.className ?? stemOf(entry.path)];
  return { language: "Java", tools: LANGUAGES.Java.tools, builds, run };
}

function scriptRecipe(language: "Python" | "JavaScript", syntaxCheck: string[], run: string[]): Recipe {
  return { language, tools: LANGUAGES[language].tools, builds: [{ command: syntaxCheck }], onlyChecks: true, run };
}

function pythonRecipe({ path, text }: Code): Recipe {
  const folders = posix.dirname(path).split("/");
  const ownImport = new RegExp(`^(from \\.|(from|import) ${folders[0]?.replace(/\W/g, "_")}\\.)`, "m");
  const isModule = ownImport.test(text) && folders.every((name) => /^\w+$/.test(name));
  const run = isModule ? ["python3", "-m", [...folders, stemOf(path)].join(".")] : ["python3", asArgument(path)];
  return scriptRecipe("Python", ["python3", "-ISWignore", "-c", PYTHON_SYNTAX_CHECK, asArgument(path)], run);
}

export function recipeFor(entry: Code, sources: Source[], binary = BINARY): Recipe {
  if (entry.language === "Java") return javaRecipe(entry, sources);
  if (entry.language === "Python") return pythonRecipe(entry);
  if (entry.language !== "JavaScript") return nativeRecipe(entry, sources, binary);
  const script = asArgument(entry.path);
  return scriptRecipe("JavaScript", ["node", "--check", script], ["node", script]);
}
