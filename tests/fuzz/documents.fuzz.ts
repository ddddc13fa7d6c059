import { test } from "vitest";
import { textOfDocument } from "../../packages/course/src/submissions/documents/index.ts";
import { Refusal } from "../../packages/course/src/submissions/entry.ts";
import { decodeNames } from "../../packages/course/src/submissions/legacy-names.ts";
import { Allowance } from "../../packages/course/src/submissions/limits.ts";
import { docx, docxOf, paragraph, rtf, rtfOf, run } from "../../packages/course/src/submissions/testing/documents.ts";
import { fuzz } from "./fuzz.ts";

async function read(bytes) {
  try {
    await textOfDocument(bytes, new Allowance("documents"));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

test("rich text", async () => {
  const table = "\\intbl a\\par\\cell{\\deleted b}\\cell\\row\\pard{\\pict\\bin2 }{ 00\r\nff}\\'93\\uc2\\u-3?";
  await fuzz("rich text", [rtf("add r1, r2\t; é {x}\n"), rtfOf(table)], read);
});

test("Word documents", async () => {
  const cell = `<w:tc>${paragraph(`<w:pPr><w:rPr><w:vanish w:val="0"/><w:del/></w:rPr></w:pPr>${run("a\tb&")}`)}</w:tc>`;
  await fuzz("Word markup", [`<w:tbl><w:tr>${cell}${cell}</w:tr></w:tbl>`], (bytes) => read(docxOf(bytes.toString())));
  await fuzz("Word archives", [docx("add r1, r2\n")], read);
});

test("names in code pages", async () => {
  const hints = { people: [{ name: "許測一" }, { name: "Prøve" }] };
  const sample = Buffer.from("\xB3\\\xB4\xFA\xA4@\\a.asm\nPr\x9Bve\\b.asm", "latin1");
  await fuzz("names in code pages", [sample], (bytes) => {
    const names = bytes.toString("latin1").split("\n");
    decodeNames(
      names.map((name) => Buffer.from(name, "latin1")),
      437,
      hints,
    );
  });
});
