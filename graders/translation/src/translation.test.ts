import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { loadAssignment } from "@asmgrade/course/assignment";
import { contentsOf } from "@asmgrade/harness";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ROOT } from "../../../tests/support/cli.ts";
import { prepare } from "./index.ts";

const FOLDER = join(ROOT, "assignments/assignment1");
const SOLUTION = join(FOLDER, "private/solution");
const RIGHT = Object.fromEntries(
  readdirSync(SOLUTION).map((name) => [name, readFileSync(join(SOLUTION, name), "utf8")]),
);
const { "listing.txt": LISTING, "symbols.txt": SYMBOLS, "program.mcs": RECORDS } = RIGHT;
const LISTING_LINE = 55 / 28;

const assignment = loadAssignment(FOLDER);
const grade = async (files, publicOnly = false) =>
  (await prepare(assignment, { seed: 1, publicOnly })).grade(contentsOf(files));

test("files are found by extension or content, whatever else is handed in", async () => {
  const source = readFileSync(join(FOLDER, "program.asm"), "utf8");
  const result = await grade({
    "a.txt": RECORDS,
    "b.txt": SYMBOLS,
    "hw/mine.lst": LISTING,
    "program.asm": source,
    "listing.txt": "",
  });
  expect(result.score).toBe(100);
  expect(result.notices.map(({ message }) => message)).toContain("`hw/mine.lst` was marked as `listing.txt`.");
});

test("of two versions the first is marked, right or not, and a person is asked to look", async () => {
  const files = {
    "a.lst": LISTING.replace("D304", "D305"),
    "b.lst": LISTING,
    "symbols.txt": SYMBOLS,
    "program.mcs": RECORDS,
  };
  const { score, notices } = await grade(files);
  expect(score).toBeCloseTo(100 - LISTING_LINE, 2);
  expect(notices).toMatchObject([{ needsReview: true }]);
});

test("an absent file costs its own points, and no file at all is missing", async () => {
  expect(await grade({ "listing.txt": LISTING, "symbols.txt": SYMBOLS })).toMatchObject({
    status: "graded",
    score: 75,
  });
  const { status, notices } = await grade({ "listing.pdf": "%PDF-1.7" });
  expect(status).toBe("missing");
  expect(notices[0]).toMatchObject({ message: expect.stringContaining("a PDF document"), needsReview: true });
});

test("a word left out is charged once, though it moves every later label and branch", async () => {
  const moved = (digits) => {
    const value = Number.parseInt(digits, 16);
    return value > 0x143 && value < 0x200 ? (value - 1).toString(16).padStart(4, "0") : digits;
  };
  const listing = LISTING.replace(/^0143.*\n/m, "")
    .replace("2C51", "2C50")
    .replace(": 0159", ": 0158");
  const { score } = await grade({
    ...RIGHT,
    "listing.txt": listing.replace(/^\w{4}(?=:)/gm, moved),
    "symbols.txt": SYMBOLS.replace(/\w{4}$/gm, moved),
  });
  expect(score).toBeCloseTo(100 - LISTING_LINE, 2);
});

test.each([
  ["listing.txt", `${LISTING}0142: D305\n`],
  ["listing.txt", `${LISTING}0300: 0000\n`],
  ["symbols.txt", `${SYMBOLS}next = 0145\n`],
  ["symbols.txt", `${SYMBOLS}OTHER = 0145\n`],
  ["program.mcs", `:02028000000079\n${RECORDS}`],
])("an extra or contradictory line in %s costs points", async (file, text) => {
  const { score } = await grade({ ...RIGHT, [file]: text });
  expect(score).toBeLessThan(100);
  expect(score).toBeGreaterThan(95);
});

test("a check names the line and the field but not the answer, and says nothing of hidden lines", async () => {
  const listing = LISTING.replace("D304", "D305").replace("C1F8", "C1F7");
  const files = { ...RIGHT, "listing.txt": listing, "program.mcs": RECORDS.replace("4E8C06", "4E8C77") };
  const checked = JSON.stringify(await grade(files, true));
  expect(checked).toContain("source line 5: check `imm`");
  expect(checked).toContain("the checksum is 77, which is wrong");
  expect(checked).not.toMatch(/D304|C1F|00000100|line 14/);
  expect(JSON.stringify(await grade(files))).toContain("D304");
});

test("no changed digit keeps full marks", async () => {
  const grader = await prepare(assignment, { seed: 1, publicOnly: false });
  const answers = { "listing.txt": /^\w{4}: \w{4}/gm, "symbols.txt": /\w{4}$/gm, "program.mcs": /\w+/g };
  const places = Object.entries(answers).flatMap(([file, pattern]) =>
    [...RIGHT[file].matchAll(pattern)].flatMap((match) =>
      [...match[0].matchAll(/\w/g)].map(({ index }) => [file, match.index + index]),
    ),
  );
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...places), fc.constantFrom(..."0123456789ABCDEF"), async ([file, at], digit) => {
      const text = RIGHT[file].slice(0, at) + digit + RIGHT[file].slice(at + 1);
      const { score } = await grader.grade(contentsOf({ ...RIGHT, [file]: text }));
      expect(score === 100).toBe(text === RIGHT[file]);
    }),
    { numRuns: 150 },
  );
});

test("a mistake made throughout is named with no value in the message; one slip is not", async () => {
  const once = LISTING.replace("C1F8", "C1F7");
  const everywhere = LISTING.replace(/(?<=: C\w)\w\w/g, (byte) =>
    ((Number.parseInt(byte, 16) + 255) % 256).toString(16).padStart(2, "0"),
  );
  expect((await grade({ "listing.txt": once })).diagnoses).toEqual([]);
  expect((await grade({ "listing.txt": everywhere }, true)).diagnoses).toEqual([]);
  expect((await grade({ "listing.txt": everywhere })).diagnoses).toMatchObject([
    { id: "branch-base", message: expect.not.stringMatching(/\d/), explains: ["Listing after source line 11"] },
  ]);
});
