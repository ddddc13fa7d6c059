import { lexer, type SourceLine, type Token } from "@asmgrade/assembler";
import { operandUse } from "./mnemonics.ts";

export interface LineFields {
  label?: Token;
  mnemonic?: Token;
  operand?: Token;
  comment?: Token;
}

const WORD = /\s*((?:[^\s.;/]|\/(?![/*]))+)/y;
const OPERAND_PIECE = /['‘’][^'‘’]*['‘’]?|\s*,\s*|[^\s.;/,'‘’]+|\/(?![/*])/y;
const LONE_OPERATOR = /\s+[-+*/]\s+(?=[\w$(*-])/y;
const LEADING_BLANKS = /\s*/y;

function token({ number, text }: SourceLine, from: number, to: number): Token {
  return { kind: "field", text: text.slice(from, to), line: number, column: from + 1, length: to - from };
}

function endOf({ column, length }: Token): number {
  return column - 1 + length;
}

/** Where a match that starts at `from` ends. */
function matchEnd(pattern: RegExp, text: string, from: number): number | undefined {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The next word, unless a comment or the end of the line comes first. */
function wordAt(line: SourceLine, from: number): Token | undefined {
  WORD.lastIndex = from;
  const word = WORD.exec(line.text)?.[1];
  return word === undefined ? undefined : token(line, WORD.lastIndex - word.length, WORD.lastIndex);
}

function operandAfter(line: SourceLine, mnemonic: Token): Token | undefined {
  const { text } = line;
  const isEquate = mnemonic.text.toUpperCase() === "EQU";
  const start = matchEnd(LEADING_BLANKS, text, endOf(mnemonic)) ?? text.length;
  const next = (from: number) =>
    matchEnd(OPERAND_PIECE, text, from) ?? (isEquate ? matchEnd(LONE_OPERATOR, text, from) : undefined);
  let end = start;
  for (let further = next(end); further !== undefined; further = next(end)) end = further;
  return end > start ? token(line, start, end) : undefined;
}

/** The first word that is neither a line number nor a mark for "no label". */
function firstWord(line: SourceLine): Token | undefined {
  let word = line.text.startsWith("#") ? undefined : wordAt(line, 0);
  if (word && /^\d+$/.test(word.text)) word = wordAt(line, endOf(word));
  return word && (word.text === "-" || word.text === "*") ? wordAt(line, endOf(word)) : word;
}

function isLabel(line: SourceLine, first: Token, second: Token | undefined): boolean {
  const secondUse = second && operandUse(second.text);
  // With no mnemonic in either place, the indentation tells which word was meant as one.
  if (!operandUse(first.text)) return secondUse !== undefined || first.column === 1;
  if (first.column > 1 || first.text.startsWith("+") || !second || !secondUse) return false;
  return secondUse !== "required" || operandAfter(line, second) !== undefined;
}

export function splitFields(line: SourceLine): LineFields {
  const first = firstWord(line);
  const second = first && wordAt(line, endOf(first));
  const [label, mnemonic] = first && isLabel(line, first, second) ? [first, second] : [undefined, first];
  const operand = mnemonic && operandUse(mnemonic.text) !== "none" ? operandAfter(line, mnemonic) : undefined;
  const last = operand ?? mnemonic ?? label;
  const rest = matchEnd(LEADING_BLANKS, line.text, last ? endOf(last) : 0) ?? line.text.length;
  const comment = rest < line.text.length ? token(line, rest, line.text.length) : undefined;
  return { label, mnemonic, operand, comment };
}

const tokenize = lexer({
  constant: /[cCxX]['‘’][^'‘’]*['‘’]?/,
  number: /\d[\w$]*/,
  name: /[A-Za-z_$][\w$]*/,
  mark: /[-+*/(),#@=]/,
});

export type OperandToken = ReturnType<typeof tokenize>[number];

export function operandTokens({ line, column, text }: Token): OperandToken[] {
  const tokens = tokenize({ number: line, text });
  for (const each of tokens) each.column += column - 1;
  return tokens;
}

export function isName(text: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(text);
}
