/** The classes of character, as bits. `BLANK` is a space or a tab. */
export const [SPACE, BLANK, LETTER, DIGIT, HEX_DIGIT, WORDLIKE] = [1, 2, 4, 8, 16, 32];

const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const bit = (pattern: RegExp, flag: number) => (pattern.test(String.fromCharCode(code)) ? flag : 0);
  return (
    bit(/\s/, SPACE) |
    bit(/[ \t]/, BLANK) |
    bit(/[a-z]/i, LETTER) |
    bit(/\d/, DIGIT) |
    bit(/[\da-f]/i, HEX_DIGIT) |
    bit(/\w/, WORDLIKE)
  );
});

/** Beyond ASCII, all counts as part of a word, so that `résumé` is one invalid token. */
export function classAt(text: string, index: number): number {
  if (index >= text.length) return 0;
  const code = text.charCodeAt(index);
  return code < CLASSES.length ? (CLASSES[code] ?? 0) : WORDLIKE;
}

/** The end of the run of `classes` at `start`. */
export function skip(text: string, start: number, classes: number): number {
  let index = start;
  while (classAt(text, index) & classes) index++;
  return index;
}
