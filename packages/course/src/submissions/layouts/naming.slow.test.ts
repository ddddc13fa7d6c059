import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readClass, tarball, zip, zipOnDisk } from "../testing/archives.ts";
import * as platforms from "../testing/platforms.ts";

const download = (files, hints) => readClass(zipOnDisk(files), { hints });
const saying = (words) => expect.stringContaining(words);
const users = (...ids) => ({ people: ids.map((id) => ({ name: "Test, Someone", identity: { platformId: `${id}` } })) });
const named = (...names) => Object.fromEntries(names.map((name) => [name, ""]));

const WORDS =
  "Test team Group_ _ _LATE _late anon text Søren ÉÇ 測試 O'Test .NET & 10:00 - , (B) 🙂 1 7 101 4101 2026".split(" ");
const NAMES = fc
  .array(fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(" ", "_", "")), { minLength: 1, maxLength: 3 })
  .map((words) => words.flat().join("").trim());
const FILES = [
  ...["main.c", "sic.h", "Makefile", "main.cpp", "util.c++", "Main.java", "__init__.py", "main.mjs", "largest.asm"],
  ...["my lab.s", "2_pass.c", "101_notes.txt", "20261234_lab.asm", "20261234_7_x.asm", "text.html", "løsning.asm"],
  ...["v1.2.c", "a - b.asm", "test_4101_7700001_old.c", "lab-2026.asm", "program.mcs", "lab.zip", "src.tar.gz"],
];
const CLASSES = fc
  .array(
    fc.record({
      name: NAMES,
      late: fc.boolean(),
      files: fc.uniqueArray(fc.record({ name: fc.constantFrom(...FILES), uploads: fc.nat(9) }), {
        selector: ({ name }) => name,
        minLength: 1,
        maxLength: 3,
      }),
    }),
    { minLength: 1, maxLength: 5 },
  )
  .map((students) => students.map((student, at) => ({ ...student, id: 4101 + 7 * at, login: `s_${at}.x` })));

/** Gives each file a text of its own, and says what each student's submission should hold. */
async function filled(students) {
  const expected = [];
  for (const { id, files } of students) {
    const texts = {};
    for (const file of files) {
      const text = `${id} ${FILES.indexOf(file.name)}`;
      const [, stem, kind] = /^(.*)\.(zip|tar\.gz)$/.exec(file.name) ?? [];
      const inside = { [`${stem}.inside`]: text };
      Object.assign(texts, kind ? inside : { [file.name]: text });
      file.content = kind === "zip" ? zip(inside) : kind ? await tarball(inside) : text;
    }
    expected.push(texts);
  }
  return expected;
}

/** `keyOf` and `key` say whom a submission and a student stand for. */
async function expectOwnFiles(students, name, { hints, keyOf, key }) {
  const expected = await filled(students);
  const found = await download(name(students), hints);
  expect(found.refused).toEqual({});
  expect(found.submissions).toHaveLength(students.length);
  expect(Object.fromEntries(found.submissions.map((each) => [keyOf(each), found.files[each.id]]))).toEqual(
    Object.fromEntries(students.map((student, at) => [key(student), expected[at]])),
  );
  return found;
}

const BY_PLATFORM_ID = { keyOf: ({ identity }) => identity?.platformId, key: ({ id }) => id };

