import { posix } from "node:path";
import type { Tool } from "../host/toolchain.ts";
import type { Source } from "./sources.ts";

export type SourceLanguage = "C" | "C++" | "Java" | "Python" | "JavaScript";
/** "custom" stands for commands that the assignment fixes. */
export type Language = SourceLanguage | "Makefile" | "custom";

export const LANGUAGES: Record<SourceLanguage, { extension: RegExp; tools: [Tool, ...Tool[]] }> = {
  C: { extension: /\.c$/, tools: ["gcc"] },
  "C++": { extension: /\.(C|cc|cpp|cxx|c\+\+|CC|CPP)$/, tools: ["g++"] },
  Java: { extension: /\.java$/, tools: ["javac", "java"] },
  Python: { extension: /\.py$/i, tools: ["python3"] },
  JavaScript: { extension: /\.[cm]?js$/, tools: ["node"] },
};

const LIBRARY_FOLDER = /(^|\/)(node_modules|site-packages)\//;

export const SOURCE_LANGUAGES = Object.keys(LANGUAGES) as SourceLanguage[];

/** Languages that are built only by a Makefile or by the assignment's commands, by their extensions. */
const OTHER_LANGUAGES = new Map(
  Object.entries({
    cs: "C#",
    dart: "Dart",
    fs: "F#",
    go: "Go",
    hs: "Haskell",
    ipynb: "a Jupyter notebook",
    jl: "Julia",
    kt: "Kotlin",
    lua: "Lua",
    ml: "OCaml",
    pas: "Pascal",
    php: "PHP",
    pl: "Perl",
    rb: "Ruby",
    rkt: "Racket",
    rs: "Rust",
    scala: "Scala",
    swift: "Swift",
    ts: "TypeScript",
    vb: "Visual Basic",
    zig: "Zig",
  }),
);

export function otherLanguageOf(path: string): string | undefined {
  return LIBRARY_FOLDER.test(path) ? undefined : OTHER_LANGUAGES.get(posix.extname(path).slice(1).toLowerCase());
}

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
    return language && text?.trim() && !LIBRARY_FOLDER.test(path) ? { path, text, language } : [];
  });
}

const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"""[\s\S]*?(?:"""|$)|"(?:\\.|[^"\\\n]){0,9999}"?|'(?:\\.[^'\n]{0,6}|[^'\\\n])'/g;

/** C, C++ or Java with its comments and literals blanked, so that a search finds only code. */
export const bareCode = (text: string): string => text.replace(COMMENT_OR_LITERAL, " ");

/** C, C++ or Java with each name in its code passed through `rename`. */
export function withNames(text: string, rename: (name: string) => string): string {
  const tokens = new RegExp(`${COMMENT_OR_LITERAL.source}|(\\w+)`, "g");
  return text.replace(tokens, (token, name) => (name ? rename(name) : token));
}

export const isNative = ({ language }: Code): boolean => language === "C" || language === "C++";

export const stemOf = (path: string): string => posix.parse(path).name;
