import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { workbook } from "../../../../tests/support/workbook.ts";
import { fillGradebook } from "../gradebook/index.ts";
import { readRoster } from "../roster/index.ts";
import { zip } from "../submissions/testing/archives.ts";

const saved = (content, name = "roster.xlsx") => join(scratch({ [name]: content }), name);
const people = ({ students }) => students.map(({ name, identity, row }) => [row.line, name, identity.studentId]);
const HEADER = ["Name", "ID"];

test("a workbook gives the same students as its CSV", async () => {
  const id = fc.oneof(fc.integer({ min: 1, max: 1e15 - 1 }), fc.constantFrom("007", "21E045", "12345678901234567890"));
  const name = fc.constantFrom("Accentéd, Is", "A & <B>", "学 生", " Padded\u00A0Name ");
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(name, id), { minLength: 1, maxLength: 5 }),
      fc.boolean(),
      async (rows, hasTitle) => {
        const all = [...(hasTitle ? [["Class list"], []] : []), HEADER, ...rows];
        const csv = all.map((cells) => cells.map((cell) => `"${cell}"`).join()).join("\n");
        const roster = await readRoster(saved(workbook({ Sheet1: all })));
        expect([people(roster), roster.notices]).toEqual([people(await readRoster(saved(csv, "roster.csv"))), []]);
      },
    ),
    { numRuns: 30 },
  );
});

test("a number stored in scientific form is read whole", async () => {
  const roster = await readRoster(saved(workbook({ Sheet1: [HEADER, ["A", { number: "1.2345E+11" }]] })));
  expect(people(roster)).toEqual([[2, "A", "123450000000"]]);
});

test("a name may be on two lines of its cell", async () => {
  expect(people(await readRoster(saved(workbook({ Sheet1: [HEADER, ["Two\nLines", 1]] }))))).toEqual([
    [2, "Two Lines", "1"],
  ]);
});

test("sheets with the same headings are one roster, and the choice is reported", async () => {
  const sheets = {
    Notes: [["Read me"]],
    Chart: undefined,
    Staff: [["Email"], ["a@example.edu"]],
    Mon: [HEADER, ["A", 1]],
    Tue: [
      ["ID", "Name"],
      [2, "B"],
      [1, "A"],
    ],
  };
  const { students, notices } = await readRoster(saved(workbook(sheets)));
  expect(students.map(({ name }) => name)).toEqual(["A", "B"]);
  expect(notices).toEqual([expect.stringMatching(/from \S+\[Mon\] and \S+\[Tue\], but not from \S+\[Staff\]/)]);
});

const farCell = { xml: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' };
test.each([
  [
    "a rounded number",
    workbook({ A: [HEADER, ["A", { number: "1.23456789012346E+19" }]] }),
    "roster.xlsx:2: `1.23457E+19` is a number that a spreadsheet has rounded",
  ],
  ["no header", workbook({ A: [["A", 1]] }), "no header row"],
  ["a stray cell", workbook({ A: [HEADER, farCell] }), "limit of 10000000 cells"],
  ["a malformed address", workbook({ A: [{ xml: '<row r="1e9"></row>' }] }), "may be damaged"],
  ["a huge part", zip({ "xl/workbook.xml": { size: 2 ** 30 } }), "limit of 128 MiB"],
  ["a missing part", zip({ "xl/workbook.xml": "<workbook/>" }), "may be damaged"],
  ["its end cut off", workbook({ A: [HEADER] }).subarray(0, 300), "may be damaged"],
  ["another format", zip({ "content.xml": "<a/>" }), "another format than .xlsx"],
])("a workbook with %s is refused", async (_, content, message) => {
  await expect(readRoster(saved(content))).rejects.toThrow(message);
});

test("a gradebook saved as a workbook is filled in as CSV", async () => {
  const rows = [
    ["Student", "ID", "Section", "Lab (1)"],
    ["Points Possible", "", "", 10],
    ["Family, Given", 4101, "S"],
  ];
  const grades = [{ id: "a", identity: { platformId: "4101" }, score: 75, maxScore: 100 }];
  const fill = (sheets) => fillGradebook(saved(workbook(sheets), "g.xlsx"), grades);
  expect((await fill({ Notes: [HEADER], Grades: rows })).text).toBe(
    'Student,ID,Section,Lab (1)\n"Family, Given",4101,S,7.5\n',
  );
  await expect(fill({ Old: rows, New: rows })).rejects.toThrow("are each a gradebook");
});
