import { join } from "node:path";
import { expect, test } from "vitest";
import { needTools } from "../../../../tests/support/tools.ts";
import { findToolchain } from "../host/toolchain.ts";
import { isOlderThan } from "../host/versions.ts";
import { IN_C, JAVA_MAIN, outcomeOf, RIGHT, useScripts } from "../testing/toolchains.ts";
import { causeOfFailure } from "./causes.ts";

const inJava = (statement, top = "") => ({
  "A.java": `${top}\nclass A { ${JAVA_MAIN.replace("{", `{\n${statement}\n`)} }`,
});

test.for([
  ["node", { "main.rs": "fn main() {}" }, "Rust"],
  ["node", { "tool.jar": "PK" }, "`tool.jar`"],
  ["node", { "main.c.txt": IN_C }, "No program was found"],
  ["gcc", { "a.c": `#include <conio.h>\n${IN_C}` }, "needs `conio.h`"],
  ["gcc", { "a.c": "int main() { char s[9]; itoa(1, s, 10); }" }, "calls `itoa`"],
  ["g++", { "a.cpp": "int main() { char s[9]; strcpy_s(s, 9, s); }" }, "calls `strcpy_s`"],
  ["gcc", { "a.c": "int helper() {}" }, "No `main`"],
  ["gcc", { "one.c": IN_C, "two.c": IN_C }, "not clear where"],
  ["make", { Makefile: "all:\n\tgcc *.c\n", "one.c": IN_C, "two.c": IN_C }, "more than one `main`"],
  ["make", { Makefile: "all:\n\t@echo 'make: gcc-1: not found'; exit 127\n" }, "named no error"],
  ["javac", inJava("", "import com.google.gson.Gson;"), "package `com.google.gson`"],
  ["python3", { "a.py": "print 'a'" }, "Python 2"],
  ["python3", { "a.py": "try: pass\nexcept ValueError, e: pass" }, "Python 2"],
])("with %s, the failure of %j is in doubt", async ([tool, files, said], context) => {
  needTools(context, tool);
  const { fault } = await outcomeOf(context, files);
  expect(fault).toMatchObject({ needsReview: true, message: expect.stringContaining(said) });
});

test.for([
  ["javac", "21", inJava("java.util.List.of(1).getFirst();")],
  ["javac", "21", inJava("Object o = 1; switch (o) { case Integer i -> {} default -> {} }")],
  ["python3", "3.12", { "a.py": 'd = {"a": "ok"}\nprint(f"{d["a"]}")' }],
])("a program for %s %s runs there, and is in doubt on an older one", async ([tool, version, files], context) => {
  needTools(context, tool);
  const doubt = { fault: { needsReview: true, message: expect.stringContaining("later") } };
  expect(await outcomeOf(context, files)).toMatchObject(
    isOlderThan(version, tool, findToolchain("none")) ? doubt : RIGHT,
  );
});

test.for([
  ["record Word(int value) {}", "class, interface, or enum expected"],
  ['String text = """', "unclosed string literal"],
  ['  case "add" -> 1;', ": expected"],
])("Java 11's complaint at %s is in doubt, and Java 17's is not", ([line, complaint]) => {
  const causeUnder = (version) => {
    const javac = join(useScripts({ javac: `#!/bin/sh\necho javac ${version}` }), "javac");
    return causeOfFailure([`A.java:1: error: ${complaint}`, line], new Map([["javac", javac]]));
  };
  expect(causeUnder("11.0.28")).toBe("It seems to be written for Java 17 or later. Marking uses javac 11.0.28.");
  expect(causeUnder("17")).toBeUndefined();
});

test.for([
  [{ limits: { outputKb: 1 }, commands: { build: "yes" } }, "output limit"],
  [{ commands: { build: "gcc -o asm asm.c" } }, "needs `asm.c`"],
  [{ commands: { build: "gcc -o tool a.c", run: "./asm -v" } }, "there is no `asm`"],
  [{ commands: { run: "python3 main.py" } }, "there is no `main.py`"],
])("a right program that fails under %j is in doubt", async ([options, said], context) => {
  needTools(context, "gcc", "python3");
  const { fault } = await outcomeOf(context, { "a.c": IN_C }, options);
  expect(fault).toMatchObject({ needsReview: true, message: expect.stringContaining(said) });
});

test.for([
  ["node", { "main.c": " \n" }],
  ["gcc", { "a.c": "int main() { return 0 }" }],
  ["gcc", { "a.c": "int main() { helper(); }" }],
  ["g++", { "a.cpp": "#include <cstdio>\nint main() { uint8_t a = count; }" }],
  ["javac", inJava('system.out.println("a");', "import java.utils.*;")],
  ["javac", { "A.java": `class A { } ${JAVA_MAIN} }` }],
  ["python3", { "a.py": "if 1:\nprint(1)" }],
  ["python3", { "a.py": 'print(f"{1")' }],
  ["node", { "a.js": "let let;" }],
])("with %s, the failure of %j is the student's", async ([tool, files], context) => {
  needTools(context, tool);
  expect(await outcomeOf(context, files)).toMatchObject({ fault: { needsReview: false }, notes: [] });
});

test.for([
  [{ "a.py": "import absent_library.parts as parts" }, "imports `absent_library`"],
  [{ "a.py": "import table", "table.py": "print 'a'" }, "Python 2"],
  [{ "a.py": "line = raw_input()" }, "Python 2"],
  [{ "a.js": 'require("absent-library");' }, "imports `absent-library`"],
  [{ "a.mjs": 'import a from "@absent/library";' }, "imports `@absent/library`"],
])("a run of %j that lacks something puts the lost points in doubt", async ([files, said], context) => {
  needTools(context, "python3");
  const { notes } = await outcomeOf(context, files);
  expect(notes).toMatchObject([{ reviewIf: "lost-points", message: expect.stringContaining(said) }]);
});

test.for([
  "import sys\nsys.exit(\"ModuleNotFoundError: No module named 'sys'\")",
  "import sys\nsys.exit(\"ModuleNotFoundError: No module named 'absent_library'\")",
  "print(undefined_name)",
])("a run of %j raises no doubt", async (source, context) => {
  needTools(context, "python3");
  expect(await outcomeOf(context, { "a.py": source })).toMatchObject({ status: 1, notes: [] });
});

test("a helper script that was run in place of the program puts a zero in doubt", async (context) => {
  needTools(context, "python3");
  const { notes } = await outcomeOf(context, { "Assembler.cs": "class A {}", "opcodes.py": "print(1)" });
  expect(notes).toEqual([{ reviewIf: "zero", message: expect.stringMatching(/`opcodes.py`, not at `Assembler.cs`/) }]);
});
