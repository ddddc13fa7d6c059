// Marks that the tests gave, but that a person must see first; and what `grade` and `export` warn of.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { contentsOf } from "../graders/harness/src/index.ts";
import { isHeldBack } from "../graders/harness/src/result/index.ts";
import { withReviewFlags } from "../packages/grading/src/review-flags/flags.ts";
import { OWN_PHRASES, ownCodeNotices } from "../packages/grading/src/review-flags/own-code.ts";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { needTools } from "./support/tools.ts";

const STARTER = "; Return the absolute value of $1.\nabs:\tjr $31\n";
const SOLUTION = "abs: add $3, $1, $0\nslt $2, $1, $0\nbeq $2, $0, end\nsub $3, $0, $1\nend: jr $31\n";
const ABS = {
  "lab/starter/abs.asm": STARTER,
  "lab/solution.asm": SOLUTION,
  "lab/assignment.yaml": `version: 1
title: Absolute value
grader: program
machine: mips
solution: solution.asm
defaults: { call: { label: abs } }
groups:
  - name: Results
    points: 100
    tests:
      - { name: Zero, call: { arguments: [0] }, expect: { result: 0 } }
      - { name: Negative, call: { arguments: [-4] }, expect: { result: 4 } }
`,
};

function grade(cwd, assignment, flags = [], env = {}) {
  const run = asmgrade(["grade", assignment, "class", "--out", "out", ...flags], { cwd, env });
  const results = JSON.parse(readFileSync(join(cwd, "out/results.json"), "utf8"));
  return { ...run, results, byId: Object.fromEntries(results.submissions.map((one) => [one.id, one])) };
}

describe("the untouched starter", () => {
  test("is held out of the gradebook whatever it scores, until an override gives a score", () => {
    const cwd = scratch({
      ...ABS,
      "class/same_101_9001_abs.asm": STARTER,
      "class/resaved_102_9002_abs-2.asm": Buffer.from(`\uFEFF${STARTER.replaceAll("\n", " \r\n")}\r\n`, "utf16le"),
      "class/noted_103_9003_abs.asm": STARTER,
      "class/noted_103_9004_README.md": "My work.",
      "class/beside_104_9005_abs.asm": STARTER,
      "class/beside_104_9006_mine.asm": SOLUTION,
      "class/tried_105_9007_abs.asm": "abs: add $3, $1, $0\njr $31\n",
      "class/settled_106_9008_abs.asm": STARTER,
      "overrides.yaml": "version: 1\noverrides:\n  settled_106: { score: 7, reason: Seen }\n",
      "grades.csv": `Student,ID,Section,Lab (1)\n${[101, 102, 103, 104, 105, 106].map((id) => `Test ${id},${id},A,\n`).join("")}`,
    });
    const { results, stdout } = grade(cwd, "lab", ["--gradebook", "grades.csv", "--overrides", "overrides.yaml"]);
    const held = results.submissions.filter(isHeldBack).map(({ id, score }) => `${id} ${score}`);
    expect(held).toEqual(["noted_103 50", "resaved_102 50", "same_101 50"]);
    expect(stdout).toContain("`abs.asm` is the starter, unchanged.");
    const written = readFileSync(join(cwd, "out/gradebook.csv"), "utf8").match(/(?<=,)\d+,A,\d+/g);
    expect(written).toEqual(["104,A,100", "105,A,50", "106,A,7"]);
  });

  test("is not seen in work that only keeps some of its files", async () => {
    const folder = scratch({ "starter/Makefile": "all:\n\tcc *.c\n", "starter/main.c": "int main() {}\n" });
    const grader = withReviewFlags(
      {
        grade: async ({ files }) => {
          const status = files.some(({ path }) => path.endsWith(".c")) ? "graded" : "missing";
          return { status, score: 0, tests: [], notices: [] };
        },
      },
      { folder },
    );
    const isHeld = async (files) =>
      isHeldBack(await grader.grade(contentsOf({ Makefile: "all:\n\tcc *.c\n", ...files })));
    expect(await isHeld({ "main.c": "int main() {}\n" })).toBe(true);
    expect(await isHeld({ "main.c": "int main() { return 1; }\n" })).toBe(false);
    expect(await isHeld({ "assembler.c": "int main() { return 1; }\n" })).toBe(false);
  });

  test("is named by `verify` when it earns much, with the tests that pay it", () => {
    const { status, stdout } = asmgrade(["verify", "lab", "--seeds", "1"], { cwd: scratch(ABS) });
    expect(stdout).toMatch(/^! The starter gets 50 of 100\..*\n +Zero: 50 points$/m);
    expect(status).toBe(0);
  });
});

test("with no starter, `verify` tries a program that stops at once", () => {
  const { "lab/starter/abs.asm": _, ...files } = ABS;
  const { stdout } = asmgrade(["verify", "lab", "--seeds", "1"], { cwd: scratch(files) });
  expect(stdout).toMatch(/^! A program that stops at once gets 50 of 100\..*\n +Zero: 50 points$/m);
});

test.each(["verify", "export gradescope"])("`%s` refuses a deadline that `grade` would", (command) => {
  const definition = `${ABS["lab/assignment.yaml"]}deadline: { due: 3/7/2026, zone: UTC }\n`;
  const cwd = scratch({ ...ABS, "lab/assignment.yaml": definition });
  const { status, stderr } = asmgrade([...command.split(" "), "lab"], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining("3/7/2026")]);
});

