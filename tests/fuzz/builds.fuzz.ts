import { test } from "vitest";
import { decodeBytes } from "../../packages/base/src/index.ts";
import { causeOfFailure, linesOf, showsSourceError } from "../../packages/sandbox/src/build/causes.ts";
import { planBuild } from "../../packages/sandbox/src/build/plan.ts";
import { repair } from "../../packages/sandbox/src/build/repairs.ts";
import { cleanSources } from "../../packages/sandbox/src/build/sources.ts";
import { fuzz } from "./fuzz.ts";

const NO_TOOLS = new Map();

const COMPLAINTS = [
  "Makefile:2: *** missing separator.  Stop.",
  "make: clang: No such file or directory",
  "a.c:1:1: error: unused variable 'a' [-Werror=unused-variable]",
  "a.c:1:1: error: unknown type name 'uint8_t'",
  "A.java:1: error: class B is public, should be declared in a file named B.java",
];

test.each([
  ["A.java", 'package p;\npublic class B { record R() {} public static void main(String[] a) { f("T.txt"); } }\n'],
  ["a.c", '#include "T.txt"\n#include <stdio.h>\n/* a */ int main(int n) { fopen("data\\\\t.txt", "r"); }\n'],
  ["Makefile", "CC = /usr/bin/clang-9\nall: B.c\n    $(CC) -Werror -o a b.c\n"],
])("planning and repairing %s", (path, sample) =>
  fuzz(path, [sample], (bytes) => {
    const others = ["t.txt", "b.c"].map((name) => ({ path: name, bytes: Buffer.from("int b;") }));
    const sources = cleanSources([{ path, bytes }, ...others], "");
    planBuild(sources, {});
    for (const complaint of COMPLAINTS) repair(sources, [complaint], NO_TOOLS);
  }),
);

test("what a build prints", () => {
  const inPython = '  File "./a.py", line 1\n    print f"{d["a"]}"\n          ^\nSyntaxError: invalid syntax\n';
  const inJava = "./A.java:1: error: package a.b does not exist\nimport a.b.C;\n  case A(int b) when c ->\n";
  return fuzz("build output", [COMPLAINTS.join("\n"), inPython, inJava], (bytes) => {
    const lines = linesOf(decodeBytes(bytes));
    causeOfFailure(lines, NO_TOOLS);
    showsSourceError(lines);
    repair([], lines, NO_TOOLS);
  });
});
