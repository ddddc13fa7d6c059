import fc from "fast-check";
import { DateTime } from "luxon";
import { describe, expect, test } from "vitest";
import { readDeadline } from "./index.ts";

const file = { errorAt: (path, message) => new Error(`${path.join(".")} ${message}`) };
const shown = (time) => time.toFormat("yyyy-MM-dd HH:mm:ss");
const due = (typed, zone = "America/Denver") => shown(readDeadline({ due: typed, zone }, file).due);

describe("a due time", () => {
  test.each([
    "2026-04-20",
    "2026-04-20 11:59 PM",
    "April 20, 2026 11:59 PM",
    "20 April 2026 23:59",
    "2026/04/20 23:59",
    "20260420",
    "4/20/26 11:59pm",
    "20.04.2026 23.59",
    "20-Apr-2026 23h59",
    "20APR2026",
    "Apr 20 '26 — 11:59 pm",
    "20 April 2026, 23:59 hrs local time",
    "Monday, April 20th, 2026 at 11:59\u202Fp.m.",
    "11.59pm on Mon. the 20th of Apr. 2026",
    "23:59 - 20 April 2026",
    "April 20, 2026 - 11:59 PM",
    "Apr 20 2026 @ 11:59 PM (MDT)",
    "Mon Apr 20 23:59:59 MDT 2026",
    "2026-04-20 24:00",
    "end of day, 20 April 2026",
    "2026-04-20 11:59 PM Mountain Time",
    "2026-04-20 11:59 PM MT",
    "2026-04-21 1:59 AM EDT",
    "2026-04-20 10:59 PM Pacific",
    "2026-04-21 06:59 Europe/London",
    "2026-04-21 05:59 GMT",
    "2026-04-21T05:59:59.000Z",
    "2026-04-21 11:29 UTC+5:30",
    "2026-04-20T23:59-0600",
    "23:59 -06:00 2026-04-20",
    "2026-04-20 17:59 AoE",
  ])("is read from %s", (typed) => {
    expect(due(typed)).toBe("2026-04-20 23:59:59");
  });

  test.each([
    ["2026-4-20 9:00", "2026-04-20 09:00:59"],
    ["2026-04-20 5pm", "2026-04-20 17:00:59"],
    ["noon, Sept 1 2026", "2026-09-01 12:00:59"],
    ["April 12 2026 12 noon", "2026-04-12 12:00:59"],
    ["2026-04-12 noon", "2026-04-12 12:00:59"],
    ["2026-04-20 12:30 am", "2026-04-20 00:30:59"],
    ["5/5/2026", "2026-05-05 23:59:59"],
    ["Saturday 3/7/2026", "2026-03-07 23:59:59"],
  ])("%s is %s", (typed, time) => {
    expect(due(typed)).toBe(time);
  });

  test("may say by the zone's name which of a repeated hour it means", () => {
    const offset = (typed) => readDeadline({ due: typed, zone: "America/Denver" }, file).due.offset / 60;
    expect(["2026-11-01 1:30 MDT", "2026-11-01 1:30 MST"].map(offset)).toEqual([-6, -7]);
  });

  test.each([
    ["3/7/2026", "could be 7 March 2026 or 3 July 2026, as day and month could be either way round"],
    ["20/4/26", "could be 20 April 2026 or 26 April 2020, as day and year"],
    ["April 20, 2026 at midnight", "write 2026-04-20 23:59 for its end, or 2026-04-20 00:00 for its start"],
    ["2026-04-12 midnight", "write 2026-04-12 23:59"],
    ["Friday 20 April 2026", "20 April 2026 is a Monday"],
    ["April 20 11:59 PM", "has no year"],
    ["2026-04-20 13:00 am", "not a date and time on the calendar"],
    ["31 April 2026", "not a date and time on the calendar"],
    ["2026-04-20 23:59 MST", "America/Denver is on Mountain Daylight Time then"],
    ["2026-04-20 5pm IST", "has `ist`"],
    ["2026-04-20 evening", "has `evening`"],
    ["2026-04-20 5", "cannot be read"],
    ["next Friday", /write it as YYYY-MM-DD HH:MM$/],
  ])("is refused as %s", (typed, message) => {
    expect(() => due(typed)).toThrow(message);
  });

  test("does not take a zone's short name for another country's", () => {
    expect(() => due("2026-01-20 17:00 CST", "Asia/Shanghai")).toThrow("has `cst`");
    expect(() => due("2026-07-20 17:00 GMT", "Europe/London")).toThrow("British Summer Time");
    expect(due("2026-07-20 17:00 BST", "Europe/London")).toBe("2026-07-20 17:00:59");
  });

  const minutes = fc
    .integer({ min: 0, max: 20 * 365 * 1440 })
    .map((count) => DateTime.utc(2020, { locale: "en-US" }).plus({ minutes: count, seconds: 59 }));
  const clocks = fc.constantFrom("H:mm", "HH:mm:ss", "h:mm a", "hh:mma", "h.mm a", "H.mm", "HH'h'mm");
  const spelled = (dates) =>
    fc
      .tuple(minutes, fc.constantFrom(...dates), clocks, fc.constantFrom(" ", ", ", " 'at' ", " - "), fc.boolean())
      .map(([time, date, clock, gap, isLast]) => [
        time,
        time.toFormat((isLast ? [date, clock] : [clock, date]).join(gap)),
      ]);

  test("is the same in every spelling that has one meaning", () => {
    const dates = [
      "yyyy-MM-dd",
      "yyyy/M/d",
      "yyyy.MM.dd",
      "MMMM d, yyyy",
      "EEE d MMM yyyy",
      "d-MMM-yy",
      "EEEE, MMM. d'th' yyyy",
    ];
    fc.assert(
      fc.property(spelled(dates), fc.constantFrom("", " UTC"), ([time, typed], zone) => {
        expect(due(typed.toUpperCase() + zone, "UTC")).toBe(shown(time));
      }),
    );
  });

  test("is refused in figures exactly when day and month could change places", () => {
    fc.assert(
      fc.property(spelled(["M/d/yyyy", "dd/MM/yyyy", "d.M.yyyy", "MM-dd-yyyy"]), ([time, typed]) => {
        if (time.day > 12 || time.day === time.month) expect(due(typed, "UTC")).toBe(shown(time));
        else expect(() => due(typed, "UTC")).toThrow("day and month could be either way round");
      }),
    );
  });
});

