import {
  lexer,
  numberValue,
  partOf,
  type SourceLine,
  type SourceOperand,
  type Statement,
  type Token,
  takeComment,
} from "@asmgrade/assembler";
import { conditionNumber, registerNumber, type Vocabulary } from "./vocabulary.ts";

const tokenize = lexer({ comment: /;.*/, label: /:[^\s;]*/, directive: /\.[^\s;]*/, symbol: /[^\s;]+/ });

export function isName(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}

export function isNumber(token: SourceOperand | undefined): boolean {
  return token?.kind === "number" && !token.mark;
}

/** Neither a label nor a meta command. */
export function isWord(token: Token | undefined): boolean {
  return token !== undefined && token.kind !== "label" && token.kind !== "directive";
}

function classify(word: SourceOperand, mayBeHead: boolean, vocabulary: Vocabulary): void {
  if (/^[#@+]/.test(word.text)) word.mark = word.text.charAt(0);
  const text = word.mark ? word.text.slice(1) : word.text;
  const [number, register, condition] = [numberValue(text, /^-?\d+$/), registerNumber(text), conditionNumber(text)];
  word.value = number ?? register ?? condition;
  if (number !== undefined) word.kind = "number";
  else if (register !== undefined) word.kind = "register";
  else if (condition !== undefined) word.kind = "keyword";
  else if (mayBeHead && vocabulary.formsOf(word.text).length > 0) word.kind = "mnemonic";
  else if (!isName(text)) word.kind = "invalid";
}

/**
 * Labels, meta commands and words may share a line in any order, as in `.a 10 .c :go ld r1 #5`. The head is the
 * line's mnemonic, or else its first meta command; the operands are the words that follow the head directly.
 */
export function parse(source: SourceLine, vocabulary: Vocabulary): Statement {
  const tokens = tokenize(source);
  const comment = takeComment(tokens);
  for (const [index, token] of tokens.entries())
    if (isWord(token)) classify(token, !isWord(tokens[index - 1]), vocabulary);
  const labels = tokens.filter(({ kind }) => kind === "label").map((label) => partOf(label, 1));
  const head = tokens.find(({ kind }) => kind === "mnemonic") ?? tokens.find(({ kind }) => kind === "directive");
  const start = head ? tokens.indexOf(head) + 1 : Math.max(tokens.findIndex(isWord), 0);
  let end = start;
  while (isWord(tokens[end])) end++;
  return { source, tokens, labels, head, operands: tokens.slice(start, end), comment };
}
