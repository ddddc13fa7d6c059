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
import type { TokenKind } from "./tokens.ts";

const BREAK = new RegExp(`(${PASTED_LINE_END.source}|\\f)`);
const NOT_PRINTABLE_ASCII = /[^\t -~]/u;
/** Finding strings and comments at each break of a longer line would cost the square of its length. */
const LONGEST_LINE_SCANNED = 1000;

/** Whether a source is only what a keyboard types, so that its lines can be read as they stand. */
export function isPlainSource(source: string): boolean {
  return !/[^\t\n\r -~]/.test(source);
}

/** A break inside a string is one of its characters. A page break is a space, unless a comment would swallow what follows. */
function endsLine(before: string, mark: string, after: string, { highlight }: Dialect): boolean {
  const within = before.length > LONGEST_LINE_SCANNED ? undefined : highlight(`${before} x`).at(-1)?.[0];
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

/** Whether the source may have more lines than its line feeds show. */
export function hasPastedBreak(source: string): boolean {
  return BREAK.test(source);
}

export function sourceLines(source: string, dialect: Dialect): string[] {
  const lines = splitLines(source);
  return hasPastedBreak(source) ? lines.flatMap((line) => atPastedBreaks(line, dialect)) : lines;
}

/** The kind of token that each UTF-16 unit of a line lies in. */
function kindsIn(text: string, { highlight }: Dialect): TokenKind[] {
  return highlight(text).flatMap(([kind, piece]) => Array<TokenKind>(piece.length).fill(kind));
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
export function plainLine(text: string, dialect: Dialect): string {
  if (isAscii(text)) return text;
  const characters = [...text];
  const plain = characters.map(plainCharacter);
  const kinds = kindsIn(plain.join(""), dialect);
  let at = 0;
  const mended = characters.map((character, index) => {
    const replacement = plain[index] ?? "";
    const isData = kinds[at - 1] === "string" && kinds[at + replacement.length] === "string";
    at += replacement.length;
    if (isData) return inString(character);
    return mayBeMinus(characters, index) ? character : replacement;
  });
  return mended.join("");
}

/** The first character that the parser met outside a comment and that is not plain ASCII. */
function strangerIn(line: string, dialect: Dialect): string | undefined {
  if (!NOT_PRINTABLE_ASCII.test(line)) return undefined;
  const pieces = dialect.highlight(plainLine(line, dialect)).filter(([kind]) => kind !== "comment");
  const strangers = pieces.map(([kind, text]) =>
    (kind === "string" ? /[^\0-\xFF‘’]/u : NOT_PRINTABLE_ASCII).exec(text),
  );
  return strangers.find(Boolean)?.[0];
}

/** Such a character may not show, and then an error that only quotes its line makes no sense. */
export function namingStrangers(diagnostics: Diagnostic[], lines: readonly string[], dialect: Dialect): Diagnostic[] {
  let lastLine = 0;
  return diagnostics.map((diagnostic) => {
    if (diagnostic.severity !== "error" || diagnostic.line === lastLine) return diagnostic;
    lastLine = diagnostic.line;
    const line = lines[lastLine - 1] ?? "";
    const stranger = strangerIn(line, dialect);
    if (stranger === undefined) return diagnostic;
    // A guess at a word's spelling is no help when the character cuts the word short.
    const ownHelp =
      diagnostic.help && textAt(plainLine(line, dialect), diagnostic).includes(stranger) ? `${diagnostic.help}; ` : "";
    return {
      ...diagnostic,
      message: `${diagnostic.message}; the line holds ${characterName(stranger)}`,
      help: `${ownHelp}delete that part of the line and type it again, without pasting`,
    };
  });
}