describe("each person gets exactly their own files", () => {
  const lateIds = ({ submissions }) =>
    submissions.flatMap((each) => (each.markedLate ? +each.identity.platformId : []));

  test("from Canvas, given the gradebook", () =>
    fc.assert(
      fc.asyncProperty(CLASSES, async (students) => {
        const hints = users(101, 2026, ...students.map(({ id }) => id));
        const found = await expectOwnFiles(students, platforms.canvasDownload, { ...BY_PLATFORM_ID, hints });
        expect(lateIds(found).sort()).toEqual(students.flatMap(({ id, late }) => (late ? id : [])));
      }),
    ));

  test("from Canvas, given one name that is clear", () =>
    fc.assert(
      fc.asyncProperty(CLASSES, async (students) => {
        const clear = { name: "Test, Clear", id: 4500, files: [{ name: "main.c" }] };
        await expectOwnFiles([...students, clear], platforms.canvasDownload, BY_PLATFORM_ID);
      }),
    ));

  test("from Canvas with anonymous marking", () =>
    fc.assert(
      fc.asyncProperty(CLASSES, async (students) => {
        const name = (all) => platforms.canvasDownload(all, { anonymous: true });
        await expectOwnFiles(students, name, { keyOf: ({ id }) => id, key: ({ id }) => `anon_a${id.toString(36)}` });
      }),
    ));

  test("from Moodle, with or without the default group", () =>
    fc.assert(
      fc.asyncProperty(CLASSES, fc.constantFrom("/", "_/", "_"), fc.boolean(), async (students, form, hasDefault) => {
        const others = hasDefault ? [{ name: "Default group", files: [{ name: "2_pass.c" }] }] : [];
        await expectOwnFiles(
          [...students, ...others],
          (all) => platforms.moodleDownload(all, { form }),
          BY_PLATFORM_ID,
        );
      }),
    ));

  test("from Blackboard", () =>
    fc.assert(
      fc.asyncProperty(CLASSES, NAMES, async (students, title) => {
        const byLogin = { keyOf: ({ id }) => id, key: ({ login }) => login };
        await expectOwnFiles(students, (all) => platforms.blackboardDownload(all, { title }), byLogin);
      }),
    ));

  test("from Brightspace", () =>
    fc.assert(
      fc.asyncProperty(CLASSES, fc.constantFrom("/", " - "), async (students, form) => {
        const byNumber = { keyOf: ({ id }) => id.split("_").at(-1), key: ({ id }) => id };
        await expectOwnFiles(students, (all) => platforms.brightspaceDownload(all, { form }), byNumber);
      }),
    ));

  test("from Gradescope", () =>
    fc.assert(
      fc.asyncProperty(CLASSES, async (students) => {
        const byNumber = { keyOf: ({ identity }) => identity.studentId, key: ({ id }) => `00${id}` };
        await expectOwnFiles(students, platforms.gradescopeDownload, byNumber);
      }),
    ));
});

describe("a Canvas name that can be read in two ways", () => {
  const TEAM = "team_101_4101_77001_largest.asm";

  test.each([
    ["the gradebook", [TEAM], users(4101), ["team_101_4101"], "ids in the gradebook"],
    ["the gradebook, though it has a user 101", [TEAM], users(101, 4101), ["team_101_4101"], "ids in the gradebook"],
    ["the gradebook, for a group called Team", [TEAM], users(101), ["team_101"], "ids in the gradebook"],
    ["another student's file", [TEAM, "test_4102_77002_a.asm"], {}, ["team_101_4101", "test_4102"], "other files"],
    [
      "the others, though only 101 is a user",
      [TEAM, "a_4102_77002_a"],
      users(101),
      ["a_4102", "team_101_4101"],
      "other files",
    ],
    ["the group's other file", [TEAM, "team_101_4101_77002_a.h"], {}, ["team_101_4101"], "other files"],
    ["the group's name", [TEAM], {}, ["team_101_4101"], "Nothing decided"],
    [
      "the groups' names",
      ["x_101_4101_77001_a", "x_102_4102_77002_a"],
      {},
      ["x_101_4101", "x_102_4102"],
      "Nothing decided",
    ],
    ["a student's name", ["test_4101_77001_20261234_a.asm"], {}, ["test_4101"], "Nothing decided"],
    [
      "typed work beside it",
      ["team_101_4101_text.html", "a_4102_77002_a"],
      {},
      ["a_4102", "team_101_4101"],
      "other files",
    ],
  ])("is settled by %s, with a notice", async (_, names, hints, ids, reason) => {
    const found = await download(named(...names), hints);
    expect(found.ids).toEqual(ids);
    expect(found.notices).toEqual([saying(reason)]);
    expect(found.notices[0]).toContain(names[0]);
  });

  test("is not settled by a roster whose ids are not Canvas's", async () => {
    const people = [{ name: "Test", identity: { studentId: "101" } }];
    expect((await download(named(TEAM, "a_4102_77002_a"), { people })).ids).toEqual(["a_4102", "team_101_4101"]);
  });

  test("may be no Canvas name at all", async () => {
    expect((await download(named("lab_3_2026_1_s1.asm", "lab_3_2026_2_s2.asm"))).layout).toBe("plain");
  });

  test.each([
    [["never_late_101_9001_a"], {}, [["never_late_101", false]]],
    [["test_late_101_9001_a"], { people: [{ name: "Test", identity: { platformId: "101" } }] }, [["test_101", true]]],
    [
      ["a_late_101_9001_a", "b_late_102_9002_a"],
      {},
      [
        ["a_101", true],
        ["b_102", true],
      ],
    ],
  ])("is late in %j only if `_late` is an older Canvas's mark", async (names, hints, expected) => {
    const { submissions, notices } = await download(named(...names), hints);
    expect(submissions.map(({ id, markedLate }) => [id, markedLate])).toEqual(expected);
    expect(notices).toEqual([saying("`_late`")]);
  });
});

