import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../../../tests/support/scratch.ts";
import { contentsOf } from "../contents.ts";
import { submissionAt } from "../index.ts";
import { readAll, zip } from "../testing/archives.ts";
import { curled, docx, docxOf, paragraph, rtf, rtfOf, run } from "../testing/documents.ts";

const MIB = 2 ** 20;
const handIn = (files) => readAll(submissionAt(scratch(files)));
const saying = (words) => expect.stringContaining(words);

function alone(name, content) {
  const bytes = Buffer.from(content);
  return readAll({
    open: () => contentsOf("s", [{ kind: "file", name, size: bytes.length, read: async () => bytes }]),
  });
}

const textOf = async (content) => (await alone("a.asm", content)).files["a.asm"];

test("a source comes back as it was typed, however it was saved", async () => {
  const piece = fc.constantFrom(..."add r1,'\"\\{}<>&;#\t\n-é試😀?7", "\\par", "\\'e9", "&amp;", "  ");
  const source = fc.array(piece, { maxLength: 60 }).map((pieces) => `x${pieces.join("")}\n`);
  const savers = [
    rtf,
    (text) => rtf(text, "\\\n"),
    (text) => rtf(text, "\\line "),
    docx,
    (text) => docxOf(paragraph([...text.slice(0, -1)].map(run).join(""))),
  ];
  await fc.assert(
    fc.asyncProperty(source, fc.constantFrom(...savers), async (text, save) => {
      expect(await textOf(save(curled(text)))).toBe(text);
    }),
  );
});

test.each([
  ["code pages", "\\'93\\'e9\\'94{\\fonttbl{\\f1\\fcharset136 B;}}{\\f1\\'b3\\'5c}\\'85", '"é"許...'],
  ["substitutes", "{\\uc2\\u233\\'65\\'65x}{\\uc0\\u233 y}\\u233\r\n?z", "éxéyéz"],
  ["named characters", "\\lquote a\\rquote\\~\\endash 1\\_2\\-3\\emdash", "'a' -1-23--"],
  ["line ends inside a word", "ad\r\nd\\b\r\n r1", "add r1"],
  ["tracked changes", "a{\\deleted b\\par}{\\revised c}\\deleted d\\plain e{\\v f}", "ace"],
  ["what is not the body", "{\\info{\\title t}}{\\header h\\par}{\\listtext 1.\\tab}a{\\footnote f}", "a"],
  ["a link", '{\\field{\\*\\fldinst HYPERLINK "x"}{\\fldrslt a}}', "a"],
  ["pictures", `a{\\pict\\bin4 }{\\\n}{\\pict ${"00ff\r\n".repeat(100_000)}}b`, "ab"],
  ["a table", "t\\par\\intbl L\\cell a\\par b\\cell\\row\\cell c\\cell\\row\\pard u\\par", "t\nL\ta\n\tb\n\tc\nu\n"],
])("rich text: %s", async (_, body, text) => {
  expect(await textOf(rtfOf(body))).toBe(text);
});

const row = (...cells) => `<w:tr>${cells.map((cell) => `<w:tc>${cell}</w:tc>`).join("")}</w:tr>`;
const lines = (...texts) => texts.map((text) => paragraph(run(text))).join("");
const marked = (mark, text) => `<w:r><w:rPr>${mark}</w:rPr><w:t>${text}</w:t></w:r>`;

test.each([
  ["tab stops", paragraph(`<w:pPr><w:tabs><w:tab w:pos="9"/></w:tabs></w:pPr>${run("a")}`), "a\n"],
  ["a blank line", `${lines("a")}<w:p/>${lines("b")}`, "a\n\nb\n"],
  [
    "tracked changes",
    paragraph(`<w:del>${run("a\t")}</w:del><w:ins>${run("b")}</w:ins><w:moveFrom>${run("c")}</w:moveFrom>`),
    "b\n",
  ],
  ["a deleted line end", paragraph(`<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>${run("a")}`) + lines("b"), "ab\n"],
  [
    "a line end in hidden style",
    paragraph(`<w:pPr><w:rPr><w:vanish w:val="0"/></w:rPr></w:pPr>${run("a")}`) + lines("b"),
    "a\nb\n",
  ],
  ["hidden text", paragraph(marked("<w:vanish/>", "a") + marked('<w:vanish w:val="false"/>', "b")), "b\n"],
  ["a field", paragraph(`<w:r><w:instrText>PAGE</w:instrText></w:r>${run("a")}`), "a\n"],
  ["a text box", `<mc:Choice>${lines("a")}</mc:Choice><mc:Fallback>${lines("a")}</mc:Fallback>`, "a\n"],
  [
    "a table",
    `${lines("t")}<w:tbl>${row(lines("L"), lines("a", "b"))}${row("<w:p/>", lines("c"))}</w:tbl>`,
    "t\nL\ta\n\tb\n\tc\n",
  ],
  [
    "a deleted row",
    `<w:tbl><w:tr><w:trPr><w:del/></w:trPr><w:tc>${lines("a")}</w:tc></w:tr>${row(lines("b"))}</w:tbl>`,
    "b\n",
  ],
])("Word: %s", async (_, body, text) => {
  expect(await textOf(docxOf(body))).toBe(text);
});

