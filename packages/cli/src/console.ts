import { printable, type Style } from "@asmgrade/reports/terminal";

export const ExitCode = { success: 0, input: 1, usage: 2, ours: 3 } as const;

export function styleOf(stream: NodeJS.WriteStream): Style {
  return { colour: stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb" };
}

/** A message for the person, on stderr. It may quote anybody's text. */
export function tell(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}
