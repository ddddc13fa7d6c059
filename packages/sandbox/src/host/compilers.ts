import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { isWithin, outputOf, realPaths } from "./paths.ts";

/** A C or C++ compiler as it describes itself. Its name says little: on macOS, `gcc` is Clang. */
export interface Compiler {
  isClang: boolean;
  /** Options that make a program behave as it does under gcc 12 on x86-64. */
  options: string[];
  /** Options for C that turn errors back into the warnings that gcc 12 gives. */
  leniency: string[];
  /** Its own C library, assembler and linker, when they are not the system's. */
  folders: string[];
}

const CLANG_ERRORS_IN_C = [
  "implicit-function-declaration",
  "implicit-int",
  "int-conversion",
  "incompatible-pointer-types",
  "incompatible-function-pointer-types",
  "return-type",
  "return-mismatch",
];
const CLANG_ERRORS_IN_CPP = ["c++11-narrowing", "register", "reserved-user-defined-literal"];

function optionsFor(macros: string): Omit<Compiler, "folders"> {
  // `char` is unsigned on Linux for Arm, where it never equals EOF.
  const options = ["-fsigned-char"];
  // Clang, and gcc from 13, make a C++ function that ends with no `return` crash, even if its value is never used.
  if (macros.includes("#define __clang__ ")) {
    const warnOf = (names: string[]) => names.map((name) => `-Wno-error=${name}`);
    options.push("-fno-strict-return", "-Wno-unknown-warning-option", ...warnOf(CLANG_ERRORS_IN_CPP));
    return { isClang: true, options, leniency: warnOf(CLANG_ERRORS_IN_C) };
  }
  const version = Number(macros.match(/#define __GNUC__ (\d+)/)?.[1] ?? 0);
  if (version >= 13) options.push("-fno-unreachable-traps");
  if (version >= 15) options.push("-D_GLIBCXX_NO_ASSERTIONS");
  return { isClang: false, options, leniency: version >= 14 ? ["-fpermissive"] : [] };
}

function foldersOf(path: string): string[] {
  const answer = (question: string) => outputOf(path, [question])?.trim() ?? "";
  const target = answer("-dumpmachine");
  const folders = [answer("-print-sysroot"), /^\w[\w.-]*$/.test(target) ? join(dirname(dirname(path)), target) : ""];
  return realPaths(folders.filter(isAbsolute)).filter((folder) => !isWithin(homedir(), folder));
}

const compilers = new Map<string, Compiler>();

export function describeCompiler(path: string): Compiler {
  const known = compilers.get(path);
  if (known) return known;
  const macros = outputOf(path, ["-dM", "-E", "-xc", "/dev/null"]);
  const compiler = { ...optionsFor(macros ?? ""), folders: foldersOf(path) };
  // One that did not answer may be mended by the next submission.
  if (macros) compilers.set(path, compiler);
  return compiler;
}
