import fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { asmgrade } from "./support/cli.ts";
import { deployed, resultsAt, SOLUTION, shipped } from "./support/gradescope.ts";
import { scratch } from "./support/scratch.ts";

test("a right answer gets full marks, a wrong one its diagnosis, and none 0", (context) => {
  const right = resultsAt(deployed(context, "assignment3", SOLUTION));
  expect(right.score).toBe(100);
  expect(new Set(right.tests.map(({ visibility }) => visibility))).toEqual(new Set(["visible", "after_published"]));
  const signed = { "a.asm": fs.readFileSync(shipped("assignment3/samples/signed-comparison.asm")) };
  const wrong = resultsAt(deployed(context, "assignment3", signed));
  expect([wrong.score < 100, wrong.output]).toEqual([true, expect.stringContaining("signed numbers")]);
  expect(resultsAt(deployed(context, "assignment3", {})).score).toBe(0);
});

test("only its own zip is overwritten", () => {
  const cwd = scratch({ "submissions.zip": "theirs" });
  const exportTo = (zip) => asmgrade(["export", "gradescope", "assignment3", "-o", zip], { cwd }).status;
  expect(["new/a.zip", "new/a.zip", "submissions.zip"].map(exportTo)).toEqual([0, 0, 2]);
  expect(fs.readFileSync(join(cwd, "submissions.zip"), "utf8")).toBe("theirs");
});
