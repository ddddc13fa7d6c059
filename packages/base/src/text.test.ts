import fc from "fast-check";
import { expect, test } from "vitest";
import { plainSpacing } from "./characters.ts";
import { decodeBytes, decodeText, splitLines } from "./text.ts";

const TEXT = "add r1, r2 ; größe €\n.end\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-8 with two marks", Buffer.from(`\uFEFF\uFEFF${TEXT}`)],
  ["UTF-16LE", utf16(`\uFEFF${TEXT}`)],
  ["UTF-16BE", utf16(`\uFEFF${TEXT}`).swap16()],
  ["UTF-16LE with no mark", utf16(TEXT)],
  ["UTF-16BE with no mark", utf16(TEXT).swap16()],
  ["UTF-32LE", utf32(`\uFEFF${TEXT}`)],
  ["UTF-32BE", utf32(`\uFEFF${TEXT}`).swap32()],
  ["Windows-1252", Buffer.from(TEXT.replace("€", "\x80"), "latin1")],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ["CRLF converted twice", Buffer.from(TEXT.replaceAll("\n", "\r\r\n"))],
  ["Ctrl-Z and padding", Buffer.from(`${TEXT}\x1A\0\0\0`)],
])("decodes %s", (_, bytes) => expect(decodeText(bytes)).toEqual({ text: TEXT }));

test.each([
  ["%PDF-1.7", "a PDF document"],
  ["PK\x03\x04", "a zip archive or a Word document"],
  ["{\\rtf1 add}", "a rich-text (RTF) document"],
  ["\x7FELF", "a compiled program"],
  ["\0\0\0\0\0\0\0\0", "a binary file"],
  ["\x01\x02\x03abc", "a binary file"],
])("names what %j is instead of text", (content, notText) => {
  expect(decodeText(Buffer.from(content, "latin1"))).toEqual({ notText });
});

test("an empty file is empty text", () => expect(decodeText(new Uint8Array())).toEqual({ text: "" }));

test("any bytes decode to text without CR, or to a reason", () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      const { text, notText } = decodeText(bytes);
      expect(text ?? notText).not.toContain("\r");
    }),
  );
});

test("a program's output keeps every character", () => {
  expect(decodeBytes(Buffer.from("\uFEFF\0é\r\n"))).toBe("\uFEFF\0é\r\n");
  expect(decodeBytes(Uint8Array.of(0x93, 0xe9))).toBe("“é");
});

test("pasted spaces and minus signs become ASCII", () => {
  expect(plainSpacing("addi\u00A0\u22121,\u200B\u3000r1 \u20132")).toBe("addi -1, r1 -2");
});

test("a final line end starts no line", () => {
  expect(["", "a", "a\n", "a\r\n\rb", "\n"].map(splitLines)).toEqual([[], ["a"], ["a"], ["a", "", "b"], [""]]);
});
