import { join } from "node:path";
import { readDeadline, readOverrides, rulingsFor } from "@asmgrade/course/policy";
import { YamlFile } from "@asmgrade/course/yaml";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { applyRuling } from "./apply-ruling.ts";

function applyPolicy(results, policy) {
  const { rulings, notices } = rulingsFor(results, policy);
  const marks = results.map((result) => {
    const { id, score, adjustments = [], notices } = applyRuling({ ...result, notices: [] }, rulings.get(result.id));
    return [id, { score, adjustments, review: notices.find(({ needsReview }) => needsReview)?.message }];
  });
  return { marks: new Map(marks), notices };
}

// In Denver, clocks go forward at 02:00 on 8 March 2026, and back at 02:00 on 1 November.
function deadlineOf(more = {}) {
  const deadline = {
    due: "2026-03-07 23:59",
    zone: "America/Denver",
    latePenalty: { percent: 10, per: "day" },
    ...more,
  };
  const path = join(scratch({ "a.yaml": `deadline:\n  ${JSON.stringify(deadline)}` }), "a.yaml");
  return readDeadline(deadline, new YamlFile(path));
}
const markOf = (more = {}) => ({ id: "s1", identity: { login: "one" }, score: 80, maxScore: 100, ...more });
const judged = (submittedAt, more = {}) =>
  applyPolicy([markOf({ submittedAt })], { deadline: deadlineOf(more) }).marks.get("s1");

describe("a deadline", () => {
  test.each([
    ["2026-03-07T23:59:59-07:00", {}, 80],
    ["2026-03-08T07:00:00Z", {}, 72],
    ["2026-03-08T23:59:59-06:00", {}, 72],
    ["2026-03-09T00:00:00-06:00", {}, 64],
    ["2026-11-01T23:59:00-07:00", { due: "2026-10-31" }, 72],
    ["2026-11-01T01:10:00-07:00", { due: "2026-11-01 01:30 -06:00" }, 72],
    ["2026-06-01T00:00:00Z", {}, 0],
    ["2026-03-08T00:14:59-07:00", { graceMinutes: 15 }, 80],
    ["2026-03-08T00:15:00-07:00", { graceMinutes: 15 }, 72],
    ["2026-03-08T03:30:00-06:00", { latePenalty: { percent: 1, per: "hour", of: "maximum" } }, 77],
    ["2026-06-01T00:00:00Z", { latePenalty: { percent: 25 } }, 60],
    ["2026-06-01T00:00:00Z", { latePenalty: { percent: 10, per: "day", maxPercent: 50 } }, 40],
    ["2026-06-01T00:00:00Z", { latePenalty: undefined }, 80],
    ["2026-03-09T23:59:00-06:00", { extensions: { one: { days: 2 } } }, 80],
    ["2026-03-10T00:00:00-06:00", { extensions: { one: { days: 2 } } }, 72],
    ["2026-03-10T08:00:00-06:00", { extensions: { s1: "2026-03-10 9:00" } }, 80],
    ["2026-03-08T01:00:00", { downloadZone: "America/New_York" }, 80],
    ["2026-03-01T12:00:00", {}, 80],
    ["2026-06-01T12:00:00", {}, 0],
  ])("at %s with %j leaves %d of 80", (time, more, score) => {
    expect(judged(time, more)).toMatchObject({ score });
    expect(judged(time, more).review).toBeUndefined();
  });

  test.each([
    [10.05, 50, 5.03],
    [100, 0.001, 99.99],
    [53.25, 10, 47.93],
  ])("takes from %d exactly %d per cent, and never rounds up to full marks", (score, percent, left) => {
    const deadline = deadlineOf({ latePenalty: { percent } });
    const late = markOf({ score, submittedAt: "2026-06-01T00:00:00Z" });
    expect(applyPolicy([late], { deadline }).marks.get("s1").score).toBe(left);
  });

  test("tells the student both times in the course's zone", () => {
    expect(judged("2026-03-08T18:00:00Z").adjustments[0].comment).toBe(
      "Handed in 2026-03-08 12:00 MDT, after the deadline of 2026-03-07 23:59 MST. The penalty is 10% of the score.",
    );
  });

  test.each([
    ["2026-03-08T01:00:00", {}, "has no zone"],
    ["2026-03-08T02:30:00", { downloadZone: "America/Denver" }, "never happened"],
    ["2026-11-01T01:10:00", { downloadZone: "America/Denver", due: "2026-11-01 01:30-06:00" }, "happened twice"],
  ])("does not guess at %s", (time, more, why) => {
    expect(judged(time, more)).toEqual({ score: 80, adjustments: [], review: expect.stringContaining(why) });
  });

  test("gives the longer of two extensions, and says so", () => {
    const deadline = deadlineOf({ extensions: { s1: "3 days", one: "1 day" } });
    const { marks, notices } = applyPolicy([markOf({ submittedAt: "2026-03-10T12:00:00Z" })], { deadline });
    expect([marks.get("s1").score, notices]).toEqual([80, ["`s1` has 2 extensions, and the longest applies."]]);
  });

  test("says so when the download has no times, or an extension fits nobody", () => {
    const deadline = deadlineOf({ extensions: { s11: { days: 1 } } });
    const { marks, notices } = applyPolicy([markOf({ markedLate: true })], { deadline });
    expect(marks.get("s1")).toMatchObject({ score: 80, review: expect.stringContaining("marked it late") });
    expect(notices).toEqual([
      expect.stringContaining("not applied to 1 submission"),
      expect.stringContaining("Did you mean `s1`?"),
    ]);
  });

  test.each([
    [{ due: "2026-03-08 02:30" }, "a.yaml:2: `deadline.due` is `2026-03-08 02:30`, which never happens"],
    [{ due: "2026-11-01 01:30" }, "add -06:00 or -07:00"],
    [{ due: "2026-02-30" }, "not a date and time on the calendar"],
    [{ due: "03/04/2026" }, "either way round"],
    [{ zone: "EST" }, "`EST`, which is not a time zone"],
    [{ zone: "America/Denvr" }, "did you mean `America/Denver`?"],
    [{ extensions: { s1: "2025-03-09" } }, "is before the deadline"],
    [{ due: "2026-03-07 02:30", extensions: { s1: { days: 1 } } }, "deadline.extensions.s1"],
  ])("refuses %j", (more, message) => {
    expect(() => deadlineOf(more)).toThrow(message);
  });
});

