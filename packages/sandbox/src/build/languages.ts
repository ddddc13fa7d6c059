import { posix } from "node:path";
import type { Tool } from "../host/toolchain.ts";
import type { Source } from "./sources.ts";

export type SourceLanguage = "C" | "C++" | "Java" | "Python" | "JavaScript";
/** "custom" stands for commands that the assignment fixes. */
export type Language = SourceLanguage | "Makefile" | "custom";

interface LanguageFacts {
  extension: RegExp;
  tools: Tool[];
  /** A program known to be right. If it does not build either, the fault is the host's. */
  trial: [path: string, text: string];
}

export const LANGUAGES: Record<SourceLanguage, LanguageFacts> = {
  C: { extension: /\.c$/, tools: ["gcc"], trial: ["main.c", "#include <stdio.h>\nint main(void) { return 0; }\n"] },
  "C++": {
    extension: /\.(C|cc|cpp|cxx|c\+\+|CC|CPP)$/,
    tools: ["g++"],
    trial: ["main.cpp", "#include <cstdio>\nint main() {}\n"],
  },
  Java: {
    extension: /\.java$/,
    tools: ["javac", "java"],
    trial: ["Main.java", "class Main { public static void main(String[] args) {} }\n"],
  },
  Python: { extension: /\.py$/i, tools: ["python3"], trial: ["main.py", "print()\n"] },
  JavaScript: { extension: /\.[cm]?js$/, tools: ["node"], trial: ["main.js", "console.log();\n"] },
};

export const SOURCE_LANGUAGES = Object.keys(LANGUAGES) as SourceLanguage[];

export interface Code {
  path: string;
  text: string;
  language: SourceLanguage;
}

function languageOf({ path, text = "" }: Source): SourceLanguage | undefined {
  if (posix.extname(path) === "" && /^#!.*python/.test(text)) return "Python";
  if (posix.extname(path) === "" && /^#!.*node/.test(text)) return "JavaScript";
  return SOURCE_LANGUAGES.find((language) => LANGUAGES[language].extension.test(path));
}

/** The student's own code, without the libraries that came with it. */
export function codeIn(sources: Source[]): Code[] {
  return sources.flatMap((source) => {
    const { path, text } = source;
    const language = languageOf(source);
    return language && text?.trim() && !/(^|\/)node_modules\//.test(path) ? { path, text, language } : [];
  });
}

/** C, C++ or Java with its comments and literals blanked, so that a search finds only code. */
export function bareCode(text: string): string {
  return text.replace(
    /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"""[\s\S]*?(?:"""|$)|"(?:\\.|[^"\\\n]){0,9999}"?|'(?:\\.[^'\n]{0,6}|[^'\\\n])'/g,
    " ",
  );
}

export const stemOf = (path: string): string => posix.parse(path).name;
