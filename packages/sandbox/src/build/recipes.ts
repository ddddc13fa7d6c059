import { posix } from "node:path";
import { hasMain, isSideFile, JAVA_MAIN } from "./entry-point.ts";
import { bareCode, type Code, codeIn, LANGUAGES, type Language, stemOf } from "./languages.ts";
import type { Source } from "./sources.ts";

export interface Recipe {
  language: Language;
  tools: string[];
  /** Ways to build, tried in order until one works. A failure is reported from the first. */
  builds: string[][];
  /** The build checks the syntax and makes nothing. */
  onlyChecks?: boolean;
  /** Absent when it depends on what the build makes. */
  run?: string[];
}

const BINARY = "./program.out";
const CLASSES = ".classes";
const PYTHON_SYNTAX_CHECK =
  "import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";

/** With this prefix no file name reads as an option or as an @file. */
export const asArgument = (path: string): string => `./${path}`;

const unique = <T>(items: T[]): T[] => [...new Set(items)];

/** Ways to build `entry`: with all that has no main of its own, then with only what lies in its folder. */
function fileSets(entry: Code, others: Code[]): Code[][] {
  const parts = others.filter((file) => file !== entry && !hasMain(file));
  const own = parts.filter(({ path }) => !isSideFile(path));
  const near = own.filter(({ path }) => posix.dirname(path) === posix.dirname(entry.path));
  const sets = [own, parts, near].filter((set) => set === own || set.length !== own.length);
  return sets.map((set) => [entry, ...set]);
}

function nativeRecipe(entry: Code, sources: Source[]): Recipe {
  const includes = sources.flatMap(({ text = "" }) => [...text.matchAll(/^[ \t]*#[ \t]*include[ \t]*"([^"\n]+)"/gm)]);
  const included = new Set(includes.map(([, path = ""]) => posix.basename(path)));
  const units = codeIn(sources).filter(
    ({ path, language }) => language.startsWith("C") && !included.has(posix.basename(path)),
  );
  const sets = fileSets(entry, units);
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
  const command = (standard: string, files: Code[]) => [
    ...(language === "C" ? ["gcc", "-fcommon"] : ["g++"]),
    ...[`-std=${standard}`, "-w", "-pipe", ...search, "-o", BINARY, ...files.flatMap(unit), "-lm", "-pthread"],
  ];
  const [usual, newer] = language === "C" ? ["gnu17", "gnu2x"] : ["gnu++17", "gnu++2a"];
  const builds = [...sets.map((files) => command(usual, files)), command(newer, sets[0] ?? [])];
  return { language, tools: LANGUAGES[language].tools, builds, run: [BINARY] };
}

/** The binary name of the class that declares main, which need not be the file's name. */
export function javaMainClass({ path, text }: Code): string {
  const code = bareCode(text);
  const enclosing: (string | undefined)[] = [];
  let declared: string | undefined;
  const beforeMain = code.slice(0, code.search(JAVA_MAIN));
  for (const [token, name] of beforeMain.matchAll(
    /(?<![\w.])(?:class|interface|enum|record)\s+([\p{L}\d_$]+)|[{}]/gu,
  )) {
    if (token === "{") enclosing.push(declared);
    if (token === "}") enclosing.pop();
    declared = name;
  }
  const packageName = code.match(/\bpackage\s+([\p{L}\d_$.]+)\s*;/u)?.[1];
  const className = enclosing.filter(Boolean).join("$") || stemOf(path).replace(/^\W+/, "");
  return packageName ? `${packageName}.${className}` : className;
}

function javaRecipe(entry: Code, sources: Source[]): Recipe {
  const files = codeIn(sources).filter(
    ({ path, text, language }) => language === "Java" && stemOf(path) !== "module-info" && !/\borg\.junit\b/.test(text),
  );
  const own = files.filter(({ path }) => !isSideFile(path));
  const sets = [unique([entry, ...own]), unique([entry, ...files]), ...fileSets(entry, files)];
  const lists = unique(sets.map((set) => set.map(({ path }) => asArgument(path)).join("\n")));
  // Inline concatenation spares each run the start-up of invokedynamic.
  const javac = ["javac", "-encoding", "UTF-8", "-proc:none", "-nowarn", "-XDstringConcat=inline", "-d", CLASSES];
  const classPath = unique([CLASSES, ".", posix.dirname(entry.path)]).join(":");
  return {
    language: "Java",
    tools: LANGUAGES.Java.tools,
    builds: lists.map((list) => [...javac, ...list.split("\n")]),
    run: ["java", "-cp", classPath, javaMainClass(entry)],
  };
}

function pythonRecipe({ path, text }: Code): Recipe {
  const folders = posix.dirname(path).split("/");
  const importsOwnPackage = new RegExp(`^(from \\.|(from|import) ${folders[0]?.replace(/\W/g, "_")}\\.)`, "m").test(
    text,
  );
  const isModule = importsOwnPackage && folders.every((name) => /^\w+$/.test(name));
  return {
    language: "Python",
    tools: ["python3"],
    builds: [["python3", "-ISc", PYTHON_SYNTAX_CHECK, asArgument(path)]],
    onlyChecks: true,
    run: isModule ? ["python3", "-m", [...folders, stemOf(path)].join(".")] : ["python3", asArgument(path)],
  };
}

export function recipeFor(entry: Code, sources: Source[]): Recipe {
  if (entry.language === "Java") return javaRecipe(entry, sources);
  if (entry.language === "Python") return pythonRecipe(entry);
  if (entry.language !== "JavaScript") return nativeRecipe(entry, sources);
  const script = asArgument(entry.path);
  return {
    language: "JavaScript",
    tools: ["node"],
    builds: [["node", "--check", script]],
    onlyChecks: true,
    run: ["node", script],
  };
}
