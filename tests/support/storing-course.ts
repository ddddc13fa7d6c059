import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "./scratch.ts";

const ASSIGNMENT = `version: 1
title: Store a number
grader: program
machine: reptile
module: tests.mjs
groups:
  - { name: Storing, points: 10, tests: [{ name: The number, expect: { module: stored } }] }
`;

/** The end of a test module that expects the value of `expression` to be stored. */
export function storing(expression) {
  return `const wanted = Number(${expression}); export const stored = () => ({ memory: { out: wanted } });`;
}

/** The assignment `lab`, whose module `tests.mjs` is among `files`, and a class whose one student, `two`, stores 2. */
export function storingCourse(files) {
  return scratch({
    "lab/assignment.yaml": ASSIGNMENT,
    "class/two.asm": ".data\nout: 0\n.code\nldi 0 out\nldi 1 2\nst 0 1\nend jmp end\n",
    ...files,
  });
}

/** The module is a link to `common/tests.mjs`, which imports its number from beside it. */
export function linkedCourse() {
  const cwd = storingCourse({
    "common/tests.mjs": `import { n } from "./number.mjs"; ${storing("n")}`,
    "common/number.mjs": "export const n = 2;",
  });
  symlinkSync("../common/tests.mjs", join(cwd, "lab/tests.mjs"));
  return cwd;
}
