import {
  endOf,
  lexer,
  numberValue,
  type SourceLine,
  type SourceOperand,
  type Statement,
  type Token,
  tokenIn,
} from "@asmgrade/assembler";
import { REGISTER_NAMES } from "../state.ts";
import { baseName, isDirective, operandUse, SHAPES } from "./mnemonics.ts";

const WORD = /\s*((?:[^\s.;/]|\/(?![/*]))+)/y;
const OPERAND_PIECE = /['‘’][^'‘’]*['‘’]?|\s*,\s*|[^\s.;/,'‘’]+|\/(?![/*])/y;
const LONE_OPERATOR = /\s+[-+*/]\s+(?=[\w$(*-])/y;
const BLANKS = /\s*/y;

const tokenize = lexer(
  {
    string: /[cCxX]['‘’][^'‘’]*['‘’]?/,
    number: /\d[\w$]*/,
    symbol: /[A-Za-z_$][\w$]*/,
    punctuation: /[-+*/(),#@=]/,
  },
  /^(?:\d+|0x[\da-f]+)$/i,
);

export function isName(text: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(text);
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
  return word === undefined ? undefined : tokenIn(line, "label", WORD.lastIndex - word.length, WORD.lastIndex);
}

/** Where the operands end, which is at a blank unless it is in quotes or beside a comma. Undefined if there are none. */
function endOfOperands({ text }: SourceLine, head: Token): number | undefined {
  const isEquate = head.text.toUpperCase() === "EQU";
  const start = matchEnd(BLANKS, text, endOf(head)) ?? text.length;
  const next = (from: number) =>
    matchEnd(OPERAND_PIECE, text, from) ?? (isEquate ? matchEnd(LONE_OPERATOR, text, from) : undefined);
  let end = start;
  for (let further = next(end); further !== undefined; further = next(end)) end = further;
  return end > start ? end : undefined;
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
  return secondUse !== "required" || endOfOperands(line, second) !== undefined;
}

/** The operand that some tokens make. With none, it is an empty one at the index `end`. */
function operandOf(line: SourceLine, parts: Token[], end: number): SourceOperand {
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return tokenIn(line, "invalid", end, end);
  const mark = /^[#@=]/.exec(first.text)?.[0];
  const only = parts.length === (mark ? 2 : 1) ? last : undefined;
  if (only?.text === "*") only.kind = "location";
  const operand: SourceOperand = tokenIn(line, only?.kind ?? "expression", first.column - 1, endOf(last));
  operand.value = only?.value;
  operand.mark = mark;
  operand.parts = parts;
  return operand;
}

/** Only its place tells a register from a symbol of the same name. */
function markAsRegister(operand: SourceOperand | undefined): void {
  const token = operand?.parts?.[0];
  if (operand?.kind !== "symbol" || operand.mark || !token) return;
  const number = (REGISTER_NAMES as readonly (string | undefined)[]).indexOf(token.text.toUpperCase());
  token.kind = operand.kind = "register";
  token.value = operand.value = number < 0 ? undefined : number;
}

function operandsOf(line: SourceLine, name: string, tokens: readonly Token[], end: number): SourceOperand[] {
  const operands: SourceOperand[] = [];
  let start = 0;
  for (const [index, { text, column }] of tokens.entries()) {
    if (text !== ",") continue;
    operands.push(operandOf(line, tokens.slice(start, index), column - 1));
    start = index + 1;
  }
  operands.push(operandOf(line, tokens.slice(start), end));
  const [first, second] = operands;
  const shape = SHAPES.get(name);
  if (shape?.startsWith("r1")) markAsRegister(first);
  if (shape === "r1,r2" || (shape === "m" && second?.text.toUpperCase() === "X")) markAsRegister(second);
  // This one number is hexadecimal.
  if (first && name === "START") first.value = numberValue(first.text.replace(/^(?:0x)?/i, "0x"), /^0x[\da-f]+$/i);
  return operands;
}

/** `LABEL HEAD operand,operand comment`. A comment needs no mark after the operands, and a label no colon. */
export function parse(source: SourceLine): Statement {
  const first = firstWord(source);
  const second = first && wordAt(source, endOf(first));
  const labels = first && isLabel(source, first, second) ? [first] : [];
  const head = labels.length > 0 ? second : first;
  const name = baseName(head?.text ?? "");
  if (head) head.kind = isDirective(name) ? "directive" : "mnemonic";
  const end = head && operandUse(head.text) !== "none" ? endOfOperands(source, head) : undefined;
  const parts = head && end ? tokenize(source, endOf(head), end) : [];
  const operands = end ? operandsOf(source, name, parts, end) : [];
  const tokens = head ? [...labels, head, ...parts] : labels;
  const last = head ?? first;
  const rest = matchEnd(BLANKS, source.text, end ?? (last ? endOf(last) : 0)) ?? source.text.length;
  const comment = rest < source.text.length ? tokenIn(source, "comment", rest, source.text.length) : undefined;
  return { source, tokens, labels, head, operands, comment };
}
