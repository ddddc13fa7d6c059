// A small assignment whose assemblers can be shell scripts.
import { loadAssignment } from "@asmgrade/course/assignment";
import { scratch } from "../../../../tests/support/scratch.ts";
import { sourceFeatures } from "../generators/index.ts";
import { prepare } from "../index.ts";

export const SOURCES = {
  "one.asm": ".word 1 ; 100% 'quoted'\t\\n\n.end\n",
  "two.asm": ".word 0xAB\n.end\n",
  "secret.asm": ".word 0xCD ; SECRET\n.end\n",
  "bad.asm": ".word 65536\n.end\n",
};

const DEFINITION = {
  version: 1,
  title: "One word",
  grader: "assembler",
  machine: "cr16",
  commands: { run: "sh main.sh" },
  input: "stdin",
  outputs: [{ format: "words", to: "stdout" }],
  refusal: { status: "nonzero" },
  groups: [
    { name: "Secret", points: 10, hidden: true, tests: [{ name: "secret", source: "secret.asm" }] },
    { name: "Words", points: 20, tests: ["one", "two"].map((name) => ({ name, source: `${name}.asm` })) },
    { name: "Twin", points: 30, tests: [{ name: "twin", source: "bad.asm", refuse: true, mended: "two.asm" }] },
    { name: "Lone", points: 30, tests: [{ name: "lone", source: "bad.asm", refuse: true }] },
    { name: "Layout", points: 10, layout: true },
  ],
};

const OPTIONS = { seed: 1, publicOnly: false, allowUnsandboxed: true };

export function graderFor(changes = {}, files = SOURCES, options = {}) {
  const folder = scratch({ "assignment.yaml": JSON.stringify({ ...DEFINITION, ...changes }, null, 1), ...files });
  return prepare(loadAssignment(folder), { ...OPTIONS, ...options }, sourceFeatures);
}

export const notPassed = ({ tests }) => tests.filter(({ status }) => status !== "passed").map(({ name }) => name);
