import { describe, expect, test } from "vitest";
import { scratch } from "../../../../../tests/support/scratch.ts";
import { findSubmissions } from "../index.ts";
import { readClass, tarball, zip, zipOnDisk } from "../testing/archives.ts";

const download = (files, options = {}) => readClass(zipOnDisk(files), options);

describe("Canvas", () => {
  test("groups files by user id, so two students of one name stay two", async () => {
    const found = await download({
      "samename_101_9001_main.c": "a",
      "samename_101_9002_2_pass.c": "b",
      "samename_LATE_102_9003_main.c": "c",
      "accentéd_103_9004_lab.zip": zip({ "lab/main.c": "d" }),
      "team_2_104_9005_main.c": "e",
      "LATE_anon_aB3dE_9006_main.c": "f",
    });
    expect(found.layout).toBe("canvas");
    expect(found.files).toEqual({
      samename_101: { "main.c": "a", "2_pass.c": "b" },
      samename_102: { "main.c": "c" },
      accentéd_103: { "main.c": "d" },
      team_2_104: { "main.c": "e" },
      anon_aB3dE: { "main.c": "f" },
    });
    expect(found.submissions.filter(({ markedLate }) => markedLate).map(({ id }) => id)).toEqual([
      "anon_aB3dE",
      "samename_102",
    ]);
    expect(found.submissions[0]).toMatchObject({ identity: { platformId: "103" } });
  });

  test.each([
    [{ "main-1.asm": "a" }, { "main.asm": "a" }],
    [{ "main.asm": "old", "main-1.asm": "new" }, { "main.asm": "new" }],
    [{ "main-9.asm": "old", "main-10.asm": "new" }, { "main.asm": "new" }],
    [
      { "Makefile-2": "cc lab-3.c", "lab-3-2.c": "a" },
      { Makefile: "cc lab-3.c", "lab-3.c": "a" },
    ],
    [
      { "pass-1.c": "a", "pass-2.c": "b" },
      { "pass-1.c": "a", "pass-2.c": "b" },
    ],
    [{ "lab-2026.asm": "a" }, { "lab-2026.asm": "a" }],
  ])("reads the uploads %o as %o", async (uploads, expected) => {
    const named = Object.entries(uploads).map(([file, text], at) => [`again_101_${999 + at}_${file}`, text]);
    expect((await download(Object.fromEntries(named))).files).toEqual({ again_101: expected });
  });

  test("opens a tarball that was renamed", async () => {
    const found = await download({ "again_101_900_lab.tar-1.gz": await tarball({ "a.c": "a" }) });
    expect(found.files).toEqual({ again_101: { "a.c": "a" } });
  });

  test("explains typed work, and keeps a stray file", async () => {
    const found = await download({ "typed_101_text.html": "", "a_102_900_a.asm": "", "emailed.asm": "" });
    expect(found.ids).toEqual(["a_102", "emailed", "typed_101"]);
    expect(found.refused).toEqual({ typed_101: [expect.stringContaining("Upload your work as a file")] });
    expect(found.notices).toEqual([expect.stringContaining("`emailed.asm` is not named like the rest")]);
  });

  test.each([
    ["lab_3_2026_s1", "lab_3_2026_s2"],
    ["lab_3_101_final", "lab_3_102_final"],
    ["one_2026_101_lab", "two_2026_102_lab"],
  ])("is not mistaken for the plain names %s and %s", async (...ids) => {
    const found = await download(Object.fromEntries(ids.map((id) => [`${id}.asm`, ""])));
    expect(found).toMatchObject({ layout: "plain", ids });
  });

  test("is found inside wrapping folders and archives", async () => {
    const files = { "a_101_900_a.asm": "", "b_102_901_b.asm": "" };
    expect((await readClass(scratch({ "week 3/export.zip": zip(files) }))).ids).toEqual(["a_101", "b_102"]);
  });

  test("gives way to a chosen layout", async () => {
    const path = zipOnDisk({ "a_101_900_a.asm": "" });
    expect((await readClass(path, { layout: "plain" })).ids).toEqual(["a_101_900_a"]);
    await expect(findSubmissions(path, { layout: "moodle" })).rejects.toThrow("does not have the moodle layout");
    await expect(findSubmissions(path, { layout: "canvs" })).rejects.toThrow("did you mean `canvas`?");
  });
});

test("Moodle: folders, flat files and typed work", async () => {
  const found = await download({
    "Same Name_11_assignsubmission_file/a.asm": "a",
    "Same Name_11_assignsubmission_onlinetext/onlinetext.html": "see the file",
    "Same Name_12_assignsubmission_file_/b.asm": "b",
    "学生_13_assignsubmission_file_my_lab.asm": "c",
    "Participant_14_assignsubmission_onlinetext_onlinetext.html": "",
  });
  expect(found.layout).toBe("moodle");
  expect(found.files).toEqual({
    "Same Name_11": { "a.asm": "a" },
    "Same Name_12": { "b.asm": "b" },
    学生_13: { "my_lab.asm": "c" },
    Participant_14: {},
  });
  expect(found.submissions.map(({ name }) => name)).toEqual([undefined, "Same Name", "Same Name", "学生"]);
  expect(Object.keys(found.refused)).toEqual(["Participant_14"]);
});

