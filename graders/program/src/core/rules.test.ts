import { describe, expect, test } from "vitest";
import { graded, verdict } from "../testing/grading.ts";

const mips = { machine: "mips", maxSteps: 10_000 };
const lines = (text) => text.replaceAll(" | ", "\n");
const calling = (expected, argument = 3) => ({ call: { label: "f", arguments: [argument] }, expect: expected });

describe("calling a subroutine", () => {
  test.each([
    ["mips", "main: jr $31 | f: add $3, $1, $1 | jr $31"],
    ["cr16", "DONE: buc DONE | f: mov r1, r0 | add r1, r0 | juc r14"],
    ["s2", ".c | trap stop r0 | :f add r1 r1 r1 | jr r31 | .e"],
    ["sic", "P START 0 | DONE J DONE | f STA V |  ADD V |  RSUB | V RESW 1 |  END"],
  ])("passes arguments and reads the result on %s", async (machine, source) => {
    expect(await verdict(lines(source), calling({ result: 6, convention: true }), { machine })).toBe("passed");
  });

  test("halting is not returning", async () => {
    expect(await verdict(lines("f: movi 6, r0 | X: buc X"), calling({ result: 6 }))).toMatch(
      "never returns to its caller",
    );
  });

  test("the assignment may choose other registers", async () => {
    const convention = { link: "r7", arguments: ["r5"], result: "r6" };
    expect(await verdict(lines("f: mov r5, r6 | juc r7"), calling({ result: 3 }), { convention })).toBe("passed");
  });
});

describe("the calling convention", () => {
  test.each([
    ["f: sw $4, -4($30) | add $4, $1, $1 | lw $4, -4($30) | jr $31", "passed"],
    [
      "f: add $4, $0, $0 | jr $31",
      "The program changes `$4`, which a subroutine must leave as its caller had. The value came through line 1.",
    ],
    [
      "f: sub $30, $30, $1 | jr $31",
      "The stack pointer `$30` ends 3 lower than it began. The value came through line 1.",
    ],
  ])("%s", async (source, outcome) => {
    expect(await verdict(lines(source), calling({ convention: true }), mips)).toBe(outcome);
  });
});

describe("recursion", () => {
  const frame = (call) =>
    lines(
      `beq $1, $0, out | lis $4 | .word 4 | sub $30, $30, $4 | sw $31, 0($30) | lis $5 | .word 1 | sub $1, $1, $5 | ${call} | back: lw $31, 0($30) | add $30, $30, $4 | out: jr $31`,
    );
  const deep = (source, depth = 4) => verdict(source, calling({ recursion: depth }), mips);

  test("is counted by depth", async () => {
    const source = `f: ${frame("lis $5 | .word f | jalr $5")}`;
    expect(await deep(source)).toBe("passed");
    expect(await deep(source, 5)).toMatch("it goes only 4 deep");
  });

  test("may go through another label at the same address", async () => {
    expect(await deep(`f: again: ${frame("lis $5 | .word again | jalr $5")}`)).toBe("passed");
  });

  test("may link by hand", async () => {
    expect(await deep(`f: ${frame("lis $31 | .word back | beq $0, $0, f")}`)).toBe("passed");
  });

  test.each([
    ["a loop to the first line", "f: lis $5 | .word 1 | sub $1, $1, $5 | bne $1, $0, f | jr $31"],
    [
      "a loop that calls a helper",
      "f: add $9, $31, $0 | top: lis $5 | .word less | jalr $5 | bne $1, $0, top | jr $9 | less: lis $5 | .word 1 | sub $1, $1, $5 | jr $31",
    ],
  ])("is not %s", async (_, source) => {
    expect(await deep(lines(source), 2)).toMatch("no subroutine calls itself");
  });

  test("is not calls that never return", async () => {
    const source =
      "f: add $9, $31, $0 | top: lis $5 | .word 1 | sub $1, $1, $5 | beq $1, $0, out | lis $5 | .word top | jalr $5 | add $0, $0, $0 | out: jr $9";
    expect(await deep(lines(source), 2)).toMatch("some of its calls never return");
  });
});

describe("what was never written", () => {
  test.each([
    ["f: add $3, $1, $0 | jr $31", "passed"],
    ["f: sw $7, -4($30) | add $7, $1, $1 | lw $7, -4($30) | jr $31", "passed"],
    ["f: sub $3, $3, $3 | add $3, $3, $1 | jr $31", "passed"],
    ["f: add $3, $1, $7 | jr $31", "Line 1 uses $7, which nothing has written."],
    ["f: sw $7, -4($30) | lw $8, -4($30) | add $3, $8, $1 | jr $31", "Line 3 uses $8, which nothing has written."],
    ["f: lw $3, -8($30) | jr $31", "Line 1 uses memory at 0xFFFFF8, which nothing has written."],
  ])("%s", async (source, outcome) => {
    expect(await verdict(lines(source), calling({ initialised: true }), mips)).toBe(outcome);
  });

  test("can be a warning on the line, which costs nothing", async () => {
    const { score, sources } = await graded(
      "movi 1, r1\nadd r2, r1\n",
      { expect: { stop: "halt" } },
      { warnUnwritten: true },
    );
    expect(score).toBe(10);
    expect(sources[0].diagnostics).toMatchObject([
      { severity: "warning", line: 2, message: "this uses r2, which nothing has written" },
    ]);
  });

  test.each(["addi 5, r1", "lui 0x70, r2\nload r1, r2\naddi 5, r1"])(
    "holds junk under a random fill: %j",
    async (source) => {
      const five = { expect: { registers: { r1: 5 } } };
      expect(await verdict(source, five)).toBe("passed");
      const filled = await verdict(source, five, { fill: "random" });
      expect(filled).toMatch("should be 0x0005");
      expect(await verdict(source, five, { fill: "random" })).toBe(filled);
    },
  );
});
