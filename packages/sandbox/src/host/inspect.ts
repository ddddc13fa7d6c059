import { createHash } from "node:crypto";
import { bubblewrapAdvice, obstacleTo } from "./choose-isolation.ts";
import type { Isolation } from "./isolation.ts";
import { findToolchain, installAdvice, outputOf, TOOL_PACKAGES, type Tool, type Toolchain } from "./toolchain.ts";

export interface HostCheck {
  group: "isolation" | "language";
  name: string;
  available: boolean;
  /** The version, or why it is not available. */
  detail: string;
  /** How to get it; only when it is not available. */
  advice?: string;
}

const LANGUAGE_TOOLS: readonly [name: string, tool: Tool][] = [
  ["C", "gcc"],
  ["C++", "g++"],
  ["Java", "javac"],
  ["Python", "python3"],
  ["JavaScript", "node"],
  ["Makefile", "make"],
];

function versionOf(tool: Tool, toolchain: Toolchain): string | undefined {
  const path = toolchain.get(tool);
  return path && outputOf(path, [tool === "javac" ? "-version" : "--version"])?.split("\n")[0];
}

function isolationCheck(name: Isolation, obstacle: string | undefined, detail: string, advice: string): HostCheck {
  const outcome = obstacle ? { available: false, detail: obstacle, advice } : { available: true, detail };
  return { group: "isolation", name, ...outcome };
}

/** What this host has, and how to get the rest. `isolation` is the strongest level that works. */
export async function inspectHost(): Promise<{ isolation: Isolation; checks: HostCheck[] }> {
  const noBubblewrap = await obstacleTo("bubblewrap");
  const noUser = await obstacleTo("user");
  const isolation = noBubblewrap ? (noUser ? "none" : "user") : "bubblewrap";
  const toolchain = findToolchain(isolation);
  const languages = LANGUAGE_TOOLS.map(([name, tool]): HostCheck => {
    const version = versionOf(tool, toolchain);
    if (version) return { group: "language", name, available: true, detail: version };
    const detail = `${tool} ${toolchain.has(tool) ? "does not run" : "was not found"}.`;
    return { group: "language", name, available: false, detail, advice: installAdvice(TOOL_PACKAGES[tool]) };
  });
  const checks = [
    isolationCheck("bubblewrap", noBubblewrap, "No network, and none of this host's own files", bubblewrapAdvice()),
    isolationCheck(
      "user",
      noUser,
      "An unprivileged user; the network stays open",
      "It is needed only without bubblewrap.",
    ),
    ...languages,
  ];
  return { isolation, checks };
}

/** Changes when a tool comes or goes or a language's version changes, so that cached results can be dropped. */
export function toolchainFingerprint(isolation: Isolation): string {
  const toolchain = findToolchain(isolation);
  const versions = LANGUAGE_TOOLS.map(([, tool]) => versionOf(tool, toolchain));
  const facts = [process.platform, process.arch, [...toolchain.keys()], versions];
  return createHash("sha256").update(JSON.stringify(facts)).digest("hex").slice(0, 16);
}
