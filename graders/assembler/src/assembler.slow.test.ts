import { join } from "node:path";
import { loadAssignment } from "@asmgrade/course/assignment";
import { submissionAt } from "@asmgrade/course/submissions";
import { describe, expect, test } from "vitest";
import { checkMistakes } from "../../../packages/grading/src/verify/wrong-answers.ts";
import { ROOT } from "../../../tests/support/cli.ts";
import { scratch } from "../../../tests/support/scratch.ts";
import { needTools } from "../../../tests/support/tools.ts";
import { sourceFeatures } from "./generators/index.ts";
import { prepare } from "./index.ts";
import { graderFor, notPassed } from "./testing/one-word.ts";

describe("verify", () => {
  async function onMistakes(group) {
    const grader = await graderFor({ groups: [{ name: "All", points: 1, ...group }] });
    const findings = [];
    for await (const finding of checkMistakes(grader)) findings.push(finding);
    return findings;
  }

  test("only warns of mistakes in the features that are left out", async () => {
    const findings = await onMistakes({ generate: ["words"] });
    expect(findings.map(({ outcome }) => outcome)).not.toContain("unsound");
    expect(findings.at(-1).details).toContainEqual(expect.stringMatching(/^`branches` would catch branch-base /));
  });

  test("excuses nothing when no group names a feature", async () => {
    expect(await onMistakes({ tests: [{ name: "one", source: "one.asm" }] })).toMatchObject([{ outcome: "unsound" }]);
  });
});

const toFile = (format, file) => ({ format, to: { file } });
const [onStdout, withError] = [(format) => ({ format, to: "stdout" }), { stderr: "ERROR" }];

test.for([
  {
    name: "assignment4",
    tool: "python3",
    machine: "cr16",
    input: "argument",
    outputs: [toFile("ihex", "out.mcs"), toFile("listing", "out.lst")],
    source: "A: .move_word A, r1\n.end\n",
  },
  {
    name: "assignment5",
    tool: "gcc",
    machine: "sic",
    input: "argument",
    outputs: [onStdout("sic-object")],
    refusal: withError,
    source: "P START 10\nA J A\n END A\n",
  },
  {
    name: "assignment6",
    tool: "g++",
    machine: "mips",
    input: "stdin",
    outputs: [onStdout("binary"), { format: "symbols", radix: 10, to: "stderr" }],
    refusal: withError,
    source: "jr $31\na: .word a\n",
  },
  {
    name: "assignment7",
    tool: "javac",
    machine: "reptile",
    input: { file: "program.asm" },
    outputs: [toFile("logisim", "RAM")],
    refusal: { noOutput: true },
    source: ".code\na jmp a\n",
  },
  {
    name: "assignment8",
    tool: "make",
    machine: "s2",
    input: "stdin",
    outputs: [onStdout("s2-object")],
    source: ".c\njr r1\n.e\n",
  },
])("the interface of $name is met by its solution", async ({ name, tool, source, ...contract }, context) => {
  needTools(context, tool);
  const tests = [
    { name: "good", source: "good.asm" },
    { name: "bad", source: "bad.asm", refuse: true },
  ];
  const groups = [
    { name: "All", points: 9, tests },
    { name: "Layout", points: 1, layout: true },
  ];
  const files = { "good.asm": source, "bad.asm": `frob frob 1\n${source}` };
  const grader = await graderFor({ ...contract, commands: undefined, groups }, files);
  const folder = join(ROOT, "assignments", name);
  expect(notPassed(await grader.grade(await submissionAt(join(folder, "private/solution")).open()))).toEqual([]);
});

test("the known wrong answers are only those that the outputs can show", async () => {
  const settings = {
    ...{ version: 1, title: "Pass 1", grader: "assembler", machine: "sicxe", input: "stdin" },
    outputs: [{ format: "symbols", radix: 16, to: "stdout" }],
    groups: [{ name: "Labels", points: 1, generate: ["labels"] }],
  };
  const assignment = loadAssignment(scratch({ "assignment.yaml": JSON.stringify(settings) }));
  const grader = await prepare(assignment, { seed: 1, allowUnsandboxed: true }, sourceFeatures);
  const ids = (await grader.wrongSolutions()).flatMap(({ mistakes }) => mistakes);
  expect(ids).toContain("radix");
  expect(ids.filter((id) => ["byte-order", "branch-base"].includes(id))).toEqual([]);
});
