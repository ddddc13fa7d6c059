import { type Highlighted, highlightTokens, lexer, type Token } from "@asmgrade/assembler";

export const tokenize = lexer({
  comment: /;.*/,
  directive: /\.[A-Za-z_]\w*/,
  name: /[A-Za-z_]\w*/,
  number: /[+-]?\d\w*/,
  punctuation: /[:,*]/,
});

export type Cr16Token = ReturnType<typeof tokenize>[number];

export function registerNumber({ text }: Token): number | undefined {
  if (/^r[\da-f]$/i.test(text)) return Number.parseInt(text.slice(1), 16);
  return /^r1[0-5]$/i.test(text) ? Number(text.slice(1)) : undefined;
}

export function highlight(text: string): Highlighted {
  const tokens = tokenize({ number: 1, text });
  return highlightTokens(text, tokens, (token, index) => {
    if (token.kind === "punctuation" || token.kind === "stray") return "plain";
    if (token.kind !== "name") return token.kind;
    if (tokens[index + 1]?.text === ":") return "label";
    if (index === 0 || tokens[index - 1]?.text === ":") return "mnemonic";
    return registerNumber(token) === undefined ? "label" : "register";
  });
}
