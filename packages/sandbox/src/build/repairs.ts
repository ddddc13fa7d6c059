import { posix } from "node:path";
import { groupBy, listed, plainSpacing, quoted, unique } from "@asmgrade/base";
import type { Toolchain } from "../host/toolchain.ts";
import { javaFileName } from "./java.ts";
import { bareCode, codeIn, isNative, withNames } from "./languages.ts";
import { absentCompilers, spacesForTabs, warningsAsErrors } from "./makefile-repairs.ts";
import { MAKEFILE } from "./plan.ts";
import { OWN_INCLUDE } from "./recipes.ts";
import { mentions, type Repair, type Repaired, rewritten } from "./rewriting.ts";
import type { Source } from "./sources.ts";
import { headersWantedIn } from "./standard-headers.ts";

const pastedSpaces: Repair = (sources) => rewritten(sources, plainSpacing);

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
  return repaired && { ...repaired, altersLines: true };
};

/** Names that Linux's standard headers declare, though neither C nor C++ reserves them. */
const POSIX_NAME = /^(r?index|[jy][01n]|gamma|getline|basename|random|select|link|pipe|sync|access|ulong|uint|ushort)$/;
const C_OR_CPP_FILE = /\.([ch](c|h|pp|xx|\+\+)?|inc)$/i;
const REDECLARED =
  /error: (?:conflicting types for|conflicting declaration|redefinition of)? ?[‘'][^‘'’]*?(\w+)(?: \[\d+\])*[’']/;

const namesOfLinux: Repair = (sources, said) => {
  const clashes = said.filter((line) => /redeclared as|conflicting|different kind/.test(line));
  const names = unique(clashes.flatMap((line) => line.match(REDECLARED)?.[1] ?? []));
  const taken = names.filter((name) => POSIX_NAME.test(name));
  if (taken.length === 0) return undefined;
  const rename = (name: string) => (taken.includes(name) ? `own_${name}` : name);
  const advice = () => `Linux's library has its own ${listed(taken.map(quoted), "and")}, so the program's was renamed.`;
  const change = (text: string, path: string) => (C_OR_CPP_FILE.test(path) ? withNames(text, rename) : text);
  const repaired = rewritten(sources, change, advice);
  return repaired && { ...repaired, altersLines: true };
};

const REPAIRS = [
  spacesForTabs,
  absentCompilers,
  warningsAsErrors,
  namesInAnotherCase,
  fileNames,
  namesOfLinux,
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
