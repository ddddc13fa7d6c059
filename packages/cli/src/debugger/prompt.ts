import { createInterface } from "node:readline";
import { InputError } from "@asmgrade/base";
import { printable } from "@asmgrade/reports/terminal";
import { styleOf, tell } from "../console.ts";
import { COMMAND_NAMES, parseRequest, QUIT, type Request } from "./commands.ts";
import { Session } from "./session.ts";
import type { Target } from "./target.ts";

const PROMPT = "(debug) ";
const INTERRUPTED_EXIT_CODE = 130;

function show(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(""));
}

function complete(line: string): [string[], string] {
  return [COMMAND_NAMES.filter((name) => name.startsWith(line)), line];
}

/** Gives the request that it obeyed: the line's or, for an empty line, `previous` if that repeats. */
async function obey(session: Session, line: string, previous: Request | undefined): Promise<Request | undefined> {
  try {
    const request = parseRequest(line) ?? (previous?.command.repeats ? previous : undefined);
    if (request) show(await request.command.run(session, request.words));
    return request;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    tell(error.message);
    return undefined;
  }
}

/** Takes commands from stdin until `quit` or its end. Piped commands are echoed, so that the output reads the same. */
export async function debugInteractively(target: Target): Promise<void> {
  const session = new Session(target, styleOf(process.stdout));
  show([...target.introduction.map((line) => printable(line)), "Type `help` for the commands.", ...session.opening()]);

  const isTyped = process.stdin.isTTY === true;
  const typing = isTyped ? { output: process.stdout, prompt: PROMPT, completer: complete } : {};
  const lines = createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY, ...typing });
  let canAsk = isTyped;
  let isBusy = false;
  lines.on("close", () => {
    canAsk = false;
  });
  const onInterrupt = () => {
    if (isBusy) return session.run.interrupt();
    if (!isTyped) process.exit(INTERRUPTED_EXIT_CODE);
    if (lines.line === "") show(["", "Type `quit`, or press Ctrl-D, to leave."]);
    lines.write(null, { ctrl: true, name: "e" });
    lines.write(null, { ctrl: true, name: "u" });
    lines.prompt();
  };
  lines.on("SIGINT", onInterrupt);
  process.on("SIGINT", onInterrupt);

  let last: Request | undefined;
  if (canAsk) lines.prompt();
  for await (const line of lines) {
    if (!isTyped) show([`${PROMPT}${printable(line.trim())}`.trimEnd()]);
    isBusy = true;
    last = await obey(session, line, last);
    isBusy = false;
    if (last?.command === QUIT) break;
    if (canAsk) lines.prompt();
  }
  // Ctrl-D leaves the cursor after the prompt.
  if (isTyped && !canAsk) show([""]);
  lines.close();
  process.stdin.destroy();
}
