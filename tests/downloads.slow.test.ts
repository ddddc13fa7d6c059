import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { deflate64, zip } from "../packages/course/src/submissions/testing/archives.ts";
import { curled, docx, rtf } from "../packages/course/src/submissions/testing/documents.ts";
import * as platforms from "../packages/course/src/submissions/testing/platforms.ts";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { needTools } from "./support/tools.ts";

const RIGHT = "IN: .word 0\nOUT: .word 0\nENTER:\tmovi IN, r1\nload r2, r1\nadd r2, r2\nmovi OUT, r1\nstor r2, r1\n";
const WRONG = RIGHT.replace("add", "sub");
const LAB = {
  "lab/assignment.yaml": `version: 1
title: Twice
grader: program
machine: cr16
groups:
  - name: Twice
    points: 10
    tests: [{ name: Six, set: { memory: { IN: 6 } }, expect: { memory: { OUT: 12 } } }]
`,
};

const student = (name, id, files, uploads = 0) => ({
  name,
  id,
  login: `s_${id}`,
  files: Object.entries(files).map(([file, content]) => ({ name: file, content, uploads })),
});

/** Grades a zip of `entries`. `marks` holds each submission's score, by id. */
function grade(assignment, entries, { files = {}, args = [], env } = {}) {
  const cwd = scratch({ ...LAB, ...files, "download.zip": zip(entries) });
  const run = asmgrade(["grade", assignment, "download.zip", "--out", "out", "--jobs", "2", ...args], { cwd, env });
  const read = (name) => readFileSync(join(cwd, "out", name), "utf8");
  expect(run.status, run.stderr).toBe(0);
  const { submissions, notices } = JSON.parse(read("results.json"));
  const marks = Object.fromEntries(submissions.map(({ id, score }) => [id, score]));
  return { marks, notices: notices.map(({ message }) => message).join("\n"), read };
}

