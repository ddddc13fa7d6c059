// The promises of each release. Its folder holds files that it read or wrote, which are never edited.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { needTools } from "./support/tools.ts";

const RELEASES = join(ROOT, "tests/releases");
const PROSE = new Set(["message", "reason", "help", "hint", "outcome", "replay", "behaviour", "input"]);
/** A later release may say more. */
const OPEN_LISTS = new Set(["notices", "diagnoses", "texts", "lines"]);

/** What must still hold of recorded JSON: every key and value, but for wording. Keys may be added. */
function promised(value, key = "") {
  if (PROSE.has(key) && typeof value === "string") return expect.any(String);
  if (typeof value !== "object" || value === null) return value;
  if (!Array.isArray(value)) {
    return expect.objectContaining(Object.fromEntries(Object.entries(value).map(([k, v]) => [k, promised(v, k)])));
  }
  const items = value.map((item) => promised(item));
  return OPEN_LISTS.has(key) ? expect.arrayContaining(items) : items;
}

describe.each(readdirSync(RELEASES))("release %s", (release) => {
  const folder = join(RELEASES, release);
  const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));
  function copy() {
    const cwd = scratch();
    cpSync(folder, cwd, { recursive: true });
    return cwd;
  }
  function regraded(cwd, grader, out) {
    const { status, stdout, stderr } = asmgrade(["grade", `./${grader}`, `${grader}/class`, "--out", out], { cwd });
    expect(status, stderr).toBe(0);
    return { stdout, stderr, results: readJson(cwd, out, "results.json") };
  }

  test.each(Object.entries(readJson(folder, "flags.json")))("`%s` has all its flags", (command, flags) => {
    const shape = (flag) => flag.replace(/<.*>/, "<value>");
    const offered = [...asmgrade([command, "--help"]).stdout.matchAll(/^ {2}(-\S.*?)(?: {2}|$)/gm)];
    expect(offered.map(([, flag]) => shape(flag))).toEqual(expect.arrayContaining(flags.map(shape)));
  });

  test.each(readJson(folder, "commands.json"))("$line", ({ line, status, json }) => {
    const run = asmgrade(line.split(" "), { cwd: folder });
    expect([run.status, run.json()]).toEqual([status, promised(json)]);
  });

  test.each(["program", "translation"])("an assignment of the %s grader gives the same results", (grader) => {
    expect(regraded(copy(), grader, "out").results).toEqual(promised(readJson(folder, grader, "results.json")));
  });

  test.for(["assembler", "simulator"])("an assignment of the %s grader gives the same marks", (grader, context) => {
    needTools(context, "bwrap");
    const { submissions, ...heading } = readJson(folder, grader, "results.json");
    const [{ tests, diagnoses: _, ...submission }] = submissions;
    // A feature may come to generate other tests, so only the assignment's own are held to the record.
    const own = tests.filter(({ group }) => group === tests[0].group);
    const { results } = regraded(copy(), grader, "out");
    expect(results).toEqual(promised({ ...heading, submissions: [submission] }));
    expect(results.submissions[0].tests.slice(0, own.length)).toEqual(promised(own));
  });

  test("its output folder is graded into again, with its overrides, and no mark changes", () => {
    const cwd = copy();
    const { results, stdout, stderr } = regraded(cwd, "program", "marks");
    expect(results).toEqual(promised(readJson(folder, "marks/results.json")));
    expect(stdout).toContain("No mark changed since the last run.");
    expect(stderr).not.toMatch(/moved|cannot be read/);
    expect(readFileSync(join(cwd, "marks/overrides.yaml"))).toEqual(readFileSync(join(folder, "marks/overrides.yaml")));
  });

  test("the pages in its output folder are still known to be ours", () => {
    const cwd = copy();
    rmSync(join(cwd, "program/class/right.asm"));
    expect(regraded(cwd, "program", "marks").stdout).toContain("right: 100 → not in the class");
    expect(existsSync(join(cwd, "marks/students/right.html"))).toBe(false);
  });

  test("a program that uses its library gets the same answers", () => {
    const cwd = copy();
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(ROOT, join(cwd, "node_modules/asmgrade"), "junction");
    const printed = execFileSync(process.execPath, ["library.mjs"], { cwd, encoding: "utf8" });
    expect(JSON.parse(printed)).toEqual(promised(readJson(folder, "library.json")));
  });
});
