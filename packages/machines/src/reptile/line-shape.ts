import { nearest } from "@asmgrade/base";
import { isMnemonic, isName, MNEMONICS, type ReptileToken, registerNumber } from "./syntax/parse.ts";

export type SectionName = "code" | "data";

/** The section that a line belongs in by its looks, or undefined when it could stand in either. */
export function sectionOf([first, second, third]: readonly ReptileToken[]): SectionName | undefined {
  if (second?.kind !== "colon") return isMnemonic(first) || isMnemonic(second) ? "code" : undefined;
  if (isMnemonic(third)) return "code";
  return third?.kind === "number" || third?.text.toLowerCase() === ".space" ? "data" : undefined;
}

function looksLikeJump({ text }: ReptileToken): boolean {
  return /^(?:j[a-z]{0,3}|b[a-z]{1,2}|call|goto)$/i.test(text) || nearest(text, MNEMONICS) === "jmp";
}

/**
 * Whether a code line's first word is a label. In a correct line that is so whenever it is no mnemonic; the rest
 * decides which word of a wrong line to blame: `mul` in `mul 1 2 3`, but `halt` in `end halt`.
 */
export function startsWithLabel([first, second, third]: readonly ReptileToken[]): boolean {
  if (!first) return false;
  if (second?.kind === "colon") return true;
  if (isMnemonic(first)) return isMnemonic(second) && third !== undefined;
  if (!second || isMnemonic(second)) return first.kind !== "directive";
  if (!isName(second) || registerNumber(second) !== undefined) return false;
  return isName(first) && (third !== undefined || !looksLikeJump(first));
}