test.each([
  [
    { "twice.asm.rtf": rtf("a\n"), "Main.java.DOCX": docx("b"), "Makefile.rtf": rtf("c\n") },
    ["Main.java", "Makefile", "twice.asm"],
  ],
  [{ "twice.rtf": rtf("a\n"), "saved.doc": rtf("b\n"), "plain.c.rtf": "c\n" }, ["plain.c", "saved.doc", "twice.rtf"]],
  [{ "s.zip": zip({ "lab/a.c.docx": docx("a"), "lab/a.c.rtf": rtf("a\n") }) }, ["a.c", "a.c.rtf"]],
  [{ "Main.java.docx": docx("a"), "src/Main.java": "b\n" }, ["Main.java.docx", "src/Main.java"]],
])("documents take the name of the source that they stand for (%#)", async (handedIn, paths) => {
  const { files, refused } = await handIn(handedIn);
  expect({ paths: Object.keys(files), refused }).toEqual({ paths, refused: [] });
  for (const text of Object.values(files)) expect(text).toMatch(/^[abc]\n$/);
});

describe("a document that cannot be read", () => {
  test.each([
    ["cut short", "a.rtf", () => rtf("a\n").slice(0, -1), "damaged"],
    ["miscoded", "a.rtf", () => rtfOf("\\'zz"), "damaged"],
    ["shorter than its binary data", "a.rtf", () => rtfOf("a\\bin99999999999 "), "damaged"],
    ["a cut zip", "a.docx", () => docx("a").subarray(0, 200), "damaged"],
    ["bad markup", "a.docx", () => docxOf("<w:p"), "damaged"],
    ["another zip", "a.docx", () => zip({ a: "a" }), "not the kind of document"],
    ["old, or locked", "a.doc", () => Buffer.from("d0cf11e0a1b11ae1", "hex"), "old format"],
    ["only a picture", "a.docx", () => docxOf("<w:p><w:drawing/></w:p>"), "holds no text"],
    ["deep rich text", "a.rtf", () => rtfOf("{".repeat(1000)), "nested too deeply"],
    ["deep markup", "a.docx", () => docxOf("<w:p>".repeat(1000)), "nested too deeply"],
    ["too wide", "a.rtf", () => rtfOf("a\\cell ".repeat(100)), "64 columns"],
    ["too long", "a.docx", () => docx("a".repeat(3 * MIB)), "2 MiB of text"],
    ["too large", "a.rtf", () => rtfOf(" ".repeat(17 * MIB)), "16 MiB"],
    ["too large unpacked", "a.docx", () => zip({ "word/document.xml": { size: 17 * MIB } }), "16 MiB when unpacked"],
  ])("is refused with the reason: %s", async (_, name, make, reason) => {
    expect(await alone(name, make())).toEqual({ files: {}, refused: [saying(reason)] });
  });

  test("is refused beside other files only if it stands for a source", async () => {
    const contents = await submissionAt(scratch({ "a.c": "a", "report.rtf": "{\\rtf1", "b.c.rtf": "{\\rtf1" })).open();
    expect(contents).toMatchObject({
      files: [{ path: "a.c" }, { path: "report.rtf", unreadable: saying("`report.rtf` is a damaged document") }],
      refused: [{ path: "b.c.rtf" }],
    });
  });

  test("never throws, wherever it is damaged", async () => {
    const whole = fc.constantFrom(Buffer.from(rtf("a\té\n{b}\n")), docx("a\tb"));
    await fc.assert(
      fc.asyncProperty(whole, fc.nat(), fc.nat(255), async (bytes, at, byte) => {
        const damaged = Buffer.from(bytes);
        damaged[at % damaged.length] = byte;
        const { files, refused } = await alone("a.docx", damaged);
        expect(Object.keys(files).length + refused.length).toBe(1);
      }),
    );
  });
});
