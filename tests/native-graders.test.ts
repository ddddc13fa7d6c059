import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { needTools } from "./support/tools.ts";

function gradeSamples(assignment) {
  const out = scratch();
  expect(asmgrade(["grade", assignment, "--out", out]).status).toBe(0);
  return JSON.parse(readFileSync(join(out, "results.json"), "utf8")).submissions;
}

const groupsLost = ({ tests }) => [
  ...new Set(tests.filter(({ status }) => status !== "passed").map(({ group }) => group)),
];

test("each hand translation is charged only in the file where its slip began", () => {
  const lost = Object.fromEntries(gradeSamples("assignment1").map((result) => [result.id, groupsLost(result)]));
  expect(lost).toEqual({
    "branch-from-next": ["Listing"],
    correct: [],
    "label-miscounted": ["Symbol table"],
    "operands-swapped": ["Listing"],
    "typed-loosely": [],
    "word-addresses-in-records": ["MCS records"],
    "wrong-checksum": ["MCS records"],
  });
});

test("a wrong assembler is built and run, loses the group that its mistake touches, and is told why", (context) => {
  needTools(context, "bwrap", "gcc", "make");
  const folder = scratch();
  const isKept = (path) => !path.endsWith(".patch") || path.endsWith("store-fields-in-source-order.patch");
  cpSync(join(ROOT, "assignments/assignment8"), folder, { recursive: true, filter: isKept });
  const [result] = gradeSamples(folder);
  expect(groupsLost(result)).toEqual(["Memory"]);
  expect(result.diagnoses.map(({ message }) => message)).toEqual([expect.stringContaining("`st`")]);
});

test("checking the starter of a hand translation gives away no word", () => {
  const folder = join(ROOT, "assignments/assignment1");
  const { status, stdout } = asmgrade(["check", "assignment1", join(folder, "starter"), "--json"]);
  expect(status).toBe(1);
  const words = readFileSync(join(folder, "private/solution/listing.txt"), "utf8").match(/(?<=^\w{4}: )\w{4}/gm);
  expect(words.filter((word) => new RegExp(`\\b${word}\\b`).test(stdout))).toEqual([]);
});

test("a simulator's replay ends with the line at which it departs", (context) => {
  needTools(context, "bwrap");
  const solution = join(ROOT, "assignments/assignment12/private/solution");
  const cpu = readFileSync(join(solution, "cpu.mjs"), "utf8").replace("old ^ operand", "old | operand");
  const folder = scratch({ "cpu.mjs": cpu });
  cpSync(solution, folder, { recursive: true, force: false });
  const report = asmgrade(["check", "assignment12", folder, "--json"]).json();
  const { detail } = (report.submissions?.[0] ?? report).tests.find(({ status }) => status === "failed");
  expect(detail.reason).toMatch(/^After step \d+, `xori? /);
  const [{ what, actual }] = detail.comparisons;
  const { stdout } = spawnSync("sh", ["-c", detail.replay], { cwd: folder, encoding: "utf8" });
  expect(stdout.trimEnd().split("\n").at(-1)).toContain(` ${what}=${actual} `);
});

test.for(["check", "grade"])("%s puts a fault of the host's sandbox in its own words", (command) => {
  const args = command === "grade" ? ["--out", scratch()] : [scratch({ "main.py": "" })];
  const { status, stderr } = asmgrade([command, "assignment7", ...args], { env: { ASMGRADE_ISOLATION: "x" } });
  expect(status).toBe(3);
  expect(stderr).toMatch(/^asmgrade: ASMGRADE_ISOLATION is "x"/m);
});

test.each([4, 5, 6, 7, 8])("the table in the statement of assignment%i gives its groups and points", (number) => {
  const folder = join(ROOT, "assignments", `assignment${number}`);
  const pairs = (file, pattern) =>
    [...readFileSync(join(folder, file), "utf8").matchAll(pattern)].map(([, group, points]) => [group, points]);
  const groups = pairs("assignment.yaml", /name: ([^,\n]+),?\s+points: (\d+)/g);
  expect(groups.reduce((total, [, points]) => total + Number(points), 0)).toBe(100);
  expect(pairs("README.md", /^\| ([A-Z][a-z ]+?) +\| +(\d+) \|/gm)).toEqual(groups);
});
