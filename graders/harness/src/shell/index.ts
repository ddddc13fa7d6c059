import { latin1 } from "@asmgrade/base";

export * from "./portable.ts";

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\\": "\\\\", "%": "%%", "'": "'\\''" };

const octal = (character: string) => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;

/** A shell command, on one printable line, that prints exactly these bytes. */
export function printfOf(bytes: Uint8Array): string {
  return `printf '${latin1(bytes).replace(/^-|[\\%']|[^ -~]/g, (character) => ESCAPES[character] ?? octal(character))}'`;
}
