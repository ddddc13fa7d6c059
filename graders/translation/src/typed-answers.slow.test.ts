import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadAssignment } from "@asmgrade/course/assignment";
import { contentsOf } from "@asmgrade/harness";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../../tests/support/cli.ts";
import { prepare } from "./index.ts";

const FOLDER = join(ROOT, "assignments/assignment1");
const NAMES = ["listing.txt", "symbols.txt", "program.mcs"];
const RIGHT = Object.fromEntries(
  NAMES.map((name) => [name, readFileSync(join(FOLDER, "private/solution", name), "utf8")]),
);
const WORDS = [...RIGHT["listing.txt"].matchAll(/^(\w{4}): (\w{4}) *(.*)/gm)].map((match) => match.slice(1));
const SYMBOLS = [...RIGHT["symbols.txt"].matchAll(/(\w+) = (\w+)/g)].map((match) => match.slice(1));
const RECORDS = RIGHT["program.mcs"].trim().split("\n");

const grader = await prepare(loadAssignment(FOLDER), { seed: 1, publicOnly: false });

async function marked(file, lines) {
  const text = lines.join("\n");
  const { score, notices } = await grader.grade(contentsOf({ ...RIGHT, [file]: text }));
  return { score, flags: notices.filter(({ needsReview }) => needsReview).map(({ message }) => message), text };
}

const FULL_MARKS = { score: 100, flags: [] };

const HEADINGS = [
  ...[
    "Homework 1",
    "Assignment 1: hand assembly",
    "Lab 04",
    "HW1",
    "Pass 1",
    "Step 1: the table",
    "Page 1 of 2",
    "- 2 -",
  ],
  ...[
    "ID: 1001",
    "ID = 1001",
    "Student ID: 00123456",
    "u1234567",
    "20241234",
    "Name: Ada Dee",
    "Abe Face",
    "Section 002",
  ],
  ...[
    "CS 3710",
    "ECE/CS 3710-001, Fall 2024",
    "2024-10-12",
    "10/12/2024",
    "12 Dec 2024",
    "Due 10:30",
    "1 / 2",
    "Total: 9",
  ],
  ...[
    "Parity program",
    "Data table",
    "Count of labels: 9",
    "Done!",
    "Address Word Source",
    "Label | Value",
    "# Listing",
  ],
  ...["-----+-----", "=========", "|---|:--:|", "```text", "; 0140: 1234", "// ENTER = 1", "+----+----+", ""],
];
const headings = fc.array(fc.constantFrom(...HEADINGS), { maxLength: 4 });
const SEPARATORS = [
  ": ",
  " ",
  "\t",
  " - ",
  "-",
  " – ",
  " = ",
  " -> ",
  " → ",
  " | ",
  ",",
  ";",
  ", ",
  "                  ",
  "：",
];
const NUMBERS = [
  (n) => n,
  (n) => n.toLowerCase(),
  (n) => `0x${n}`,
  (n) => `${n}h`,
  (n) => `$${n}`,
  (n) => n.replace(/^0+(?=\d)/, ""),
];
const DRESSES = [
  (row) => row,
  (row, n) => `${n + 1}\t${row}`,
  (row, n) => `${n + 1}. ${row}`,
  (row, n) => `(${n + 1}) ${row}`,
  (row, n) => `${String(5 * n + 5).padStart(3, "0")}  ${row}`,
  (row, n) => `Line ${n + 1}: ${row}`,
  (row) => `- ${row}`,
  (row) => `•\t${row}`,
  (row) => `o\t${row}`,
  (row) => `* **${row}**`,
  (row) => `| ${row} |`,
  (row) => `\u200E  ${row}\u00A0; checked twice, 2024`,
];
const style = fc.record({
  above: headings,
  below: headings,
  separator: fc.constantFrom(...SEPARATORS),
  number: fc.constantFrom(...NUMBERS),
  dress: fc.constantFrom(...DRESSES),
  source: fc.constantFrom("none", "after", "between"),
});

const page = ({ above, below, dress }, rows) => [...above, "", ...rows.map(dress), "", ...below];

function listing(chosen, words) {
  const { separator, number, source } = chosen;
  const cells = ([at, word, text = ""]) =>
    ({
      none: [number(at), number(word)],
      after: [number(at), number(word), text],
      between: [number(at), text.split(";")[0].trim(), number(word)],
    })[source];
  return page(
    chosen,
    words.map((row) => cells(row).filter(Boolean).join(separator)),
  );
}

const table = (chosen, symbols) =>
  page(
    chosen,
    symbols.map(([name, value]) => name + chosen.separator + chosen.number(value)),
  );

const other = (value) => (Number.parseInt(value, 16) ^ 0x1100).toString(16).toUpperCase().padStart(4, "0");

describe.each([
  ["listing.txt", listing, WORDS, ["0300", "1234"]],
  ["symbols.txt", table, SYMBOLS, ["SPARE", "0145"]],
])("%s", (file, typed, rows, extra) => {
  test("right answers get full marks however they are laid out", () =>
    fc.assert(
      fc.asyncProperty(style, async (chosen) => {
        const result = await marked(file, typed(chosen, rows));
        expect(result, result.text).toMatchObject(FULL_MARKS);
      }),
    ));

  const SPOILS = {
    "a wrong value": (at) => rows.with(at, rows[at].with(1, other(rows[at][1]))),
    "a row left out": (at) => rows.toSpliced(at, 1),
    "a row too many": (at) => rows.toSpliced(at === 1 ? rows.length : at, 0, extra),
    "a second row with another value": (at) => rows.toSpliced(at + (at % 2), 0, [rows[at][0], other(rows[at][1])]),
  };

  test.each(Object.entries(SPOILS))("%s costs one share in any layout", (_, spoil) =>
    fc.assert(
      fc.asyncProperty(style, fc.nat(rows.length - 1), async (chosen, at) => {
        const { score, text } = await marked(file, typed(chosen, spoil(at)));
        expect(score, text).toBeLessThan(100);
        expect(score, text).toBeGreaterThan(95);
      }),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) },
    ),
  );

  test.each([" ", " or ", "/", ", ", " (", " | ", " or maybe ", "\n", "\nor "])(
    "two values parted by %j are flagged",
    async (between) => {
      for (const order of [(right) => [right, other(right)], (right) => [other(right), right]]) {
        const hedged = rows.map(([key, value], at) => `${key}: ${at === 2 ? order(value).join(between) : value}`);
        const { score, flags } = await marked(file, hedged);
        expect(score).toBeLessThan(100);
        expect(flags).toEqual([expect.stringMatching(/^On line [34] of /)]);
      }
    },
  );
});