test.each([
  [
    [
      ["main.c", 7],
      ["main.c", 8],
      ["main.c", 9],
    ],
    { "main.c": "2" },
  ],
  [
    [
      ["pass-1.c", 9],
      ["pass-2.c", 3],
      ["pass-2.c", 4],
    ],
    { "pass-1.c": "0", "pass-2.c": "2" },
  ],
  [
    [
      ["lab-1.asm", 2],
      ["lab-2.asm", 0],
    ],
    { "lab-1.asm": "0", "lab.asm": "1" },
  ],
])("Canvas's uploads %j are read as %j", async (uploads, expected) => {
  const files = uploads.map(([name, count], at) => ({ name, uploads: count, content: `${at}` }));
  const found = await download(platforms.canvasDownload([{ name: "a", id: 101, files }]), { expected: '"lab-1.asm"' });
  expect(found.files).toEqual({ a_101: expected });
});

test("Moodle's groups keep their names, and blind marking gives none in any language", async () => {
  const people = async (...stems) =>
    (await download(named(...stems.map((stem) => `${stem}_assignsubmission_file/a`)))).submissions;
  expect(await people("Default group", "Bits amp; Bytes_12")).toMatchObject([
    { id: "Bits amp; Bytes_12", name: "Bits amp; Bytes", identity: { platformId: "12" } },
    { id: "Default group", name: "Default group", identity: undefined },
  ]);
  expect(await people("Deelnemer_11", "Deelnemer_12")).toMatchObject([{ name: undefined }, { name: undefined }]);
});

test("Brightspace's username before a name is known by the roster", async () => {
  const people = [{ name: "One, Test", identity: { login: "t1" } }];
  const stems = ["71-500 - t1 Test One", "72-500 - t1 Test Other"];
  const found = await download(named(...stems.map((stem) => `${stem} - Sep 20, 2026 741 PM/a`)), { people });
  expect(found.submissions).toMatchObject([{ name: "Test One", identity: { login: "t1" } }, { name: "t1 Test Other" }]);
});

test("Canvas's longest upload ids are told apart", async () => {
  const found = await download({ "a_101_112340000012345678_a.c": "old", "a_101_112340000012345679_a-1.c": "new" });
  expect(found.files).toEqual({ a_101: { "a.c": "new" } });
});

test("a Blackboard group is not known by the number at the end of its name", async () => {
  const receipts = ["Team_1", "Team_2"].map((name) => [
    `Lab_${name}_attempt_2026-03-02-09-00-05.txt`,
    `Name: ${name}\n`,
  ]);
  expect((await download(Object.fromEntries(receipts))).ids).toEqual(["Team_1", "Team_2"]);
});
