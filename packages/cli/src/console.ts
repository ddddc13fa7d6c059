import { printable, type Style } from "@asmgrade/reports/terminal";

export const ExitCode = { success: 0, input: 1, usage: 2, ours: 3 } as const;

export function styleOf(stream: NodeJS.WriteStream): Style {
  return { colour: stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb" };
}

export function isInActions(): boolean {
  return process.env.GITHUB_ACTIONS === "true";
}

/**
 * In GitHub Actions, text with nothing in it that reads as a workflow command. A guard would not do on both streams:
 * the runner reads them in no fixed order, so the end of one stream's guard could fall inside the other's.
 */
export function logSafe(text: string): string {
  return isInActions() ? text.replaceAll("##[", "## [").replace(/^([^\S\n]*):(?=:)/gm, "$1: ") : text;
}

/** A message for the person, on stderr. It may quote anybody's text. */
export function tell(message: string): void {
  process.stderr.write(`${logSafe(printable(message))}\n`);
}

export function printJson(value: unknown): void {
  const json = JSON.stringify(value, null, 2);
  // No line of JSON starts with `::`, and `##[` can lie only in a string, where an escape means the same.
  process.stdout.write(`${isInActions() ? json.replaceAll("##[", "##\\u005b") : json}\n`);
}

/** What the user typed to start us, for commands that they may paste. */
export function ownCommand(): string {
  const { ASMGRADE_COMMAND, npm_lifecycle_event: event } = process.env;
  return ASMGRADE_COMMAND ?? (event === "npx" ? "npx asmgrade" : "asmgrade");
}
