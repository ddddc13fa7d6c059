import { quoted } from "@asmgrade/base";
import type { Tool, Toolchain } from "../host/toolchain.ts";
import { isOlderThan, versionOf } from "../host/versions.ts";

/** A reason for a failure that need not be an error in the source. It can flag a mark, but never change one. */
interface Cause {
  /** Sought in each line that the compiler printed, which includes the source lines that it quotes. */
  sign: RegExp;
  /** Given the first group that the sign matched, in backticks. */
  says(name: string): string;
  /** The cause holds only where the tool is older than this. */
  needs?: [tool: Tool, version: string];
}

const MAX_LINES = 2000;
const MAX_LINE_LENGTH = 1000;

/** The start of an output, in lines that are short enough to search quickly. */
export function linesOf(output: string): string[] {
  return output.split("\n", MAX_LINES).map((line) => line.slice(0, MAX_LINE_LENGTH));
}

const newer = (language: string, tool: Tool, version: string, sign: RegExp): Cause => ({
  sign,
  says: () => `It seems to be written for ${language} ${version} or later.`,
  needs: [tool, version],
});

const absent = (sign: RegExp): Cause => ({
  sign,
  says: (name) => `It needs ${name}, which was not handed in and is not installed.`,
});

export const PYTHON_CAUSES: Cause[] = [
  {
    sign: /(?:^\s*|:\s+)print\s+[\w"'>]|^\s*except\s[\w\s.]+,\s*\w+:|^\s*raise\s+\w+,|^\s+[^#"']*(?:<>|\b(?:raw_input|xrange|has_key|iteritems|itervalues)\(|\b(?:0x[\dA-Fa-f]+|\d+)L\b)/,
    says: () => "It seems to be written for Python 2, and marking uses Python 3.",
  },
  newer("Python", "python3", "3.10", /^\s+match\s.*:$|\.(?:removeprefix|removesuffix|bit_count)\(|\bpairwise\b/),
  newer("Python", "python3", "3.11", /^\s+except\s*\*|\bStrEnum\b/),
  newer(
    "Python",
    "python3",
    "3.12",
    /\bf(["'])[^{]{0,200}\{[^}]{0,200}(?:\1|\\)[^}]{0,200}\}|^\s+type\s+\w+\s*=|^\s+(?:def|class)\s+\w+\[|\bbatched\b|typing import .*\boverride\b/,
  ),
];

const WINDOWS_FUNCTIONS =
  "_?(?:getche?|kbhit|[il]toa|strn?icmp|strcmpi|strrev|strupr|strlwr)|clrscr|(?:str[a-z]+|[a-z]*printf|[a-z]*scanf|fopen|gets|memcpy|_itoa)_s";

const NATIVE_CAUSES: Cause[] = [
  absent(/fatal error: '?([^\s:']+)(?:: No such file|' file not found)/),
  absent(/cannot find (-l\S+?):?(?:\s|$)/),
  {
    sign: new RegExp(`(?:undefined reference to|error:) [\`‘'](${WINDOWS_FUNCTIONS})[’']`),
    says: (name) => `It calls ${name}, which only compilers for Windows have.`,
  },
  { sign: /multiple definition of [`‘]main'|duplicate symbol '?_?main\b/, says: () => "It has more than one `main`." },
  { sign: /undefined reference to [`‘]main'/, says: () => "No `main` was found in it." },
  {
    sign: /error: (?:variably modified|variable-sized object|initializer element is not|a label can only be)/,
    says: () => "Other compilers accept what this one refused.",
  },
  { sign: /internal compiler error|terminated program cc1/, says: () => "The compiler itself failed." },
];

const JAVA_CAUSES: Cause[] = [
  {
    sign: /error: .*(?:preview feature|not supported in -source)|(?:invalid (?:source|target)|error:) release\b/,
    says: () => "It is written for a later version of Java.",
  },
  newer(
    "Java",
    "javac",
    "17",
    /\brecord\s+\w+\s*[(<]|"""|^\s*(?:case\s.*|default\s*)->|(?:=|\breturn)\s*switch\b|\binstanceof\s+[\w.]+\s+\w|\bsealed\s|symbol:\s+(?:method (?:toList|formatted)\(|class var$|\w+ HexFormat$)/,
  ),
  newer(
    "Java",
    "javac",
    "21",
    /symbol:\s+(?:method (?:(?:get|add|remove)(?:First|Last)|reversed|clamp|repeat|splitWithDelimiters)\(|class Sequenced)|^\s+(?:case\s|.*\binstanceof\s)\s*[A-Z][\w.]*\(|^\s+case\s+[A-Z][\w.]*\s+\w+\s+when\s/,
  ),
  newer(
    "Java",
    "javac",
    "25",
    /^\s*import\s+module\s|symbol:\s+variable IO$|'_' is a keyword|underscore|call to (?:super|this) must be first statement/,
  ),
];

const CAUSES = [...NATIVE_CAUSES, ...JAVA_CAUSES];

export const hostHas = (tool: Tool, toolchain: Toolchain): string =>
  `Marking uses ${versionOf(tool, toolchain) ?? tool}.`;

export function causeAmong(causes: Cause[], lines: readonly string[], toolchain: Toolchain): string | undefined {
  for (const { sign, says, needs } of causes) {
    const match = lines.map((line) => sign.exec(line)).find(Boolean);
    if (!match || (needs && !isOlderThan(needs[1], needs[0], toolchain))) continue;
    return [says(quoted(match[1] ?? "")), ...(needs ? [hostHas(needs[0], toolchain)] : [])].join(" ");
  }
  return undefined;
}

/** javac says the same of `system.out`, so only an import counts. A misspelt `java.util` is a plain error. */
function absentPackage(lines: readonly string[]): string | undefined {
  for (const [index, line] of lines.entries()) {
    const name = line.match(/error: package ([\w.]+) does not exist/)?.[1];
    if (name && !name.startsWith("java.") && /^\s*import\s/.test(lines[index + 1] ?? ""))
      return `It needs the package ${quoted(name)}, whose source was not handed in.`;
  }
  return undefined;
}

const PYTHON_ERROR = /^(Syntax|Indentation|Tab)Error\b/;

/** Why a build that printed these lines may have failed though its source is right. */
export function causeOfFailure(lines: readonly string[], toolchain: Toolchain): string | undefined {
  const isPython = lines.some((line) => /^\s+File ".*", line \d/.test(line));
  return causeAmong(isPython ? PYTHON_CAUSES : CAUSES, lines, toolchain) ?? absentPackage(lines);
}

/** A compiler's complaint about a line, in any language, or a linker's about a name. */
const SOURCE_ERROR =
  /^(?!\S*\.mk:)[^\s:][^:]*\.\w+:\d+(?::\d+)?:(?!\d| *(?:warning|note|required|recursively|in ))|^\s*--> \S+:\d+|undefined reference to|multiple definition of|^Undefined symbols/;

export const showsSourceError = (lines: readonly string[]): boolean =>
  lines.some((line) => SOURCE_ERROR.test(line) || PYTHON_ERROR.test(line));
