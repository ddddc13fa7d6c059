import { loadAssignment } from "@asmgrade/course/assignment";
import { contentsOf } from "@asmgrade/harness";
import { expect, test } from "vitest";
import { scratch } from "../../../tests/support/scratch.ts";
import { needTools } from "../../../tests/support/tools.ts";
import { prepare } from "./index.ts";

/** Each assembles `.word 1`, and runs a statement on meeting any other source. */
const PROGRAMS = {
  python3: (statement) => ({
    "main.py": `import logging, sys\nif sys.stdin.readline() != ".word 1\\n":\n    ${statement}\nprint("0001")\n`,
  }),
  node: (statement) => ({
    "main.js": `if (!require("fs").readFileSync(0, "utf8").startsWith(".word 1")) {\n${statement}\n}\nconsole.log("0001");\n`,
  }),
  javac: (statement) => ({
    "Main.java": `class Main { public static void main(String[] args) {
      if (!new java.util.Scanner(System.in).nextLine().equals(".word 1")) { ${statement} }
      System.out.println("0001"); } }`,
  }),
};

async function graded(files, refusal, hidden = false) {
  const tests = [
    { name: "good", source: "good.asm" },
    { name: "bad", source: "bad.asm", refuse: true, mended: "good.asm", hidden },
  ];
  const definition = {
    ...{ version: 1, title: "One word", grader: "assembler", machine: "cr16", input: "stdin", refusal },
    outputs: [{ format: "words", to: "stdout" }],
    groups: [{ name: "All", points: 2, tests }],
  };
  const folder = scratch({
    "assignment.yaml": JSON.stringify(definition),
    "good.asm": ".word 1\n.end\n",
    "bad.asm": ".word nowhere\n.end\n",
  });
  const grader = await prepare(loadAssignment(folder), { seed: 1, publicOnly: false, allowUnsandboxed: true });
  return grader.grade(contentsOf(files));
}

const BY_STATUS = { status: "nonzero" };
const BY_MESSAGE = { stderr: "ERROR" };

test.for([
  ["python3", "{}['nowhere']", "KeyError"],
  ["node", "[][0].length;", "TypeError"],
  ["javac", 'Integer.parseInt("nowhere");', "NumberFormatException"],
])("where stderr is not judged, an uncaught exception in %s keeps its points and is told of", async (row, context) => {
  const [tool, statement, name] = row;
  needTools(context, tool);
  const { score, notices } = await graded(PROGRAMS[tool](statement), BY_STATUS);
  expect(score).toBe(2);
  expect(notices).toEqual([
    { message: expect.stringMatching(`^In “bad”, .* uncaught \`${name}\`\\.`), needsReview: false },
  ]);
});

test("an uncaught exception in a hidden test is not told of", async () => {
  expect(await graded(PROGRAMS.node("[][0].length;"), BY_STATUS, true)).toMatchObject({ score: 2, notices: [] });
});

test.for([
  // The traceback quotes the line, and with it the word.
  ["python3", 'sys.exit("ERROR on line " + 1)', "TypeError"],
  ["node", 'console.error("ERROR on line " + [][0].line);', "TypeError"],
  ["javac", 'System.err.println("ERROR in " + args[0]);', "ArrayIndexOutOfBoundsException"],
])("where stderr is judged, an uncaught exception in %s is a crash", async ([tool, statement, name], context) => {
  needTools(context, tool);
  const { score, tests, diagnoses } = await graded(PROGRAMS[tool](statement), BY_MESSAGE);
  expect(score).toBe(1);
  expect(tests[1].detail.reason).toBe(`The program crashed with an uncaught \`${name}\`.`);
  expect(diagnoses.map(({ id }) => id)).toEqual(["crash-on-invalid"]);
});

test.for([
  ["python3", 'raise KeyError("ERROR: no such label")'],
  ["python3", 'assert False, "ERROR"'],
  ["node", 'throw new RangeError("ERROR: no such label");'],
  ["javac", 'System.err.println("ERROR"); throw new IllegalArgumentException("no such label");'],
])("an exception of the program's own is a refusal: %s, %s", async ([tool, statement], context) => {
  needTools(context, tool);
  expect(await graded(PROGRAMS[tool](statement), BY_MESSAGE)).toMatchObject({ score: 2, notices: [] });
});

test.for([
  ["python3", "try: {}[0]\n    except KeyError: logging.exception('no such label'); sys.exit(1)"],
  ["javac", 'try { args[0].length(); } catch (RuntimeException e) { System.err.println("ERROR"); throw e; }'],
  ["node", 'console.error("ERROR");\n[][0].length;'],
])(
  "an exception after the message, in %s, keeps its points and goes to a person",
  async ([tool, statement], context) => {
    needTools(context, tool);
    expect(await graded(PROGRAMS[tool](statement), BY_MESSAGE)).toMatchObject({
      score: 2,
      notices: [{ needsReview: true }],
    });
  },
);
