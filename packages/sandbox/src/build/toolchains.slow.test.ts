import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findToolchain } from "../host/toolchain.ts";
import { isOlderThan } from "../host/versions.ts";
import { JAVA_MAIN, outcomeOf, RIGHT, useToolchain } from "../testing/toolchains.ts";

/** A habit is what comes before main, and a statement of main that prints the habit's name if all is well. */
const when = (condition, name) => `if (${condition}) puts("${name}");`;

const C_HABITS = {
  undeclared: ["", when('atoi("21") == 21', "undeclared")],
  "implicit-int": ["static limit = 4; half(n) { return n / 2; }", when("half(limit) == 2", "implicit-int")],
  "int-pointer": ["", `long address = &address; ${when("address", "int-pointer")}`],
  "other-pointer": ["", `int word = 7; unsigned char *low = &word; ${when("*low == 7", "other-pointer")}`],
  "bare-return": ["int skip(int n) { if (n) return; }", `skip(1); ${when("1", "bare-return")}`],
  comparer: [
    "int less(int *a, int *b) { return *a < *b; }",
    `int (*f)(void *, void *) = less; ${when("f", "comparer")}`,
  ],
  "own-bool": ["typedef int bool; int next();\nint next(int n) { return n + 1; }", when("next(1) == 2", "own-bool")],
  "char-eof": ["", `char c = getchar(); ${when("c == EOF", "char-eof")}`],
};

const CPP_HABITS = {
  cstdint: ["", `uint32_t word = 1; ${when("word", "cstdint")}`],
  algorithm: ["", `string s = "ba"; sort(s.begin(), s.end()); ${when('s == "ab"', "algorithm")}`],
  "no-return": ['int show() { puts("no-return"); }', "show();"],
  narrowing: ["", `int wide = 65; char narrow[] = { wide }; ${when("narrow[0] == 65", "narrowing")}`],
  register: ["", `register int kept = 1; ${when("kept", "register")}`],
  "own-byte": ["typedef unsigned char byte;", `byte b = 1; ${when("b", "own-byte")}`],
};

const LANGUAGES = {
  C: { habits: C_HABITS, file: "asm.c", top: "#include <stdio.h>", compilers: ["gcc", "cc", "$(CC)"] },
  "C++": {
    habits: CPP_HABITS,
    file: "asm.cpp",
    top: "#include <cstdio>\n#include <string>\nusing namespace std;",
    compilers: ["g++", "c++", "$(CXX)"],
  },
};

describe.each(["g++", "gcc14", "clang"])("with %s", (toolchain) => {
  test.for(Object.keys(LANGUAGES))("any mix of old habits in %s gives the same output", async (name, context) => {
    useToolchain(context, toolchain);
    const { habits, file, top, compilers } = LANGUAGES[name];
    const all = Object.keys(habits);
    const property = fc.asyncProperty(fc.subarray(all), fc.option(fc.constantFrom(...compilers)), async (mix, cc) => {
      const part = (index) => mix.map((habit) => habits[habit][index]).join("\n");
      const files = { [file]: `${top}\n${part(0)}\n${name === "C" ? "" : "int "}main() {\n${part(1)}\n}\n` };
      if (cc) files.Makefile = `all:\n\t${cc} -Wall -o asm ${file}\n`;
      const stdout = mix.map((habit) => `${habit}\n`).join("");
      expect(await outcomeOf(context, files)).toMatchObject({ ...RIGHT, stdout });
    });
    const runs = Math.ceil(fc.readConfigureGlobal().numRuns / 50);
    await fc.assert(property, { examples: [[all, null]], numRuns: 1 + runs, endOnFailure: true });
  });

  test("the assignment's own build takes old C, unless it asks for -Werror", async (context) => {
    useToolchain(context, toolchain);
    const files = { "a.c": 'main() { puts("ok"); }' };
    expect(await outcomeOf(context, files, { commands: { build: "cc a.c" } })).toMatchObject({ ...RIGHT, notes: [] });
    const { fault } = await outcomeOf(context, files, { commands: { build: "cc -Werror a.c" } });
    expect(fault).toMatchObject({ kind: "compile-error", needsReview: false });
  });
});

const UNTIDY_PYTHON = `import datetime, locale, re, sys, warnings
re.match("\\s*[[a]", "a")
datetime.datetime.utcnow()
if len(sys.argv) is 1: open("é.txt", "w").write("é")
print(open("é.txt").read(), locale.getpreferredencoding().lower())
print("own", file=sys.stderr)
warnings.formatwarning = lambda message, *rest: f"{message}\\n"
warnings.warn("warned")
`;

test.for(["python3", "python313"])("%s adds no warning to the program's own stderr", async (toolchain, context) => {
  useToolchain(context, toolchain);
  const outcome = await outcomeOf(context, { "main.py": UNTIDY_PYTHON });
  expect(outcome).toEqual({ status: 0, stdout: "é utf-8\n", stderr: "own\nwarned\n", notes: [] });
});

test("nor does Node", async (context) => {
  const files = {
    "package.json": "{}",
    "main.js": 'import "punycode"; new Buffer(1); console.log("ok"); console.error("own");',
  };
  expect(await outcomeOf(context, files)).toMatchObject({ ...RIGHT, stderr: "own\n" });
});

test("nor does the address sanitizer, of memory that is never freed", async (context) => {
  useToolchain(context, "make");
  const files = {
    Makefile: "all:\n\tgcc -fsanitize=address a.c\n",
    "a.c": '#include <stdlib.h>\nint main(int n) { for (; n < 40; n++) malloc(n); puts("ok"); }',
  };
  expect(await outcomeOf(context, files)).toMatchObject(RIGHT);
});

const UNTIDY_JAVA = {
  "io/IO.java": 'package io; public class IO { public static String word = "é"; }',
  "Main.java": `import io.*;
public class Main {
  public static void main(String[] args) throws Exception {
    var field = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
    field.setAccessible(true);
    field.getType().getMethod("allocateMemory", long.class).invoke(field.get(null), 8L);
    System.out.printf("%s %,.1f %s%n", IO.word, 1234.5, java.util.Locale.getDefault());
    System.err.println(new Integer(1) + IO.word);
  }
}`,
};

test.for(["javac", "java25"])("%s gives the same text and no warning", async (toolchain, context) => {
  useToolchain(context, toolchain);
  const outcome = await outcomeOf(context, UNTIDY_JAVA);
  expect(outcome).toEqual({ status: 0, stdout: "é 1,234.5 en_US\n", stderr: "1é\n", notes: [] });
});

const NEW_MAINS = {
  "a compact file with any name": { "my-tool.java": 'record Word(String s) {}\nvoid main() { IO.println("ok"); }' },
  "an instance main that a Makefile builds": {
    Makefile: "all:\n\tjavac Tool.java\n",
    "Tool.java": `class Tool { ${JAVA_MAIN.replace("static ", "")} }`,
  },
};

test.for(Object.keys(NEW_MAINS))("Java 25 runs %s, and an older one says what it needs", async (name, context) => {
  useToolchain(context, "javac");
  const outcome = await outcomeOf(context, NEW_MAINS[name]);
  const needs25 = { fault: { needsReview: true, message: expect.stringContaining("needs Java 25") } };
  expect(outcome).toMatchObject(isOlderThan("25", "javac", findToolchain("none")) ? needs25 : RIGHT);
  useToolchain(context, "java25");
  expect(await outcomeOf(context, NEW_MAINS[name])).toMatchObject(RIGHT);
});
