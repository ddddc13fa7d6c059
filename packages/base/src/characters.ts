// What word processors, web pages, PDF readers and input methods put in place of the characters that were meant.

import { hex } from "./numbers.ts";

/** The line ends beside CR and LF: Word's manual line break, NEL, and Unicode's line and paragraph separators. */
export const PASTED_LINE_END = /[\v\x85\u2028\u2029]/;

const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

/** Each ASCII character with those that pass for it and that Unicode does not decompose to it. Letters are Cyrillic and Greek. */
const LOOK_ALIKES: Readonly<Record<string, string>> = {
  "-": "\u2012\u2014\u2015\u2043\u02D7\uFE58\u2796",
  ",": "\u3001\u060C\u201A",
  ".": "\u3002",
  ":": "\u2236\uA789\u02D0",
  "*": "\u2217",
  "/": "\u2044\u2215",
  A: "\u0410\u0391",
  B: "\u0412\u0392",
  C: "\u0421",
  E: "\u0415\u0395",
  H: "\u041D\u0397",
  I: "\u0406\u0399",
  J: "\u0408",
  K: "\u041A\u039A",
  M: "\u041C\u039C",
  N: "\u039D",
  O: "\u041E\u039F",
  P: "\u0420\u03A1",
  S: "\u0405",
  T: "\u0422\u03A4",
  X: "\u0425\u03A7",
  Y: "\u0423\u03A5",
  Z: "\u0396",
  a: "\u0430",
  c: "\u0441",
  e: "\u0435",
  i: "\u0456",
  j: "\u0458",
  o: "\u043E\u03BF",
  p: "\u0440",
  s: "\u0455",
  // Word turns the x of 0x10 into a multiplication sign.
  x: "\u0445\u00D7",
  y: "\u0443",
};

const PASSES_FOR = new Map(
  Object.entries(LOOK_ALIKES).flatMap(([plain, others]) => [...others].map((other) => [other, plain] as const)),
);

export function isAscii(text: string): boolean {
  return !/[\u0080-\uffff]/.test(text);
}

/** Turns what word processors and web pages put in place of spaces and minus signs back into ASCII. */
export function plainSpacing(text: string): string {
  return text
    .replace(/[\u00A0\u1680\u2000-\u200A\u202F\u205F\u3000]/g, " ")
    .replace(/[\u200B\u2060\uFEFF]/g, "")
    .replace(/[\u2010\u2011\u2013\u2212]/g, "-");
}

/** The ASCII that a character stands for, which may be none; or the character itself, when that is not sure. */
export function plainCharacter(character: string): string {
  if (INVISIBLE.test(character)) return "";
  // 10² is not 102, and an accent that is typed by itself is not a space.
  if (/[\p{No}\u2026\u00AA\u00BA]/u.test(character)) return character;
  const plain = PASSES_FOR.get(character) ?? plainSpacing(character.normalize("NFKC"));
  return isAscii(plain) ? plain : character;
}

/** Also undoes ligatures, full-width forms, look-alike letters and every invisible mark. */
export function plainCharacters(text: string): string {
  return isAscii(text) ? text : text.replace(/\P{ASCII}/gu, plainCharacter);
}

const KINDS: readonly [RegExp, string][] = [
  [/\xAD/, "a soft hyphen"],
  [/\f/, "a page break"],
  [/[\p{Cc}\p{Cf}]/u, "an invisible character"],
  [/\p{M}/u, "a combining accent"],
  [/[\p{Pi}\p{Pf}]/u, "a curly quote"],
  [/[\uFB00-\uFB06]/, "a ligature"],
  [/[\uFF01-\uFF5E]/, "a full-width form"],
  [/\p{Script=Cyrillic}/u, "a Cyrillic letter"],
  [/\p{Script=Greek}/u, "a Greek letter"],
];

/** For a message about a character that may not show, or may look like another: "a soft hyphen (U+00AD)". */
export function characterName(character: string): string {
  const kind = KINDS.find(([pattern]) => pattern.test(character))?.[1] ?? `the character \`${character}\``;
  return `${kind} (U+${hex(character.codePointAt(0) ?? 0, 4)})`;
}
