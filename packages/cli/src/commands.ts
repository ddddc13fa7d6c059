// Reads the command line and runs the command that it names, for both entry points: main.ts and self-check.ts.

import { HostError, InputError, UsageError } from "@asmgrade/base";
import type { Generators } from "@asmgrade/grading/generators";
import { MODULE_SECONDS, watchModules } from "@asmgrade/harness/modules";
import { CommanderError } from "commander";
import { version } from "../../../package.json";
import { Command } from "./arguments.ts";
import { ExitCode, tell } from "./console.ts";
import { threadWatchdog } from "./watchdog.ts";

/** Each is loaded only when it is asked for, which keeps start-up short. `--help` lists them in this order. */
export type Commands = Record<string, () => Promise<{ register(program: Command, generators?: Generators): void }>>;

/** What students have too, beside `check`. */
export const TOOLS: Commands = {
  asm: () => import("./commands/asm.ts"),
  run: () => import("./commands/run.ts"),
  debug: () => import("./commands/debug.ts"),
  disasm: () => import("./commands/disasm.ts"),
  convert: () => import("./commands/convert.ts"),
  link: () => import("./commands/link.ts"),
};

/** A message about a mistyped argument quotes it, and a queue's URL may hold a password. */
function withoutPasswords(message: string): string {
  return message.replace(/(rediss?:\/+).*@/gi, "$1…@");
}

export async function runCommandLine(commands: Commands, generators?: Generators): Promise<void> {
  const seconds = Number(process.env.ASMGRADE_MODULE_SECONDS);
  const remedy = "set ASMGRADE_MODULE_SECONDS higher";
  watchModules(threadWatchdog({ seconds: seconds > 0 ? seconds : MODULE_SECONDS, remedy }));
  const program = new Command("asmgrade")
    .description("An autograder for assembly-language courses that names the mistake.")
    .version(version)
    .examples(
      "asmgrade grade assignment3 submissions.zip     grade a class",
      "asmgrade check assignment3 largest.asm         check your own work",
      "asmgrade run --machine cr16 largest.asm --trace",
    )
    .showHelpAfterError("(add --help to see how it is used)")
    .configureOutput({ outputError: (message, write) => write(withoutPasswords(message)) })
    .exitOverride();
  const asked = new Map(Object.entries(commands)).get(process.argv[2] ?? "");
  for (const load of asked ? [asked] : Object.values(commands)) (await load()).register(program, generators);
  await program.parseAsync();
}

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitCode.success : ExitCode.usage;
  if (error instanceof InputError || error instanceof HostError) {
    tell(`asmgrade: ${withoutPasswords(error.message)}`);
    if (error instanceof HostError) return ExitCode.ours;
    return error instanceof UsageError ? ExitCode.usage : ExitCode.input;
  }
  const wantsStack = process.env.ASMGRADE_DEBUG && error instanceof Error;
  tell(`asmgrade: failed, through no fault of your input: ${wantsStack ? error.stack : String(error)}`);
  if (!wantsStack) tell("Set ASMGRADE_DEBUG=1 to see where.");
  return ExitCode.ours;
}

/** Runs a process's work. A failure becomes a message and an exit code. */
export function start(work: () => Promise<void>): void {
  // A reader such as `head` may close the pipe early; that is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    process.exit(error.code === "EPIPE" ? undefined : exitCodeFor(error));
  });
  work().catch((error: unknown) => {
    process.exitCode = exitCodeFor(error);
  });
}
