import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { joinRoster, readRoster } from "./index.ts";

const read = (content) => readRoster(join(scratch({ "roster.csv": content }), "roster.csv"));
const CLEAN = 'id,name,email\n007,"Accentéd, Is",a@example.edu\n8,Plain Name,b@example.edu\n';

test.each([
  ["clean", CLEAN],
  ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
  ["Windows-1252 with CR", Buffer.from(CLEAN.replaceAll("\n", "\r"), "latin1")],
  ["a title and empty rows", `\uFEFFStudent\n,,\n${CLEAN},,\n\n`],
  ["a total", `${CLEAN}Total,,\n`],
  ["a repeated row", `${CLEAN}8,Plain Name,b@example.edu\n`],
  ["padding", 'ID , Name , E-mail\n="007", "Accentéd, Is" , a@example.edu\u00A0\n8,Plain\u00A0Name,b@example.edu,,'],
  ["semicolons", "sep=;\nStudent ID;Name;Email\n007;Accentéd, Is;a@example.edu\n8;Plain Name;b@example.edu"],
  [
    "Brightspace's export",
    'OrgDefinedId,Name,Email,End-of-Line Indicator\n#007,"Accentéd, Is",a@example.edu,#\n#8,Plain Name,b@example.edu,#',
  ],
  ...["Student #", "ID #", "Matric No.", "Roll Number"].map((heading) => [heading, CLEAN.replace("id", heading)]),
  ["tabs", "x\tid\tname\temail\n\t007\tAccentéd, Is\ta@example.edu\n\t8\tPlain Name\tb@example.edu"],
])("a roster saved as %s reads the same", async (_, content) => {
  expect((await read(content)).students).toMatchObject([
    { name: "Accentéd, Is", identity: { studentId: "007", email: "a@example.edu" } },
    { name: "Plain Name", identity: { studentId: "8", email: "b@example.edu" } },
  ]);
});

test("a guess at the encoding is reported", async () => {
  const { notices } = joinRoster([], await read(Buffer.from(CLEAN, "latin1")));
  expect(notices).toEqual([expect.stringContaining("was read as Windows-1252")]);
});

test("a name may be in two columns", async () => {
  expect((await read("Last Name,First Name\nFamily,Given\n")).students).toMatchObject([{ name: "Given Family" }]);
});

