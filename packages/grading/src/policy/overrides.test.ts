import { join } from "node:path";
import { loadAssignment } from "@asmgrade/course/assignment";
import { readOverrides, rulingsFor } from "@asmgrade/course/policy";
import { isHeldBack, needsReview } from "@asmgrade/harness/result";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { applyRuling } from "./apply-ruling.ts";

/** Everyone earns 80. Each file is a list of entries. */
function overridden(people, ...files) {
  const texts = files.map((entries, at) => [`${at}.yaml`, `version: 1\noverrides:\n  ${entries.join("\n  ")}\n`]);
  const folder = scratch(Object.fromEntries(texts));
  const overrides = texts.flatMap(([name]) => readOverrides(join(folder, name), 100));
  const { rulings, notices } = rulingsFor(people, { overrides });
  const marks = people.map((who) =>
    applyRuling({ ...who, score: 80, maxScore: 100, notices: [] }, rulings.get(who.id)),
  );
  return { marks, scores: marks.map(({ score }) => score), notices };
}

const scoreFor = (key, score) => `${key}: { score: ${score}, reason: r }`;
const PEOPLE = [{ id: "s1", name: "First One", identity: { login: "one", studentId: "0071" } }, { id: "s2" }];

describe("a key that YAML would read as something else", () => {
  const LOOKALIKES = /^(0{0,2}[17]|2?1[eE]0?4?5|0x1[0F]|0o17|1\.[15]0?|1234567890123456789[0-2]|true|True|null|\.inf)$/;
  const ids = fc.uniqueArray(fc.stringMatching(LOOKALIKES), { minLength: 1, maxLength: 8 });

  test("gives its override to that student alone", () => {
    fc.assert(
      fc.property(ids, fc.boolean(), (keys, isId) => {
        const people = keys.map((key, at) => (isId ? { id: key } : { id: `s${at}`, identity: { studentId: key } }));
        const { scores, notices } = overridden(people, keys.map(scoreFor));
        expect([scores, notices]).toEqual([[...keys.keys()], []]);
      }),
    );
  });

  test("stays as typed in an extension, but not in a test's memory", () => {
    const text = `version: 1\ntitle: T\ngrader: program\nmachine: sic
deadline: { due: 2026-04-20, zone: UTC, extensions: { 21E045: { days: 1 }, 007: { days: 1 }, 7: { days: 2 } } }
groups: [{ name: G, points: 1, tests: [{ name: A, expect: { memory: { 0x10: 1 } } }] }]`;
    const { deadline, groups } = loadAssignment(scratch({ "assignment.yaml": text })).definition;
    expect(Object.keys(deadline.extensions).sort()).toEqual(["007", "21E045", "7"]);
    expect(groups[0].tests[0].expect.memory).toEqual({ 16: 1 });
  });

  test("is named as typed, with its line, in an error", () => {
    expect(() => overridden([], [scoreFor("s1", 1), scoreFor("21E045", 850)])).toThrow(":4: `overrides.21E045.score`");
    expect(() => overridden([], [scoreFor("007", 1), scoreFor("'007'", 2)])).toThrow(
      ":4: not valid YAML: the key `007` is on line 3 too",
    );
  });
});

test.each(["one", "ONE", "71", "first one", "One, First"])("the key %s finds its student", (key) => {
  expect(overridden(PEOPLE, [scoreFor(key, 5)]).scores).toEqual([5, 80]);
});

test("an override for one member says that it reaches the group", () => {
  const { notices } = overridden([{ id: "pair", members: PEOPLE }], [scoreFor("one", 5)]);
  expect(notices).toEqual(["The override for `one` applies to everyone in the group `pair`."]);
});

describe("a score with a plus sign", () => {
  test("is final, and flagged", () => {
    const { marks, scores } = overridden(PEOPLE, [scoreFor("s1", "+5"), scoreFor("s2", 5)]);
    expect([scores, marks.map(needsReview), marks.map(isHeldBack)]).toEqual([
      [5, 5],
      [true, false],
      [false, false],
    ]);
    expect(marks[0].notices[0].message).toMatch(/0\.yaml:3 says `score: \+5`.* replaces the mark .* final mark is 5/);
  });

  test.each(["s2: *bonus", "s2: { <<: *bonus, comment: c }"])("is flagged by way of %s", (entry) => {
    const { marks } = overridden(PEOPLE, ["s1: &bonus { score: +5, reason: r }", entry]);
    expect(marks.map(needsReview)).toEqual([true, true]);
  });
});

test.each([150, 20_000])("a file nested %d deep is refused", (depth) => {
  expect(() => overridden([], [`s1: ${"[".repeat(2 * depth)}${"]".repeat(2 * depth)}`])).toThrow("limit of 100 levels");
});

describe("several files", () => {
  test("may include one with no entries yet", () => {
    expect(overridden(PEOPLE, [], [scoreFor("s2", 5)]).scores).toEqual([80, 5]);
  });

  test("join one's score to another's comment, and say so", () => {
    const { marks, notices } = overridden(PEOPLE, [scoreFor("s1", 5)], ["one: { comment: Tidy., reason: style }"]);
    expect(marks[0].adjustments).toEqual([{ kind: "override", from: 80, to: 5, comment: "Tidy.", reason: "r\nstyle" }]);
    expect(notices).toEqual([expect.stringMatching(/`s1` at .*0\.yaml:3 \(score 5\) and `one` at .*1\.yaml:3/)]);
  });

  test("all apply, and two scores for one student hold back that mark alone", () => {
    const entry = fc.tuple(fc.constantFrom("s1", "one", "0071", "First One", "s2"), fc.integer({ min: 1, max: 2 }));
    const file = fc.uniqueArray(entry, { minLength: 1, maxLength: 2, selector: ([key]) => key });
    fc.assert(
      fc.property(fc.array(file, { minLength: 1, maxLength: 3 }), (files) => {
        const texts = files.map((entries) => entries.map(([key, score]) => scoreFor(key, score)));
        const { marks, notices } = overridden(PEOPLE, ...texts);
        for (const mark of marks) {
          const given = files.flat().flatMap(([key, score]) => ((key === "s2") === (mark.id === "s2") ? score : []));
          const differ = new Set(given).size > 1;
          expect([mark.score, isHeldBack(mark)]).toEqual([differ ? 80 : (given[0] ?? 80), differ]);
          expect(notices.some((notice) => notice.startsWith(`\`${mark.id}\` has`))).toBe(given.length > 1);
        }
      }),
    );
  });
});
