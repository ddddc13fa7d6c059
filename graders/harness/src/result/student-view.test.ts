import fc from "fast-check";
import { expect, test } from "vitest";
import { studentView } from "./index.ts";

const detail = () => ({
  reason: "OUT is wrong.",
  inputs: [{ name: "IN", value: "6" }],
  comparisons: [{ what: "OUT", expected: "12", actual: "6", matches: false }],
  words: [{ line: 1, source: "nop", address: "0", expected: "0", actual: "1", fields: [{ name: "op" }] }],
  texts: [{ title: "Source", text: "nop" }],
  diff: [{ kind: "same", text: "0" }],
  trace: { cells: [{ name: "r1" }], steps: [{ address: "0", writes: [[0, "6"]] }], ending: "It halted." },
});

const result = () => ({
  id: "s01",
  identity: { login: "s01" },
  members: [{ name: "First member", identity: { email: "first@example.org" } }],
  status: "graded",
  score: 0,
  maxScore: 10,
  tests: [{ name: "Six", group: "Twice", status: "failed", score: 0, maxScore: 10, hidden: false, detail: detail() }],
  diagnoses: [{ id: "copy", message: "It copies.", explains: ["Six"], example: { input: "IN = 1" } }],
  notices: [{ message: "A note.", needsReview: true }],
  adjustments: [{ kind: "late", from: 0, to: 0, comment: "Late." }],
  sources: [{ file: "a.asm", lines: [{ tokens: [["plain", "nop"]] }], diagnostics: [{ line: 1, message: "odd" }] }],
});

function recordsIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return [...(Array.isArray(value) ? [] : [value]), ...Object.values(value).flatMap(recordsIn)];
}

test("a field that nobody has named is private, wherever it is put", () => {
  const names = fc.oneof(
    fc.string().map((name) => `new ${name}`),
    fc.constantFrom("constructor", "toString"),
  );
  fc.assert(
    fc.property(names, (name) => {
      const grown = result();
      for (const record of recordsIn(grown)) record[name] = "secret";
      expect(studentView(grown)).toEqual(result());
    }),
  );
});

test("hidden detail, diagnoses and notices, and an override's reason, are left out", () => {
  const full = result();
  full.tests[0].hidden = true;
  full.diagnoses[0].hidden = true;
  full.notices[0].hidden = true;
  full.adjustments[0].reason = "secret";
  const { tests, diagnoses, notices, adjustments } = studentView(full);
  expect(tests).toStrictEqual([
    { name: "Six", group: "Twice", status: "failed", score: 0, maxScore: 10, hidden: true },
  ]);
  expect([diagnoses, notices, adjustments]).toEqual([[], [], result().adjustments]);
});