describe("an extension", () => {
  // In Denver, clocks go forward on 8 March 2026.
  const extended = (extension, from = "2026-03-07 17:00") =>
    shown(readDeadline({ due: from, zone: "America/Denver", extensions: { s: extension } }, file).extensions.get("s"));

  test.each([
    ["2 days", "03-09 17:00"],
    ["+2d", "03-09 17:00"],
    ["Two extra days", "03-09 17:00"],
    ["1 week", "03-14 17:00"],
    ["a week and 1 day", "03-15 17:00"],
    ["48 hours", "03-09 18:00"],
    ["1.5 days", "03-09 05:00"],
    ["90 min", "03-07 18:30"],
    [{ days: 1, hours: 2 }, "03-08 19:00"],
    ["March 10 at 9am", "03-10 09:00"],
  ])("of %j ends at %s", (extension, time) => {
    expect(extended(extension)).toBe(`2026-${time}:59`);
  });

  test("with no year is in the year nearest to the deadline", () => {
    expect(extended("Jan 5", "2026-12-18")).toBe("2027-01-05 23:59:59");
  });

  test.each([
    ["March 5", "is before the deadline"],
    ["3/10", "either way round"],
    ["2 business days", "cannot be read"],
    ["-2 days", "cannot be read"],
    ["1,5 days", "cannot be read"],
    ["99999999999999999999 weeks", "limit of 366 days"],
  ])("of %s is refused", (extension, message) => {
    expect(() => extended(extension)).toThrow(message);
  });
});
