import { MACHINES } from "@asmgrade/machines";
import { expect, test } from "vitest";
import { graded, graderFor, verdict } from "../testing/grading.ts";

test.each([
  [{ labels: ["A", "B"] }, "A:\nB: .word 1", "passed"],
  [{ labels: ["A", "B", "C"] }, "a:\nB: .word 1", "The program does not define the labels `A` and `C`."],
  [
    {
      labels: [
        { name: "A", words: 2 },
        { name: "B", words: 1 },
      ],
    },
    "A: .word 1\nB: .word 1",
    "`A` needs 2 words of its own, but `B` lies there too.",
  ],
  [
    { labels: [{ name: "A", words: 2 }] },
    ".org 0xFFFF\nA: .word 1",
    "The test needs 2 words at `A`, which would lie outside memory.",
  ],
  [{ size: 2 }, ".move_word 1, r1", "passed"],
  [{ size: 2 }, ".move_word 1, r1\n.word 0", "The program takes 3 words; the limit is 2 words."],
  [{ allowed: ["ADD", "movi"] }, "movi 1, r1\nadd r1, r1\n.word 0x0191", "passed"],
  [
    { allowed: ["add"] },
    "add r1, r1\n.move_word 1, r1",
    "The program uses `lui` and `ori` (line 2), which this assignment does not allow.",
  ],
  [
    { forbidden: ["sub"] },
    "X: buc X\nsub r1, r1",
    "The program uses `sub` (line 2), which this assignment does not allow.",
  ],
  [
    { forbidden: [".move_word"] },
    "lui 1, r1\n.move_word 1, r1",
    "The program uses `.move_word` (line 2), which this assignment does not allow.",
  ],
  [{ forbidden: [".move_word"] }, "lui 0, r1\nori 1, r1", "passed"],
  [
    { allowed: [".move_word"] },
    ".move_word 1, r1\nori 1, r1",
    "The program uses `ori` (line 2), which this assignment does not allow.",
  ],
])("%j on %j", async (check, source, outcome) => {
  expect(await verdict(source, { check })).toBe(outcome);
});

const stops = { expect: { stop: "halt" } };

test("a forbidden instruction is found when it is run as data", async () => {
  const { tests } = await graded("movi 1, r1\n.word 0x0191\n", [{ check: { forbidden: ["sub"] } }, stops]);
  expect(tests[0].detail).toMatchObject({ reason: expect.stringContaining("uses `sub`"), lines: [2] });
});

test("a required instruction must run, not just stand there", async () => {
  const status = async (source) => (await graded(source, [{ check: { required: ["lsh"] } }, stops])).tests[0].status;
  expect(await status("lsh r1, r2\n")).toBe("passed");
  expect(await status("X: buc X\nlsh r1, r2\n")).toBe("failed");
});

test("a pseudo-instruction is required as it is written", async () => {
  const status = async (source) =>
    (await graded(source, [{ check: { required: [".move_word"] } }, stops])).tests[0].status;
  expect(await status(".move_word 1, r1\n")).toBe("passed");
  expect(await status("lui 0, r1\nori 1, r1\n")).toBe("failed");
});

test.each(MACHINES.map(({ name }) => name))("a name that %s's assembler does not know is refused", async (machine) => {
  for (const name of ["frob", ".frob"]) {
    await expect(graderFor({ check: { forbidden: [name] } }, { machine })).rejects.toThrow("which is no instruction");
  }
});
