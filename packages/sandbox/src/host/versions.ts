import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import type { Isolation } from "./isolation.ts";
import { outputOf } from "./paths.ts";
import { findToolchain, TOOL_PACKAGES, type Tool, type Toolchain } from "./toolchain.ts";

const MARKING_TOOLS: Tool[] = ["gcc", "cc", "g++", "c++", "clang", "javac", "java", "python3", "node", "make"];

/** The line in which a tool gives its version, or nothing if it is absent or fails. */
export function versionOf(tool: Tool, toolchain: Toolchain): string | undefined {
  const path = toolchain.get(tool);
  const output = path && outputOf(path, [TOOL_PACKAGES[tool] === TOOL_PACKAGES.java ? "-version" : "--version"]);
  // Java first announces any options that it finds in the environment.
  return output?.split("\n").find((line) => !line.includes("Picked up "));
}

/** Whether the tool is known to be older than a version such as "25" or "3.12". */
export function isOlderThan(version: string, tool: Tool, toolchain: Toolchain): boolean {
  const own = versionOf(tool, toolchain)?.match(/(?<=\s)\d+(\.\d+)*/)?.[0];
  return own !== undefined && own.localeCompare(version, "en", { numeric: true }) < 0;
}

/** Changes when a compiler, a runtime or the C library does, so that cached results can be dropped. */
export function toolchainFingerprint(isolation: Isolation): string {
  const toolchain = findToolchain(isolation);
  const tools = MARKING_TOOLS.map((tool) => {
    const path = toolchain.get(tool);
    // Paths and times are left out, as hosts that share a queue must agree.
    return path && [versionOf(tool, toolchain), statSync(path, { throwIfNoEntry: false })?.size];
  });
  const library = outputOf("/usr/bin/getconf", ["GNU_LIBC_VERSION"]);
  const facts = [process.platform, process.arch, [...toolchain.keys()], tools, library];
  return createHash("sha256").update(JSON.stringify(facts)).digest("hex").slice(0, 16);
}
