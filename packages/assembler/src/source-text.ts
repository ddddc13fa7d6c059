import {
  characterName,
  type Diagnostic,
  isAscii,
  PASTED_LINE_END,
  plainCharacter,
  plainSpacing,
  splitLines,
  textAt,
} from "@asmgrade/base";
import type { Dialect } from "./dialect.ts";
import type { Statement } from "./statement.ts";
import { endOf, type Origin } from "./tokens.ts";

export const SOURCE_LIMITS = { lines: 2_000_000, lineLength: 100_000 };

const BREAK = new RegExp(`(${PASTED_LINE_END.source}|\\f)`);
const NOT_PRINTABLE_ASCII = /[^\t -~]/u;
/** Finding strings and comments at each break of a longer line would cost the square of its length. */
const LONGEST_LINE_SCANNED = 1000;

/** For each UTF-16 unit of a line, whether it lies in a string or the comment. */
function placesIn(text: string, dialect: Dialect): ("string" | "comment" | "code")[] {
  const { tokens, comment } = dialect.parse({ number: 1, text });
  const places = Array<"string" | "comment" | "code">(text.length).fill("code");
  for (const token of tokens) if (token.kind === "string") places.fill("string", token.column - 1, endOf(token));
  return comment ? places.fill("comment", comment.column - 1) : places;
}

/** A break inside a string is one of its characters. A page break is a space, unless a comment would swallow what follows. */
function endsLine(before: string, mark: string, after: string, dialect: Dialect): boolean {
  const within = before.length > LONGEST_LINE_SCANNED ? undefined : placesIn(`${before} x`, dialect).at(-1);
  if (mark === "\f") return within === "comment" && after.trim() !== "";
  return within !== "string" || mark > "\xFF";
}

function atPastedBreaks(line: string, dialect: Dialect): string[] {
  const [first = "", ...rest] = line.split(BREAK);
  const lines = [first];
  for (let index = 0; index < rest.length; index += 2) {
    const [before = "", mark = "", after = ""] = [lines.at(-1), rest[index], rest[index + 1]];
    if (endsLine(before, mark, after, dialect)) lines.push(after);
    else lines[lines.length - 1] = before + mark + after;
  }
  return lines;
}

/** A PDF reader may copy a minus sign as a soft hyphen, so one before a number is left for the parser to refuse. */
function mayBeMinus(characters: readonly string[], index: number): boolean {
  const [before = "", character, after = ""] = [characters[index - 1], characters[index], characters[index + 1]];
  return character === "\xAD" && /\d/.test(after) && !/[\w$]/.test(before);
}

/** In a string, a character is data. Only spaces, minus signs and marks that no byte could hold are mended there. */
function inString(character: string): string {
  return character > "\xFF" && plainCharacter(character) === "" ? "" : plainSpacing(character);
}

/** A line with each pasted character as the ASCII that it stands for. */
function plainLine(text: string, dialect: Dialect): string {
  if (isAscii(text)) return text;
  const characters = [...text];
  const plain = characters.map(plainCharacter);
  const places = placesIn(plain.join(""), dialect);
  let at = 0;
  const mended = characters.map((character, index) => {
    const replacement = plain[index] ?? "";
    const isData = places[at - 1] === "string" && places[at + replacement.length] === "string";
    at += replacement.length;
    if (isData) return inString(character);
    return mayBeMinus(characters, index) ? character : replacement;
  });
  return mended.join("");
}

/** A source's lines, and the way to parse the one at an index. */
export function readSource(source: string, dialect: Dialect, { file, expansion }: Origin = {}) {
  const isTyped = !/[^\t\n\r -~]/.test(source);
  const lines = isTyped ? splitLines(source) : splitLines(source).flatMap((line) => atPastedBreaks(line, dialect));
  const parseLine = (written: string, index: number): Statement => {
    const isTooLong = written.length > SOURCE_LIMITS.lineLength;
    const text = isTooLong ? "" : isTyped ? written : plainLine(written, dialect);
    return dialect.parse({ number: index + 1, text, written, file, expansion });
  };
  return { lines, parseLine };
}

/** The first character that the parser met outside a comment and that is not plain ASCII. */
function oddCharacterIn(line: string, dialect: Dialect): string | undefined {
  if (!NOT_PRINTABLE_ASCII.test(line)) return undefined;
  const text = plainLine(line, dialect);
  const places = placesIn(text, dialect);
  for (const { 0: character, index } of text.matchAll(new RegExp(NOT_PRINTABLE_ASCII, "gu"))) {
    if (places[index] === "string" ? /[^\0-\xFF‘’]/u.test(character) : places[index] === "code") return character;
  }
  return undefined;
}

/** Such a character may not show, and then an error that only quotes its line makes no sense. */
export function namingOddCharacters(
  diagnostics: Diagnostic[],
  lines: readonly string[],
  dialect: Dialect,
): Diagnostic[] {
  let lastLine = 0;
  return diagnostics.map((diagnostic) => {
    if (diagnostic.severity !== "error" || diagnostic.file !== undefined || diagnostic.line === lastLine)
      return diagnostic;
    lastLine = diagnostic.line;
    const line = lines[lastLine - 1] ?? "";
    const odd = oddCharacterIn(line, dialect);
    if (odd === undefined) return diagnostic;
    // A guess at a word's spelling is no help when the character cuts the word short.
    const ownHelp =
      diagnostic.help && textAt(plainLine(line, dialect), diagnostic).includes(odd) ? `${diagnostic.help}; ` : "";
    return {
      ...diagnostic,
      message: `${diagnostic.message}; the line holds ${characterName(odd)}`,
      help: `${ownHelp}delete that part of the line and type it again, without pasting`,
    };
  });
}
