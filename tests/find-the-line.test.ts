// Mistakes that no assignment lists, from the command line: the line that each is told, and where that is shown.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { exported, selfCheck } from "./support/student-repository.ts";

const solutionOf = (assignment) => readFileSync(join(ROOT, "assignments", assignment, "private/solution.asm"), "utf8");
const INVERTED = solutionOf("assignment3").replace("bhs  THIRD", "blo  THIRD");

function check(assignment, source, { files, flags = [], env } = {}) {
  const cwd = scratch({ ...files, "mine.asm": source });
  return asmgrade(["check", assignment, "mine.asm", ...flags], { cwd, env: { GITHUB_WORKSPACE: cwd, ...env } });
}

const diagnosesOf = (assignment, source, files) =>
  check(assignment, source, { files, flags: ["--json", "--hints", "edit"] }).json().diagnoses;

test.each([
  ["assignment3", "bhs  THIRD", "blo  THIRD", "condition", 14],
  ["assignment10", "ld 4 0", "mov 4 0", "mnemonic", 16],
  ["assignment11", "xor r4", "or r4", "mnemonic", 10],
  // It gives the answers of a listed mistake, that of stopping at the first match, but goes on to the end.
  ["assignment10", "inc 3", "ldi 3 1", "mnemonic", 22],
])("in %s, `%s` written as `%s` is told its own line, and no other mistake", (assignment, right, wrong, kind, line) => {
  const diagnoses = diagnosesOf(assignment, solutionOf(assignment).replace(right, wrong));
  expect(diagnoses.map(({ id, lines }) => [id, lines[0]])).toEqual([[`repair-${kind}`, line]]);
  expect(diagnoses[0].repairs[0].edits).toEqual([
    { line, before: expect.stringContaining(wrong), after: expect.any(String) },
  ]);
});

test("a procedure that calls itself, but too seldom, is not told that it never does", () => {
  const secondDigit = ["divu $1, $5", "mfhi $5", "add $4, $4, $5", "mflo $1"];
  const twoDigitsACall = solutionOf("assignment2").replace("mflo $1", ["mflo $1", ...secondDigit].join("\n        "));
  const { tests, diagnoses } = check("assignment2", twoDigitsACall, { flags: ["--json"] }).json();
  const failed = tests.filter(({ status }) => status === "failed");
  expect(failed.map(({ detail }) => detail.reason)).toEqual([expect.stringContaining("calls deep")]);
  expect(diagnoses.map(({ id }) => id)).not.toContain("not-recursive");
});

describe("in an assignment with no solution and no list of mistakes", () => {
  const LAB = {
    "lab/assignment.yaml": `version: 1
title: Three times a number
grader: program
machine: mips
maxSteps: 20000
groups:
  - name: Results
    points: 10
    tests:
      - { name: Four, set: { frontEnd: { name: twoints, values: [4, 0] } }, expect: { registers: { $3: 12 } } }
      - { name: Seven, set: { frontEnd: { name: twoints, values: [7, 0] } }, expect: { registers: { $3: 21 } } }
`,
  };
  const call = (label) => ["lis $6", `.word ${label}`, "jalr $6"];
  const push = (register) => ["lis $7", ".word 4", `sw ${register}, -4($30)`, "sub $30, $30, $7"];
  const pop = (register) => ["add $30, $30, $7", `lw ${register}, -4($30)`];
  const END = ["add $3, $3, $1", "jr $31", "double: add $3, $1, $1", "jr $31"];
  const told = (lines) => diagnosesOf("./lab", `${lines.join("\n")}\n`, LAB);

  test.each([
    ["goes round for ever", [...call("double"), ...END], 3, 5],
    ["pops its way off the stack", [...push("$1"), ...call("double"), ...pop("$1"), ...END], 7, 11],
  ])("a program that loses its return address and %s is told the call", (_, source, callLine, returnLine) => {
    const [{ id, lines, message }, ...others] = told(source);
    expect([id, lines[0], others]).toEqual(["return-address-lost", callLine, []]);
    expect(message).toMatch(new RegExp(`line ${callLine} overwrites .*\\$31.* line ${returnLine} goes back`));
  });

  test("recursion that comes no closer to its end is not called a loop", () => {
    const body = [...push("$31"), ...call("triple"), ...pop("$31"), "lis $6", ".word 3", "add $3, $3, $6"];
    const [{ id, lines, message, hint }] = told(["triple: add $3, $0, $0", "beq $1, $0, out", ...body, "out: jr $31"]);
    expect([id, lines[0]]).toEqual(["endless-recursion", 9]);
    expect(message).toContain("`triple` keeps calling itself on line 9");
    expect(message + hint).not.toContain("loop");
  });
});

describe("an inverted condition", () => {
  function expectTheKindOfChange({ status, stdout }) {
    expect(stdout.match(/Where:.*/g)).toEqual([expect.stringMatching(/mine\.asm, line 14$/)]);
    expect(stdout).toContain("Changing the condition on line 14");
    expect(stdout).not.toMatch(/bh[is] +THIRD/);
    expect(status).toBe(1);
  }

  test("is where `check` points, and the store that shows it is not", () => {
    expectTheKindOfChange(check("assignment3", INVERTED));
  });

  test("is found by the exported self-check, which claims only the public tests", () => {
    const repository = exported("assignment3");
    writeFileSync(join(repository, "mine.asm"), INVERTED);
    const checked = selfCheck(repository, "mine.asm");
    expectTheKindOfChange(checked);
    expect(checked.stdout).toMatch(/line 14 makes .*public test/);
  });

  test("is the only line that an annotation marks as an error", () => {
    const { stdout } = check("assignment3", INVERTED, { env: { GITHUB_ACTIONS: "true", GITHUB_STEP_SUMMARY: "" } });
    expect(stdout.match(/^::error [^:]*line=.*/gm)).toEqual([
      expect.stringMatching(/file=mine\.asm,line=14::Changing the condition on line 14/),
    ]);
  });
});

test("diagnoses are the same to the byte, whatever the order of the class and the number of jobs", () => {
  const slips = [
    ["bhs  STORE", "blo  STORE"],
    ["mov  r4, r2", ""],
    ["mov  r3, r1", "mov  r1, r3"],
    ["L3, r3", "L2, r3"],
    ["stor r1, r5", "stor r2, r5"],
    ["bhs  THIRD", "bhs  STORE"],
  ].map(([right, wrong]) => solutionOf("assignment3").replace(right, wrong));
  function diagnosed(sources, jobs) {
    const cwd = scratch(Object.fromEntries(sources.map((source, index) => [`class/s${index}/mine.asm`, source])));
    expect(asmgrade(["grade", "assignment3", "class", "--out", "out", "--jobs", jobs], { cwd }).status).toBe(0);
    const { submissions } = JSON.parse(readFileSync(join(cwd, "out/results.json"), "utf8"));
    return submissions.map(({ diagnoses }) => JSON.stringify(diagnoses));
  }
  const inOrder = diagnosed(slips, "1");
  expect(inOrder).toEqual(slips.map(() => expect.stringContaining('"edits"')));
  expect(diagnosed(slips.toReversed(), "3").toReversed()).toEqual(inOrder);
});
