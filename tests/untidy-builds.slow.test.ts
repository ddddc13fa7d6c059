import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { asmgrade } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { needTools } from "./support/tools.ts";

const ASSIGNMENT = {
  "lab/assignment.yaml": `version: 1
title: Data words
grader: assembler
machine: mips
input: stdin
outputs: [{ format: binary, to: stdout }]
groups:
  - { name: Words, points: 10, tests: [{ name: Seven, source: seven.asm }, { name: Eight, source: eight.asm }] }
`,
  "lab/seven.asm": ".word 7\n",
  "lab/eight.asm": ".word 8\n",
};
const IN_C =
  '#include <stdio.h>\nint main(void) { int n, unused; scanf(".word %d", &n); printf("%c%c%c%c", 0, 0, 0, n); }\n';
const IN_JAVA = `class Main { public static void main(String[] a) throws Exception {
  System.out.write(new byte[] { 0, 0, 0, (byte) (System.in.readAllBytes()[6] - '0') });
} }`;

function graded(cwd, env) {
  const { status } = asmgrade(["grade", "lab", "class", "--out", "out", "--jobs", "1"], { cwd, env });
  const { submissions } = JSON.parse(readFileSync(join(cwd, "out/results.json"), "utf8"));
  return { status, results: Object.fromEntries(submissions.map((result) => [result.id, result])) };
}

test("a Makefile costs no points, and only a doubtful failure is flagged", (context) => {
  needTools(context, "bwrap", "gcc", "make", "python3");
  const cwd = scratch({
    ...ASSIGNMENT,
    "class/extra-step/asm.c": IN_C,
    "class/extra-step/Makefile": "all:\n\tgcc -o asm asm.c\n\tcourse-assembler <mine.asm\n",
    "class/werror/asm.c": IN_C,
    "class/werror/Makefile": "asm: asm.c\n\tgcc -Wall -Werror -o asm asm.c\n",
    "class/typo/asm.c": IN_C.replace(";", ""),
    "class/conio/asm.c": `#include <conio.h>\n${IN_C}`,
    "class/rust/main.rs": "fn main() {}",
    "class/library/main.py": 'if "8" in input(): import absent_library\nprint(end="\\0\\0\\0\\7")',
  });
  const summary = ({ score, notices }) => [
    score,
    notices.map(({ needsReview, holdsMark }) => (holdsMark ? "held" : needsReview ? "flagged" : "told")),
  ];
  expect(Object.entries(graded(cwd).results).map(([id, result]) => [id, ...summary(result)])).toEqual([
    ["conio", 0, ["flagged"]],
    ["extra-step", 10, ["told"]],
    ["library", 5, ["held"]],
    ["rust", 0, ["flagged"]],
    ["typo", 0, []],
    ["werror", 10, ["told"]],
  ]);
});

test("a java that cannot start gives no score, and nothing for the cache", (context) => {
  needTools(context, "bwrap", "javac");
  const cwd = scratch({
    ...ASSIGNMENT,
    "class/right/Main.java": IN_JAVA,
    "broken/bin/java": '#!/bin/sh\necho "Error: could not open libjvm.so" >&2\nexit 1\n',
  });
  chmodSync(join(cwd, "broken/bin/java"), 0o755);
  const broken = graded(cwd, { PATH: `${join(cwd, "broken/bin")}${delimiter}${process.env.PATH}` });
  const notices = [{ message: expect.stringContaining("libjvm.so") }];
  expect(broken).toMatchObject({ status: 3, results: { right: { status: "error", score: null, notices } } });
  expect(graded(cwd)).toMatchObject({ status: 0, results: { right: { score: 10 } } });
});
