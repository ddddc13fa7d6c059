import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadAssignment } from "@asmgrade/course/assignment";
import { submissionAt } from "@asmgrade/course/submissions";
import { isHeldBack, needsReview } from "@asmgrade/harness/result";
import { expect, test } from "vitest";
import { docx, rtf } from "../../../packages/course/src/submissions/testing/documents.ts";
import { ROOT } from "../../../tests/support/cli.ts";
import { scratch } from "../../../tests/support/scratch.ts";
import { prepare } from "./index.ts";

const FOLDER = join(ROOT, "assignments/assignment1");
const [LISTING, SYMBOLS, RECORDS] = ["listing.txt", "symbols.txt", "program.mcs"].map((name) =>
  readFileSync(join(FOLDER, "private/solution", name), "utf8"),
);
const grader = await prepare(loadAssignment(FOLDER), { seed: 1 });
const handIn = async (files) => grader.grade(await submissionAt(scratch(files)).open());

test.each([
  ["documents", { "listing.docx": docx(LISTING), "symbols.txt": rtf(SYMBOLS), "program.mcs.rtf": rtf(RECORDS) }],
  [
    "plain files beside a report",
    { "a.txt": LISTING, "b.txt": SYMBOLS, "c.txt": RECORDS, "A.docx": docx(SYMBOLS + LISTING) },
  ],
  ["plain files beside a damaged report", { "a.txt": LISTING, "b.txt": SYMBOLS, "c.txt": RECORDS, "A.rtf": "{\\rtf1" }],
])("right answers in %s get full marks, and no flag", async (_, files) => {
  const result = await handIn(files);
  expect([result.score, needsReview(result)]).toEqual([100, false]);
});

test.each([
  ["a PDF", { "answers.pdf": "%PDF-1.7\n" }, "PDF"],
  ["an archive", { "answers.rar": "Rar!" }, "archive"],
  ["a note", { "sorry.txt": "It is on paper.\n" }, "No answer was found"],
  ["a note under an answer's name", { "listing.txt": "It is on paper.\n" }, "No answer was found"],
  ["a damaged document beside a note", { "a.rtf": "{\\rtf1", "b.txt": "See a.\n" }, "damaged document"],
])("the zero of %s is held back", async (_, files, reason) => {
  const result = await handIn(files);
  expect(isHeldBack(result)).toBe(true);
  expect(result.notices.map(({ message }) => message)).toContainEqual(expect.stringContaining(reason));
});

test("one document that holds several answers is flagged", async () => {
  expect(needsReview(await handIn({ "answers.docx": docx(SYMBOLS + RECORDS) }))).toBe(true);
});