test("Blackboard: the last attempt with files, under the names in its receipt", async () => {
  const stem = "Lab_3_two_tries_attempt_2026-03-02-09-00-05";
  const found = await download({
    "Lab_3_two_tries_attempt_2026-03-01-23-00-00_old.asm": "old",
    [`${stem}_my20lab.asm`]: "new",
    [`${stem}.txt`]: `Name: Two Tries (two_tries)\r\nFiles:\r\n\tOriginal filename: my lab.asm \r\n\tFilename: ${stem}_my20lab.asm \r\n`,
    "Lab_3_two_tries_attempt_2026-03-09-00-00-00.txt": "Name: Two Tries (two_tries)\nComments: is it marked?",
    "Lab_3_no_receipt_attempt_2026-03-01-10-00-00_table.txt": "a",
  });
  expect(found.layout).toBe("blackboard");
  expect(found.files).toEqual({ two_tries: { "my lab.asm": "new" }, no_receipt: { "table.txt": "a" } });
  expect(found.submissions[1]).toMatchObject({ name: "Two Tries", submittedAt: "2026-03-02T09:00:05" });
  expect(found.notices).toEqual([expect.stringContaining("`two_tries` made 2 attempts")]);
});

test("Blackboard: a receipt cannot turn a name into a path", async () => {
  const stem = "Lab_s1_attempt_2026-03-02-09-00-05";
  const found = await download({
    [`${stem}_a.asm`]: "a",
    [`${stem}.txt`]: `Original filename: ../a.asm\nFilename: ${stem}_a.asm\n`,
  });
  expect(found.files).toEqual({ s1: { [`${stem}_a.asm`]: "a" } });
});

test("Brightspace: the last attempt by its time, not by its spelling", async () => {
  const found = await download({
    "index.html": "",
    "71-500 - Same Name - Sep 30, 2026 741 PM/a.asm": "first",
    "71-500 - Same Name - Oct 1, 2026 1205 AM/a.asm": "second",
    "71-500 - Same Name - Oct 1, 2026 1200 PM/a.asm": "last",
    "71-500 - Same Name - Oct 1, 2026 959 AM/a.asm": "third",
    "72-500 - Same Name - Sep 20, 2026 1035\u202FPM - b - final.asm": "b",
  });
  expect(found.layout).toBe("brightspace");
  expect(found.files).toEqual({ "Same Name_71": { "a.asm": "last" }, "Same Name_72": { "b - final.asm": "b" } });
  expect(found.submissions.map(({ submittedAt }) => submittedAt)).toEqual([
    "2026-10-01T12:00:00",
    "2026-09-20T22:35:00",
  ]);
});

describe("Gradescope", () => {
  const metadata = `---
submission_1:
  :submitters:
  - :name: Works Alone
    :sid: '007'
    :email: alone@example.edu
  :created_at: 2026-03-01 23:59:30.123456000 -08:00
  :results:
    output: !binary |-
      AAEC
submission_2:
  :submitters:
  - :name: Pair B
    :sid:
    :email: b@example.edu
  - :name: Pair A
    :email: a@example.edu
  :created_at: &1 2026-03-02 01:00:00.000000000 Z
  :history:
  - :created_at: *1
`;
  const exported = (text) => ({
    "assignment_9_export/submission_metadata.yml": text,
    "assignment_9_export/submission_1/a.asm": "a",
    "assignment_9_export/submission_2/b.asm": "b",
    "assignment_9_export/submission_3/c.asm": "c",
  });

  test("takes people and times from the metadata", async () => {
    const found = await download(exported(metadata));
    expect(found.submissions).toMatchObject([
      { id: "a@example.edu+b@example.edu", members: [{ name: "Pair B" }, { name: "Pair A" }] },
      { id: "alone@example.edu", identity: { studentId: "007" }, submittedAt: "2026-03-01T23:59:30.123-08:00" },
      { id: "submission_3" },
    ]);
    expect(found.notices).toEqual([expect.stringContaining("`submission_3` is not in submission_metadata.yml")]);
  });

  test("stops when the metadata is damaged", async () => {
    await expect(download(exported("submission_1: [\n"))).rejects.toThrow("submission_metadata.yml is damaged at line");
  });
});

describe("cloned repositories", () => {
  const clones = (folder) => ({
    [`${folder}/lab-3-two-part/.git/HEAD`]: "",
    [`${folder}/lab-3-two-part/a.asm`]: "a",
    [`${folder}/lab-3-two-more/.git/HEAD`]: "",
    [`${folder}/lab-3-single/.git/HEAD`]: "",
    [`${folder}/scores.csv`]: "",
  });

  test("lose the prefix that their folder states", async () => {
    const found = await readClass(scratch(clones("lab-3-submissions")));
    expect(found).toMatchObject({ layout: "repositories", ids: ["single", "two-more", "two-part"] });
    expect(found.files["two-part"]).toEqual({ "a.asm": "a" });
  });

  test("keep their ids when the prefix is only a guess", async () => {
    const found = await readClass(scratch(clones("clones")));
    expect(found.submissions[0]).toMatchObject({ id: "lab-3-single", identity: { login: "single" } });
    expect(found.notices).toEqual([expect.stringContaining("`lab-3-`")]);
  });

  test("one student's clone inside their folder leaves them that student", async () => {
    expect((await readClass(scratch({ "s1/lab/.git/HEAD": "", "s1/lab/a.asm": "" }))).ids).toEqual(["s1"]);
  });
});
