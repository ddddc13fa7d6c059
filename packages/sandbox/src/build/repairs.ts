import { posix } from "node:path";
import { groupBy, listed, plainSpacing, quoted } from "@asmgrade/formats";
import { isInstalled, type Toolchain } from "../host/toolchain.ts";
import { javaFileName } from "./java.ts";
import { bareCode, codeIn, isNative, unique } from "./languages.ts";
import { MAKEFILE } from "./plan.ts";
import { OWN_INCLUDE } from "./recipes.ts";
import { type Source, withText } from "./sources.ts";
import { headersWantedIn } from "./standard-headers.ts";

/** Sources that build here as the originals do on some student's computer. No repair changes what a program does. */
export interface Repaired {
  sources: Source[];
  /** What the student is told, if the build then works. */
  advice?: string;
  /** A compiler would quote the wrong lines of these sources. */
  movesLines?: boolean;
}

/** `said` is what the failed build printed, line by line. A repair that has nothing to change gives nothing. */
type Repair = (sources: Source[], said: readonly string[], toolchain: Toolchain) => Repaired | undefined;

function rewritten(
  sources: Source[],
  change: (text: string, path: string) => string,
  advice?: () => string,
): Repaired | undefined {
  const changed = sources.map((source) => {
    const text = source.text && change(source.text, source.path);
    return text && text !== source.text ? withText(source, text) : source;
  });
  return changed.some((source, index) => source !== sources[index])
    ? { sources: changed, advice: advice?.() }
    : undefined;
}

function inMakefiles(sources: Source[], change: (text: string) => string, advice: () => string): Repaired | undefined {
  return rewritten(
    sources,
    (text, path) => (MAKEFILE.test(path) || path.endsWith(".mk") ? change(text) : text),
    advice,
  );
}

const mentions = (said: readonly string[], pattern: RegExp) => said.some((line) => pattern.test(line));

const pastedSpaces: Repair = (sources) => rewritten(sources, plainSpacing);

const spacesForTabs: Repair = (sources, said) => {
  if (!mentions(said, /missing separator|multiple target patterns/)) return undefined;
  const advice = () => "The Makefile's commands start with spaces, which were read as tabs. `make` needs a tab.";
  return inMakefiles(sources, (text) => text.replace(/^ [ \t]*(?=\S)/gm, "\t"), advice);
};