test.each([
  ["s1,a@example.edu\n", "roster.csv:1: no header row"],
  ["id,name\n", "roster.csv:1: no students"],
  ["id,name\r\n1,a\r\n2,Family, Given\r\n", "roster.csv:3: this row has 3 cells"],
  ['id,name\n1,"a\n2,b\n', "roster.csv:2: a quote opens here"],
  ['id,name\n1,"a\n2,b"\n', /roster.csv:2: .* stray quote/s],
  ["id,name\n1.23457E+11,a\n", "roster.csv:2: `1.23457E+11` is a number that a spreadsheet has rounded"],
  ["PK\x03\x04", "Save it as CSV"],
])("the roster %j is refused", async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

describe("joining", () => {
  const ROSTER = `id,login,email,name
0071,same1,s1@example.edu,Same Name
72,same2,s2@example.edu,Same Name
73,accented,mailbox@example.edu,Is Accentéd
`;
  const joined = async (...submissions) => joinRoster(submissions, await read(ROSTER));

  test.each([
    [{ id: "73" }],
    [{ id: "ACCENTED" }],
    [{ id: "mailbox" }],
    [{ id: "accented_is" }],
    [{ id: "x", name: "accentédis", identity: { platformId: "72" } }],
    [{ id: "x", identity: { email: "Mailbox@example.edu" } }],
  ])("%j finds its student, and the others are absent", async (submission) => {
    const { submissions, absent, notices } = await joined(submission);
    expect(submissions.find(({ id }) => id === submission.id)).toMatchObject({ identity: { login: "accented" } });
    expect([absent, notices]).toEqual([["same1", "same2"], []]);
    expect(await submissions.find(({ id }) => id === "same1").open()).toEqual({ files: [], refused: [] });
  });

  test("tells two of one name apart by number, without its leading zeros", async () => {
    const { absent } = await joined({ id: "x", name: "namesame", identity: { platformId: "71" } });
    expect(absent).toEqual(["same2", "accented"]);
  });

  test("does not choose between two students, or call either absent", async () => {
    const { absent, notices } = await joined({ id: "Same Name" });
    expect(absent).toEqual(["accented"]);
    expect(notices).toEqual([expect.stringContaining("same1 (line 2) or same2 (line 3)")]);
  });

  test("does not choose between two submissions", async () => {
    const { submissions, notices } = await joined({ id: "73" }, { id: "accented" });
    expect(submissions.filter(({ name }) => name === "Is Accentéd")).toEqual([]);
    expect(notices).toHaveLength(2);
  });

  test("does not trust a name against a different email", async () => {
    const { notices } = await joined({ id: "x", name: "Is Accentéd", identity: { email: "other@example.edu" } });
    expect(notices).toContainEqual(expect.stringContaining("matches nobody"));
  });

  test("counts every member of a group as present", async () => {
    const members = [{ identity: { studentId: "72" } }, { identity: { studentId: "73" } }];
    expect((await joined({ id: "pair", members })).absent).toEqual(["same1"]);
  });
});

describe("a roster's columns", () => {
  const join = async (text, ...submissions) => joinRoster(submissions, await read(text));

  test.each(['"1,001"', "1.001E+03", "1001.0"])("may write a number as %s", async (number) => {
    expect((await join(`id,name\n${number},A\n`, { id: "1001" })).unjoined).toEqual([]);
  });

  test("tell numbers apart that differ only in their zeros", async () => {
    const { submissions } = await join("id,name\n007,A\n7,B\n", { id: "007" }, { id: "7" });
    expect(submissions.map(({ name }) => name)).toEqual(["A", "B"]);
  });

  test("may hold a second kind of login", async () => {
    expect((await join("login,GitHub username\na,hub-a\nb,hub-b\n", { id: "hub-b" })).absent).toEqual(["a"]);
  });

  test("are listed when nobody matches, with the one that would", async () => {
    const { notices } = await join("Name,StudentRow,Code\nA,1,x1\nB,2,x2\n", { id: "x1" }, { id: "x2" });
    expect(notices[0]).toMatch(
      /read from `Name`, and not from `StudentRow` and `Code`. The submissions' ids appear under `Code`/,
    );
  });

  test("give Canvas's number only in Canvas's own export", async () => {
    const folder = { id: "Other Name_12", name: "Other Name", identity: { platformId: "12" } };
    for (const header of ["Student,ID,Section", "Last Name,ID,Section,First Name"]) {
      expect((await join(`${header}\nA,12,S\n`, folder)).unjoined).toEqual([folder.id]);
    }
    const split = "LastName,FirstName,ID,Section,Lab (1)\n    Points Possible,,,,10\nFamily,Given,12,S,\n";
    expect((await read(split)).students).toMatchObject([{ name: "Given Family", identity: { platformId: "12" } }]);
  });

  const WORKSHEET = `Identifier,Full name,Group,Grade
Participant 11,First One,A: 1,
Participant 13,Second One,A: 1,
Participant 12,Third One,B,`;

  test("of a Moodle worksheet give each group its members", async () => {
    const { submissions, absent } = await join(WORKSHEET, {
      id: "A 1_12",
      name: "A 1",
      identity: { platformId: "12" },
    });
    expect(submissions[0].members.map(({ name }) => name)).toEqual(["First One", "Second One"]);
    expect(absent).toEqual(["Third One"]);
  });

  test("of another assignment's worksheet are matched by name", async () => {
    const folder = { id: "First One_91", name: "First One", identity: { platformId: "91" } };
    expect(await join(WORKSHEET, folder)).toMatchObject({ unjoined: [], absent: ["Second One", "Third One"] });
  });
});