describe("overrides", () => {
  const read = (text) => readOverrides(join(scratch({ "o.yaml": text }), "o.yaml"), 100);
  const file = (entries) => `version: 1\noverrides:\n  ${entries}\n`;

  test("set the final score, after any penalty", () => {
    const overrides = read(file("one: { score: 90, comment: Regraded., reason: appeal }"));
    const late = markOf({ submittedAt: "2026-03-08T18:00:00Z" });
    expect(applyPolicy([late], { overrides, deadline: deadlineOf() }).marks.get("s1")).toMatchObject({
      score: 90,
      adjustments: [{ kind: "late" }, { kind: "override", from: 72, to: 90, comment: "Regraded.", reason: "appeal" }],
    });
  });

  test("give a failed grading a score only when they state one", () => {
    const overrides = read(file("s1: { comment: a, reason: b }\n  s2: { score: 0, reason: b }"));
    const { marks } = applyPolicy([markOf({ score: null }), markOf({ id: "s2", score: null })], { overrides });
    expect([...marks.values()].map(({ score }) => score)).toEqual([null, 0]);
  });

  test("are not applied to either of two students of one name", () => {
    const overrides = read(file("Same Name: { score: 1, reason: b }"));
    const marks = ["s1", "s2"].map((id) => markOf({ id, name: "Same Name" }));
    const result = applyPolicy(marks, { overrides });
    expect([...result.marks.values()].map(({ score }) => score)).toEqual([80, 80]);
    expect(result.notices).toEqual([expect.stringContaining("could mean `s1` or `s2`")]);
  });

  test("find an id that YAML reads as a number", () => {
    const overrides = read(file("007: { score: 1, reason: b }"));
    expect(applyPolicy([markOf({ id: "007" })], { overrides }).marks.get("007").score).toBe(1);
  });

  test.each([
    [file("s1: { score: 850, reason: b }"), "o.yaml:3: `overrides.s1.score` is above the maximum of 100"],
    [file("s1: { score: 85 }"), "reason"],
    [file("s1: { reason: b }"), "needs a score or a comment"],
    ["version: 2\noverrides: {}\n", "version"],
  ])("refuse %j", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});
