import { expect, test } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { loadAssignment } from "../assignment/index.ts";
import { samplesOf } from "./index.ts";

const ASSIGNMENT = {
  "assignment.yaml": `
version: 1
title: Samples
grader: assembler
machine: cr16
solution: solution
input: stdin
outputs: [{ format: ihex, to: stdout }]
groups: [{ name: All, points: 1, generate: [branches] }]
`,
  "solution/main.py": "one\ntwo\n",
  "solution/lib/extra.py": "three\n",
};

async function samples(files) {
  const { submissions } = await samplesOf(loadAssignment(scratch({ ...ASSIGNMENT, ...files })));
  const texts = {};
  for (const { id, open } of submissions) {
    for (const file of (await open()).files) texts[`${id}/${file.path}`] = Buffer.from(await file.read()).toString();
  }
  return texts;
}

test("an empty patch is the solution, and a plain file is itself", async () => {
  expect(await samples({ "samples/right.patch": "", "samples/own.py": "mine\n" })).toEqual({
    "own/own.py": "mine\n",
    "right/lib/extra.py": "three\n",
    "right/main.py": "one\ntwo\n",
  });
});

test.each(["\n", "\r\n"])("a patch with line ends %j changes, adds and removes files", async (lineEnd) => {
  const patch = [
    "A sentence may come first.",
    ...["--- a/main.py", "+++ b/main.py", "@@ -1,2 +1,2 @@", " one", "-two", "+2"],
    ...["--- a/lib/extra.py", "+++ /dev/null", "@@ -1 +0,0 @@", "-three"],
    ...["--- /dev/null", "+++ b/new.py", "@@ -0,0 +1 @@", "+four", ""],
  ].join(lineEnd);
  expect(await samples({ "samples/x.patch": patch })).toEqual({ "x/main.py": "one\n2\n", "x/new.py": "four\n" });
});

test.each([
  ["--- a/main.py\n+++ b/main.py\n@@ -1 +1 @@\n-five\n+5\n", /x.patch: it does not apply, as `main.py` has changed/],
  ["--- a/gone.py\n+++ b/gone.py\n@@ -1 +1 @@\n-five\n+5\n", /`gone.py` does not exist/],
  ["just words\n", /x.patch: it holds no change/],
])("a patch that does not fit is refused by name", async (patch, message) => {
  await expect(samples({ "samples/x.patch": patch })).rejects.toThrow(message);
});

const FROM_ANOTHER = "--- samples/right.py\n+++ samples/slip.py\n@@ -1,2 +1,2 @@\n five\n-six\n+6\n";

test("a patch that makes a file of its own name is that file, in its place among the ids", async () => {
  const files = { "samples/right.py": "five\nsix\n", "samples/slip.py.patch": FROM_ANOTHER, "samples/slip-2.py": "" };
  expect(Object.entries(await samples(files))).toEqual([
    ["right/right.py", "five\nsix\n"],
    ["slip/slip.py", "five\n6\n"],
    ["slip-2/slip-2.py", ""],
  ]);
});

test.each([
  [{}, /slip.py.patch: it changes `samples\/right.py`, which is not a file/],
  [{ "samples/right.py": "five\n" }, /`samples\/right.py` has changed since/],
  [{ "samples/right.py": "five\nsix\n", "samples/slip.py": "" }, /`slip.py`, which lies beside it/],
])("a patch of one file is refused beside %j", async (files, message) => {
  await expect(samples({ ...files, "samples/slip.py.patch": FROM_ANOTHER })).rejects.toThrow(message);
});
