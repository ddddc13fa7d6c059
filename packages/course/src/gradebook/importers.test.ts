// Small models of what each platform exports and of what its importer does with our file, days later.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { findSubmissions } from "../submissions/index.ts";
import { zip } from "../submissions/testing/archives.ts";
import { fillGradebook } from "./index.ts";

const NAMES = ["Same Name", "Same Name", "O'Apostrophe Ré", 'Has "Quotes"', "学 生", "Under_score 2", "Semi; Colon"];
const score = fc.integer({ min: 0, max: 110 });
const outcome = fc.record({ score, withheld: fc.constantFrom(undefined, undefined, undefined, "it is held") });
const delimiter = fc.constantFrom(",", ";", "\t");
const titleRows = fc.constantFrom([], [["Exported grades"], []]);

function saved(folder, rows, separator) {
  const path = join(folder, "export.csv");
  const line = (cells) => cells.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join(separator);
  writeFileSync(path, rows.map(line).join("\r\n"));
  return path;
}

/** What Canvas would offer to change, as `user/assignment` to the new cell. */
function canvasImport(text, now) {
  const [header, ...rows] = parse(text, { delimiter: /^\w+;/.test(text) ? ";" : "," });
  const start = /^(Student|LastName,FirstName),ID,((SIS User ID,)?SIS Login ID,)?Section,/;
  expect(header.join()).toMatch(start);
  const changes = {};
  for (const row of rows) {
    const user = row[0].includes("Points Possible") ? "maximum" : row[header.indexOf("ID")];
    for (const [column, heading] of header.entries()) {
      if (column <= header.indexOf("Section") || /(Current|Final) (Score|Points|Grade)/.test(heading)) continue;
      const key = `${user}/${/\((\d+)\)$/.exec(heading)?.[1] ?? heading}`;
      if (now(key) !== "N/A" && row[column] !== now(key)) changes[key] = row[column];
    }
  }
  return changes;
}

test("in Canvas each mark reaches its own student or is listed, and nothing else changes", async () => {
  const folder = scratch();
  const student = fc.record({
    id: fc.integer({ min: 1, max: 30 }).map(String),
    name: fc.constantFrom(...NAMES),
    sis: fc.constantFrom("007", "7", "21E045", "12", "1.23E+11", ""),
    cell: fc.constantFrom("", "", "55.00", "EX", "N/A"),
    work: fc.option(outcome, { nil: undefined }),
  });
  const course = fc.record({
    students: fc.uniqueArray(student, { selector: ({ id }) => id, maxLength: 8 }),
    names: fc.constantFrom(["Student"], ["LastName", "FirstName"]),
    logins: fc.constantFrom([], ["SIS Login ID"], ["SIS User ID"], ["SIS User ID", "SIS Login ID"]),
    title: fc.constantFrom("Lab 3", 'Lab, "3"; b', "Final Grade lab"),
    delimiter,
    titleRows,
  });
  await fc.assert(
    fc.asyncProperty(course, async ({ students, names, logins, title, delimiter, titleRows }) => {
      const who = [...names, "ID", ...logins, "Section"];
      const rowOf = ({ id, name, sis, cell }) => [
        ...names.map(() => name),
        id,
        ...logins.map(() => sis),
        "S",
        "note",
        "",
        cell,
        "1",
      ];
      const rows = [
        ...titleRows,
        [...who, "Notes", "Other (70)", `${title} (71)`, "Final Score (2026)"],
        [...who.map(() => ""), "", "", "Manual Posting", ""],
        ["    Points Possible", ...who.slice(1).map(() => ""), "", "10.00", "100.00", "(read only)"],
        ...students.map(rowOf),
      ];
      const handedIn = students.filter(({ work }) => work);
      const grades = handedIn.map(({ id, name, work }) => ({
        id,
        name,
        identity: { platformId: id },
        maxScore: 100,
        ...work,
      }));
      const book = await fillGradebook(saved(folder, rows, delimiter), grades, { assignment: "71" });

      const isWritten = ({ work, cell }) => !work.withheld && !["EX", "N/A"].includes(cell);
      const unassigned = students.filter(({ cell }) => cell === "N/A").map(({ id }) => `${id}/71`);
      const now = (key) => (unassigned.includes(key) ? "N/A" : "changed since the export");
      const marks = handedIn.filter(isWritten).map(({ id, work }) => [`${id}/71`, String(work.score)]);
      expect(canvasImport(book.text, now)).toEqual(Object.fromEntries(marks));
      expect(book.notWritten.map(({ id }) => id)).toEqual(
        handedIn.filter((each) => !isWritten(each)).map(({ id }) => id),
      );
    }),
  );
});

