// An instruction that works on the value that a student's program gives it, and on none that a search does.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { GRADE, setUp } from "./support/queue.ts";
import { scratch } from "./support/scratch.ts";
import { startAsmgrade, TROUBLES } from "./support/troubled-class.ts";

const ASSIGNMENT = `version: 1
title: Two answers
grader: program
machine: ./machine.mjs
hints: line
typos: { cost: 1 }
groups:
  - { name: First, points: 10, tests: [{ name: r2 is 5, expect: { registers: { r2: 5 } } }] }
  - { name: Second, points: 10, tests: [{ name: r3 and r4, expect: { registers: { r3: 1234, r4: 4321 } } }] }
`;

const machine = (trouble) => `import { appendFileSync } from "node:fs";
  function run(cpu, { r1, r2 }) {
    if (cpu.get(r2) !== 5) {
      if (process.env.TALLY) appendFileSync(process.env.TALLY, "x");
      ${TROUBLES[trouble]}
    }
    cpu.set(r1, 5);
  }
  export default ({ extendS2 }) => extendS2({ instructions: [{ name: "five", format: "X", xop: 13, run }] });`;

const HALF_RIGHT = ".c\n ld r1 #5\n five r2 r1 r0\n ld r3 #1\n ld r4 #1\n trap stop r0\n.e\n";
const FATAL = HALF_RIGHT.replace("#5", "#6");
const withTypo = (source) => source.replace("trap", "trpa");

function course(trouble, sources, assignment = ASSIGNMENT) {
  const submissions = Object.entries(sources).map(([id, source]) => [`class/${id}.asm`, source]);
  const lab = { "lab/assignment.yaml": assignment, "lab/machine.mjs": machine(trouble) };
  const cwd = scratch({ ...lab, ...Object.fromEntries(submissions) });
  const read = (path) => readFileSync(join(cwd, path), "utf8");
  const run = (...args) =>
    startAsmgrade(args, { cwd, env: { TALLY: join(cwd, "tally"), ASMGRADE_MODULE_SECONDS: "2" } });
  return { read, run, results: () => JSON.parse(read("out/results.json")).submissions };
}

const undiagnosed = (words) => expect.objectContaining({ code: "undiagnosed", message: expect.stringMatching(words) });

test.each([
  ["exit", "exited with code 7", []],
  ["kill", "killed by SIGKILL|exited with code", []],
  ["hang", "after 4 seconds", ["--timeout", "4"]],
])("trouble (%s) that only the search meets leaves the marks, and is not cached", async (trouble, words, flags) => {
  const { run, results } = course(trouble, { half: HALF_RIGHT });
  for (const _ of [1, 2]) {
    const grading = run(...GRADE, ...flags);
    expect([await grading.ended, grading.output()]).toEqual([0, expect.stringContaining("1 run, 0 from the cache")]);
    expect(results()).toMatchObject([{ status: "graded", score: 10, diagnoses: [], notices: [undiagnosed(words)] }]);
  }
});

test.for(["here", "on a worker"])("the marks that are kept %s are whole", async (where, context) => {
  const remote = where === "here" ? undefined : await setUp(context);
  remote?.worker();
  const { run, results } = course("exit", { half: HALF_RIGHT, typo: withTypo(HALF_RIGHT) });
  const gradeWith = async (...flags) => {
    expect(await run(...GRADE, ...flags, ...(remote?.queue ?? [])).ended).toBe(0);
    return results().map(({ diagnoses, notices, ...marks }) => marks);
  };
  const kept = await gradeWith();
  for (const { notices } of results()) expect(notices).toContainEqual(undiagnosed("exited with code 7"));
  expect(kept).toMatchObject([
    { score: 10, hints: "line" },
    { score: 9, hints: "line", adjustments: [{ kind: "typos" }] },
  ]);
  expect(await gradeWith("--no-repair")).toEqual(kept);
});

test("a process that dies while marking gives an error, and is not tried again", async () => {
  const { read, run, results } = course("exit", { fatal: FATAL });
  expect(await run(...GRADE).ended).toBe(3);
  expect([results(), read("tally")]).toMatchObject([[{ status: "error", score: null }], "x"]);
});

test("trouble with a mend that the assignment does not allow leaves the zero", async () => {
  const { run, results } = course("exit", { typo: withTypo(FATAL) }, ASSIGNMENT.replace(/^typos.*\n/m, ""));
  expect(await run(...GRADE).ended).toBe(0);
  expect(results()).toMatchObject([{ status: "graded", score: 0, notices: [undiagnosed("typos could not be")] }]);
});

test.each(["exit", "hang"])("`check` shows the marks when the search meets trouble (%s)", async (trouble) => {
  const { read, run } = course(trouble, { half: HALF_RIGHT });
  const check = run("check", "./lab", "class/half.asm", "--report", "report.html");
  expect([await check.ended, read("tally")]).toEqual([1, "x"]);
  expect(check.output()).toContain("10 / 20");
  for (const text of [check.output(), read("report.html")]) expect(text).toContain("The marks stand");
});
