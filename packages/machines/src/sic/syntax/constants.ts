import { type Assembler, partOf, type Range, type Token, wordRange } from "@asmgrade/assembler";
import { counted, quoted } from "@asmgrade/base";

export const WORD = wordRange(24);
export const BYTE: Range = { min: -128, max: 255, what: "a byte" };

/** Decimal, or hexadecimal after `0x`. */
export function checkedNumber(asm: Assembler, token: Token): number | undefined {
  const { text, value } = token;
  if (value !== undefined) return asm.number(token);
  const digits = /^([\da-f]+)h?$/i.exec(text)?.[1];
  const help = digits ? `for hexadecimal, write ${quoted(`0x${digits}`)}` : "a symbol starts with a letter";
  return asm.error(token, "invalid-number", `${quoted(text)} is not a decimal number`, help);
}

function characterBytes(asm: Assembler, token: Token, content: string): number[] {
  const characters = [...content];
  const wide = characters.find((character) => character > "\xFF");
  if (wide) {
    const start = 2 + content.indexOf(wide);
    const message = `the character ${quoted(wide)} does not fit in a byte`;
    asm.error(partOf(token, start, start + wide.length), "invalid-character", message, "give its bytes as `X'…'`");
  }
  return characters.map((character) => character.charCodeAt(0) & 0xff);
}

function hexBytes(asm: Assembler, token: Token, content: string): number[] {
  const wrong = content.search(/[^\da-f]/i);
  if (wrong >= 0) {
    const digit = partOf(token, 2 + wrong, 3 + wrong);
    asm.error(digit, "invalid-digit", `${quoted(digit.text)} is not a hexadecimal digit`, "use 0 to 9 and A to F");
  } else if (content.length % 2 !== 0) {
    const message = `${quoted(token.text)} has ${counted(content.length, "digit")}, but each byte takes two`;
    asm.error(token, "odd-hex-digits", message, `write ${quoted(`X'0${content}'`)}`);
  }
  return (content.match(/..?/g) ?? []).map((pair) => Number.parseInt(pair, 16) & 0xff);
}

/** The bytes of `C'…'` or `X'…'`. After an error they still have about the size that was meant. */
export function constantBytes(asm: Assembler, token: Token): number[] {
  const { text } = token;
  if (text.length < 3 || !/['‘’]$/.test(text)) {
    asm.error(token, "unclosed", `${quoted(text.trimEnd())} has no closing quote`, "end the constant with `'`");
    return [0];
  }
  const content = text.slice(2, -1);
  if (content === "") asm.error(token, "empty", `${quoted(text)} is empty`, "a constant holds at least one byte");
  return /^c/i.test(text) ? characterBytes(asm, token, content) : hexBytes(asm, token, content);
}
