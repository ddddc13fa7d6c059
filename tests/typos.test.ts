// Typos from end to end: the gradebook, deadlines and overrides, an instructor's own machine, and the self-check.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";

const RIGHT = "        set a, 3\n        set b, -1\nagain:  add a, b\n        bnz a, again\n        halt\n";
const TYPO = RIGHT.replace("a, again", "a, agian");

const lab = (keys = "") => ({
  "lab/machine.mjs": readFileSync(join(ROOT, "docs/examples/pebble/machine.mjs")),
  "lab/README.md": "Count down to 0.\n",
  "lab/assignment.yaml": `version: 1
title: Count down
grader: program
machine: ./machine.mjs
${keys}
groups:
  - { name: Counts, points: 100, tests: [{ name: Ends at 0, expect: { registers: { a: 0, b: -1 } } }] }
`,
});

function grade(cwd, ...flags) {
  const { stdout } = asmgrade(["grade", "lab", "class", "--out", "out", ...flags], { cwd });
  const read = (name) => readFileSync(join(cwd, "out", name), "utf8");
  return { stdout, read, submissions: JSON.parse(read("results.json")).submissions };
}

test("without the key, a typo needs attention, and its zero goes into the gradebook", () => {
  const cwd = scratch({
    ...lab(),
    "class/typo_101_9001_a.asm": TYPO,
    "grades.csv": "Student,ID,Section,Lab (1)\nTest 101,101,A,\n",
  });
  const { stdout, read, submissions } = grade(cwd, "--gradebook", "grades.csv");
  expect(stdout).toMatch(
    /Needs your attention\n.*would score 100 of 100: `bnz a, again` in place of `bnz a, agian` on line 4/,
  );
  expect(submissions[0]).toMatchObject({ score: 0, typos: { score: 100, allowed: false } });
  expect(read("gradebook.csv")).toContain("101,A,0");
  expect(read(submissions[0].report)).not.toContain("would score");
});

test("the cost comes before a late penalty and an override, from the cache too, and with no repairs", () => {
  const cwd = scratch({
    ...lab(
      "typos: { cost: 10 }\ndeadline: { due: 2026-03-07, zone: UTC, downloadZone: UTC, latePenalty: { percent: 50 } }",
    ),
    "class/Lab_late_attempt_2026-03-09-10-00-00_a.asm": TYPO,
    "class/Lab_excused_attempt_2026-03-01-10-00-00_a.asm": TYPO,
    "overrides.yaml": "version: 1\noverrides:\n  excused: { score: 100, reason: Seen }\n",
  });
  for (const flags of [[], [], ["--no-repair"]]) {
    const { submissions } = grade(cwd, "--overrides", "overrides.yaml", ...flags);
    expect(submissions.map(({ adjustments }) => adjustments.map(({ kind, to }) => `${kind} ${to}`))).toEqual([
      ["typos 90", "override 100"],
      ["typos 90", "late 45"],
    ]);
  }
});

test.each([
  [10, 90, 1],
  [0, 100, 0],
])("at a cost of %d, the students' self-check gives %d and exits with %d", (cost, score, status) => {
  const cwd = scratch({ ...lab(`typos: { cost: ${cost} }\nhints: nothing`), "a.asm": TYPO });
  expect(asmgrade(["export", "student", "lab", "--out", "repository"], { cwd }).status).toBe(0);
  const env = { ...process.env, GITHUB_ACTIONS: "" };
  const checked = spawnSync(process.execPath, ["repository/.selfcheck", "a.asm"], { cwd, env, encoding: "utf8" });
  expect(checked.stdout).toContain("graded with `bnz a, again` in place of `bnz a, agian` on line 4");
  expect(checked.stdout).toContain(`${score} / 100 (`);
  expect(checked.status).toBe(status);
});
