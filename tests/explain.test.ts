import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { asmgrade } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";

const explain = (machine, input, ...flags) => asmgrade(["asm", "-m", machine, "-", "--explain", ...flags], { input });

test("pass 1 shows the counter, sizes and symbols; pass 2 the fields, then the object file", () => {
  const { status, stdout } = explain("mips", "top: add $3, $1, $2\nbeq $0, $3, top\nend: .word end\n");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^3 +0+8 +\+4 +end = 0+8 +end: \.word end$/m);
  expect(stdout).toMatch(/^end +0+8 +label +3$/m);
  expect(stdout).toMatch(/1003FFFE += 000100 +00000 +00011 +1111111111111110\n +4 +0 +3 +-2\n/);
  expect(stdout).toMatch(/object file \(binary.*\n\n0+: +00221820 1003FFFE 00000008\n$/);
});

test.each([
  ["cr16", "A: .move_word A, r1\nbuc A\n", 3],
  ["mips", ".import far\nlis $1\n.word far\n", 1],
  ["reptile", ".code\nA ldi 1 3\njmp A\n", 2],
  ["reptile-handout", ".code\nA ldi 1 3\njmp A\n", 2],
  ["s2", ".c\n:A add r1 r2 r3\n.e\n", 1],
  ["sic", "P START 1000\nA LDA B,X\nB RESW 2\n END A\n", 1],
  ["sicxe", "P START 0\nA +LDA #70000\n CLEAR X\n FIX\n J A\n END A\n", 4],
])("on %s, the fields of each instruction spell its word", (machine, source, instructions) => {
  const { status, stdout } = explain(machine, source);
  const words = [...stdout.matchAll(/: {2}([\dA-F]+) {2}= ([01 ]+)$/gm)];
  expect([status, words.length]).toEqual([0, instructions]);
  for (const [, word, bits] of words) {
    expect(bits.replaceAll(" ", "")).toBe(
      Number.parseInt(word, 16)
        .toString(2)
        .padStart(4 * word.length, "0"),
    );
  }
  expect(stdout).toContain("The object file");
});

test("a source with errors gets pass 1 and its errors, but no guessed words", () => {
  const { status, stdout, stderr } = explain("cr16", "A: buc nowhere\n");
  expect([status, stdout.includes("A = 0000"), stdout.includes("Pass 2")]).toEqual([1, true, false]);
  expect(stderr).toContain("`nowhere` is not defined");
});

test("-o still writes the file that is shown", () => {
  const file = join(scratch(), "a.mem");
  const { stdout } = explain("cr16", "movi 5, r1\n", "-o", file);
  expect([readFileSync(file, "utf8"), stdout.split("\n\n").at(-1)]).toEqual(["D105\n", "D105\n"]);
});
