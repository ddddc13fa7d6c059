import { type Highlighted, highlightTokens, type Token, type TokenKind } from "@asmgrade/assembler";
import { XE_OPERATIONS } from "../operations.ts";
import { baseName, isDirective } from "./mnemonics.ts";
import { type OperandToken, operandTokens, splitFields } from "./parse.ts";

function operandKind({ kind, text }: OperandToken, previous: OperandToken | undefined, name: string): TokenKind {
  if (kind === "constant") return "string";
  if (kind === "number") return "number";
  if (kind !== "name") return "plain";
  const shape = XE_OPERATIONS.find((operation) => operation.name === name)?.shape;
  const isIndex = shape === "m" && previous?.text === "," && text.toUpperCase() === "X";
  return isIndex || shape?.startsWith("r1") ? "register" : "label";
}

export function highlight(text: string): Highlighted {
  const { label, mnemonic, operand, comment } = splitFields({ number: 1, text });
  const name = baseName(mnemonic?.text ?? "");
  const operands = operand ? operandTokens(operand) : [];
  const shown = (token: Token | undefined, kind: TokenKind) => (token ? [{ ...token, kind }] : []);
  const tokens = [
    ...shown(label, "label"),
    ...shown(mnemonic, isDirective(name) ? "directive" : "mnemonic"),
    ...operands.flatMap((token, index) => shown(token, operandKind(token, operands[index - 1], name))),
    ...shown(comment, "comment"),
  ];
  return highlightTokens(text, tokens, ({ kind }) => kind);
}
