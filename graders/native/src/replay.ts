import { gzipSync } from "node:zlib";
import { encodeText } from "@asmgrade/base";
import { printfOf } from "@asmgrade/harness/shell";
import type { RunRequest } from "@asmgrade/sandbox";
import { quote } from "shlex";

const LONGEST_LITERAL = 4000;

/** A command of one line that prints exactly this. */
function printing(content: Uint8Array | string): string {
  const bytes = typeof content === "string" ? encodeText(content) : content;
  if (bytes.length > LONGEST_LITERAL) return `echo ${gzipSync(bytes).toString("base64")} | base64 -d | gunzip`;
  return printfOf(bytes);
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
    collect.length > 0 && `rm -f ${collect.map(quote).join(" ")}`,
    ...Object.entries(files).map(([path, content]) => `${printing(content)} > ${quote(path)}`),
    [...(stdin === undefined ? [] : [printing(stdin), "|"]), run, ...args.map(quote)].join(" "),
  ];
  return steps.filter(Boolean).join(" && ") + show;
}
