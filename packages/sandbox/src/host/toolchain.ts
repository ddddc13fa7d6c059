import { realpathSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join } from "node:path";
import { SandboxError } from "../sandbox-error.ts";
import { describeCompiler } from "./compilers.ts";
import type { Isolation } from "./isolation.ts";
import { isOpenToAll, isWithin, onPath, outputOf, realPaths, SYSTEM_PATH } from "./paths.ts";

/** The compilers and interpreters that a build may call, each with the Debian package that has it. */
export const TOOL_PACKAGES = {
  gcc: "gcc",
  cc: "gcc",
  "g++": "g++",
  "c++": "g++",
  clang: "clang",
  "clang++": "clang",
  make: "make",
  cmake: "cmake",
  flex: "flex",
  bison: "bison",
  javac: "default-jdk-headless",
  java: "default-jdk-headless",
  jar: "default-jdk-headless",
  python3: "python3",
  python: "python3",
  node: "nodejs",
  rustc: "rustc",
  go: "golang-go",
  ghc: "ghc",
} as const;

export type Tool = keyof typeof TOOL_PACKAGES;
const TOOLS = Object.keys(TOOL_PACKAGES) as Tool[];
export const C_COMPILERS: readonly Tool[] = ["gcc", "cc", "g++", "c++", "clang", "clang++"];

/** Where each installed tool really is. */
export type Toolchain = ReadonlyMap<Tool, string>;

/** These are used if the system has them, but are not sought in other places. */
const OTHER_TOOLS =
  /^((gcc|g\+\+|clang|clang\+\+)-\d{1,2}|python[23](\.\d{1,2})?|cargo|dotnet|gfortran|gradle|kotlinc|lex|mvn|npm|ocamlopt|raco|scalac|tsc|yacc)$/;

const INSTALLATION_PARTS = ["bin", "lib", "lib64", "libexec", "include", "conf"];

/** Version managers put scripts on the PATH that need the owner's home. Only the tool knows where it really is. */
function behindShim(tool: Tool, path: string): string | undefined {
  const real = realpathSync(path);
  const isShim = basename(dirname(path)) === "shims";
  if (isShim && tool === "python3") return outputOf(path, ["-Sc", "import sys; print(sys.executable)"])?.split("\n")[0];
  if (isShim && TOOL_PACKAGES[tool] === TOOL_PACKAGES.java) {
    const settings = outputOf(join(dirname(path), "java"), ["-XshowSettings:properties", "-version"]);
    const home = settings?.match(/java\.home = (.*)/)?.[1];
    return home && join(home, "bin", tool);
  }
  // These stand in for a compiler that comes later on the PATH.
  return isShim || ["ccache", "rustup", "snap"].includes(basename(real)) ? undefined : path;
}

function locate(tool: Tool, isolation: Isolation): string | undefined {
  for (const candidate of tool === "node" ? [process.execPath, ...onPath(tool)] : onPath(tool)) {
    const found = behindShim(tool, candidate);
    const [real] = realPaths(found ? [found] : []);
    if (!found || !real || (isolation === "user" && !isOpenToAll(real))) continue;
    // Clang reads its language from the name it is called by, so a link beside its target is kept.
    const link = join(realpathSync(dirname(found)), basename(found));
    return dirname(link) === dirname(real) ? link : real;
  }
  return undefined;
}

const toolchains = new Map<string, Toolchain>();

/** A sandbox asks each C compiler about itself, which on a Mac that has none opens a window offering to install one. */
export function findToolchain(isolation: Isolation, { withCCompilers = true } = {}): Toolchain {
  const key = `${isolation === "user"}:${withCCompilers}:${process.env.PATH}`;
  const known = toolchains.get(key);
  if (known) return known;
  const toolchain = new Map<Tool, string>();
  for (const tool of TOOLS.filter((name) => withCCompilers || !C_COMPILERS.includes(name))) {
    const path = tool === "python" ? toolchain.get("python3") : locate(tool, isolation);
    if (path) toolchain.set(tool, path);
  }
  toolchains.set(key, toolchain);
  return toolchain;
}

/** What the tools need in order to run, and no more of a home folder than that. */
export function toolchainPaths(toolchain: Toolchain): string[] {
  const paths = [...toolchain.values()].flatMap((path) => {
    const prefix = dirname(dirname(path));
    if (basename(dirname(path)) !== "bin" || isWithin(homedir(), prefix)) return [path];
    return INSTALLATION_PARTS.map((part) => join(prefix, part));
  });
  const compilers = C_COMPILERS.flatMap((tool) => toolchain.get(tool) ?? []);
  return realPaths([...paths, ...compilers.flatMap((path) => describeCompiler(path).folders)]);
}

export function installAdvice(debianPackage: string): string {
  return `Install it (Debian and Ubuntu: sudo apt install ${debianPackage}).`;
}

const isTool = (name: string): name is Tool => Object.hasOwn(TOOL_PACKAGES, name);

export function missingTool(name: string, isolation: Isolation): SandboxError {
  const where = isolation === "user" ? "installed where an unprivileged user can read it" : "installed";
  const advice = isTool(name) ? installAdvice(TOOL_PACKAGES[name]) : `Install it in one of: ${SYSTEM_PATH.join(", ")}.`;
  return new SandboxError(`This submission needs ${name}, which is not ${where}. ${advice}`);
}

/** Whether a program in the sandbox finds `name` on its PATH. */
export function isInstalled(name: string, toolchain: Toolchain): boolean {
  return isTool(name) ? toolchain.has(name) : onPath(name, SYSTEM_PATH).length > 0;
}

/** The compilers and the like that a script, a Makefile or a command line names outside its comments. */
export function toolsNamedIn(text: string): string[] {
  const words = text.replace(/(^|\s)#(?!!).*/g, "").split(/[\s;&|()=@"'`]+/);
  const names = words.map((word) => word.replace(/^(-|(#!)?\/usr\/bin\/)/, ""));
  return [...new Set(names.filter((name) => isTool(name) || OTHER_TOOLS.test(name)))];
}
