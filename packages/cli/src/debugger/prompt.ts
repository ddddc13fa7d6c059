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

/** Obeys lines one by one, and remembers what an empty one should repeat. */
class CommandRunner {
  isBusy = false;
  private repeatable: Request | undefined;

  constructor(private readonly session: Session) {}

  async obey(line: string): Promise<"quit" | "go on"> {
    const previous = this.repeatable;
    this.repeatable = undefined;
    this.isBusy = true;
    try {
      const request = parseRequest(line) ?? previous;
      if (request?.command === QUIT) return "quit";
      if (request) show(await request.command.run(this.session, request.words));
      if (request?.command.repeats) this.repeatable = request;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      tell(error.message);
    } finally {
      this.isBusy = false;
    }
    return "go on";
  }
}

/** Takes commands from stdin until `quit` or its end. Piped commands are echoed, so that the output reads the same. */
export async function debugInteractively(target: Target): Promise<void> {
  const session = new Session(target, styleOf(process.stdout));
  const runner = new CommandRunner(session);
  show([...target.introduction.map((line) => printable(line)), "Type `help` for the commands.", ...session.opening()]);

  const isTyped = process.stdin.isTTY === true;
  const typing = isTyped ? { output: process.stdout, prompt: PROMPT, completer: complete } : {};
  const lines = createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY, ...typing });
  let canAsk = isTyped;
  lines.on("close", () => {
    canAsk = false;
  });
  const onInterrupt = () => {
    if (runner.isBusy) return session.run.interrupt();
    if (!isTyped) process.exit(INTERRUPTED_EXIT_CODE);
    if (lines.line === "") show(["", "Type `quit`, or press Ctrl-D, to leave."]);
    lines.write(null, { ctrl: true, name: "e" });
    lines.write(null, { ctrl: true, name: "u" });
    lines.prompt();
  };
  lines.on("SIGINT", onInterrupt);
  process.on("SIGINT", onInterrupt);

  if (canAsk) lines.prompt();
  for await (const line of lines) {
    if (!isTyped) show([`${PROMPT}${printable(line.trim())}`.trimEnd()]);
    if ((await runner.obey(line)) === "quit") break;
    if (canAsk) lines.prompt();
  }
  // Ctrl-D leaves the cursor after the prompt.
  if (isTyped && !canAsk) show([""]);
  lines.close();
  process.stdin.destroy();
}
