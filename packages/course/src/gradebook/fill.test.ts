import { join } from "node:path";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { fillGradebook } from "./index.ts";

const fill = (text, grades, options = {}) => fillGradebook(join(scratch({ "g.csv": text }), "g.csv"), grades, options);
const grade = (platformId, score, more = {}) => ({
  id: `s${platformId}`,
  identity: { platformId },
  score,
  maxScore: 100,
  ...more,
});

describe("a Canvas gradebook", () => {
  const gradebook = (cells = ["", "", "", "EX"], possible = "100.00") =>
    [
      "\uFEFFStudent,ID,SIS User ID,SIS Login ID,Section,Lab 2 (70),Lab 3 (71),Final Score",
      ",,,,,,Manual Posting,",
      `    Points Possible,,,,,10.00,${possible},(read only)`,
      `"Name, Same",101,0071,same1,"A",9.50,${cells[0]},95.00`,
      `"Name, Same",102,0072,same2,A, 8 ,${cells[1]},80.00`,
      `"Accentéd, Is",103,0073,accented,A,,${cells[2]},`,
      `"Excused, Is",104,0074,excused,A,,${cells[3]},`,
      "",
    ].join("\r\n");
  const lab3 = { assignment: "lab3" };
  const gradesIn = ({ text }) => Object.fromEntries(parse(text, { bom: true, from: 2 }).map((row) => [row[1], row[5]]));

  test("gives a file of one column, with only the rows that were filled", async () => {
    const result = await fill(gradebook(), [grade("102", 72.5), grade("103", 0)], lab3);
    expect(result.text.split("\r\n")).toEqual([
      "\uFEFFStudent,ID,SIS User ID,SIS Login ID,Section,Lab 3 (71)",
      '"Name, Same",102,0072,same2,A,72.5',
      '"Accentéd, Is",103,0073,accented,A,0',
      "",
    ]);
    expect(result).toMatchObject({
      column: "Lab 3 (71)",
      unmatchedStudents: ["Name, Same (line 4)", "Excused, Is (line 7)"],
    });
  });

  test("gets nothing for a failure, an excused student, a stranger or a doubtful name", async () => {
    const doubtful = { id: "Same Name", score: 1, maxScore: 100 };
    const grades = [grade("103", null), grade("104", 0), grade("999", 1), doubtful];
    const result = await fill(gradebook(["", "", "55", "EX"]), grades, lab3);
    expect(gradesIn(result)).toEqual({});
    expect(result.notWritten.map(({ reason }) => reason)).toEqual([
      "it has no score",
      "the student is excused in the gradebook",
      "nobody in the file matches it",
      "it could be from Name, Same (line 4) or Name, Same (line 5)",
    ]);
  });

  test("keeps N/A, and says why", async () => {
    const result = await fill(gradebook(["N/A", "", "", ""]), [grade("101", 100), grade("102", 1)], lab3);
    expect(gradesIn(result)).toEqual({ 101: "N/A", 102: "1" });
    expect(result.notWritten).toEqual([
      { id: "s101", reason: expect.stringContaining("not assigned to that student") },
    ]);
  });

  test("has one notice for an anonymous download", async () => {
    const grades = ["anon_a1B2c", "anon_d3E4f"].map((id) => ({ id, score: 1, maxScore: 100 }));
    expect(await fill(gradebook(Array(4).fill("N/A")), grades, lab3)).toMatchObject({
      notWritten: [],
      unmatchedStudents: [],
      notices: [expect.stringMatching(/2 submissions. Canvas takes no import until the grades are posted/)],
    });
  });

  test("is scaled to its own maximum, never up to full marks, and says what it replaced", async () => {
    const grades = [grade("101", 99.99), grade("102", 100), grade("103", 10.05)];
    const result = await fill(gradebook(["3", "10.00", "", "EX"], "10.00"), grades, { assignment: "71" });
    expect(gradesIn(result)).toEqual({ 101: "9.99", 102: "10", 103: "1.01" });
    expect(result.filled.map(({ replaced }) => replaced)).toEqual(["3", undefined, undefined]);
    expect(result.notices).toEqual(["Scores out of 100 were scaled to the gradebook's maximum of 10."]);
  });

  test("needs Canvas's own number whole, but no other", async () => {
    const rounded = (number) => fill(gradebook().replace(number, "1.23E+11"), [grade("101", 1)], lab3);
    expect(gradesIn(await rounded("0071"))).toEqual({ 101: "1" });
    await expect(rounded("101")).rejects.toThrow("g.csv:4: `1.23E+11` is a number that a spreadsheet has rounded");
  });

  test("does not take a student's own number for Canvas's", async () => {
    const grades = [{ id: "101", score: 1, maxScore: 100 }];
    expect((await fill("Student,ID,Section,Lab (1)\nOther,101,A,\n", grades)).filled).toEqual([]);
  });

  test("is refused if its maximum cannot be read", async () => {
    await expect(fill(gradebook(undefined, "1.0E+01"), [], lab3)).rejects.toThrow("g.csv:3: the maximum `1.0E+01`");
  });

  test("gives a group's score to each member", async () => {
    const members = [{ identity: { studentId: "71" } }, { identity: { email: "accented@example.edu" } }];
    const result = await fill(gradebook(), [{ id: "pair", members, score: 5, maxScore: 100 }], lab3);
    expect(gradesIn(result)).toEqual({ 101: "5", 103: "5" });
  });

  test.each([undefined, "Lab"])("lists its assignments when %s does not choose one", async (assignment) => {
    await expect(fill(gradebook(), [], { assignment })).rejects.toThrow("`Lab 2 (70)`, `Lab 3 (71)`");
  });

  test("keeps semicolons and decimal commas, and mends a row that was cut short", async () => {
    const top = "Student;ID;Section;Other;Lab (1)\nPoints Possible;;;;100,00\nCafé;101;A";
    expect((await fill(Buffer.from(top, "latin1"), [grade("101", 72.5)])).text).toBe(
      "Student;ID;Section;Lab (1)\nCafé;101;A;72,5\n",
    );
  });
});

