import { expect, test } from "vitest";
import { needTools } from "../../../../tests/support/tools.ts";
import { IN_C, JAVA_MAIN, outcomeOf, RIGHT } from "../testing/toolchains.ts";

const SAYS = '#include <stdio.h>\n#include "say.h"\nvoid say() { puts("ok"); }';

test.for([
  ["gcc", { "a.c": `#include "Lib\\Table.H"\n${IN_C}`, "lib/table.h": "int a;" }, "`Lib\\Table.H`"],
  ["gcc", { "a.c": IN_C.replace("puts", "uint8_t a; puts") }, "`#include <stdint.h>`"],
  ["g++", { "a.cpp": `#include <iosfwd>\n${IN_C.replace("puts", "std::stringstream s; puts")}` }, "<sstream>"],
  [
    "g++",
    { "a.cpp": `#include <string>\nusing namespace std;\nstring s; auto e = remove(s.begin(), s.end(), 1);\n${IN_C}` },
    "<algorithm>",
  ],
  ["g++", { "a.cpp": `#include <cstring>\nint index[2];\n${IN_C}` }, "own `index`"],
  ["gcc", { "a.c": `${IN_C}int getline(char *line, int limit) {}` }, "own `getline`"],
  ["g++", { "ASM.C": IN_C.replace("puts", "char *s = (void *) 0; puts") }, "built as `ASM.c`"],
  ["javac", { "tool (1).java": `public class Tool { ${JAVA_MAIN} }` }, "built as `Tool.java`"],
])("with %s, %j builds as on the student's computer, with advice", async ([tool, files, said], context) => {
  needTools(context, tool);
  expect(await outcomeOf(context, files)).toEqual({ ...RIGHT, notes: [{ message: expect.stringContaining(said) }] });
});

test.for([
  [
    "gcc",
    { "a.c": '#include "say.h"\nint main() { say(); }', "say.h": "void say();", "say.c": SAYS, "say_old.c": SAYS },
  ],
  ["gcc", { "a.c": IN_C, "scrap.c": "not finished" }],
  ["gcc", { "a.c": "int main() { say(); }", "say.c": SAYS, "say.h": "", "test_say.c": '#include "say.c"\nmain() {}' }],
  ["gcc", { "a.c": `inline int one() { return 1; }\n${IN_C.replace("puts", "one(); puts")}` }],
  [
    "javac",
    {
      "src/p/A.java": `package p; class A { B b; ${JAVA_MAIN} }`,
      "src/p/B.java": "package p; class B {}",
      "src/p/C.java": "?",
    },
  ],
])("with %s, %j builds in spite of what the program does not need", async ([tool, files], context) => {
  needTools(context, tool);
  expect(await outcomeOf(context, files)).toEqual({ ...RIGHT, notes: [] });
});

test("a file whose own main is switched off is part of the program", async (context) => {
  needTools(context, "gcc");
  const files = { "main.c": "int main() { say(); }", "say.h": "", "say.c": `${SAYS}\n#if 0\nint main() {}\n#endif` };
  expect(await outcomeOf(context, files)).toMatchObject(RIGHT);
});

test("a name is changed in the code alone, never in what the program prints", async (context) => {
  needTools(context, "gcc");
  const files = { "a.c": '#include <string.h>\nint index = 1;\nint main() { printf("index %d", index); }' };
  expect(await outcomeOf(context, files)).toMatchObject({ ...RIGHT, stdout: "index 1" });
});

test("an error beside a missing header is shown with its own line", async (context) => {
  needTools(context, "gcc");
  const { fault } = await outcomeOf(context, { "a.c": "#include <stdio.h>\nint main() {\n  uint8_t a;\n  oops;\n}" });
  expect(fault).toMatchObject({ needsReview: false, output: expect.stringMatching(/4 \| +oops/) });
});

test.for([
  ["Opcodes.TXT", { "opcodes.txt": "ok" }],
  ["data\\\\table.csv", { "data/table.csv": "ok" }],
  ["table.txt", { README: "", "src/table.txt": "ok", "old/table.txt": "wrong" }, "src/"],
  ["src/table.txt", { "project/src/table.txt": "ok" }, "project/src/"],
])("a data file is found as %s in %j", async ([name, files, folder = ""], context) => {
  needTools(context, "python3");
  const outcome = await outcomeOf(context, { ...files, [`${folder}a.py`]: `print(open("${name}").read())` });
  expect(outcome).toMatchObject(RIGHT);
});
