import { expect, test } from "vitest";
import { submission } from "../testing/programs.ts";
import { findEntryPoint } from "./entry-point.ts";
import { javaMain } from "./java.ts";
import { codeIn } from "./languages.ts";
import { cleanSources } from "./sources.ts";

const MAIN = "int main(int argc, char **argv) {}";
const GUARDED = "if __name__ == '__main__': pass";
const entryOf = (files) => findEntryPoint(codeIn(cleanSources(submission(files), "")));

test.for([
  ["b.c", { "a.c": `/* ${MAIN} */ char *s = "${MAIN}"; int domain() {}`, "b.c": MAIN }],
  ["main.c", { "main.c": MAIN, "scratch.c": MAIN }],
  ["assembler.c", { "assembler.c": MAIN, "disassembler.c": MAIN }],
  ["pass2.cpp", { "pass2.cpp": MAIN, "tests/main.cpp": MAIN, "LexerTest.cpp": MAIN }],
  ["pass2.c", { "pass2.c": MAIN, "opcodes.py": "print(1)" }],
  ["b.py", { "a.py": "x = 1", "b.py": GUARDED }],
  ["b.py", { "b.py": "print(1)", "test_b.py": `import b\n${GUARDED}` }],
  ["b.js", { "b.js": "require('./lib')", "lib/index.js": "1", "node_modules/x/main.js": "1" }],
  ["a.c", { "a.c": MAIN, "__MACOSX/._a.c": MAIN, "cmake-build-debug/probe.c": MAIN }],
  ["tool", { tool: "#!/usr/bin/env python3\nprint(1)" }],
])("starts at %s in %j", ([path, files]) => {
  expect(entryOf(files).path).toBe(path);
});

test("equal candidates are named, not guessed between", () => {
  expect(entryOf({ "one.c": MAIN, "two.py": GUARDED })).toMatchObject({
    kind: "ambiguous",
    message: expect.stringContaining("it could be `one.c` or `two.py`"),
  });
});

test.for([
  [
    "a.b.Real",
    "// package wrong;\npackage a.b;\nclass First { char c = '{'; } class Real { static void main(String[] a) {} }",
  ],
  [
    "Outer$Inner",
    "class Outer { Object o = Outer.class; static class Inner { static void main(final String... a) {} } }",
  ],
])("the main class is %s", ([name, text]) => {
  expect(javaMain({ path: "File.java", text }).className).toBe(name);
});
