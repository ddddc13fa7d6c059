import { submissionAt } from "@asmgrade/course/submissions";
import { contentsOf } from "@asmgrade/harness";
import { isHeldBack, needsReview } from "@asmgrade/harness/result";
import { expect, test } from "vitest";
import { docx, rtf } from "../../../packages/course/src/submissions/testing/documents.ts";
import { scratch } from "../../../tests/support/scratch.ts";
import { graderFor } from "./testing/grading.ts";

const RIGHT = "OUT: .word 0\nENTER: movi 5, r1 ; cinq, é\nmovi OUT, r2\nstor r1, r2\n";
const WRONG = RIGHT.replace("5", "6");
const STARTER = "OUT: .word 0\nENTER:\n";

const grade = async (contents, keys) =>
  (await graderFor({ expect: { memory: { OUT: 5 } } }, { files: { "starter/answer.asm": STARTER }, ...keys })).grade(
    contents,
  );
const bytesAs = (path, bytes) => ({ files: [{ path, size: bytes.length, read: async () => bytes }], refused: [] });

test.each([
  ["any name", { "my answer": RIGHT }],
  ["a .txt beside notes", { "answer.txt": RIGHT, "notes.txt": "I add the numbers\nand then\nstore them.\n" }],
  ["a README that quotes the program", { "README.md": WRONG, "src/Main.ASM": RIGHT }],
  ["an editor's backup", { "answer.asm": RIGHT, "answer.asm~": WRONG }],
  ["the untouched starter", { "answer.asm": STARTER, "mine.txt": RIGHT }],
  ["two copies", { "answer.asm": RIGHT, "answer (1).asm": RIGHT }],
  ["an empty second source", { "answer.asm": RIGHT, "untitled.asm": "" }],
])("finds the source with %s", async (_, files) => {
  expect((await grade(contentsOf(files))).score).toBe(10);
});

test("another exercise beside the answer is passed over, and a person is told", async () => {
  const { score, notices } = await grade(contentsOf({ "lab2.asm": "movi 1, r1", "lab3.asm": RIGHT }));
  expect(score).toBe(10);
  expect(notices).toEqual([{ message: "`lab3.asm` was graded, not `lab2.asm`.", needsReview: true }]);
});

test("does not guess between two answers, unless the assignment names the file", async () => {
  const two = contentsOf({ "a.asm": WRONG, "b.asm": RIGHT });
  expect(await grade(two)).toMatchObject({
    status: "missing",
    notices: [{ message: expect.stringContaining("`a.asm` and `b.asm`"), needsReview: true }],
  });
  expect((await grade(two, { source: "b.asm" })).score).toBe(10);
});

test.each([
  ["nothing", contentsOf({}), "holds no files"],
  ["an empty file", contentsOf({ "a.asm": " \n" }), "`a.asm` is empty"],
  ["a PDF", contentsOf({ "a.pdf": "%PDF-1.7\n" }), "`a.pdf` is a PDF document"],
  [
    "a binary",
    bytesAs(
      "a.asm",
      Uint8Array.from({ length: 512 }, (_, index) => index),
    ),
    "`a.asm` is a binary file",
  ],
  ["prose", contentsOf({ "sorry.txt": "I did not finish.\n" }), "no assembly source, only `sorry.txt`"],
  [
    "a huge file",
    { files: [{ path: "a.asm", size: 100 * 2 ** 20, read: () => expect.unreachable() }], refused: [] },
    "`a.asm` is 100.0 MB",
  ],
  ["a refused link", { files: [], refused: [{ path: "a.asm", reason: "It leads outside." }] }, "It leads outside."],
])("%s is missing, with a plain reason", async (_, contents, reason) => {
  const { status, score, maxScore, notices } = await grade(contents);
  expect({ status, score, maxScore }).toEqual({ status: "missing", score: 0, maxScore: 10 });
  expect(notices[0].message).toContain(reason);
  expect(notices[0].needsReview ?? false).toBe(contents.files.length + contents.refused.length > 0);
});

