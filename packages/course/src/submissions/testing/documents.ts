import { zip } from "./archives.ts";

/** Quotes as a word processor changes them while one types. */
export const curled = (text) => text.replace(/"(.*?)"/g, "“$1”").replaceAll("'", "’");

export const rtfOf = (body) =>
  `{\\rtf1\\ansi\\ansicpg1252{\\fonttbl{\\f0\\fmodern\\fcharset0 Courier;}}{\\*\\generator Test;}\r\n\\f0 ${body}}`;

/** `lineEnd` is Word's unless given. TextEdit's is a backslash and a line feed. */
export function rtf(text, lineEnd = "\\par\r\n") {
  const escaped = text
    .replace(/[\\{}]/g, "\\$&")
    .replaceAll("\t", "\\tab ")
    .replace(/[\u0080-\uFFFF]/g, (unit) => `\\u${(unit.charCodeAt(0) << 16) >> 16}?`);
  return rtfOf(escaped.replaceAll("\n", lineEnd));
}

export function run(text) {
  const escaped = text.replace(/[&<>]/g, (character) => ({ "&": "&amp;", "<": "&lt;", ">": "&#62;" })[character]);
  const broken = escaped.replace(/[\t\n]/g, (gap) => `</w:t><w:${gap === "\t" ? "tab" : "br"}/><w:t>`);
  return `<w:r><w:t xml:space="preserve">${broken}</w:t></w:r>`;
}

export const paragraph = (runs) => `<w:p>${runs}</w:p>`;

export function docxOf(body, others = {}) {
  const namespace = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
  const document = `<?xml version="1.0" encoding="UTF-8"?>\n<w:document ${namespace}><w:body>${body}</w:body></w:document>`;
  return zip({ "[Content_Types].xml": "<Types/>", "word/document.xml": document, ...others });
}

/** A paragraph for each line. */
export function docx(text) {
  const lines = text.replace(/\n$/, "").split("\n");
  return docxOf(lines.map((line) => paragraph(run(line))).join(""));
}
