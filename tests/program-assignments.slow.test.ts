import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { asmgrade, BIN, ROOT } from "./support/cli.ts";
import { sampleOf } from "./support/samples.ts";
import { scratch } from "./support/scratch.ts";

function gradeClass(...args) {
  const out = scratch();
  expect(asmgrade(["grade", ...args, "--out", out]).status).toBe(0);
  const { submissions } = JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
  return { out, submissions };
}

const told = ({ id, lines, symptom }) => (lines ? `${id} ${symptom ? "shows on" : "at"} ${lines[0]}` : id);

const marks = ({ submissions }) =>
  Object.fromEntries(submissions.map(({ id, score, diagnoses }) => [id, [score, ...diagnoses.map(told)]]));

test.each([
  [
    "assignment2",
    {
      loop: [80, "not-recursive at 18"],
      "register-not-restored": [80, "register-not-restored at 21", "not-restored"],
      "result-not-cleared": [0, "repair-missing-line at 9"],
      "return-address-lost": [0, "return-address-lost at 38"],
      "right-with-helper": [100],
      "signed-arithmetic": [80, "signed-argument"],
    },
  ],
  [
    "assignment3",
    {
      "does-not-assemble": [0],
      "endless-loop": [2, "endless-loop at 5"],
      "hard-coded": [20, "constant-answer"],
      "ignores-third": [40, "third-word-ignored at 14"],
      "right-straight-line": [100],
      "right-with-loop": [100],
      "right-with-subroutine": [100],
      "runs-into-data": [2, "runs-data at 16"],
      "signed-comparison": [53.25, "signed-compare at 16"],
      "stale-maximum": [40, "repair-missing-line at 17"],
      "stores-value": [2, "value-for-address at 23"],
    },
  ],
  [
    "assignment9",
    {
      "endless-at-end": [0, "endless-loop shows on 3"],
      "right-with-table": [100],
      "small-letters-only": [15, "one-case-only at 22"],
      "stops-at-line-end": [59, "repair-label at 8"],
      "table-slip": [50],
    },
  ],
  [
    "assignment10",
    {
      "address-for-key": [0, "repair-missing-line at 14"],
      "count-not-cleared": [0, "repair-missing-line at 12"],
      "counts-the-others": [20, "counts-the-others at 22"],
      "right-backwards": [100],
      "uses-up-length": [95, "repair-extra-line at 20"],
    },
  ],
  [
    "assignment11",
    {
      "counts-by-hand": [72],
      "first-word-skipped": [10, "repair-condition at 14"],
      "right-with-xx": [100],
      subtracts: [10, "difference-for-xor at 17"],
      "wrong-xop": [0, "fault at 18"],
    },
  ],
])(
  "the samples of %s get their marks, diagnoses and lines, and the same marks with --no-repair",
  (assignment, expected) => {
    const graded = gradeClass(assignment);
    expect(marks(graded)).toEqual(expected);
    const withoutDiagnoses = ({ submissions }) => submissions.map(({ diagnoses, notices, ...rest }) => rest);
    expect(withoutDiagnoses(gradeClass(assignment, "--no-repair"))).toEqual(withoutDiagnoses(graded));
  },
);

