import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { asmgrade } from "./support/cli.ts";
import { marksIn, program, troubledClass } from "./support/troubled-class.ts";
import { workbook } from "./support/workbook.ts";

function course(files) {
  const cwd = troubledClass({});
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  return {
    cwd,
    read: (path) => readFileSync(join(cwd, "out", path), "utf8"),
    marks: () => marksIn(join(cwd, "out")),
    grade: (...more) => asmgrade(["grade", "lab", "class", "--out", "out", ...more], { cwd }),
  };
}

const LOGINS = ["right", "wrong", "ambiguous", "absent"];
const studentRow = (login, at) => `${login},10${at},00${at},${login},A`;
const EXPORT = [
  "Student,ID,SIS User ID,SIS Login ID,Section,Other (70),Trouble (71)",
  "Points Possible,,,,,5,20",
  ...LOGINS.map((login, at) => `${studentRow(login, at)},,`),
].join("\n");
const gradebook = (cells) =>
  `Student,ID,SIS User ID,SIS Login ID,Section,Trouble (71)\n${cells.map((cell, at) => `${studentRow(LOGINS[at], at)},${cell}\n`).join("")}`;

test("a gradebook gets earned zeros, but none of the absent or the doubtful until the instructor says", () => {
  const { cwd, grade, read } = course({
    "class/right.asm": program(1),
    "class/wrong.asm": program(2),
    "class/ambiguous/one.asm": program(1),
    "class/ambiguous/two.asm": program(2),
    "class/stranger.asm": program(1),
    "class/Grades.csv": EXPORT,
  });
  const flags = ["--roster", "class/Grades.csv", "--gradebook", "class/Grades.csv"];
  const { status, stdout, stderr } = grade(...flags);
  expect(status).toBe(0);
  expect(stderr).toContain("1 student with none.\nGraded 4 of 4\n4 run, 0 from the cache");
  expect(read("gradebook.csv")).toBe(gradebook([20, 0]));
  expect(stdout).toMatch(
    /`ambiguous`, as its zero needs your review \(.*one\.asm.*\); `stranger`, as nobody in the file/,
  );
  expect(stdout).toContain("no submission is known to be theirs: absent (line 6)");
  expect(JSON.parse(read("results.json")).submissions[0]).toMatchObject({
    id: "absent",
    status: "missing",
    identity: { studentId: "003" },
    notices: [{}, { needsReview: true }],
  });

  const overrides = "{ absent: { score: 0, reason: none }, ambiguous: { score: 5, reason: half } }";
  writeFileSync(join(cwd, "out/overrides.yaml"), `version: 1\noverrides: ${overrides}`);
  expect(grade(...flags).stderr).toContain("0 run, 4 from the cache");
  expect(read("gradebook.csv")).toBe(gradebook([20, 0, 10, 0]));
  expect(JSON.parse(read("results.json")).submissions.map(({ status }) => status)).not.toContain("missing");
  expect(readFileSync(join(cwd, "class/Grades.csv"), "utf8")).toBe(EXPORT);
});

test("a deadline costs late work, spares an extension, and reaches the student's page", () => {
  const entry = (number, login, time) =>
    `submission_${number}:\n  :submitters:\n  - :email: ${login}@example.edu\n  :created_at: ${time} -07:00\n`;
  const { cwd, grade, marks, read } = course({
    "class/submission_metadata.yml":
      entry(1, "prompt", "2026-03-07 23:59:30") +
      entry(2, "late", "2026-03-08 23:30:00") +
      entry(3, "excused", "2026-03-09 12:00:00"),
    ...Object.fromEntries([1, 2, 3].map((number) => [`class/submission_${number}/a.asm`, program(1)])),
  });
  const terms = "latePenalty: { percent: 10, per: day }, extensions: { excused@example.edu: { days: 2 } }";
  appendFileSync(join(cwd, "lab/assignment.yaml"), `deadline: { due: 2026-03-07, zone: America/Denver, ${terms} }\n`);
  expect(grade().stderr).toContain("(gradescope layout)");
  expect(marks()).toEqual({ "prompt@example.edu": 10, "late@example.edu": 8, "excused@example.edu": 10 });
  expect(read("students/late@example.edu.html")).toContain("The penalty is 20%");
  expect(grade("--layout", "plain").stdout).toContain("submission_1");
});

