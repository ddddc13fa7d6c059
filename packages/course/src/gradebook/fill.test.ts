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

  test("gets scores in one column, with every other byte as it was", async () => {
    const result = await fill(gradebook(), [grade("102", 72.5), grade("103", 0)], lab3);
    expect(result.text).toBe(gradebook(["", "72.5", "0", "EX"]));
    expect(result).toMatchObject({
      column: "Lab 3 (71)",
      unmatchedStudents: ["Name, Same (line 4)", "Excused, Is (line 7)"],
    });
  });

  test("gets nothing for a failure, an excused student, a stranger or a doubtful name", async () => {
    const before = gradebook(["", "", "55", "EX"]);
    const doubtful = { id: "Same Name", score: 1, maxScore: 100 };
    const result = await fill(before, [grade("103", null), grade("104", 0), grade("999", 1), doubtful], lab3);
    expect(result.text).toBe(before);
    expect(result.notWritten.map(({ reason }) => reason)).toEqual([
      "it has no score",
      "the student is excused in the gradebook",
      "nobody in the file matches it",
      "it could be from Name, Same (line 4) or Name, Same (line 5)",
    ]);
  });

  test("is scaled to its own maximum, never up to full marks, and says what it replaced", async () => {
    const grades = [grade("101", 99.99), grade("102", 100), grade("103", 10.05)];
    const result = await fill(gradebook(["3", "10.00", "", "EX"], "10.00"), grades, { assignment: "71" });
    expect(result.text).toBe(gradebook(["9.99", "10", "1.01", "EX"], "10.00"));
    expect(result.filled.map(({ replaced }) => replaced)).toEqual(["3", undefined, undefined]);
    expect(result.notices).toEqual(["Scores out of 100 were scaled to the file's maximum of 10."]);
  });

  test("is refused if its maximum cannot be read", async () => {
    await expect(fill(gradebook(undefined, "1.0E+01"), [], lab3)).rejects.toThrow("g.csv:3: the maximum `1.0E+01`");
  });

  test("gives a group's score to each member", async () => {
    const members = [{ identity: { studentId: "71" } }, { identity: { email: "accented@example.edu" } }];
    const result = await fill(gradebook(), [{ id: "pair", members, score: 5, maxScore: 100 }], lab3);
    expect(result.text).toBe(gradebook(["5", "", "5", "EX"]));
  });

  test.each([undefined, "Lab"])("lists its assignments when %s does not choose one", async (assignment) => {
    await expect(fill(gradebook(), [], { assignment })).rejects.toThrow("`Lab 2 (70)`, `Lab 3 (71)`");
  });

  test("keeps semicolons and decimal commas, and mends a row that was cut short", async () => {
    const top = "Student;ID;Section;Other;Lab (1)\nPoints Possible;;;;100,00\nCafé;101;A";
    expect((await fill(Buffer.from(top, "latin1"), [grade("101", 72.5)])).text).toBe(`${top};;72,5`);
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
  const gradesIn = ({ text }) => parse(text, { columns: true }).map((row) => row.Grade);

  test("is joined by participant number, except where it is locked", async () => {
    const result = await fill(worksheet, [grade("13", 80, { name: "Works Alone" }), grade("14", 80)]);
    expect(gradesIn(result)).toEqual(["", "", "80", "50.00"]);
    expect(result.notWritten).toEqual([{ id: "s14", reason: "the grade is locked in Moodle" }]);
  });

  test("does not take a group's number for a participant's", async () => {
    expect(gradesIn(await fill(worksheet, [grade("13", 80, { name: "Team 1" })]))).toEqual(["80", "80", "", "50.00"]);
    expect(gradesIn(await fill(worksheet, [grade("13", 80, { name: "Team 2" })]))).toEqual(["", "", "", "50.00"]);
  });

  test("shows a comment as text, in a browser and in a spreadsheet", async () => {
    const { text } = await fill(worksheet, [grade("13", 1, { comment: '=1, "<b>"\nnext' })]);
    expect(parse(text)[3][7]).toBe('&#61;1, "&#60;b&#62;"<br>next');
  });

  test("changes no other cell, whatever the comment", async () => {
    const path = join(scratch({ "g.csv": worksheet }), "g.csv");
    const comments = fc.string({ unit: fc.constantFrom('"', ",", "\n", "\r", "é", "学", " ", "=") });
    await fc.assert(
      fc.asyncProperty(comments, async (comment) => {
        const expected = parse(worksheet);
        expected[2].splice(3, 5, "1", "100.00", "Yes", "-", expect.any(String));
        expect(parse((await fillGradebook(path, [grade("12", 1, { comment })])).text)).toEqual(expected);
      }),
    );
  });
});

test("another kind of file is refused", async () => {
  await expect(fill("id,name\n1,a\n", [])).rejects.toThrow("is neither a Canvas gradebook");
});
