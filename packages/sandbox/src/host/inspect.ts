import { LANGUAGES, SOURCE_LANGUAGES } from "../build/languages.ts";
import { runTrial, type TrialLanguage } from "../build/trial.ts";
import { RUN_LIMITS } from "../limits.ts";
import { SandboxError } from "../sandbox-error.ts";
import { bubblewrapAdvice, failureOf } from "./choose-isolation.ts";
import type { Isolation } from "./isolation.ts";
import { temporaryFolderFault } from "./temporary-folder.ts";
import { findToolchain, installAdvice, TOOL_PACKAGES, type Tool } from "./toolchain.ts";
import { versionOf } from "./versions.ts";

export interface HostCheck {
  group: "isolation" | "language";
  name: string;
  available: boolean;
  /** The version, or why it is not available. */
  detail: string;
  /** How to get it; only when it is not available. */
  advice?: string;
}

export interface Inspection {
  /** The strongest level that works. */
  isolation: Isolation;
  checks: HostCheck[];
  /** What keeps every program from running, at any level. */
  fault?: string;
}

/** Builds and runs a right program, as marking would. The first of the language's tools gives its version. */
async function languageCheck(name: TrialLanguage, isolation: Isolation): Promise<HostCheck> {
  const tools: [Tool, ...Tool[]] = name === "Makefile" ? ["make"] : LANGUAGES[name].tools;
  const toolchain = findToolchain(isolation);
  const check = { group: "language", name, available: false } as const;
  const absent = tools.find((tool) => !toolchain.has(tool));
  if (absent) return { ...check, detail: `${absent} was not found.`, advice: installAdvice(TOOL_PACKAGES[absent]) };
  try {
    await runTrial(name, { isolation, toolchain, hiddenPaths: [] }, { rebuild: true });
    return { ...check, available: true, detail: versionOf(tools[0], toolchain) ?? tools[0] };
  } catch (error) {
    if (!(error instanceof SandboxError)) throw error;
    const paths = tools.map((tool) => toolchain.get(tool)).join(" and ");
    const advice = `Marking uses ${paths}. Mend that, or put one that works earlier on the PATH.`;
    return { ...check, detail: error.message.replace(/\s*\n\s*/g, " "), advice };
  }
}

function isolationCheck(name: Isolation, failure: Error | undefined, detail: string, advice: string): HostCheck {
  const outcome = failure ? { available: false, detail: failure.message, advice } : { available: true, detail };
  return { group: "isolation", name, ...outcome };
}

/** What this host has, and how to get the rest. */
export async function inspectHost(): Promise<Inspection> {
  const fault = temporaryFolderFault(RUN_LIMITS);
  if (fault) {
    // No trial can run, so nothing else is known.
    const checks: HostCheck[] = [{ group: "isolation", name: "TMPDIR", available: false, detail: fault }];
    return { isolation: "none", fault, checks };
  }
  const noBubblewrap = await failureOf("bubblewrap");
  const noUser = await failureOf("user");
  const isolation = noBubblewrap ? (noUser ? "none" : "user") : "bubblewrap";
  const checks = [
    isolationCheck("bubblewrap", noBubblewrap, "No network, and none of this host's own files", bubblewrapAdvice()),
    isolationCheck(
      "user",
      noUser,
      "An unprivileged user; the network stays open",
      "It is needed only without bubblewrap.",
    ),
  ];
  for (const name of [...SOURCE_LANGUAGES, "Makefile" as const]) checks.push(await languageCheck(name, isolation));
  return { isolation, checks };
}