/** What Moodle would change, even when told to update records that were modified more recently. */
function moodleImport(text, locked) {
  const changes = {};
  for (const row of parse(text, { columns: true })) {
    expect(row).toHaveProperty(["Last modified (grade)"]);
    const id = row.Identifier.slice("Participant ".length);
    if (row.Grade !== "" && Number(row.Grade) <= 100 && !locked.includes(id)) changes[id] = Number(row.Grade);
    if ("Feedback comments" in row) changes[`comment ${id}`] = row["Feedback comments"];
  }
  return changes;
}

const cleaned = (name) => name.replaceAll("_", " ").replace(/[&<>"`|':\\/]/g, "");
const groupFolder = (name) => cleaned(name.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;"));
const GROUPS = [
  "Tue 10:00 pair 1",
  "Tue 10:00 pair 2",
  "Bits & Bytes",
  "Bits Bytes",
  "Team_1",
  "Team 1",
  "12",
  "A/B's <3",
  "Same Name",
  "Tue",
  "Tue-1",
];

/** The folder that holds a participant's work. */
const FOLDERS = {
  alone: ({ id, name }, isBlind) => `${isBlind ? "Participant" : cleaned(name)}_${id}`,
  groups: ({ group }) => (group ? `${groupFolder(group)}_${GROUPS.indexOf(group) + 8}` : "Default group"),
  "groups, in older Moodle": (each, isBlind) =>
    `${cleaned(each.group ?? "Default group")}-${FOLDERS.alone(each, isBlind)}`,
};

test.each(Object.keys(FOLDERS))(
  "in Moodle (%s) each mark reaches its own student or is listed, and nothing else changes",
  async (kind) => {
    const folder = scratch();
    const participant = fc.record({
      id: fc.integer({ min: 8, max: 20 }).map(String),
      name: fc.constantFrom(...NAMES),
      group: fc.option(fc.constantFrom(...GROUPS), { nil: undefined }),
      cell: fc.constantFrom("", "55.00"),
      changeable: fc.constantFrom("Yes", "Yes", "Yes", "No"),
      work: fc.option(outcome, { nil: undefined }),
    });
    const people = fc.uniqueArray(participant, { selector: ({ id }) => id, minLength: 1, maxLength: 8 });
    await fc.assert(
      fc.asyncProperty(people, fc.boolean(), delimiter, titleRows, async (all, isBlind, delimiter, titleRows) => {
        const folderOf = (each) => FOLDERS[kind](each, isBlind);
        const works = new Map(all.filter(({ work }) => work).map((each) => [folderOf(each), each.work]));
        fc.pre(works.size > 0);
        const download = join(folder, "download.zip");
        writeFileSync(
          download,
          zip(Object.fromEntries([...works.keys()].map((name) => [`${name}_assignsubmission_file/a.asm`, "x"]))),
        );
        const { submissions, close } = await findSubmissions(download, { layout: "moodle" });
        await close();
        expect(submissions.map(({ id }) => id).sort()).toEqual([...works.keys()].sort());

        const cells = (id, name, group, ...rest) => [
          id,
          ...(isBlind ? [] : [name]),
          ...(kind === "alone" ? [] : [group]),
          ...rest,
        ];
        const rows = [
          ...titleRows,
          cells(
            "Identifier",
            "Full name",
            "Group",
            "Grade",
            "Maximum grade",
            "Grade can be changed",
            "Last modified (grade)",
            "Feedback comments",
          ),
          ...all.map(({ id, name, group = "Default group", cell, changeable }) =>
            cells(`Participant ${id}`, name, group, cell, "100.00", changeable, "-", ""),
          ),
        ];
        const grades = submissions.map((submission) => ({ ...submission, maxScore: 100, ...works.get(submission.id) }));
        const book = await fillGradebook(saved(folder, rows, delimiter), grades);

        const hasTwin = ({ group }) =>
          kind === "groups" &&
          group &&
          all.some((other) => other.group && other.group !== group && groupFolder(other.group) === groupFolder(group));
        const isWritten = (each) => {
          const { score, withheld } = works.get(folderOf(each));
          return !withheld && score <= 100 && each.changeable === "Yes" && !hasTwin(each);
        };
        const marked = all.filter((each) => works.has(folderOf(each)));
        const locked = all.filter(({ changeable }) => changeable === "No").map(({ id }) => id);
        const marks = marked.filter(isWritten).map((each) => [each.id, works.get(folderOf(each)).score]);
        expect(moodleImport(book.text, locked)).toEqual(Object.fromEntries(marks));
        expect(book.filled).toHaveLength(marks.length);
        expect(new Set(book.notWritten.map(({ id }) => id))).toEqual(
          new Set(marked.filter((each) => !isWritten(each)).map(folderOf)),
        );
      }),
    );
  },
);
