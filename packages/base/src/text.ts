export type DecodedText =
  | { text: string }
  /** What the file is instead, to follow "it is": "a PDF document". */
  | { text?: undefined; notText: string };

const SIGNATURES: readonly [prefix: string, what: string][] = [
  ["%PDF-", "a PDF document"],
  ["PK\x03\x04", "a zip archive or a Word document"],
  ["\xD0\xCF\x11\xE0", "a Word document"],
  ["{\\rtf", "a rich-text (RTF) document"],
  ["\x89PNG", "a picture"],
  ["\xFF\xD8\xFF", "a picture"],
  ["\x7FELF", "a compiled program"],
  ["\x1F\x8B", "a compressed archive"],
];

// Bytes 0x80 to 0x9F. Some Node releases decode "windows-1252" as Latin-1, which loses these.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
const SAMPLE_BYTES = 4096;

/** One character for each byte. */
export function latin1(bytes: Uint8Array | readonly number[]): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += SAMPLE_BYTES) {
    // Spreading a typed array goes through its iterator, which is many times slower.
    text += Reflect.apply(String.fromCharCode, undefined, bytes.slice(at, at + SAMPLE_BYTES));
  }
  return text;
}

const UTF8 = new TextEncoder();

export function encodeText(text: string): Uint8Array {
  return UTF8.encode(text);
}

/** UTF-8 when the bytes are that, else Windows-1252. It never fails, so it suits a program's output. */
export function decodeBytes(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return latin1(bytes).replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = "";
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian);
    text += String.fromCodePoint(point <= 0x10ffff ? point : 0xfffd);
  }
  return text;
}

/** Mostly-ASCII UTF-16 has a zero in every other byte, which shows its byte order when no mark does. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const pairs = Math.min(bytes.length, SAMPLE_BYTES) >> 1;
  let zeroFirst = 0;
  let zeroSecond = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) zeroFirst++;
    if (bytes[2 * pair + 1] === 0) zeroSecond++;
  }
  if (zeroSecond > pairs / 3 && zeroFirst < pairs / 10) return "utf-16le";
  if (zeroFirst > pairs / 3 && zeroSecond < pairs / 10) return "utf-16be";
  return undefined;
}

function decodeByMark(bytes: Uint8Array, start: string): string {
  if (start.startsWith("\xFF\xFE\0\0")) return decodeUtf32(bytes, true);
  if (start.startsWith("\0\0\xFE\xFF")) return decodeUtf32(bytes, false);
  if (start.startsWith("\xEF\xBB\xBF")) return decodeBytes(bytes.subarray(3));
  const wide = start.startsWith("\xFF\xFE")
    ? "utf-16le"
    : start.startsWith("\xFE\xFF")
      ? "utf-16be"
      : unmarkedUtf16(bytes);
  return wide ? new TextDecoder(wide).decode(bytes) : decodeBytes(bytes);
}

/** Drops the Ctrl-Z and NUL padding that old editors leave at the end of a file. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && (text[end - 1] === "\0" || text[end - 1] === "\x1A")) end--;
  return end === 0 ? text : text.slice(0, end);
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  const controls = sample.match(/[^\P{Cc}\t\n\v\f\r\x85]/gu)?.length ?? 0;
  return controls > sample.length / 20;
}

export interface TextRules {
  /** A CR with no LF after it is a space, unless most of the file's lines end that way. */
  loneCarriageReturnIsSpace?: boolean;
}

function withLineFeeds(text: string, { loneCarriageReturnIsSpace }: TextRules): string {
  if (!text.includes("\r")) return text;
  const paired = text.replace(/\r?\r\n/g, "\n");
  const isSpace = loneCarriageReturnIsSpace && paired.split("\r").length <= paired.split("\n").length;
  return paired.replaceAll("\r", isSpace ? " " : "\n");
}

/** Decodes a text file however it was saved. The text has LF line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array, rules: TextRules = {}): DecodedText {
  const start = latin1(bytes.subarray(0, 8));
  const known = SIGNATURES.find(([prefix]) => start.startsWith(prefix));
  if (known) return { notText: known[1] };
  const text = withoutPadding(decodeByMark(bytes, start));
  if (looksBinary(text)) return { notText: "a binary file" };
  return { text: withLineFeeds(text.replace(/^\uFEFF+/, ""), rules) };
}

/** The lines of a text. A final line end does not start another line. */
export function splitLines(text: string): string[] {
  const lines = text.includes("\r") ? text.split(/\r\n?|\n/) : text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}
