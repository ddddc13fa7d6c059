import { chmodSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { quote } from "shlex";
import { describeCompiler } from "../host/compilers.ts";
import { C_COMPILERS, type Tool, type Toolchain } from "../host/toolchain.ts";

// They go on the command line because Java announces JAVA_TOOL_OPTIONS on the program's stderr.
const JVM_OPTIONS = [
  // A quick start, few threads, and a heap that fits the memory limit whatever the host's size.
  "-Xmx$ASMGRADE_HEAP",
  "-Xss8m",
  "-Xshare:auto",
  "-XX:TieredStopAtLevel=1",
  "-XX:-UsePerfData",
  "-XX:ActiveProcessorCount=1",
  // The same text and numbers from every version, whichever locales the host has.
  "-Dfile.encoding=UTF-8",
  "-Dstdout.encoding=UTF-8",
  "-Dstderr.encoding=UTF-8",
  "-Duser.language=en",
  "-Duser.country=US",
  // The JVM prints its own warnings on the program's stdout and stderr. Java 8 has no -Xlog.
  "-XX:+IgnoreUnrecognizedVMOptions",
  "-Xlog:disable",
  "-XX:-PrintWarnings",
  "-Dsun.misc.unsafe.memory.access=allow",
];

/** The caller's own options come last, and so win. One language's standard is an error in the other. */
function compilerScript(tool: Tool, real: string): string {
  const { isClang, options, leniency } = describeCompiler(real);
  const isForCpp = tool.endsWith("++");
  // Clang goes by the name that it is called by, which a link does not keep.
  const mode = isClang && isForCpp ? " --driver-mode=g++" : "";
  return `c= cpp= lenient='${leniency.join(" ")}'
for word; do
  case $word in
    -x*) c=1 cpp=1 ;;
    -Werror) lenient= ;;
    *.c) ${isForCpp ? "cpp" : "c"}=1 ;;
    *.cpp | *.cc | *.cxx | *.c++ | *.C | *.CPP) cpp=1 ;;
  esac
done
case $c,$cpp in
  1,) set -- -std=gnu17 $lenient "$@" ;;
  ,1) set -- -std=gnu++17 "$@" ;;
  1,1) set -- $lenient "$@" ;;
esac
[ -z "$c$cpp" ] || set -- ${options.join(" ")} "$@"
exec ${quote(real)}${mode} "$@"`;
}

/** The body of a script that starts `real` so that a program's mark does not depend on its version. */
function wrapperFor(tool: Tool, real: string): string | undefined {
  if (C_COMPILERS.includes(tool)) return compilerScript(tool, real);
  if (tool !== "java" && tool !== "javac") return undefined;
  const options = JVM_OPTIONS.map((option) => (tool === "javac" ? `-J${option}` : option));
  return `exec ${quote(real)} ${options.join(" ")} "$@"`;
}

function writeScript(path: string, body: string): void {
  writeFileSync(path, `#!/bin/sh\n${body}\n`);
  chmodSync(path, 0o755);
}

/** The file that the stub for an absent tool leaves in the program's temporary folder. */
export const calledMarker = (tool: string): string => `.called-${tool}`;

/** Fills the folder that comes first on a program's PATH, so that a Makefile finds the same tools as we do. */
export function writeToolFolder(folder: string, toolchain: Toolchain, stubs: readonly string[]): void {
  mkdirSync(folder);
  chmodSync(folder, 0o755);
  for (const [tool, real] of toolchain) {
    const wrapper = wrapperFor(tool, real);
    if (wrapper) writeScript(join(folder, tool), wrapper);
    else symlinkSync(real, join(folder, tool));
  }
  for (const tool of stubs) writeScript(join(folder, tool), `: >"$TMPDIR/${calledMarker(tool)}"; exit 127`);
}
