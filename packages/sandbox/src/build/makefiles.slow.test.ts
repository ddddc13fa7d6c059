import fc from "fast-check";
import { expect, test } from "vitest";
import { needTools } from "../../../../tests/support/tools.ts";
import { IN_C, JAVA_MAIN, outcomeOf, RIGHT } from "../testing/toolchains.ts";

/** It is right only when the Makefile's own option reaches the compiler. */
const NEEDS_OPTION = "#include <stdio.h>\nint main(void) { int unused; puts(WORD); }\n";
const TIDY = { name: "Makefile", text: "all:\n\tgcc -Wall -DWORD='\"ok\"' -o asm asm.c\n" };

const edit = (from, to) => (makefile) => ({ ...makefile, text: makefile.text.replace(from, to) });
const SLIPS = {
  "a step that fails afterwards": edit(/$/, "\tcourse-assembler <mine.asm\n"),
  "a target that fails beforehand": edit("all:", "all: lint asm\nlint:\n\tfalse\nasm:"),
  "-Werror": edit("-Wall", "-Wall -Werror"),
  "a compiler that is absent": edit("gcc ", "clang-1 "),
  "a source in another case": edit("asm.c", "Asm.c"),
  "spaces for tabs": edit(/\t/g, "    "),
  CRLF: edit(/\n/g, "\r\n"),
  "its own name in another case": (makefile) => ({ ...makefile, name: "MakeFile" }),
};

test("no mix of slips in a Makefile costs the program its options", async (context) => {
  needTools(context, "make", "gcc");
  const names = Object.keys(SLIPS);
  const property = fc.asyncProperty(fc.subarray(names), async (slips) => {
    const { name, text } = slips.reduce((makefile, slip) => SLIPS[slip](makefile), TIDY);
    expect(await outcomeOf(context, { [name]: text, "asm.c": NEEDS_OPTION })).toMatchObject(RIGHT);
  });
  const numRuns = 1 + Math.ceil(fc.readConfigureGlobal().numRuns / 10);
  await fc.assert(property, { examples: [[names]], numRuns });
});

const WRONG = IN_C.replace("ok", "wrong");
const WITHOUT = "built without the Makefile";

test.for([
  ["fails after the program is made", "all:\n\tgcc -o asm asm.c\n\tfalse\n", {}, "that it had made was used"],
  ["never ends after that", "all:\n\tgcc -o asm asm.c\n\tyes\n", {}, "output limit"],
  ["starts with clean", "clean:\n\trm -f asm\nasm:\n\tgcc -o asm asm.c\n", {}, WITHOUT],
  ["needs a folder that the archive lost", "all:\n\tgcc -o bin/asm asm.c\n", {}, WITHOUT],
  ["has an option of Clang's", "all:\n\tgcc -ferror-limit=1 asm.c\n", {}, WITHOUT],
  ["makes only a generator", "all:\n\tgcc -o gen gen.c\n\tfalse\n", { "gen.c": WRONG }, WITHOUT],
  ["makes only a script", "all:\n\techo 'echo wrong' >asm; chmod +x asm; false\n", {}, WITHOUT],
  ["makes only its test", "test_asm:\n\tgcc -o $@ test_asm.c\n", { "test_asm.c": WRONG }, WITHOUT],
])("a Makefile that %s costs nothing, and the student is told", async ([, Makefile, others, said], context) => {
  needTools(context, "make", "gcc");
  const outcome = await outcomeOf(context, { Makefile, "asm.c": IN_C, ...others });
  expect(outcome).toMatchObject(RIGHT);
  expect(outcome.notes[0]).toMatchObject({ message: expect.stringContaining(said), reviewIf: expect.any(String) });
});

test.for([
  ["of two programs", { Makefile: "all:\n\tgcc -o one asm.c\n\tgcc -o two gen.c\n", "asm.c": IN_C, "gen.c": WRONG }],
  [
    "beside a list of another computer's headers",
    { Makefile: "asm: asm.o\n-include asm.d\n", "asm.c": IN_C, "asm.d": "asm.o: asm.c /elsewhere/stdio.h\n" },
  ],
])("the program is found %s", async ([, files], context) => {
  needTools(context, "make", "gcc");
  const outcome = await outcomeOf(context, files);
  expect(outcome).toMatchObject(RIGHT);
  expect(JSON.stringify(outcome.notes)).not.toContain("`make`");
});

test("a Makefile that makes another of the programs puts a zero in doubt", async (context) => {
  needTools(context, "make", "gcc");
  const { notes } = await outcomeOf(context, { Makefile: "gen:\nasm:\n", "asm.c": IN_C, "gen.c": WRONG });
  expect(notes).toEqual([{ reviewIf: "zero", message: expect.stringContaining("`gen.c`, not at `asm.c`") }]);
});

test("Java is built whatever its Makefile does", async (context) => {
  needTools(context, "make", "javac");
  const files = { Makefile: "all:\n\tjavac Absent.java\n", "Tool.java": `class Tool { ${JAVA_MAIN} }` };
  expect(await outcomeOf(context, files)).toMatchObject(RIGHT);
});

test.for([{ build: "make", run: "./asm" }, { run: "./asm" }, { build: "make asm" }])(
  "a failing Makefile costs nothing under the commands %j",
  async (commands, context) => {
    needTools(context, "make", "gcc");
    for (const Makefile of ["asm:\n\tgcc -o asm asm.c\n\tfalse\n", "asm:\n\tfalse\n"])
      expect(await outcomeOf(context, { Makefile, "asm.c": IN_C }, { commands })).toMatchObject(RIGHT);
  },
);

test.for([
  ["all:\n\tgcc -o asm asm.c\n", {}],
  ["all:\n    clang-1 -Wall -Werror -o asm asm.c\n", {}],
  ["all: old asm\n", { "old.c": IN_C }],
  ["asm:\n", { "main.py": "print('ok')" }],
])("an error in the source is the student's, under %j beside %j", async ([Makefile, others], context) => {
  needTools(context, "make", "gcc");
  const outcome = await outcomeOf(context, { Makefile, "asm.c": "int main() { oops; }", ...others });
  expect(outcome).toMatchObject({ fault: { needsReview: false, output: expect.stringContaining("oops") }, notes: [] });
});