test("a zero is held back exactly when something was handed in and not graded", async () => {
  const folder = scratch();
  const cases = fc.record({
    status: fc.constantFrom("graded", "missing"),
    hasFiles: fc.boolean(),
    hasRefused: fc.boolean(),
    notices: fc.subarray([{ message: "A note." }, { message: "It cannot be opened.", file: "a.7z" }]),
  });
  await fc.assert(
    fc.asyncProperty(cases, async ({ status, hasFiles, hasRefused, notices }) => {
      const grader = withReviewFlags({ grade: async () => ({ status, score: 0, tests: [], notices }) }, { folder });
      const refused = hasRefused ? [{ path: "a.7z", reason: "It cannot be opened." }] : [];
      const grading = await grader.grade({ ...contentsOf(hasFiles ? { "a.pdf": "%PDF" } : {}), refused });
      expect(isHeldBack(grading)).toBe(hasRefused || (hasFiles && status === "missing"));
    }),
  );
});

describe("asmgrade's own code", () => {
  const built = (path) => readFileSync(join(ROOT, "packages", path), "utf8");
  const isHeld = async (files) => isHeldBack({ score: 1, notices: await ownCodeNotices(contentsOf(files).files) });

  test.each(["cli/dist/command.cjs", "cli/dist/self-check.cjs", "authoring/dist/reference.cjs"])(
    "is known in %s",
    async (path) => expect(await isHeld({ "data.txt": built(path) })).toBe(true),
  );

  test("is known when reformatted, renamed inside and cut into pieces", async () => {
    const { code } = transformSync(built("cli/dist/self-check.cjs"), { legalComments: "none" });
    const pieces = code.replace(/asmgrade/gi, "mine").match(/.{1,40000}/gs);
    expect(await isHeld(Object.fromEntries(pieces.entries()))).toBe(true);
  });

  test("is not seen in a program that words a few messages as we do", async () => {
    expect(await isHeld({ "main.py": OWN_PHRASES.slice(0, 6).join("\n").repeat(50) })).toBe(false);
  });

  test("handed in as an assembler keeps its score, held back, and the student is not told what gave it away", (context) => {
    needTools(context, "bwrap");
    const cwd = scratch({
      "lab/one.asm": "jr $31\n",
      "lab/assignment.yaml": `version: 1
title: Assembler
grader: assembler
machine: mips
input: stdin
outputs: [{ format: binary, to: stdout }]
refusal: { status: nonzero }
groups: [{ name: All, points: 10, tests: [{ name: One, source: one.asm }] }]
`,
      "class/borrowed/support.cjs": built("cli/dist/self-check.cjs"),
      "class/borrowed/main.cjs":
        'process.argv.splice(2, 9, "asm", "-m", "mips", "-f", "binary", "-");\nrequire("./support.cjs");\n',
    });
    const { byId, stdout } = grade(cwd, "lab");
    expect([byId.borrowed.score, isHeldBack(byId.borrowed)]).toEqual([10, true]);
    expect(stdout).toMatch(/Needs your attention\n.*borrowed.*`support.cjs`/);
    expect(readFileSync(join(cwd, "out", byId.borrowed.report), "utf8")).not.toContain("support.cjs");
  });

  test("is a risk that exporting an assembler's assignment names", () => {
    const { stderr } = asmgrade(["export", "student", "assignment7", "--out", "repository"], { cwd: scratch() });
    expect(stderr).toContain("a working assembler, which a student could hand in");
  });
});

describe("the students' seed", () => {
  const WARNING = "drawn from seed 1, which the students' own check uses";
  const inClass = () => scratch({ ...ABS, "class/s01.asm": SOLUTION });

  test("is warned of when a real class is marked with it", () => {
    const { results, stdout } = grade(inClass(), "assignment2");
    expect(stdout).toContain(WARNING);
    expect(results.notices[0].message).toContain(WARNING);
  });

  test("is not warned of under another seed, or with no random test", () => {
    expect(grade(inClass(), "assignment2", ["--seed", "48213"]).results.notices).toEqual([]);
    expect(grade(inClass(), "lab").results.notices).toEqual([]);
  });

  test("is warned of in a Gradescope export", () => {
    const told = (...flags) => asmgrade(["export", "gradescope", "assignment3", ...flags], { cwd: scratch() }).stderr;
    expect(told()).toContain(WARNING);
    expect(told("--seed", "48213")).not.toContain("seed");
  });
});

test("in GitHub Actions, `grade` lets no file's name become a workflow command", () => {
  const cwd = scratch({ ...ABS, "class/s01/##[error]planted.rar": "Rar!", "class/::error::x.asm": SOLUTION });
  const { stdout, stderr } = grade(cwd, "lab", [], { GITHUB_ACTIONS: "true" });
  expect(stdout).toContain("##[error]planted.rar");
  expect(stdout.replace(/^::stop-commands::(.+)\n[\s\S]*^::\1::\n/m, "")).toBe("");
  const refused = asmgrade(["grade", "lab", "##[error]absent"], { cwd, env: { GITHUB_ACTIONS: "true" } });
  expect(refused.stderr).toContain("absent");
  expect(stderr + refused.stderr).not.toMatch(/##\[|^\s*::/m);
});
