import { didYouMean, parseInteger, quoted, UsageError } from "@asmgrade/base";
import { deletePoints, list, print, setBreakpoint, setWatch, showOutput } from "./inspect.ts";
import type { Session } from "./session.ts";

interface DebugCommand {
  /** The full name, then its short forms. */
  names: readonly [string, ...string[]];
  /** Ends in `…` when it takes any number. */
  takes?: string;
  summary: string;
  /** An empty line does it again. */
  repeats?: boolean;
  run(session: Session, words: string[]): string[] | Promise<string[]>;
}

function countIn(command: string, text = "1"): number {
  const count = parseInteger(text) ?? 0;
  if (count > 0) return count;
  throw new UsageError(`${command} takes a number of steps, 1 or more, found ${quoted(text)}`);
}

export const QUIT: DebugCommand = { names: ["quit", "q", "exit"], summary: "leave", run: () => [] };

const COMMANDS: readonly DebugCommand[] = [
  {
    names: ["step", "s"],
    takes: "[N]",
    summary: "run N instructions (default 1)",
    repeats: true,
    run: (session, [count]) => session.forward(countIn("step", count)),
  },
  {
    names: ["back", "u"],
    takes: "[N]",
    summary: "undo N instructions (default 1)",
    repeats: true,
    run: (session, [count]) => session.back(countIn("back", count)),
  },
  {
    names: ["continue", "c"],
    summary: "run to a breakpoint, a watch or the end",
    repeats: true,
    run: (session) => session.forward(Number.POSITIVE_INFINITY),
  },
  {
    names: ["break", "b"],
    takes: "[CODE]",
    summary: "stop before CODE runs; alone, list the stops",
    run: setBreakpoint,
  },
  { names: ["watch", "w"], takes: "[PLACE]", summary: "stop when PLACE changes", run: setWatch },
  { names: ["delete", "d"], takes: "[N]…", summary: "remove breakpoint or watch N; alone, all", run: deletePoints },
  { names: ["print", "p"], takes: "PLACE…", summary: "show a value", repeats: true, run: print },
  {
    names: ["registers", "r", "regs"],
    summary: "show all registers",
    repeats: true,
    run: ({ view }) => view.registers(),
  },
  {
    names: ["list", "l"],
    takes: "[CODE]",
    summary: "show the source round here, or round CODE",
    repeats: true,
    run: list,
  },
  { names: ["output", "o"], summary: "show what the program has printed", run: showOutput },
  {
    names: ["restart", "rs"],
    summary: "go to the start, keeping breakpoints and watches",
    run: (session) => session.restart(),
  },
  { names: ["help", "h", "?"], summary: "show this list", run: help },
  QUIT,
];

const USAGE_WIDTH = 20;

function help(): string[] {
  return [
    ...COMMANDS.map(({ names: [name, short], takes = "", summary }) => {
      return `  ${`${name}, ${short} ${takes}`.padEnd(USAGE_WIDTH)}${summary}`;
    }),
    "CODE is a line (12), a label (LOOP) or an address (0x1F, *31).",
    "PLACE is a register, a label (TABLE, TABLE+2), an address, or several words (TABLE:8).",
    "An empty line repeats the last move or view. Ctrl-C stops a run.",
  ];
}

export const COMMAND_NAMES = COMMANDS.map(({ names: [name] }) => name);

function findCommand(typed: string): DebugCommand {
  const word = typed.toLowerCase();
  const begun = COMMANDS.filter(({ names: [name] }) => name.startsWith(word));
  const found = COMMANDS.find(({ names }) => names.includes(word)) ?? (begun.length === 1 ? begun[0] : undefined);
  if (found) return found;
  throw new UsageError(
    `there is no command ${quoted(typed)}; ${didYouMean(word, COMMAND_NAMES) ?? "`help` lists them"}`,
  );
}

export interface Request {
  command: DebugCommand;
  words: string[];
}

/** Undefined for an empty line. */
export function parseRequest(line: string): Request | undefined {
  const [name, ...words] = line.match(/\S+/g) ?? [];
  if (name === undefined) return undefined;
  const command = findCommand(name);
  const { names, takes } = command;
  if (words.length <= (takes ? 1 : 0) || takes?.endsWith("…") || command.run === help) return { command, words };
  throw new UsageError(`too much after ${quoted(name)}; write \`${[names[0], takes].join(" ").trim()}\``);
}
