import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { needTools } from "../../../../tests/support/tools.ts";
import { build, program, text } from "../testing/programs.ts";

const C_MAIN = '#include <stdio.h>\nint main(void) { puts("ok"); }\n';
const JAVA_BODY = 'public static void main(String[] args) { System.out.println("ok"); }';
const utf16 = (source) => Buffer.from(`\uFEFF${source}`, "utf16le");
const crlf = (source) => source.replaceAll("\n", "\r\n");

async function expectToPrint(context, files, expected, options) {
  const { stdout, stderr } = await (await program(context, files, options)).run();
  expect([text(stdout), text(stderr)]).toEqual([`${expected}\n`, ""]);
}

const LAYOUTS = {
  "C in folders, with a test and an included source": [
    "gcc",
    {
      "work/src/asm.c": '#include "say.h"\n#include "word.c"\nint main() { say(word); }',
      "work/src/word.c": 'char *word = "ok";',
      "work/lib/say.c": '#include <stdio.h>\n#include "say.h"\nvoid say(char *s) { puts(s); }',
      "work/include/say.h": "int shared; void say(char *);",
      "work/test_say.c": "int main() { return 1; }",
    },
  ],
  "C with names like options and commands": ["gcc", { "-o $(touch x); 'a'.c": C_MAIN, "@b.c": "int b;" }],
  "C pasted with non-breaking spaces": ["gcc", { "a.c": C_MAIN.replaceAll(" ", "\u00A0") }],
  "C++ that calls C": [
    "g++",
    {
      "main.cpp": '#include <cstdio>\nextern "C" char *word();\nint main() { std::puts(word()); }',
      "word.c": 'char *word() { char *new = "ok"; return new; }',
    },
  ],
  "C++20": ["g++", { "a.cc": `template <class T> concept Any = true;\n${C_MAIN}` }],
  "Java in a package, beside a stale class and a JUnit test": [
    "javac",
    {
      "src/edu/asm/Tool.java": `package edu.asm; class Helper {} public class Tool { class Inner {} ${JAVA_BODY} }`,
      "src/edu/asm/Checks.java": "import org.junit.Test; class Checks {}",
      "edu/asm/Tool.class": "stale",
    },
  ],
  "Python with a module that can also run": [
    "python3",
    {
      "translate.py": "import table\nprint(table.WORD)",
      "table.py": "WORD = 'ok'\nif __name__ == '__main__': print('self-test')",
    },
  ],
  "a Python package": [
    "python3",
    { "tool/__main__.py": "from .words import WORD\nprint(WORD)", "tool/words.py": "WORD = 'ok'", README: "" },
  ],
  "a JavaScript module": [
    "node",
    { "cli.mjs": 'import { word } from "./word.mjs"; console.log(word);', "word.mjs": 'export const word = "ok";' },
  ],
  "a Makefile with CRLF, beside a stale binary": [
    "make",
    { Makefile: crlf("tool: a.c\n\t$(CC) -o tool a.c\n"), "a.c": C_MAIN, tool: readFileSync("/bin/sh") },
  ],
  "a Makefile with the address sanitizer": [
    "make",
    { Makefile: "all:\n\tgcc -fsanitize=address a.c\n", "a.c": C_MAIN },
  ],
  "a Makefile for Java": [
    "javac",
    { Makefile: "all:\n\tjavac -d out Tool.java\n", "Tool.java": `class Tool { ${JAVA_BODY} }` },
  ],
  "a Makefile that writes a script": [
    "make",
    { makefile: "all:\n\tprintf '#!/bin/sh\\npython3 a.py' >go; chmod +x go\n", "a.py": "print('ok')" },
  ],
};

test.for(Object.entries(LAYOUTS))("builds %s", async ([, [tool, files]], context) => {
  needTools(context, tool);
  await expectToPrint(context, files, "ok");
});

test.for([
  ["gcc", "a.c", utf16(crlf(C_MAIN.replace("ok", "é")))],
  ["javac", "A.java", `\uFEFFclass A { ${JAVA_BODY.replace("ok", "é")} }`],
  ["python3", "a.py", Buffer.from("# coding: cp1252\rprint('é')\r", "latin1")],
])("%s reads %s however it was saved", async ([tool, path, content], context) => {
  needTools(context, tool);
  await expectToPrint(context, { [path]: content }, "é");
});

test("the assignment can fix the commands", async (context) => {
  needTools(context, "gcc");
  const files = { "src/a.c": C_MAIN, "src/b.c": "int main() {}" };
  await expectToPrint(context, files, "ok", { commands: { build: "gcc -o tool src/a.c", run: "./tool" } });
  await expectToPrint(context, files, "ok", { commands: { build: "gcc -o tool src/a.c" } });
});

test.for([
  ["gcc", "a.c", "int main() {\n  oops;\n}", "a.c:2"],
  ["gcc", "a.c", "int helper() {}", "main"],
  ["javac", "A.java", `class A {\n oops ${JAVA_BODY} }`, "A.java:2"],
  ["python3", "a.py", "x = 1\nprint 'a'", 'a.py", line 2'],
  ["node", "a.js", "\nlet let;", "a.js:2"],
])("a compile error from %s is the student's, with its message", async ([tool, path, source, said], context) => {
  needTools(context, tool);
  const { fault } = await build(context, { [path]: source });
  expect(fault).toMatchObject({ kind: "compile-error", output: expect.stringContaining(said) });
});

test("a binary without its source is no program", async (context) => {
  const { fault } = await build(context, { tool: readFileSync("/bin/sh"), "../outside.c": C_MAIN });
  expect(fault).toMatchObject({ kind: "no-program", message: expect.stringContaining("`tool`") });
});

test("a submission of too many files and folders is refused", async (context) => {
  const files = Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`${index}/deep/a.c`, ""]));
  expect((await build(context, files)).fault).toMatchObject({
    kind: "limit",
    message: expect.stringContaining("5000"),
  });
});
