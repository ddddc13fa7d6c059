import { encodeText } from "@asmgrade/base";
import { inNewBox } from "../box/box.ts";
import { describeEnding, succeeded } from "../box/ending.ts";
import { RUN_LIMITS } from "../limits.ts";
import { DiskError, isShortage, SandboxError } from "../sandbox-error.ts";
import { ISOLATIONS, type Isolation } from "./isolation.ts";
import { onPath } from "./paths.ts";
import { installAdvice } from "./toolchain.ts";

/** Why this level does not work here, found by trying it. */
export async function failureOf(isolation: Isolation): Promise<SandboxError | undefined> {
  const files = [{ path: "trial", bytes: encodeText("#!/bin/sh\n"), executable: true }];
  const options = { isolation, toolchain: new Map(), hiddenPaths: [] };
  try {
    const { ending } = await inNewBox(options, files, (box) => box.execute(["./trial"], RUN_LIMITS));
    return succeeded(ending) ? undefined : new SandboxError(`A trial program ${describeEnding(ending)}.`);
  } catch (error) {
    if (error instanceof SandboxError) return error;
    throw error;
  }
}

export function bubblewrapAdvice(): string {
  if (process.platform !== "linux")
    return "Bubblewrap needs Linux: grade a class in a Linux container or virtual machine.";
  if (onPath("bwrap").length === 0) return installAdvice("bubblewrap");
  return (
    "Allow namespaces. On Ubuntu 24.04, load the AppArmor profile bwrap-userns-restrict (package apparmor-profiles) " +
    "or, on a throwaway runner, run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0. " +
    "In a container, run as root to get an unprivileged user instead."
  );
}

function forcedIsolation(): Isolation | undefined {
  const name = process.env.ASMGRADE_ISOLATION;
  if (!name) return undefined;
  const isolation = ISOLATIONS.find((level) => level === name);
  if (!isolation)
    throw new SandboxError(`ASMGRADE_ISOLATION is "${name}". Set it to one of: ${ISOLATIONS.join(", ")}.`);
  return isolation;
}

let keptTo: Isolation | undefined;

/** Makes this process use the level that the rest of its run has, or none at all. */
export function keepToIsolation(isolation: Isolation): void {
  keptTo = isolation;
}

/** The strongest level that works here, or the one that ASMGRADE_ISOLATION names. "none" always needs `allowNone`. */
export async function chooseIsolation({ allowNone = false }: { allowNone?: boolean } = {}): Promise<Isolation> {
  const forced = keptTo ?? forcedIsolation();
  const reasons: string[] = [];
  for (const isolation of forced ? [forced] : ISOLATIONS) {
    const refused = isolation === "none" && !allowNone;
    const failure = refused ? undefined : await failureOf(isolation);
    // These say nothing of the level, and may be over by the time that a weaker one is tried.
    if (failure instanceof DiskError || isShortage(failure?.cause)) throw failure;
    const obstacle = refused ? "Pass --no-sandbox to run code that you trust without one." : failure?.message;
    if (!obstacle) return isolation;
    if (keptTo) throw new SandboxError(`This run uses the isolation level ${keptTo}, which failed. ${obstacle}`);
    reasons.push(`  ${isolation}: ${obstacle}${isolation === "bubblewrap" ? ` ${bubblewrapAdvice()}` : ""}`);
  }
  const cause = forced ? ` (ASMGRADE_ISOLATION is "${forced}")` : "";
  throw new SandboxError([`There is no sandbox for students' programs on this host${cause}.`, ...reasons].join("\n"));
}
