import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { renderGradesCsv } from "./csv.ts";
import { classOf, submission } from "./testing/results.ts";

const rows = (results) => parse(renderGradesCsv(results), { bom: true });
const nameCell = (name) => rows(classOf([submission("one", { name })]))[1][1];

test("has a row for each submission, with no score for a grader error", () => {
  expect(rows(classOf()).map((row) => row.slice(0, -1))).toEqual([
    ["id", "name", "status", "score", "max", "Loops (points)", "Encoding (points)"],
    ["correct", "", "graded", "60", "60", "50", "10"],
    ["early-store", "", "graded", "9", "60", "10", "0"],
    ["grader-error", "", "error", "", "60", "", ""],
    ["only-a-pdf", "", "missing", "0", "60", "", ""],
  ]);
});

test("is marked as UTF-8 and has Windows line ends, as Excel needs", () => {
  expect(renderGradesCsv(classOf([]))).toBe("\uFEFFid,name,status,score,max,notes\r\n");
  expect(nameCell('Ünï, "名"')).toBe('Ünï, "名"');
});

test.each(["=1+1", "+1", "-1", "@SUM(A1)", "  =1", "＝1"])("keeps %j as text", (name) => {
  expect(nameCell(name)).toBe(`'${name}`);
});

test("keeps a formula as text where the spreadsheet splits at semicolons", () => {
  expect(nameCell("a;=1+1")).toBe("a;'=1+1");
});

test("any name is one cell of one line, and no formula", () => {
  const names = fc.string({ unit: fc.constantFrom(...'=+-@",;\t\r\n a') });
  fc.assert(
    fc.property(names, (name) => {
      expect(renderGradesCsv(classOf([submission("one", { name })])).split(/\r\n?|\n/)).toHaveLength(3);
      expect(nameCell(name)).not.toMatch(/^\s*[=+\-@]/);
    }),
  );
});
