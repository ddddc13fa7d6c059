import { encodeText, hex, latin1, quoted, UsageError } from "@asmgrade/base";

// sh, cmd.exe and PowerShell have no quotes in common but `"`, inside which each still reads some characters. On
// Windows a launcher such as `pnpm.cmd` then has cmd.exe read the arguments again, with quotes only round spaces.
const BARE = /^[\p{L}\p{N}_./][\p{L}\p{M}\p{N}_./:=+-]*$|^--[a-z-]+$/u;
const QUOTABLE = /^[\p{L}\p{N}_./(][\p{L}\p{M}\p{N}_./:=+'(), -]*$/u;

/** A word as every one of those shells passes it on unchanged, if it can be so written. */
export function portableWord(word: string): string | undefined {
  if (BARE.test(word)) return word;
  return word.includes(" ") && !word.includes("  ") && QUOTABLE.test(word) ? `"${word}"` : undefined;
}

function escapeBytes(bytes: Uint8Array, special: RegExp): string {
  return latin1(bytes).replace(special, (character) =>
    character === " " ? "_" : `+${hex(character.charCodeAt(0), 2)}`,
  );
}

/** Any bytes in letters, digits, `_` for a space, and `+` before the two hex digits of any other byte. */
export function escapeInput(bytes: Uint8Array): string {
  return escapeBytes(bytes, /[^A-Za-z0-9]/g);
}

/** The same for a word of a command, which keeps the punctuation that is safe inside one. */
export function escapeWord(word: string): string {
  return escapeBytes(encodeText(word), /^[^A-Za-z0-9./]|[^A-Za-z0-9./:=-]/g);
}

/** The bytes that either of those stands for. `where` names the flag, for an error. */
export function unescaped(where: string, text: string): Uint8Array {
  const [stray] = /\+(?![\dA-F]{2}).{0,2}/is.exec(text) ?? [];
  if (stray)
    throw new UsageError(`${where} has ${quoted(stray)}; follow \`+\` by two hex digits, as in \`+2B\` for a plus`);
  const plain = latin1(encodeText(text)).replace(/_|\+(..)/g, (_, digits?: string) =>
    digits ? String.fromCharCode(Number.parseInt(digits, 16)) : " ",
  );
  return Uint8Array.from(plain, (character) => character.charCodeAt(0));
}

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\\": "\\\\", "%": "%%", "'": "'\\''" };

const octal = (character: string) => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;

/** A shell command, on one printable line, that prints exactly these bytes. */
export function printfOf(bytes: Uint8Array): string {
  return `printf '${latin1(bytes).replace(/^-|[\\%']|[^ -~]/g, (character) => ESCAPES[character] ?? octal(character))}'`;
}