test.each([
  [
    "listing.txt",
    "0140 to F28A",
    "On line 1 of `listing.txt`, `0140 to F28A` could not be read as an address and a word; write",
  ],
  ["listing.txt", "O14O: F28A", "`O14O: F28A` could not be read"],
  ["listing.txt", "F28A ENTER: .move_word DATA, r2", "could not be read"],
  [
    "symbols.txt",
    "STEP comes to FFFF",
    "`STEP comes to FFFF` could not be read as a name and a value; write one symbol a line",
  ],
  ["symbols.txt", "STEP = FFFFG1", "could not be read"],
])("in %s, %j is named and flagged", async (file, row, message) => {
  const others = (file === "listing.txt" ? WORDS : SYMBOLS).slice(1).map(([key, value]) => `${key}: ${value}`);
  const { score, flags } = await marked(file, [row, ...others]);
  expect(score).toBeGreaterThan(97);
  expect(flags).toEqual([expect.stringContaining(message)]);
});

test("work that is only unfinished is not flagged", async () => {
  const blank = RIGHT["listing.txt"].replace(/(?<=^015\w: )\w{4}/gm, "    ");
  expect((await marked("listing.txt", ["CS 3710, ID 1001", blank])).flags).toEqual([]);
  expect((await marked("symbols.txt", ["Homework 1", "STEP = FFFF", "ENTER =", "NEXT"])).flags).toEqual([]);
});

test("records may have headings, numbers, remarks and blanks between their fields", () => {
  const spaced = fc
    .constantFrom("", " ", " | ", "-")
    .map((gap) =>
      RECORDS.map((record) => record.replace(/(..)(....)(..)(\w*)(..)$/, (...parts) => parts.slice(1, 6).join(gap))),
    );
  const dress = fc.constantFrom(...DRESSES.filter((each) => !/^\d+\s/.test(each(":00", 0))));
  return fc.assert(
    fc.asyncProperty(headings, headings, dress, spaced, async (above, below, dress, records) => {
      const result = await marked(
        "program.mcs",
        page(
          { above, below, dress },
          records.map((record) => record.replace(/^:?/, ":")),
        ),
      );
      expect(result, result.text).toMatchObject(FULL_MARKS);
    }),
  );
});

describe("each rule for records is worth a share, in every record", () => {
  const summed = (digits) => {
    const sum = Buffer.from(digits, "hex").reduce((total, byte) => total + byte, 0);
    return `:${digits}${(-sum & 0xff).toString(16).padStart(2, "0")}`;
  };
  const field = (from, to, change) => (record) => {
    const digits = record.slice(1, -2);
    return summed(digits.slice(0, from) + change(digits.slice(from, to)) + digits.slice(to));
  };
  const plus = (step) => (digits) => (Number.parseInt(digits, 16) + step).toString(16).padStart(digits.length, "0");

  test.each([
    ["no colon", (record) => record.slice(1)],
    ["a wrong count", field(0, 2, plus(1))],
    ["a wrong address", field(2, 6, plus(0x400))],
    ["a wrong type", field(6, 8, plus(1))],
    ["a byte more", (record) => summed(`${plus(1)(record.slice(1, 3))}${record.slice(3, -2)}00`)],
    ["no checksum", (record) => record.slice(0, -2)],
    ["a wrong checksum", (record) => record.slice(0, -2) + plus(-1)(record.slice(-2))],
    ["no record", () => ""],
    ["a start record before it", (record) => `${summed("0400000500000280")}\n${record}`],
    ["an end record before it", (record) => `:00000001FF\n${record}`],
  ])("%s", async (_, spoil) => {
    for (const [at, record] of RECORDS.entries()) {
      const { score, text } = await marked("program.mcs", RECORDS.with(at, spoil(record)));
      expect(score, text).toBeLessThan(100);
    }
  });

  test("two records on a line, and a segment record in place of type 04", async () => {
    expect((await marked("program.mcs", [RECORDS.slice(0, 2).join(" "), ...RECORDS.slice(2)])).score).toBeLessThan(100);
    expect((await marked("program.mcs", RECORDS.with(4, summed("020000021000")))).score).toBeLessThan(100);
  });
});

test("the column of words may come first", async () => {
  const rows = WORDS.map(([at, word]) => `${word},${at}`);
  expect(await marked("listing.txt", ["Word,Address", ...rows])).toMatchObject(FULL_MARKS);
  expect((await marked("listing.txt", rows.with(2, "D305,0142"))).score).toBe(98.04);
});

test("addresses in decimal are wrong, and a person is asked to look", async () => {
  const rows = WORDS.slice(0, 26).map(([at, word]) => `${Number.parseInt(at, 16)}: ${word}`);
  const { score, flags } = await marked("listing.txt", rows);
  expect(score).toBeLessThan(100);
  expect(flags).toEqual([expect.stringContaining("`320: F28A` seems to have its address in another base")]);
});