test.each([
  ["a byte-order mark and CRLF", Buffer.from(`\uFEFF${RIGHT.replaceAll("\n", "\r\n")}`)],
  ["CR", Buffer.from(RIGHT.replaceAll("\n", "\r"))],
  ["UTF-16", Buffer.from(`\uFEFF${RIGHT}`, "utf16le")],
  ["UTF-16 with no mark", Buffer.from(RIGHT, "utf16le").swap16()],
  ["Windows-1252 and non-breaking spaces", Buffer.from(RIGHT.replaceAll(" ", "\u00A0"), "latin1")],
  ["tabs", Buffer.from(RIGHT.replaceAll(" ", "\t"))],
])("a source saved with %s gets the same marks", async (_, bytes) => {
  expect((await grade(bytesAs("answer.asm", bytes))).score).toBe(10);
});

const handIn = async (files) => grade(await submissionAt(scratch(files)).open());

test("rich text under the name that is asked for is not passed over for a plain draft", async () => {
  const contents = await submissionAt(scratch({ "answer.asm": rtf(RIGHT), "draft.asm": WRONG })).open();
  const result = await grade(contents, { source: "answer.asm" });
  expect([result.score, needsReview(result)]).toEqual([10, true]);
});

const BROKEN = RIGHT.replace("stor", "store");
const PDF = "%PDF-1.7\n";

test.each([
  ["a document", { "answer.docx": docx(RIGHT) }],
  ["a document beside the starter", { "answer.asm": `; My name\n${STARTER}`, "answer.asm.rtf": rtf(RIGHT) }],
  ["a document beside a report", { "a.rtf": rtf(RIGHT), "report.docx": docx("I store five.\nIt works.") }],
  ["a document beside a report that quotes it", { "a.rtf": rtf(RIGHT), "report.docx": docx(`My code:\n${WRONG}`) }],
  ["rich text under a source's name", { "answer.asm": rtf(RIGHT) }],
])("the program is found in %s", async (_, files) => {
  const result = await handIn(files);
  expect([result.score, needsReview(result)]).toEqual([10, false]);
});

test.each([
  ["right", RIGHT],
  ["wrong", WRONG],
  ["misspelt", BROKEN],
])("a report beside a %s source changes nothing", async (_, source) => {
  const reports = [
    { "report.docx": docx(RIGHT) },
    { "report.rtf": rtf(WRONG), "answer.asm.docx": docx(RIGHT) },
    { "report.docx": docx(RIGHT).subarray(0, 99), "report.pdf": PDF },
  ];
  for (const name of ["answer.asm", "mine.txt"]) {
    const alone = await handIn({ [name]: source });
    expect([needsReview(alone), isHeldBack(alone)]).toEqual([source === BROKEN, false]);
    for (const { "answer.asm.docx": printOut, ...report } of reports) {
      const beside = printOut && name === "answer.asm" ? { ...report, "answer.asm.docx": printOut } : report;
      expect(await handIn({ [name]: source, ...beside })).toEqual(alone);
    }
  }
});

test.each([
  ["the starter beside a PDF", { "answer.asm": STARTER, "answer.pdf": PDF }, "PDF"],
  ["the signed starter beside an archive", { "answer.asm": `; My name\n${STARTER}`, "work.7z": "7z" }, "archive"],
  ["a note beside a picture", { "answer.asm": "; See the photo.\n", "a.jpg": Buffer.from("ffd8ff", "hex") }, "picture"],
  [
    "prose beside an old document",
    { "a.asm": "It is in Word.", "a.doc": Buffer.from("d0cf11e0", "hex") },
    "old format",
  ],
  ["a note beside a text with no program", { "a.asm": "; See b.\n", "b.docx": docx("A link") }, "no program was found"],
  ["a note beside a web page", { "a.asm": "It is in b.\n", "b.html": "<p>movi</p>" }, "no program was found"],
  ["a draft beside a source that is not text", { "draft.asm": WRONG, "answer.asm": PDF }, "PDF"],
  ["a program under a heading", { "a.docx": docx(`Homework 3\n${RIGHT}`) }, "word processor"],
  ["an OpenDocument text", { "a.odt": "PK\x03\x04" }, "cannot be read"],
])("the mark of %s is held back", async (_, files, reason) => {
  const result = await handIn(files);
  expect(isHeldBack(result)).toBe(true);
  expect(result.notices).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining(reason), needsReview: true }),
  );
});
