import { chmodSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { quote } from "shlex";
import type { Toolchain } from "../host/toolchain.ts";

// A quick start, few threads, and a heap that fits the memory limit whatever the host's size.
// They go on the command line because Java announces JAVA_TOOL_OPTIONS on the program's stderr.
const JVM_OPTIONS = [
  "-Xmx$ASMGRADE_HEAP",
  "-Xss8m",
  "-Xshare:auto",
  "-XX:TieredStopAtLevel=1",
  "-XX:-UsePerfData",
  "-XX:ActiveProcessorCount=1",
  "-Dfile.encoding=UTF-8",
];

function writeScript(path: string, body: string): void {
  writeFileSync(path, `#!/bin/sh\n${body}\n`);
  chmodSync(path, 0o755);
}

function writeJavaWrapper(path: string, real: string, optionPrefix: string): void {
  const options = JVM_OPTIONS.map((option) => optionPrefix + option).join(" ");
  writeScript(path, `exec ${quote(real)} ${options} "$@"`);
}

/** The file that the stand-in for an absent tool leaves in the program's temporary folder. */
export const calledMarker = (tool: string): string => `.called-${tool}`;

/** Fills the folder that comes first on a program's PATH, so that a Makefile finds the same tools as we do. */
export function writeToolFolder(folder: string, toolchain: Toolchain, standIns: readonly string[]): void {
  mkdirSync(folder);
  chmodSync(folder, 0o755);
  for (const [tool, real] of toolchain) {
    if (tool === "java" || tool === "javac") writeJavaWrapper(join(folder, tool), real, tool === "javac" ? "-J" : "");
    else symlinkSync(real, join(folder, tool));
  }
  for (const tool of standIns) writeScript(join(folder, tool), `: >"$TMPDIR/${calledMarker(tool)}"; exit 127`);
}
