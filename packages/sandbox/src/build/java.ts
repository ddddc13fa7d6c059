import { bareCode, type Code, stemOf } from "./languages.ts";

/** A method at which some version of Java can start. */
export interface JavaMain {
  /** The binary name of its class, which need not be the file's name. */
  className: string;
  /** Only `classic`, which is `public static void main(String[])` in a class, runs before Java 25. */
  form: "classic" | "in-class" | "compact";
}

const MAX_MAINS = 100;
const ARGUMENTS = /(?:@\w+\s+)?(?:final\s+)?(?:java\.lang\.)?String\b\s*(?:\[|\.\.\.|[\p{L}\d_$]+\s*\[)/u;
const TOKENS = new RegExp(
  `(?<![\\w.])(class|interface|enum|record)\\s+([\\p{L}\\d_$]+)|\\bvoid\\s+main\\s*\\(\\s*(?:\\)|(${ARGUMENTS.source}))|[{};]`,
  "gu",
);

const javaPackage = (text: string): string | undefined => bareCode(text).match(/\bpackage\s+([\p{L}\d_$.]+)\s*;/u)?.[1];

interface Declaration {
  keyword: string;
  name: string;
  isPublic: boolean;
}

/** The types at the top of a file, and its main methods. */
function outline({ path, text }: Pick<Code, "path" | "text">): { types: Declaration[]; mains: JavaMain[] } {
  const code = bareCode(text);
  const [types, mains]: [Declaration[], JavaMain[]] = [[], []];
  const enclosing: (Declaration | undefined)[] = [];
  let declared: Declaration | undefined;
  let isBalanced = true;
  let end = 0;
  for (const { 0: token, 1: keyword, 2: name = "", 3: hasArguments, index } of code.matchAll(TOKENS)) {
    const modifiers = code.slice(end, index).split(/\s+/);
    end = index + token.length;
    if (token === "{") enclosing.push(declared);
    if (token === "}") isBalanced &&= enclosing.splice(-1).length > 0;
    declared = keyword ? { keyword, name, isPublic: modifiers.includes("public") } : undefined;
    if (declared && enclosing.length === 0) types.push(declared);
    if (!token.startsWith("void") || modifiers.includes("private") || mains.length >= MAX_MAINS) continue;
    const isPublic = modifiers.includes("public") || enclosing.at(-1)?.keyword === "interface";
    const isClassic = hasArguments && isPublic && modifiers.includes("static");
    const className = enclosing.flatMap((type) => type?.name ?? []).join("$") || stemOf(path);
    mains.push({ className, form: enclosing.length === 0 ? "compact" : isClassic ? "classic" : "in-class" });
  }
  // With a brace astray nothing is known of the form, and the compiler says best what is wrong.
  if (!isBalanced || enclosing.length > 0) for (const main of mains) main.form = "classic";
  return { types, mains };
}

export function javaMain(code: Pick<Code, "path" | "text">): JavaMain | undefined {
  if (!code.text.includes("main")) return undefined;
  const { mains } = outline(code);
  const withForm = (wanted: JavaMain["form"]) => mains.find(({ form }) => form === wanted);
  const main = withForm("compact") ?? withForm("classic") ?? mains[0];
  const packageName = javaPackage(code.text);
  return main && packageName ? { ...main, className: `${packageName}.${main.className}` } : main;
}

/** The name that javac wants a file to have, without its extension. */
export function javaFileName(code: Code): string {
  const { types, mains } = outline(code);
  const stem = stemOf(code.path);
  // A compact file's class is named after the file.
  if (mains.some(({ form }) => form === "compact")) return /^[\p{L}_$][\p{L}\d_$]*$/u.test(stem) ? stem : "Main";
  const named = types.filter(({ isPublic }) => isPublic).map(({ name }) => name);
  return named.includes(stem) ? stem : (named[0] ?? stem);
}