test("a Canvas download fills the right rows, and what could not be read stays out", () => {
  const rows = [
    [student("Test, Wrong", 101, { "twice.asm": WRONG, "report.docx": docx(RIGHT) }), 0],
    [student("Team_101", 4101, { "twice.asm": RIGHT }), 10],
    [student("Test, Again", 4102, { "20261234_twice.asm": RIGHT }, 9), 10],
    [student("Test, Rich", 4103, { "twice.asm.rtf": rtf(RIGHT, "\\\n") }, 2), 10],
    [student("Test, Word", 4104, { "lab.zip": zip({ "lab/twice.docx": docx(RIGHT) }) }, 8), 10],
    [student("Test, Explorer", 4105, { "lab.zip": zip({ "twice.asm": deflate64(RIGHT) }) }), 10],
    [student("Test, Misspelt", 4106, { "twice.asm": RIGHT.replace("load", "lod") }), 0],
    [student("Test, Sevenzip", 4107, { "twice.7z": "7z", "note.txt": "See the archive." }), ""],
    [student("Test, Damaged", 4108, { "twice.docx": docx(RIGHT).subarray(0, 200) }), ""],
    [student("Test, Locked", 4109, { "lab.zip": zip({ "twice.asm": { data: RIGHT, flags: 1 } }) }), ""],
    [student("Test, Typed", 4110, {}), ""],
  ];
  const book = `Student,ID,Section,Twice (501)\n${rows.map(([{ name, id }]) => `"${name}",${id},A,\n`).join("")}`;
  const entries = { ...platforms.canvasDownload(rows.map(([each]) => each)), "testtyped_4110_text.html": "<p>add</p>" };
  const { notices, read } = grade("lab", entries, {
    files: { "canvas.csv": book },
    args: ["--gradebook", "canvas.csv"],
  });
  const written = [...read("gradebook.csv").matchAll(/,(\d+),A,(\S+)$/gm)].map(([, id, mark]) => [+id, +mark]);
  expect(written).toEqual(rows.filter(([, mark]) => mark !== "").map(([{ id }, mark]) => [id, mark]));
  expect(notices).toMatch(/`team_101_4101_\d+_twice.asm` is user 4101's `twice.asm`/);
});

test.each([
  ["Moodle", platforms.moodleDownload, ["Bits  Bytes_11", "Søren Test_12"]],
  ["Blackboard", platforms.blackboardDownload, ["s_11", "s_12"]],
  ["Brightspace", platforms.brightspaceDownload, ["Bits & Bytes_11", "Søren Test_12"]],
  ["Gradescope", platforms.gradescopeDownload, ["s_11@example.edu", "s_12@example.edu"]],
])("a download from %s is marked rightly", (_, download, [right, wrong]) => {
  const students = [
    { ...student("Bits & Bytes", 11, { "2_twice.docx": docx(RIGHT) }), late: true },
    student("Søren Test", 12, { "my twice.asm": WRONG }),
  ];
  expect(grade("lab", download(students)).marks).toEqual({ [right]: 10, [wrong]: 0 });
});

test("a class zipped in Big5 is read by its roster, on a Node whose zlib has no crc32", () => {
  const entry = (hex, data) => ({ rawName: Buffer.concat([Buffer.from(hex, "hex"), Buffer.from("/a.asm")]), data });
  const files = { "class.csv": "Name,ID\n許測一,1001\n許測二,1002\n", "old.cjs": 'delete require("node:zlib").crc32;' };
  const { marks } = grade(
    "lab",
    { a: entry("b35cb4faa440", RIGHT), b: entry("b35cb4faa447", WRONG) },
    { files, args: ["--roster", "class.csv"], env: { NODE_OPTIONS: "--require ./old.cjs" } },
  );
  expect(marks).toEqual({ 許測一: 10, 許測二: 0 });
});

test("`check` reads a document", () => {
  const cwd = scratch({ ...LAB, "twice.docx": docx(RIGHT) });
  expect(asmgrade(["check", "lab", "twice.docx", "--json"], { cwd }).json()).toMatchObject({ score: 10 });
});

function solutionOf(assignment) {
  const folder = join(ROOT, "assignments", assignment, "private/solution");
  const names = readdirSync(folder).filter((name) => name !== "__pycache__");
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

test.for([
  ["assignment8", "gcc", "make"],
  ["assignment12", "node"],
])("the solution of %s gets full marks from documents that Canvas has renamed", ([assignment, ...tools], context) => {
  needTools(context, ...tools);
  const saved = Object.entries(solutionOf(assignment)).map(([name, text], at) =>
    at % 2 ? [`${name}.docx`, docx(curled(text))] : [name, rtf(curled(text))],
  );
  const entries = platforms.canvasDownload([student("Test", 4101, Object.fromEntries(saved), 9)]);
  expect(grade(assignment, entries).marks).toEqual({ test_4101: 100 });
});

test.each([
  ["Brightspace", "4101-9 - Test One - Sep 20, 2026 1035 PM/", "4101-9 - Test One - Sep 20, 2026 1036 PM - "],
  ["Blackboard", "Lab_one_attempt_2026-09-20-22-35-00_", "Lab_one_attempt_2026-09-20-22-36-00_"],
])("on %s, a mark is flagged when the lost points may be in an earlier attempt", (_, first, second) => {
  const outcome = (name, content) => {
    const { read } = grade("lab", { [`${first}twice.asm`]: RIGHT, [second + name]: content });
    const [{ score, notices }] = JSON.parse(read("results.json")).submissions;
    return [score, notices.some(({ message, needsReview }) => needsReview && message.includes("`twice.asm`"))];
  };
  expect(outcome("helper.asm", WRONG)).toEqual([0, true]);
  expect(outcome("twice.asm", WRONG)).toEqual([0, false]);
  expect(outcome("better.asm", RIGHT)).toEqual([10, false]);
});
