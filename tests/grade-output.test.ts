import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { asmgrade } from "./support/cli.ts";
import { marksIn, program, published, troubledClass } from "./support/troubled-class.ts";

function course(sources = { a: program(1), b: program(2) }) {
  const cwd = troubledClass(sources);
  const at = (path) => join(cwd, path);
  const grade = (...more) => asmgrade(["grade", "lab", "class", "--out", "out", ...more], { cwd });
  return { cwd, at, grade };
}

test("a regrade runs only what could have changed, and says whose marks did", () => {
  const { at, grade } = course();
  const counts = (...more) => /\d+ run, \d+/.exec(grade(...more).stderr)?.[0];
  expect(counts()).toBe("2 run, 0");

  writeFileSync(at("class/b.asm"), program(1));
  const { stdout, stderr } = grade();
  expect(stderr).toContain("1 run, 1 from the cache");
  expect(stdout).toContain("1 mark changed since the last run\n  b: 0 → 10");
  expect(readFileSync(at("out/changes.csv"), "utf8")).toContain("b,0,10");

  appendFileSync(at("lab/assignment.yaml"), "deadline: { due: 2026-03-07, zone: UTC }\n");
  expect(counts()).toBe("0 run, 2");
  expect(existsSync(at("out/changes.csv"))).toBe(false);
  expect(counts("--seed", "2")).toBe("2 run, 0");
  expect(counts("--no-cache")).toBe("2 run, 0");
  appendFileSync(at("shared/numbers.mjs"), "\n");
  expect(counts()).toBe("2 run, 0");
  for (const key of readdirSync(at("out/.asmgrade/cache"))) writeFileSync(at(`out/.asmgrade/cache/${key}`), "");
  expect(counts()).toBe("2 run, 0");
});

test("a regrade says so when its seed is another", () => {
  const { grade } = course();
  grade("--seed", "7");
  expect(grade("--seed", "7").stderr).not.toContain("earlier results had seed");
  expect(grade().stderr).toContain("To keep them, add --seed 7.");
});

test("a class large enough to start every process at once gets the reports that one process gives", () => {
  const students = Array.from({ length: 200 }, (_, index) => [`s${index}`, program(index % 100)]);
  const { at, grade } = course(Object.fromEntries(students));
  const reportsWith = (jobs) => {
    rmSync(at("out"), { recursive: true, force: true });
    expect(grade("--jobs", jobs).status).toBe(0);
    return ["results.json", "index.html"].map((file) => readFileSync(at(`out/${file}`), "utf8"));
  };
  expect(reportsWith("2")).toEqual(reportsWith("1"));
});

describe("the output folder", () => {
  test("loses the page of a student who is gone, but no file of anybody else's", () => {
    const { at, grade } = course({ a: program(1), gone: program(2), annotated: program(3) });
    grade();
    for (const id of ["gone", "annotated"]) rmSync(at(`class/${id}.asm`));
    for (const path of ["students/annotated.html", "students/notes.html", "grades.csv"])
      writeFileSync(at(`out/${path}`), "mine");
    expect(grade().stderr).toContain("(grades.csv) has been moved to");
    expect(readdirSync(at("out/students"))).toEqual(["a.html", "annotated.html", "notes.html"]);
    expect(Object.values(published(at("out/kept")))).toEqual(["mine"]);
  });

  test("keeps results that it cannot read, and will not touch those of a newer version", () => {
    const { at, grade } = course();
    grade();
    const newer = '{ "version": 2 }';
    writeFileSync(at("out/results.json"), newer);
    expect(grade()).toMatchObject({ status: 2, stderr: expect.stringContaining("is version 2") });
    expect(readFileSync(at("out/results.json"), "utf8")).toBe(newer);
    writeFileSync(at("out/results.json"), '{"version":1,"subm');
    expect(grade()).toMatchObject({ status: 0, stderr: expect.stringContaining("cannot be read") });
    expect(Object.values(published(at("out/kept")))).toEqual(['{"version":1,"subm']);
  });

  test("keeps another assignment's results, and does not borrow its overrides", () => {
    const { cwd, at, grade } = course();
    grade();
    const other = () => asmgrade(["grade", "assignment3", "class", "--out", "out"], { cwd });
    writeFileSync(at("out/overrides.yaml"), "version: 1\noverrides: {}\n");
    expect(other()).toMatchObject({ status: 2, stderr: expect.stringContaining("holds the results of lab") });
    rmSync(at("out/overrides.yaml"));
    expect(other().status).toBe(0);
    expect(Object.values(published(at("out/kept")))).toEqual([expect.stringContaining('"assignment":"lab"')]);
  });

  test("is no student when it lies among the submissions", () => {
    const { at } = course();
    const grade = (...more) => asmgrade(["grade", "../lab", ".", ...more], { cwd: at("class") });
    grade("--out", "earlier");
    grade();
    expect(grade().stdout).toContain("`earlier` was left out");
    expect(marksIn(at("class/reports/out/lab"))).toEqual({ a: 10, b: 0 });
  });

  test.for([
    ["class/a.asm", "it is a file"],
    ["class/a.asm/below", "it is a file"],
    ["class", "mixed with the submissions"],
    ["lab", "the assignment's own folder"],
  ])("cannot be %s", ([out, cause]) => {
    expect(course().grade("--out", out)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });
});

test("each --format is written, and a grader error is a score in none", () => {
  const { cwd, at } = course({ a: program(1), b: program(1, "exit") });
  const formats = ["junit", "gradescope", "prairielearn", "classroom50"].flatMap((name) => ["--format", name]);
  const names = ["CLASSROOM", "ASSIGNMENT", "SUBMISSION_TAG", "COMMIT_URL", "RELEASE_URL"];
  const env = Object.fromEntries(names.map((name) => [name, "x"]));
  asmgrade(["grade", "lab", "class", "--out", "out", ...formats], { cwd, env });
  const read = (path) => JSON.parse(readFileSync(at(`out/${path}.json`), "utf8"));
  expect([read("gradescope/a").score, read("gradescope/b").score]).toEqual([10, undefined]);
  expect([read("prairielearn/a").score, read("prairielearn/b").gradable]).toEqual([1, false]);
  expect(read("classroom50/a")).toMatchObject({ owner: "a", score: 10 });
  expect(readdirSync(at("out/classroom50"))).toEqual(["a.json"]);
  expect(readFileSync(at("out/junit.xml"), "utf8")).toContain('errors="1"');
});
