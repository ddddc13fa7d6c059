// One slip, graded at each level of `hints`, and searched for in everything that a student can read.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { studentView } from "../graders/harness/src/result/index.ts";
import { openSource, press, sees } from "../packages/playground/src/testing/page.ts";
import { openFile } from "./support/browser.ts";
import { asmgrade, ROOT } from "./support/cli.ts";
import { setUp } from "./support/queue.ts";
import { scratch } from "./support/scratch.ts";
import { exported, selfCheck } from "./support/student-repository.ts";

const LEVELS = ["nothing", "input", "line", "kind", "edit"];
const ORIGINAL = join(ROOT, "assignments/assignment3");
const SLIP = readFileSync(join(ORIGINAL, "private/solution.asm"), "utf8").replace("bhs  THIRD", "blo  THIRD");
const HIDDEN_INPUT = /0x(1357|2468)/i;
const RUNNER = Object.fromEntries(
  ["CLASSROOM", "ASSIGNMENT", "USERNAME", "SUBMISSION_TAG", "COMMIT_URL", "RELEASE_URL"].map((name) => [name, "x"]),
);

/** What gives away each level in an output. The kind is `condition`, and any line counts, right or wrong. */
const SIGNS = {
  input: /L1 = |"L1"|<dt>(<!--.*?-->)?L1<|--mem/,
  line: /\blines? \d|"lines": ?\[\s*\d|,line=\d|"culprit"|"unreached"|class="(likeliest|possible|seen)"/i,
  kind: /condition/i,
  edit: /\bb(?!lo)[a-z]{2} +THIRD/,
};

function courseAt(hints) {
  const cwd = scratch({ "class/slip.asm": SLIP });
  cpSync(ORIGINAL, join(cwd, "lab"), { recursive: true });
  writeFileSync(join(cwd, "lab/assignment.yaml"), `\nhints: ${hints}\n`, { flag: "a" });
  const read = (path) => readFileSync(join(cwd, path), "utf8");
  const run = (line, env = {}) => asmgrade(line.split(" "), { cwd, env });
  return { cwd, read, run };
}

/** A page without our own styles and script, whose words are the same for everyone. */
const content = (html) => html.replace(/<style>.*?<\/style>|<script>.*?<\/script>/gs, "");

function fromGrade({ read, run }) {
  const formats = "--format gradescope --format prairielearn --format classroom50";
  const { stdout } = run(`grade ./lab class --out out ${formats}`, RUNNER);
  return {
    full: {
      page: content(read("out/students/slip.html")),
      gradescope: read("out/gradescope/slip.json"),
      prairieLearn: read("out/prairielearn/slip.json"),
    },
    brief: { classroom: read("out/classroom50/slip.json"), classroomLog: stdout },
  };
}

function fromCheck({ cwd, read, run }) {
  const actions = { GITHUB_ACTIONS: "true", GITHUB_STEP_SUMMARY: join(cwd, "summary.md") };
  const { stdout, stderr } = run("check ./lab class/slip.asm --json --junit junit.xml --report page.html", actions);
  const repository = exported(join(cwd, "lab"), join(cwd, "repository"));
  writeFileSync(join(repository, "largest.asm"), SLIP);
  return {
    full: {
      json: stdout,
      annotations: stderr,
      stepSummary: read("summary.md"),
      checkPage: content(read("page.html")),
      selfCheck: selfCheck(repository).stdout,
    },
    brief: {
      junit: read("junit.xml"),
      // It is the student who asks the debugger for lines, so only what it opens with counts.
      debug: run("debug ./lab class/slip.asm").stdout.match(/^It fails.*/m)?.[0] ?? "",
    },
  };
}

async function fromLibrary({ cwd }) {
  const { grade } = await import(pathToFileURL(join(ROOT, "packages/cli/dist/library.cjs")).href);
  return JSON.stringify(await grade(join(cwd, "lab"), join(cwd, "class/slip.asm"), { forStudent: true }));
}

const signsIn = (text) => Object.keys(SIGNS).filter((level) => SIGNS[level].test(text));
const upTo = (hints) => LEVELS.slice(1, LEVELS.indexOf(hints) + 1);

test.each(LEVELS)("with `hints: %s`, students get that much and no more, and staff get the edit", async (hints) => {
  const course = courseAt(hints);
  const [graded, checked] = [fromGrade(course), fromCheck(course)];
  const full = { ...graded.full, ...checked.full, library: await fromLibrary(course) };
  const brief = { ...graded.brief, ...checked.brief };
  for (const [name, text] of Object.entries(full)) expect(signsIn(text), name).toEqual(upTo(hints));
  for (const [name, text] of Object.entries(brief)) {
    expect(upTo(hints), name).toEqual(expect.arrayContaining(signsIn(text)));
  }
  for (const [name, text] of Object.entries({ ...full, ...brief })) expect(text, name).not.toMatch(HIDDEN_INPUT);

  const regrade = course.run("grade ./lab class --out out");
  expect(regrade.stderr).toContain("1 from the cache");
  expect(content(course.read("out/students/slip.html"))).toBe(full.page);
  const forStaff = [course.read("out/results.json"), course.read("out/index.html"), regrade.stdout];
  for (const text of forStaff) expect(text).toMatch(SIGNS.edit);
  expect(course.read("out/results.json")).toMatch(HIDDEN_INPUT);
});

test.for(LEVELS)("the playground obeys `hints: %s`", async (hints, context) => {
  const { cwd, read, run } = courseAt(hints);
  run("playground ./lab");
  expect(read("playground.html")).not.toMatch(HIDDEN_INPUT);
  const page = await openFile(context, join(cwd, "playground.html"));
  await openSource(page, "mine.asm", SLIP);
  await press(page, "Run the tests");
  await sees(page, "#tally", "public tests passed");
  expect(signsIn(await page.locator("#panel").innerHTML())).toEqual(upTo(hints));
  const showsLine = upTo(hints).includes("line");
  expect(await page.locator(".at-likeliest").allInnerTexts()).toEqual(showsLine ? ["        blo  THIRD"] : []);
  if (!showsLine) return;
  await page.locator(".advice .link").first().click();
  expect(await page.locator(".cm-lineNumbers .cm-activeLineGutter").innerText()).toBe("14");
  await page.keyboard.type(" ");
  expect(await page.locator(".at-likeliest").count()).toBe(0);
});

test.each([2, 3, 9, 10, 11])("with `hints: input`, no sample of assignment%i is told a line", (number) => {
  const out = scratch();
  asmgrade(["grade", `assignment${number}`, "--out", out, "--no-repair"]);
  const { submissions } = JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
  const told = (hints) =>
    submissions
      .map((result) => studentView({ ...result, hints }))
      .flatMap(({ tests, diagnoses }) => [...tests.filter(({ detail }) => !detail?.sourceError), ...diagnoses]);
  expect(JSON.stringify(told("line"))).toMatch(SIGNS.line);
  expect(JSON.stringify(told("input"))).not.toMatch(SIGNS.line);
});

test("staff can ask `check` for the edit, and the students' copy has no such flag", () => {
  const { cwd, run } = courseAt("line");
  expect(run("check ./lab class/slip.asm --hints edit").stdout).toMatch(SIGNS.edit);
  const refusal = selfCheck(exported(join(cwd, "lab")), "--hints=edit");
  expect([refusal.status, refusal.stderr]).toEqual([2, expect.stringContaining("unknown option")]);
});

test.for(["here", "on a worker"])("--no-repair %s changes no mark, and is cached apart", async (where, context) => {
  const remote = where === "here" ? undefined : await setUp(context);
  remote?.worker();
  const { read, run } = courseAt("line");
  function graded(...flags) {
    run(["grade ./lab class --out out", ...flags, ...(remote?.queue ?? [])].join(" "));
    const [{ score, hints, diagnoses }] = JSON.parse(read("out/results.json")).submissions;
    return { score, hints, isRepaired: diagnoses.some(({ repairs }) => repairs?.length) };
  }
  const without = graded("--no-repair");
  expect(without).toMatchObject({ hints: "line", isRepaired: false });
  expect(graded()).toEqual({ ...without, isRepaired: true });
});
