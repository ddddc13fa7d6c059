import { listed, quoted } from "@asmgrade/base";
import { isInstalled } from "../host/toolchain.ts";
import { codeIn, isNative } from "./languages.ts";
import { MAKEFILE } from "./plan.ts";
import { mentions, type Repair, type Repaired, rewritten } from "./rewriting.ts";
import type { Source } from "./sources.ts";

function inMakefiles(sources: Source[], change: (text: string) => string, advice: () => string): Repaired | undefined {
  const isMakefile = (path: string) => MAKEFILE.test(path) || path.endsWith(".mk");
  return rewritten(sources, (text, path) => (isMakefile(path) ? change(text) : text), advice);
}

export const spacesForTabs: Repair = (sources, said) => {
  if (!mentions(said, /missing separator|multiple target patterns/)) return undefined;
  const advice = () => "The Makefile's commands start with spaces, which were read as tabs. `make` needs a tab.";
  return inMakefiles(sources, (text) => text.replace(/^ [ \t]*(?=\S)/gm, "\t"), advice);
};

export const warningsAsErrors: Repair = (sources, said) => {
  if (!mentions(said, /error: .*\[-W|warnings found and/)) return undefined;
  const advice = () => "The Makefile turns warnings into errors, and there was a warning, so it was run without that.";
  return inMakefiles(sources, (text) => text.replace(/-Werror(=[\w+-]+)?(?![\w-])|-pedantic-errors/g, ""), advice);
};

const C_COMPILER = /(?<![\w./+-])(?:\/[\w/@.-]{1,80}\/)?((clang\+\+|g\+\+|clang|gcc)(?:-\d{1,2}|\.exe)?)(?![\w./+-])/g;

export const absentCompilers: Repair = (sources, said, toolchain) => {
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
