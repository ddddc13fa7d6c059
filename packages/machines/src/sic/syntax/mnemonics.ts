import { XE_OPERATIONS } from "../operations.ts";

export type OperandUse = "required" | "optional" | "none";

export const SIC_DIRECTIVES = ["START", "END", "WORD", "BYTE", "RESB", "RESW", "EQU", "ORG", "LTORG", "USE"] as const;
export const XE_DIRECTIVES = [...SIC_DIRECTIVES, "BASE", "NOBASE", "CSECT", "EXTDEF", "EXTREF"] as const;
export type Directive = (typeof XE_DIRECTIVES)[number];

const OPERAND_USES = new Map<string, OperandUse>([
  ...XE_OPERATIONS.map(
    ({ name, shape }) => [name, shape === "none" || shape === "bare" ? "none" : "required"] as const,
  ),
  ...XE_DIRECTIVES.map((name) => [name, "required"] as const),
  ...["END", "ORG", "USE"].map((name) => [name, "optional"] as const),
  ...["LTORG", "NOBASE", "CSECT"].map((name) => [name, "none"] as const),
]);

export const SHAPES = new Map(XE_OPERATIONS.map(({ name, shape }) => [name, shape]));

/** In upper case, without the `+` of format 4. */
export function baseName(word: string): string {
  return (word.startsWith("+") ? word.slice(1) : word).toUpperCase();
}

/** Undefined for a word that is no mnemonic. Both machines know them all, so that `sic` can say what needs XE. */
export function operandUse(word: string): OperandUse | undefined {
  return OPERAND_USES.get(baseName(word));
}

export function isDirective(name: string): name is Directive {
  return (XE_DIRECTIVES as readonly string[]).includes(name);
}