const warningsAsErrors: Repair = (sources, said) => {
  if (!mentions(said, /error: .*\[-W|warnings found and/)) return undefined;
  const advice = () => "The Makefile turns warnings into errors, and there was a warning, so it was run without that.";
  return inMakefiles(sources, (text) => text.replace(/-Werror(=[\w+-]+)?(?![\w-])|-pedantic-errors/g, ""), advice);
};

const C_COMPILER = /(?<![\w./+-])(?:\/[\w/@.-]{1,80}\/)?((clang\+\+|g\+\+|clang|gcc)(?:-\d{1,2}|\.exe)?)(?![\w./+-])/g;

const absentCompilers: Repair = (sources, said, toolchain) => {
  if (!codeIn(sources).some(isNative)) return undefined;
  const absent = new Set<string>();
  const complaints = said.filter((line) => /not found|No such file/.test(line)).join("\n");
  const withOurs = (word: string, name: string, family: string) => {
    const isAbsent = (word !== name || !isInstalled(name, toolchain)) && complaints.includes(`${word}:`);
    const ours = family.endsWith("++") ? "g++" : "gcc";
    if (!isAbsent || word === ours) return word;
    absent.add(quoted(word));
    return ours;
  };
  const advice = () => `The Makefile calls ${listed([...absent], "and")}, which is not installed, so GCC was used.`;
  return inMakefiles(sources, (text) => text.replace(C_COMPILER, withOurs), advice);
};

/** Windows and macOS ignore the case of a file's name, and Windows takes either slash. */
const namesInAnotherCase: Repair = (sources, said) => {
  if (!mentions(said, /No such file|not found|No rule to make/)) return undefined;
  const paths = sources.map(({ path }) => path);
  const spellings = groupBy(unique(paths.flatMap((path) => path.split("/"))), (name) => name.toLowerCase());
  const mended = new Set<string>();
  const respelt = (path: string) => {
    const parts = path.split(/[\\/]+/).map((part) => {
      const known = spellings.get(part.toLowerCase());
      return !known || known.includes(part) ? part : known[0];
    });
    if (parts.join("/") !== path) mended.add(quoted(path));
    return parts.join("/");
  };
  const change = (text: string, path: string) =>
    MAKEFILE.test(path)
      ? text.replace(/(?<![\w.-])[\w-]+\.(?:[ch](?:pp|c)?|java|py)\b/gi, respelt)
      : text.replace(OWN_INCLUDE, (_, start, name) => `${start}${respelt(name)}"`);
  const advice = () =>
    `On Linux a file's name must match exactly, in case and in slashes. Correct ${listed([...mended].slice(0, 6), "and")}.`;
  return rewritten(sources, change, advice);
};

const LOOKS_LIKE_CPP = /::|\b(class|namespace|template)\s+[\w<]|#\s*include\s*<\w+>/;

/** A Java file is named after its public class, and `MAIN.C` is C unless it holds C++. */
const fileNames: Repair = (sources, said) => {
  const taken = new Set(sources.map(({ path }) => path));
  const names = new Map<string, string>();
  const isMisnamed = mentions(said, /should be declared in a file named|bad file name/);
  for (const code of codeIn(sources)) {
    const { dir, name, ext } = posix.parse(code.path);
    const isC = ext === ".C" && mentions(said, /-fpermissive/) && !LOOKS_LIKE_CPP.test(bareCode(code.text));
    const base = isC ? `${name}.c` : isMisnamed && code.language === "Java" && `${javaFileName(code)}.java`;
    const path = base ? posix.join(dir, base) : code.path;
    if (!taken.has(path)) names.set(code.path, path);
    taken.add(path);
  }
  const [first] = names;
  if (!first) return undefined;
  const advice = `${quoted(first[0])} was built as ${quoted(first[1])}, which is the name that it needs.`;
  return { sources: sources.map((source) => ({ ...source, path: names.get(source.path) ?? source.path })), advice };
};

/** Which standard headers include which others differs between libraries, and between their versions. */
const standardHeaders: Repair = (sources, said) => {
  const wanted = { C: headersWantedIn(said, "C"), "C++": headersWantedIn(said, "C++") };
  const units = new Map(codeIn(sources).flatMap((code) => (isNative(code) ? [[code.path, code.language]] : [])));
  const added = new Set<string>();
  const change = (text: string, path: string) => {
    const language = units.get(path);
    if ((language !== "C" && language !== "C++") || !/#\s*include/.test(text)) return text;
    const lines = wanted[language].map((header) => `#include <${header}>`);
    const earlier = text.slice(0, Math.max(text.indexOf("#line 1\n"), 0));
    const absent = lines.filter((line) => !earlier.includes(line));
    for (const line of absent) added.add(quoted(line));
    return absent.length === 0 ? text : `${absent.join("\n")}\n${earlier ? "" : "#line 1\n"}${text}`;
  };
  const advice = () => `The program was built with ${listed([...added], "and")}, which not every compiler brings in.`;
  const repaired = rewritten(sources, change, advice);
  return repaired && { ...repaired, movesLines: true };
};

const REPAIRS = [
  spacesForTabs,
  absentCompilers,
  warningsAsErrors,
  namesInAnotherCase,
  fileNames,
  standardHeaders,
  pastedSpaces,
];

export function repair(sources: Source[], said: readonly string[], toolchain: Toolchain): Repaired | undefined {
  for (const next of REPAIRS) {
    const repaired = next(sources, said, toolchain);
    if (repaired) return repaired;
  }
  return undefined;
}
