import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { UsageError } from "../../packages/base/src/index.ts";
import { fillGradebook } from "../../packages/course/src/gradebook/index.ts";
import { readDeadline, readOverrides } from "../../packages/course/src/policy/index.ts";
import { joinRoster, readRoster } from "../../packages/course/src/roster/index.ts";
import { zip } from "../../packages/course/src/submissions/testing/archives.ts";
import { scratch } from "../support/scratch.ts";
import { workbookParts } from "../support/workbook.ts";
import { allowingRefusal, fuzz, rethrowUnlessRefusal } from "./fuzz.ts";

const GRADES = [{ id: "A 1_12", name: "A 1", identity: { platformId: "12" }, score: 1, maxScore: 2, comment: "c" }];

async function useSheet(path, content) {
  writeFileSync(path, content);
  await readRoster(path).then((roster) => joinRoster(GRADES, roster), rethrowUnlessRefusal);
  await fillGradebook(path, GRADES).catch(rethrowUnlessRefusal);
}

test("typed times", async () => {
  const file = { errorAt: (_, message) => new UsageError(message) };
  const samples = [
    "Monday, April 20th, 2026 at 11:59 p.m. MDT",
    "2026-04-20T23:59:00.0+02:00",
    "4/20/26 noon",
    "1 week and 2.5 days",
  ];
  await fuzz("typed times", samples, (bytes) => {
    const typed = String(bytes);
    for (const terms of [{ due: typed }, { due: "2026-03-07", extensions: { s: typed } }]) {
      allowingRefusal(() => {
        const { due, extensions } = readDeadline({ zone: "America/Denver", ...terms }, file);
        if (![due, ...extensions.values()].every(({ isValid }) => isValid))
          throw new Error("an invalid time was accepted");
      });
    }
  });
});

test("rosters and gradebooks", async () => {
  const path = join(scratch(), "sheet.csv");
  const samples = [
    'Student,ID,Section,Lab (1)\nPoints Possible,,,10.00\n"B, A",12,S,N/A\n',
    "Identifier;Full name;Status;Group;Grade;Maximum grade;Feedback comments\nParticipant 12;A B;Draft;A: 1;;10,00;x\n",
  ];
  await fuzz("rosters and gradebooks", samples, (bytes) => useSheet(path, bytes));
});

test("workbooks", async () => {
  const path = join(scratch(), "sheet.xlsx");
  const parts = workbookParts({
    A: [
      ["Student", "ID", "Section", "Lab (1)"],
      ["B, A", 12, "S", 1.5],
    ],
  });
  const sheet = Object.keys(parts).at(-1);
  await fuzz("workbooks", [parts[sheet]], (bytes) => useSheet(path, zip({ ...parts, [sheet]: bytes })));
});

test("overrides", async () => {
  const path = join(scratch(), "overrides.yaml");
  const sample = "version: 1\noverrides:\n  21E045: &a { score: +5, reason: r }\n  007:\n    <<: *a\n    comment: c\n";
  await fuzz("overrides", [sample], (bytes) => {
    writeFileSync(path, bytes);
    allowingRefusal(() => readOverrides(path, 100));
  });
});
