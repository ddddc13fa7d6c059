import { chmodSync, existsSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { needTools } from "../../../../tests/support/tools.ts";
import { build, text } from "./programs.ts";

/** Puts a folder first on the PATH until the running test ends. */
function putFirst(folder) {
  vi.stubEnv("PATH", `${folder}${delimiter}${process.env.PATH}`);
  onTestFinished(() => vi.unstubAllEnvs());
}

/** Puts these scripts first on the PATH. What else the folder holds is visible in the sandbox too. */
export function useScripts(scripts) {
  const prefix = scratch(Object.fromEntries(Object.entries(scripts).map(([name, body]) => [`bin/${name}`, body])));
  const bin = join(prefix, "bin");
  for (const path of [prefix, ...Object.keys(scripts).map((name) => join(bin, name))]) chmodSync(path, 0o755);
  putFirst(bin);
  return bin;
}

const MAIN_TOOLS = { gcc14: "gcc", clang: "clang", python313: "python3", java25: "javac" };

/** Marks with one of the toolchains that `.ci/run` installs under ASMGRADE_TOOLCHAINS, or with the host's own tool. */
export function useToolchain(context, name) {
  if (!(name in MAIN_TOOLS)) return needTools(context, name);
  const bin = join(process.env.ASMGRADE_TOOLCHAINS ?? "/nowhere", name, "bin");
  if (!existsSync(join(bin, MAIN_TOOLS[name]))) needTools(context, `${name} in ASMGRADE_TOOLCHAINS`);
  if (name !== "clang") return putFirst(bin);
  // As on macOS, where these names are Clang's.
  const links = scratch();
  for (const tool of ["gcc", "cc", "g++", "c++"]) symlinkSync(join(bin, "clang"), join(links, tool));
  putFirst(links);
}

/** All that decides a mark, and what the student is told. */
export async function outcomeOf(context, files, options) {
  const { runtime, fault, notes } = await build(context, files, options);
  if (fault) return { fault, notes };
  const { ending, stdout, stderr } = await runtime.run();
  return { status: ending.code, stdout: text(stdout), stderr: text(stderr), notes: [...notes, ...runtime.notes] };
}

export const RIGHT = { status: 0, stdout: "ok\n", stderr: "" };
export const IN_C = '#include <stdio.h>\nint main(void) { puts("ok"); }\n';
export const JAVA_MAIN = 'public static void main(String[] args) { System.out.println("ok"); }';