describe("a Moodle worksheet", () => {
  const worksheet = [
    'Identifier,"Full name",Group,Grade,"Maximum Grade","Grade can be changed","Last modified (grade)","Feedback comments"',
    '"Participant 11","Pair A",Team_1,,100.00,Yes,-,"kept,\nas is"',
    '"Participant 12","Pair B",Team_1,,100.00,Yes,-,',
    '"Participant 13","Works Alone",,,100.00,Yes,-,',
    '"Participant 14","Is Locked",,50.00,100.00,No,-,',
  ].join("\n");
  const gradesIn = ({ text }) =>
    parse(text, { columns: true }).map((row) => `${row.Identifier.slice(-2)}: ${row.Grade}`);
  const folder = (name, number, score = 80) => grade(number, score, { id: `${name}_${number}`, name });

  test("is joined by participant number, except where Moodle would skip the row", async () => {
    const result = await fill(worksheet, [
      folder("Works Alone", "13"),
      folder("Is Locked", "14"),
      folder("Team 1", "1", 105),
    ]);
    expect(gradesIn(result)).toEqual(["13: 80"]);
    expect(result.notWritten.map(({ reason }) => reason)).toEqual([
      "the grade is locked in Moodle",
      "Moodle will not take 105, which is above its maximum of 100",
    ]);
    expect(result.notices).toEqual([expect.stringContaining("download the worksheet again")]);
  });

  test("does not take a group's number for a participant's", async () => {
    expect(gradesIn(await fill(worksheet, [folder("Team 1", "13")]))).toEqual(["11: 80", "12: 80"]);
    expect(await fill(worksheet, [folder("Works Together", "13")])).toMatchObject({
      filled: [],
      notWritten: [{ reason: "the worksheet has no group of that name" }],
    });
  });

  test("does not give an absent student's score to a group of their name", async () => {
    const absent = { id: "a", name: "Team 1", identity: { email: "a@example.edu" }, score: 1, maxScore: 100 };
    expect((await fill(worksheet, [absent])).filled).toEqual([]);
  });

  test("names drafts and late work", async () => {
    const rows = ["Draft (not submitted)", "Submitted for grading - 2 hours late", "Submitted for grading"];
    const text = `Identifier,Status,Grade\n${rows.map((status, at) => `Participant 1${at},${status},\n`).join("")}`;
    const { filled, notices } = await fill(text, [grade("10", 100), grade("11", 100), grade("12", 100)]);
    expect(filled).toHaveLength(3);
    expect(notices.slice(1)).toEqual([
      expect.stringMatching(/^Only a draft .*: Participant 10 \(line 2\), in `s10`\.$/),
      expect.stringMatching(/^Late .*: Participant 11 \(line 3\), in `s11`\.$/),
      expect.stringContaining("has no `Last modified (grade)` column"),
    ]);
  });

  test("shows a comment as text, in a browser and in a spreadsheet", async () => {
    const { text } = await fill(worksheet, [grade("13", 1, { comment: '=1, "<b>"\nnext' })]);
    expect(parse(text)[1][7]).toBe('&#61;1, "&#60;b&#62;"<br>next');
  });

  test("adds a comment to the one that is there, once", async () => {
    const grades = [grade("11", 1, { comment: "Added." })];
    const { text } = await fill(worksheet, grades);
    expect(parse(text)[1][7]).toBe("kept,\nas is<br>Added.");
    expect((await fill(text, grades)).text).toBe(text);
  });

  test("changes no other cell, whatever the comment", async () => {
    const path = join(scratch({ "g.csv": worksheet }), "g.csv");
    const comments = fc.string({ unit: fc.constantFrom('"', ",", "\n", "\r", "é", "学", " ", "="), minLength: 1 });
    await fc.assert(
      fc.asyncProperty(comments, async (comment) => {
        const [header, , row] = parse(worksheet);
        row.splice(3, 5, "1", "100.00", "Yes", "-", expect.any(String));
        expect(parse((await fillGradebook(path, [grade("12", 1, { comment })])).text)).toEqual([header, row]);
      }),
    );
  });
});

test("another kind of file is refused", async () => {
  await expect(fill("id,name\n1,a\n", [])).rejects.toThrow("is neither a Canvas gradebook");
});
