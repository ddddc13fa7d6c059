import { chmodSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test, vi } from "vitest";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";

const pageFor = (...args) => asmgrade(["playground", ...args, "-o", "-"]).stdout;
const embeddedIn = (page) => JSON.parse(/id="assignment">(.*?)<\/script>/s.exec(page)[1]);

test("it writes playground.html, says where, and writes over it again", () => {
  const cwd = scratch();
  const path = join(cwd, "playground.html");
  expect(asmgrade(["playground"], { cwd })).toMatchObject({ status: 0, stderr: expect.stringContaining(path) });
  expect(embeddedIn(readFileSync(path, "utf8"))).toBeNull();
  expect(asmgrade(["playground", "assignment3"], { cwd }).status).toBe(0);
  expect(embeddedIn(readFileSync(path, "utf8")).starters).toMatchObject([{ name: "largest.asm" }]);
});

test.each([
  [[], "playground.html exists and is not a playground"],
  [["-o", "site"], "it is a folder"],
  [["-o", "absent/page.html"], "there is no such file or folder"],
  [["assignment33", "-o", "new.html"], "there is no assignment `assignment33`"],
])("it refuses %j and changes nothing", (args, message) => {
  const cwd = scratch({ "playground.html": "<!doctype html>mine", "site/index.html": "" });
  expect(asmgrade(["playground", ...args], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(cwd).sort()).toEqual(["playground.html", "site"]);
  expect(readFileSync(join(cwd, "playground.html"), "utf8")).toBe("<!doctype html>mine");
});

test("--open hands the page to the browser, or says that it could not", async () => {
  const cwd = scratch({ browser: '#!/bin/sh\nprintf %s "$1" > partial && mv partial opened\n' });
  const open = (name) => asmgrade(["playground", "--open"], { cwd, env: { BROWSER: join(cwd, name) } });
  chmodSync(join(cwd, "browser"), 0o755);
  open("browser");
  await vi.waitUntil(() => existsSync(join(cwd, "opened")), { timeout: 60_000 });
  expect(readFileSync(join(cwd, "opened"), "utf8")).toBe(pathToFileURL(join(cwd, "playground.html")).href);
  expect(open("absent")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("open the file in a browser yourself"),
  });
});

const SECRETIVE = {
  "assignment.yaml": `
version: 1
title: Copy
grader: program
machine: cr16
seed: 918273645
solution: solution.asm
groups:
  - name: Copying
    points: 10
    tests:
      - { name: Any word, random: { count: 2 }, set: { registers: { r1: { random: [1, 99] } } }, expect: { stop: halt } }
      - { name: Seven, set: { registers: { r1: 7 } }, expect: { registers: { r2: 7 } } }
      - { name: SECRET name, hidden: true, weight: 3, set: { registers: { r1: 54321 } }, expect: { registers: { r2: 54321 } } }
  - name: Style
    points: 5
    hidden: true
    tests: [{ name: SECRET rule, check: { labels: [SECRETLABEL] } }]
mistakes:
  - { id: doubles, message: It doubles., sources: [doubles.asm] }
  - { id: low-byte, message: SECRET mistake that only a hidden test shows., sources: [low-byte.asm] }
`,
  "solution.asm": "SECRETLABEL: mov r1, r2\n",
  "doubles.asm": "mov r1, r2 ; SECRET\nadd r2, r2\n",
  "low-byte.asm": "mov r1, r2 ; SECRET\nandi 255, r2\n",
  "starter/notes.txt": "SECRET, and no source",
};

test("the page holds no solution, wrong solution, hidden test or seed", () => {
  const page = pageFor(scratch(SECRETIVE));
  for (const secret of ["SECRET", "54321", "918273645", "mov r1, r2"]) {
    expect(JSON.stringify(embeddedIn(page))).not.toContain(secret);
  }
  expect(page).not.toMatch(/SECRET|918273645/);
  const { groups, wrongSolutions } = embeddedIn(page).suite;
  expect(Object.keys(groups[0].tests[0])).toEqual(["name", "cases"]);
  expect(groups[0].tests[2]).toEqual({ name: "", hidden: true, weight: 3, cases: [] });
  expect(wrongSolutions.map(({ mistakes }) => mistakes[0].id)).toEqual(["doubles"]);
});

test.each([2, 3, 9, 10, 11])("assignment%i's page has no line that only its private sources have", (number) => {
  const folder = join(ROOT, "assignments", `assignment${number}`);
  const embedded = embeddedIn(pageFor(folder));
  const [starter] = embedded.starters;
  const privateLines = readdirSync(join(folder, "private"), { recursive: true })
    .filter((name) => name.endsWith(".asm"))
    .flatMap((name) => readFileSync(join(folder, "private", name), "utf8").split("\n"))
    .map((line) => line.trim())
    .filter((line) => line.length > 12 && !starter.source.includes(line));
  expect(privateLines.length).toBeGreaterThan(10);
  const text = JSON.stringify(embedded);
  expect(privateLines.filter((line) => text.includes(line))).toEqual([]);
});

test("an assignment of another kind gives its machine, and says that there are no tests", () => {
  const { stdout, stderr } = asmgrade(["playground", "assignment12", "-o", "-"]);
  expect(stderr).toContain("not a program assignment");
  expect(Object.keys(embeddedIn(stdout)).sort()).toEqual(["machine", "name", "options", "starters", "title"]);
});

test("a machine in several files is refused", () => {
  const folder = scratch({
    "assignment.yaml":
      "version: 1\ntitle: T\ngrader: program\nmachine: ./machine.mjs\ngroups: [{ name: G, points: 1, tests: [{ name: A, check: { assembles: true } }] }]\n",
    "machine.mjs": 'export { default } from "./other.mjs";\n',
    "other.mjs": readFileSync(join(ROOT, "docs/examples/pebble/machine.mjs")),
  });
  expect(asmgrade(["playground", folder, "-o", "-"])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("needs it all in one file"),
  });
});
