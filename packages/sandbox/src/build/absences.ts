import { quoted } from "@asmgrade/base";
import { type BoxOptions, inNewBox } from "../box/box.ts";
import { succeeded } from "../box/ending.ts";
import { RUN_LIMITS } from "../limits.ts";
import { causeAmong, PYTHON_CAUSES } from "./causes.ts";
import { isScript } from "./entry-point.ts";
import { codeIn } from "./languages.ts";
import type { Source } from "./sources.ts";

/** How each runtime names a module that it cannot find, and a command that fails if that is so. */
const MISSING_MODULES: { sign: RegExp; finder: string[] }[] = [
  {
    sign: /^ModuleNotFoundError: No module named '([\w.]+)'/,
    finder: ["python3", "-c", "import sys; __import__(sys.argv[1])"],
  },
  {
    sign: /^Error.*: Cannot find (?:module|package) '([\w@][\w@./-]*)'/,
    finder: ["node", "-e", "require.resolve(process.argv[1])"],
  },
];

const UNKNOWN_TO_PYTHON = /^(Syntax|Name|Attribute|Import)Error\b/;

/**
 * What a script that ended with these lines on stderr needs and this host lacks. A program can print anything, so
 * the lines only say where to look: the source must show the need, and for a module an experiment must show the lack.
 */
export async function absenceIn(lines: string[], sources: Source[], options: BoxOptions): Promise<string | undefined> {
  const scripts = () => codeIn(sources).filter(isScript);
  for (const { sign, finder } of MISSING_MODULES) {
    const name = lines.map((line) => sign.exec(line)?.[1]).findLast(Boolean);
    if (!name) continue;
    const imports = (line: string) => /\b(import|from|require)\b/.test(line) && line.includes(name);
    if (!scripts().some(({ text }) => text.split("\n").some(imports))) continue;
    const { ending } = await inNewBox(options, [], (box) => box.execute([...finder, name], RUN_LIMITS));
    if (!succeeded(ending)) return `The program imports ${quoted(name)}, which ${finder[0]} cannot find here.`;
  }
  const error = lines.findLastIndex((line) => UNKNOWN_TO_PYTHON.test(line));
  // The last line of code that the traceback quotes is the one that failed.
  const failed = lines.slice(0, Math.max(error, 0)).findLast((line) => /^ {4}.*\w/.test(line));
  if (!failed || !scripts().some(({ text }) => text.includes(failed.trim()))) return undefined;
  const cause = causeAmong(PYTHON_CAUSES, [failed], options.toolchain);
  return cause && `The program could not run here. ${cause}`;
}