test("work that Canvas marks late, with no time, is flagged and not penalised", () => {
  const { cwd, grade, read } = course({
    "class/prompt_101_9001_a.asm": program(1),
    "class/tardy_LATE_102_9002_a.asm": program(1),
  });
  const deadline = "deadline: { due: 2026-03-07, zone: UTC, latePenalty: { percent: 50 } }\n";
  appendFileSync(join(cwd, "lab/assignment.yaml"), deadline);
  expect(grade().stdout).toContain("The deadline was not applied to 2 submissions");
  expect(JSON.parse(read("results.json")).submissions).toMatchObject([
    { score: 10, notices: [] },
    { score: 10, notices: [{ needsReview: true }] },
  ]);
});

test("overrides outlast a regrade, settle a grader error, and keep their reason from the student", () => {
  const { cwd, grade, marks, read } = course({
    "class/a.asm": program(2),
    "class/b.asm": program(1, "exit"),
    "out/overrides.yaml":
      "version: 1\noverrides:\n  a: { score: 7, comment: Nearly., reason: private-reason }\n  b: { score: 9, reason: read }\n",
    "other.yaml": "version: 1\noverrides:\n  a: { score: 70, reason: slip }\n",
  });
  expect(grade().status).toBe(0);
  writeFileSync(join(cwd, "class/a.asm"), program(3));
  expect(grade().stdout).toContain("No mark changed");
  expect(marks()).toEqual({ a: 7, b: 9 });
  expect(read("students/a.html")).toContain("Nearly.");
  expect(read("students/a.html")).not.toContain("private-reason");
  expect(grade("--overrides", "other.yaml")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("other.yaml:3"),
  });
  expect(marks()).toEqual({ a: 7, b: 9 });
});

test("every --overrides file applies once, and the output folder's own is reported when it is passed over", () => {
  const file = (entries) => `version: 1\noverrides: { ${entries} }\n`;
  const { grade, marks, read } = course({
    ...Object.fromEntries(["a", "b", "c", "d"].map((id) => [`class/${id}.asm`, program(1)])),
    "class/first.yaml": file("a: { score: 9, reason: r }, c: { score: 1, reason: r }"),
    "class/second.yaml": file("b: { score: +5, reason: r }, C: { score: 2, reason: r }"),
    "out/overrides.yaml": file("d: { score: 3, reason: r }"),
  });
  const flags = ["class/first.yaml", "class/second.yaml", "./class/first.yaml"].flatMap((path) => [
    "--overrides",
    path,
  ]);
  expect(grade(...flags).status).toBe(0);
  expect(marks()).toEqual({ a: 9, b: 5, c: 10, d: 10 });
  expect(JSON.parse(read("results.json"))).toMatchObject({
    notices: [
      { message: expect.stringContaining("overrides.yaml were not applied") },
      { message: expect.stringContaining("`c` has 2 overrides") },
    ],
    submissions: [{ notices: [] }, { notices: [{ needsReview: true }] }, { notices: [{ holdsMark: true }] }, {}],
  });
  expect(grade(...flags, "--overrides", "out/overrides.yaml").stdout).not.toContain("were not applied");
  expect(marks().d).toBe(3);
});

test("every --roster is read, workbooks too, and a gradebook that is passed over is named", () => {
  const { grade, marks } = course({
    "class/1001.asm": program(1),
    "more.csv": "login,id\npresent,1001\nother,1003\n",
    "Grades.csv": EXPORT,
    "roster.xlsx": workbook({ Sheet1: [["Class list"], ["Login", "ID"], ["present", 1001], ["absent", 1002]] }),
  });
  const flags = "--roster roster.xlsx --roster more.csv --gradebook other.csv --gradebook Grades.csv";
  expect(grade(...flags.split(" "))).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("other.csv is not used"),
  });
  expect(marks()).toEqual({ 1001: 10, absent: 0, other: 0 });
});
