import { gzipSync } from "node:zlib";
import { encodeText, latin1 } from "@asmgrade/formats";
import type { RunRequest } from "@asmgrade/sandbox";

const LONGEST_LITERAL = 4000;
const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\\": "\\\\", "%": "%%", "'": "'\\''" };

function shellWord(word: string): string {
  return /^[\w./:=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A command of one line that prints exactly this. */
function printing(content: Uint8Array | string): string {
  const bytes = typeof content === "string" ? encodeText(content) : content;
  if (bytes.length > LONGEST_LITERAL) return `echo ${gzipSync(bytes).toString("base64")} | base64 -d | gunzip`;
  const octal = (character: string) => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `printf '${latin1(bytes).replace(/^-|[\\%']|[^ -~]/g, (character) => ESCAPES[character] ?? octal(character))}'`;
}

/** A shell command, for the submission's folder, that repeats a run. `show` follows it, whatever its status. */
export function replayCommand(
  commands: { build?: string; run: string },
  { args = [], stdin, files = {}, collect = [] }: RunRequest,
  show = "",
): string {
  const run = /[;&|]/.test(commands.run) && stdin !== undefined ? `(${commands.run})` : commands.run;
  const steps = [
    // What a build prints must not pass for the program's output.
    commands.build && `${/[;&|]/.test(commands.build) ? `(${commands.build})` : commands.build} >&2`,
    collect.length > 0 && `rm -f ${collect.map(shellWord).join(" ")}`,
    ...Object.entries(files).map(([path, content]) => `${printing(content)} > ${shellWord(path)}`),
    [...(stdin === undefined ? [] : [printing(stdin), "|"]), run, ...args.map(shellWord)].join(" "),
  ];
  return steps.filter(Boolean).join(" && ") + show;
}
