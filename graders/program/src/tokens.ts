import type { Highlighted } from "@asmgrade/assembler";

export const textOf = (tokens: Highlighted) => tokens.map(([, text]) => text).join("");

/** The index of a line's mnemonic or directive, which follows its labels; -1 if it has none. */
export const headOf = (tokens: Highlighted) =>
  tokens.findIndex(([kind]) => kind === "mnemonic" || kind === "directive");
