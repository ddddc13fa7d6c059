import { type Highlighted, highlightTokens, lexer, type SourceLine, type Token } from "@asmgrade/assembler";

// A word runs to the next separator whatever it holds, so that an error can quote all of it.
const tokenize = lexer({
  comment: /(?:\/\/|[#;]).*/,
  comma: /,/,
  colon: /:/,
  directive: /\.[^\s,:;#/]*/,
  number: /[+-]?\d[^\s,:;#/]*/,
  word: /[^\s,:;#/]+/,
});

export type ReptileToken = ReturnType<typeof tokenize>[number];

/** All of them, also one that the chosen encoding lacks: none may be a name. */
export const MNEMONICS = "ldi ld st jz jmp add sub and or xor not mov inc dec".split(" ");

export function tokensOf(line: SourceLine): ReptileToken[] {
  return tokenize(line).filter(({ kind }) => kind !== "comment" && kind !== "comma");
}

export function isMnemonic(token: Token | undefined): boolean {
  return token !== undefined && MNEMONICS.includes(token.text.toLowerCase());
}

export function isName({ text }: Token): boolean {
  return /^[A-Za-z]\w*$/.test(text);
}

export function registerNumber({ text }: Token): number | undefined {
  return /^r?[0-7]$/i.test(text) ? Number(text.slice(-1)) : undefined;
}

export function highlight(text: string): Highlighted {
  const tokens = tokenize({ number: 1, text }).filter(({ kind }) => kind !== "comma");
  const head = tokens.findIndex(isMnemonic);
  const mnemonic = tokens[head]?.text.toLowerCase();
  const registerCount = mnemonic === undefined || mnemonic.startsWith("j") ? 0 : mnemonic === "ldi" ? 1 : 3;
  return highlightTokens(text, tokens, (token, index) => {
    const { kind } = token;
    if (index === head) return "mnemonic";
    if (index > head && index <= head + registerCount && registerNumber(token) !== undefined) return "register";
    if (kind === "comment" || kind === "directive" || kind === "number") return kind;
    return kind === "word" ? "label" : "plain";
  });
}
