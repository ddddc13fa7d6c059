import { posix } from "node:path";
import { listed, quoted } from "@asmgrade/base";
import type { BuildFault, BuildNote } from "./fault.ts";
import { javaMain } from "./java.ts";
import { bareCode, type Code, codeIn, otherLanguageOf, stemOf } from "./languages.ts";
import type { Source } from "./sources.ts";

const C_MAIN = /(?<![\w.>:])main\s*\([^(){};]*\)\s*(?:\{|try\b|->|noexcept\b|int\b)/;
const SCRIPT_MAIN =
  /__name__\s*==\s*["']__main__|require\.main\s*===?\s*module|sys\.(argv|stdin)|process\.(argv|stdin)|^#!/;
const SIDE_FOLDER = /(^|\/)(tests?|examples?|old|backups?)\//i;
const TEST_NAME = /^[Tt]est|[_.-](tests?|spec)$|[a-z]Test(s|er)?$|^(setup|conftest|__init__)$|\.config$/;
const MAIN_NAME = /^(__main__|main|index|asm|assemble|\w*(?<!dis_?)assembler|sim|\w*simulator)$/i;
const MAX_NAMED = 6;

/** A test, an example or an old copy, going by its name. */
export const isSideFile = (path: string): boolean => SIDE_FOLDER.test(path) || TEST_NAME.test(stemOf(path));

export const isScript = ({ language }: Code): boolean => language === "Python" || language === "JavaScript";

export function hasMain(code: Code): boolean {
  if (isScript(code)) return SCRIPT_MAIN.test(code.text);
  return code.language === "Java" ? javaMain(code) !== undefined : C_MAIN.test(bareCode(code.text));
}

/** The words of the lines that bring in other modules. */
function importedNames({ text, language }: Code): string[] {
  if (language === "Python")
    return text.match(/^[ \t]*(?:from|import)[ \t][^#;\n]*/gm)?.flatMap((line) => line.split(/[\s.,()]+/)) ?? [];
  return [...text.matchAll(/\b(?:require|from|import)\s*\(?["'](\.[^"'\n]*)/g)].map(([, path = ""]) => stemOf(path));
}

/** The scripts that no other script imports. */
function topScripts(scripts: Code[]): Code[] {
  const importers = scripts.filter(({ path }) => !isSideFile(path));
  const imported = new Set(
    importers.flatMap((script) => importedNames(script).filter((name) => name !== stemOf(script.path))),
  );
  const moduleName = (path: string) => (stemOf(path) === "index" ? posix.basename(posix.dirname(path)) : stemOf(path));
  const top = scripts.filter(({ path }) => !imported.has(moduleName(path)));
  return top.some(({ path }) => !isSideFile(path)) ? top : scripts;
}

function prefer<T>(candidates: T[], test: (candidate: T) => boolean): T[] {
  const preferred = candidates.filter(test);
  return preferred.length > 0 ? preferred : candidates;
}

function alternatives(files: { path: string }[]): string {
  const names = files.slice(0, MAX_NAMED).map(({ path }) => quoted(path));
  if (files.length > MAX_NAMED) names.push(`${files.length - MAX_NAMED} more`);
  return listed(names, "or");
}

/** The one candidate that is plainly the program. We never guess between equals. */
export function pickOne<T extends { path: string }>(
  candidates: T[],
  advice: string,
  startsItself: (candidate: T) => boolean = () => true,
): T | BuildFault | undefined {
  const own = prefer(candidates, ({ path }) => !isSideFile(path));
  const named = prefer(own, (candidate) => startsItself(candidate) || MAIN_NAME.test(stemOf(candidate.path)));
  const mains = prefer(named, ({ path }) => MAIN_NAME.test(stemOf(path)));
  const best = prefer(mains, startsItself);
  if (best.length <= 1) return best[0];
  const message = `It is not clear where the program starts: it could be ${alternatives(best)}. ${advice}`;
  return { kind: "ambiguous", message, needsReview: true };
}

/** A `void main()` of a class that another main's file uses is a method like any other. */
function withoutHelpers(mains: Code[]): Code[] {
  const isMethod = (file: Code) => file.language === "Java" && javaMain(file)?.form === "in-class";
  if (!mains.some(isMethod)) return mains;
  const starters = mains.filter((file) => !isMethod(file) && !isSideFile(file.path));
  const used = new Set(starters.flatMap(({ text }) => bareCode(text).match(/\w+/g) ?? []));
  return mains.filter((file) => !isMethod(file) || !used.has(stemOf(file.path)));
}

function entryPoints(code: Code[]): Code[] {
  const mains = code.filter((file) => !isScript(file) && hasMain(file));
  return [...withoutHelpers(mains), ...topScripts(code.filter(isScript))];
}

export function findEntryPoint(code: Code[]): Code | BuildFault | undefined {
  return pickOne(entryPoints(code), "Hand in only one of them, or give only the right one the name main.", hasMain);
}

/** Says so when the program could have been another of the files. */
export function choiceOf(entry: Code, sources: Source[]): BuildNote[] {
  const code = codeIn(sources);
  // A script is often only a helper to a program that we did not recognise.
  const compiled = [...code.filter((file) => !isScript(file)), ...sources.filter(({ path }) => otherLanguageOf(path))];
  const rivals: { path: string }[] = isScript(entry)
    ? [...topScripts(code.filter(isScript)), ...compiled]
    : entryPoints(code).filter(hasMain);
  const others = rivals.filter(({ path }) => path !== entry.path && (isSideFile(entry.path) || !isSideFile(path)));
  if (others.length === 0) return [];
  const message = `The program was taken to start at ${quoted(entry.path)}, not at ${alternatives(others)}.`;
  return [{ message, reviewIf: "zero" }];
}
