import { HostError, InputError, UsageError } from "@asmgrade/base";
import { MODULE_SECONDS, watchModules } from "@asmgrade/harness/modules";
import { Command, CommanderError } from "commander";
import { version } from "../../../package.json";
import { COMMANDS } from "./commands.ts";
import { ExitCode, tell } from "./console.ts";
import { threadWatchdog } from "./watchdog.ts";

const EXAMPLES = `
Examples:
  asmgrade grade assignment3 submissions.zip     grade a class
  asmgrade check assignment3 largest.asm         check your own work
  asmgrade run --machine cr16 largest.asm --trace`;

/** A message about a mistyped argument quotes it, and a queue's URL may hold a password. */
function withoutPasswords(message: string): string {
  return message.replace(/(rediss?:\/+).*@/gi, "$1…@");
}

async function main(): Promise<void> {
  if (process.argv[2] === "--grading-process" && process.send) {
    return (await import("./grading-process.ts")).gradeForParent();
  }
  const seconds = Number(process.env.ASMGRADE_MODULE_SECONDS);
  const remedy = "set ASMGRADE_MODULE_SECONDS higher";
  watchModules(threadWatchdog({ seconds: seconds > 0 ? seconds : MODULE_SECONDS, remedy }));
  const program = new Command("asmgrade")
    .description("An autograder for assembly-language courses that names the mistake.")
    .version(version)
    .addHelpText("after", EXAMPLES)
    .showHelpAfterError("(add --help to see how it is used)")
    .configureOutput({ outputError: (message, write) => write(withoutPasswords(message)) })
    .exitOverride();
  // Loading only the command asked for keeps start-up short.
  const asked = COMMANDS.get(process.argv[2] ?? "");
  for (const load of asked ? [asked] : COMMANDS.values()) (await load()).register(program);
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

// A reader such as `head` may close the pipe early; that is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  process.exit(error.code === "EPIPE" ? undefined : exitCodeFor(error));
});

main().catch((error: unknown) => {
  process.exitCode = exitCodeFor(error);
});
