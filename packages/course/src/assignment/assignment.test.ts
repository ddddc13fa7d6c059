import { readdirSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "@asmgrade/base";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { ROOT } from "../../../../tests/support/cli.ts";
import { scratch } from "../../../../tests/support/scratch.ts";
import { findAssignment, loadAssignment } from "./index.ts";
import { publishedSchema } from "./schemas.ts";

const VALID = `version: 1
title: Sum
grader: program
machine: cr16
groups:
  - name: Sums
    points: 10
    tests:
      - name: Small
        set: { registers: { r1: 2 } }
        expect: { registers: { r2: 4 } }
`;

const load = (content) => loadAssignment(scratch({ "assignment.yaml": content }));

function refusal(content) {
  try {
    load(content);
  } catch (error) {
    expect(error).toBeInstanceOf(UsageError);
    return error.message.replace(/^.*assignment\.yaml/gm, "");
  }
  throw new Error("it was accepted");
}

test.each([
  ["points: 10", "points: ten", ":7: `groups[0].points` must be a number, found the text `ten`"],
  ["points: 10", "points: -1", ":7: `groups[0].points` must be >= 0, found -1"],
  ["points: 10", "points: 0", ":5: `groups` has no points; give some group `points`"],
  ["expect:", "expcet:", ":11: `groups[0].tests[0].expcet` is not a known key; did you mean `expect`?"],
  ["title: Sum\n", "", ":1: `title` is missing; add it"],
  ["title: Sum", "title: 2024", ":2: `title` must be text, found `2024`; put it in quotes"],
  ["r2: 4", "r2: { oneOf: [] }", ":11: `groups[0].tests[0].expect.registers.r2.oneOf` must not be empty"],
  [
    "{ registers: { r2: 4 } }",
    "{ stop: hlat }",
    /:11: `groups\[0\].tests\[0\].expect.stop` must be `halt`, .* did you mean `halt`\?$/,
  ],
  [
    "r2: 4",
    "r2: 1.5",
    /:11: `groups\[0\].tests\[0\].expect.registers.r2` must be a whole number, a label, .* found `1.5`$/,
  ],
  ["version: 1", "version: 2", ":1: `version` is 2, but this asmgrade reads version 1; upgrade asmgrade"],
  ["grader: program", "grader: programme", /^:3: `grader` must be .*`program`.*, found `programme`$/],
  [
    "name: Small",
    "name: Small\n        requires: [Later]",
    /^:10: .* names `Later`, which is no earlier test or group/,
  ],
  ["    points: 10", "\tpoints: 10", /^:7:1: not valid YAML: .*indent with spaces$/],
])("%j written as %j is refused by line and key", (from, to, message) => {
  expect(refusal(VALID.replace(from, to))).toEqual(
    typeof message === "string" ? message : expect.stringMatching(message),
  );
});

test("every mistake is reported at once", () => {
  expect(refusal(VALID.replace("10", "ten").replace("set:", "sett:")).split("\n")).toHaveLength(2);
});

test("a name may not be used twice", () => {
  expect(refusal(`${VALID}      - name: Small\n`)).toMatch(/^:12: .* repeats `Small`/);
});

test("a public test may not require a hidden one", () => {
  const text = `${VALID}        hidden: true\n      - name: Large\n        requires: [Small]\n`;
  expect(refusal(text)).toMatch(/^:14: .* names `Small`, which is hidden/);
});

test.each([
  ["an empty file", "", "must be a mapping"],
  ["a list", "- a\n", "must be a mapping"],
  ["a PDF", "%PDF-1.7", "is a PDF document"],
  ["an anchor that holds itself", `${VALID}defaults: &loop\n  set: *loop\n`, /defaults|anchors/],
])("%s is refused plainly", (_, content, message) => {
  expect(refusal(content)).toMatch(message);
});

test.each([
  ["a byte-order mark and CRLF", `\uFEFF${VALID.replaceAll("\n", "\r\n")}`],
  ["CR", VALID.replaceAll("\n", "\r")],
  ["UTF-16", Buffer.from(`\uFEFF${VALID}`, "utf16le")],
  ["non-breaking spaces", VALID.replaceAll(" ", "\u00A0")],
])("a file saved with %s means the same", (_, content) => {
  expect(load(content).definition).toEqual(load(VALID).definition);
});

test("an assignment is found by name or path, and a mistyped one gets a suggestion", () => {
  const parent = scratch({ "lab1/assignment.yaml": VALID });
  expect(findAssignment("lab1", [parent])).toBe(join(parent, "lab1"));
  expect(findAssignment(join(parent, "lab1", "assignment.yaml"), [])).toBe(join(parent, "lab1"));
  expect(() => findAssignment("lba1", [parent])).toThrow("did you mean `lab1`?");
});

test("the published schema is current; `vitest run --update` rewrites it", async () => {
  await expect(`${JSON.stringify(publishedSchema(), null, 1)}\n`).toMatchFileSnapshot(
    join(ROOT, "docs", "assignment.schema.json"),
  );
});

test("the published schema is valid, takes every shipped assignment and refuses a misspelt key", () => {
  const validate = new Ajv({ strictTypes: false }).compile(publishedSchema());
  const parent = join(ROOT, "assignments");
  for (const name of readdirSync(parent))
    expect(validate(loadAssignment(join(parent, name)).definition), name).toBe(true);
  expect(validate({ ...load(VALID).definition, titel: "Sum" })).toBe(false);
});