describe("assignment3", () => {
  const solution = readFileSync(join(ROOT, "assignments/assignment3/private/solution.asm"), "utf8");
  const DATA = "L1: .word 1\nL2: .word 2\nL3: .word 3\n";
  const LOAD = "ENTER: movi L1, r1\nload r1, r1\nmovi L2, r2\nload r2, r2\nmovi L3, r3\nload r3, r3\nmovi L4, r4\n";

  test.each([1, 2, 3])("takes unusual right programs and catches subtle wrong ones, under seed %i", (seed) => {
    const folder = scratch({
      // Tries every value from 0xFFFF down, which takes half a million steps.
      "right-slow.asm": `${DATA}L4: .word 0\n${LOAD}A: subi 1, r5\nmovi L1, r6\ncmp r5, r1\nbeq B\nmovi L2, r6\ncmp r5, r2\nbeq B\nmovi L3, r6\ncmp r5, r3\nbne A\nB: stor r6, r4\n`,
      "right-default-in-data.asm": `.org 9\n${DATA}L4: .word L1\n${LOAD}cmp r2, r1\nbls A\nmov r2, r1\nmovi L2, r6\nstor r6, r4\nA: cmp r3, r1\nbls B\nmovi L3, r6\nstor r6, r4\nB: .end\n`,
      "right-clobbers-inputs.asm": solution.replace(".end", "stor r5, r3\n.end"),
      "wrong-high-bytes-only.asm": solution.replaceAll(/load (r\d), r\d/g, "$&\nlshi -8, $1"),
      "wrong-ignores-bit-0.asm": solution.replaceAll(/load (r\d), r\d/g, "$&\nlshi -1, $1"),
      "wrong-on-all-zero.asm": solution.replace(
        "ENTER:  .move_word L1, r1\n        load r2, r1",
        "ENTER: .move_word L1, r3\nload r4, r3\ncmp r2, r4\nbhs NO\nmov r3, r1\nmov r4, r2\nNO:",
      ),
      "wrong-one-word-for-all.asm": "L1:\nL2:\nL3: .word 0\nL4: .word L1\nENTER: .end\n",
    });
    const { submissions } = gradeClass("assignment3", folder, "--seed", String(seed));
    for (const { id, score } of submissions) expect([id, score === 100]).toEqual([id, id.startsWith("right")]);
    expect(Object.fromEntries(submissions.map(({ id, diagnoses }) => [id, diagnoses.map(told)]))).toEqual({
      "right-clobbers-inputs": [],
      "right-default-in-data": [],
      "right-slow": [],
      "wrong-high-bytes-only": ["repair-constant at 10"],
      "wrong-ignores-bit-0": ["repair-constant at 10"],
      "wrong-on-all-zero": ["unset-value at 11"],
      "wrong-one-word-for-all": [],
    });
  });

  test("keeps hidden inputs off a student's page", () => {
    const { out, submissions } = gradeClass("assignment3", "--no-repair");
    const result = submissions.find(({ id }) => id === "hard-coded");
    const hidden = result.tests.find(({ name }) => name === "The two smaller words tie");
    const page = readFileSync(join(out, result.report), "utf8");
    expect(JSON.stringify(hidden.detail)).toContain("0x1357");
    expect(page).toContain(hidden.name);
    expect(page).not.toContain("1357");
  });
});

test.each([
  ["assignment2", "result-not-cleared"],
  ["assignment3", "signed-comparison"],
  ["assignment9", "table-slip"],
  ["assignment10", "count-not-cleared"],
  ["assignment11", "first-word-skipped"],
])("a replay command of %s shows the same wrong value", async (assignment, id) => {
  const cwd = scratch({ "it's $mine.asm": await sampleOf(assignment, id) });
  const env = { ASMGRADE_COMMAND: `'${process.execPath}' '${BIN}'` };
  const { detail } = asmgrade(["check", assignment, "--json"], { cwd, env })
    .json()
    .tests.find(({ status }) => status === "failed");
  const replayed = JSON.parse(spawnSync("sh", ["-c", `${detail.replay} --json`], { cwd, encoding: "utf8" }).stdout);
  const { what, actual } = detail.comparisons.find(({ matches }) => !matches);
  if (what === "output") expect(JSON.stringify(replayed.stdout)).toBe(actual);
  else expect(replayed.registers[what] ?? replayed.memory[what][0]).toBe(Number.parseInt(actual, 16));
});

describe("verify", () => {
  function verifyChanged(path, change) {
    const folder = scratch();
    cpSync(join(ROOT, "assignments", "assignment3"), folder, { recursive: true });
    const read = (name) => readFileSync(join(folder, name), "utf8");
    writeFileSync(join(folder, path), change(read(path), read));
    return asmgrade(["verify", folder, "--seeds", "2"]);
  }
  const theSolution = (_, read) => read("private/solution.asm");

  test.each([
    [
      "a wrong solution",
      "private/solution.asm",
      (text) => text.replace("bhs", "bge"),
      "✗ The solution does not pass every test",
    ],
    ["a starter that passes", "starter/largest.asm", theSolution, "✗ The starter gets full marks"],
    ["a mistake that passes", "private/mistakes/signed.asm", theSolution, "private/mistakes/signed.asm"],
  ])("refuses %s", (_, path, change, message) => {
    const { status, stdout } = verifyChanged(path, change);
    expect(stdout).toContain(message);
    expect(status).toBe(1);
  });

  test("lists the mutants that weak tests let through", () => {
    const onlyTheExample = (text) => text.slice(0, text.indexOf("  - name: Orderings"));
    const { status, stdout } = verifyChanged("assignment.yaml", onlyTheExample);
    expect(stdout).toContain("`mov r3, r1` dropped");
    expect(status).toBe(0);
  });
});

test("doctor says which isolation this host gives", () => {
  const { isolation, checks } = asmgrade(["doctor", "--json"]).json();
  expect(checks).toContainEqual(expect.objectContaining({ name: "JavaScript", available: true }));
  expect(asmgrade(["doctor"]).stdout).toContain(
    { bubblewrap: "with bubblewrap", user: "unprivileged user, which", none: "--no-sandbox" }[isolation],
  );
});
