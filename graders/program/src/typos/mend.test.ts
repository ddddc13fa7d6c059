import { codeOf, parseSource } from "@asmgrade/assembler";
import { configure, findMachine, MACHINES } from "@asmgrade/machines";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Program } from "../core/program.ts";
import { mendTypos } from "./mend.ts";

const FRAMES = {
  cr16: "L1: .word 1\nL2: .word 2\nLOOP1: mov r1, r2\n@\nSTORE: stor r1, r2\n  buc LOOP1",
  mips: "loop: add $1, $2, $3\n@\n  beq $0, $0, loop",
  reptile: ".data\ncount: 5\n.code\n@\nend jmp end",
  s2: ".c\n:top ld r1 #0\n@\n  jmp always top\n.e",
  sicxe: "MAIN START 0\n@\nTOTAL WORD 1\n  END MAIN",
};

const programOf = (name, source) => new Program(configure(findMachine(name)), "a.asm", source);

/** The lines of each mend, or undefined if the source is not mended. */
function mendsOf(name, source, needed = []) {
  const mends = mendTypos(programOf(name, source), needed).at(-1)?.mends;
  return mends?.map(({ edits }) => edits.map(({ after }) => after).join(" / "));
}

const framed = (name, lines) => FRAMES[name].replace("@", () => `  ${lines}`);

test.each([
  ["cr16", "cmp r2 r4", "cmp r2, r4"],
  ["cr16", "cmp r2. r4 ; which?", "cmp r2, r4 ; which?"],
  ["cr16", "cmp r2; r4", "cmp r2, r4"],
  ["cr16", "addi #1, r2", "addi 1, r2"],
  ["cr16", "load r2, [r1]", "load r2, r1"],
  ["cr16", "laod r2, r1", "load r2, r1"],
  ["cr16", "mov $1, r2", "mov r1, r2"],
  ["cr16", "bhs STOER", "bhs STORE"],
  ["cr16", "bhs store", "bhs STORE"],
  ["cr16", "word 5", ".word 5"],
  ["cr16", ".wrod 5", ".word 5"],
  ["cr16", "NEXT mov r1, r2", "NEXT: mov r1, r2"],
  ["cr16", "NEXT; mov r1, r2\n  buc NEXT", "NEXT: mov r1, r2"],
  ["cr16", "mov r1, r2 keep the larger", "mov r1, r2 ; keep the larger"],
  ["cr16", "Find the largest", "; Find the largest"],
  ["cr16", "# mov r1, r2", "; mov r1, r2"],
  ["mips", "ADD $1, $2, $3", "add $1, $2, $3"],
  ["mips", "add $1 $2 $3", "add $1, $2, $3"],
  ["mips", "jr 31", "jr $31"],
  ["mips", "lw $1, 4($30", "lw $1, 4($30)"],
  ["mips", "lw $1, 4[$30]", "lw $1, 4($30)"],
  ["reptile", "ldi 1 cuont", "ldi 1 count"],
  ["s2", "add r1, r2, r3", "add r1 r2 r3"],
  ["s2", "jmp alwyas top", "jmp always top"],
  ["s2", "next: ld r1 #1", ":next ld r1 #1"],
  ["sicxe", "COMPR A X", "COMPR A, X"],
  ["sicxe", "BYTE C'EOF", "BYTE C'EOF'"],
  ["sicxe", "JSUB TOTLA", "JSUB TOTAL"],
])("%s: `%s` has one mend", (name, typed, meant) => {
  expect(mendsOf(name, framed(name, typed))).toEqual([meant]);
});

test.each([
  ["cr16", "bhx STORE", "it may be `bhs` or `bhi`"],
  ["cr16", ".word L5", "it may be `L1` or `L2`"],
  ["cr16", "buc LOOP2", "another number is another name"],
  ["cr16", "add 5, r1", "it may be `addi` or `r5`"],
  ["cr16", "load r2, L1", "`L1` is a label, and not `r1` misspelt"],
  ["cr16", ".word 1 2", "joining digits makes another number"],
  ["cr16", ".word $10", "the mark may give its base"],
  ["cr16", "addi 300, r1", "the value is out of range"],
  ["cr16", "mul r1, r2", "the machine lacks it"],
  ["cr16", "mov r1, r2, r3", "an operand is not a comment"],
  ["cr16", "bhx STORE skip this when smaller", "a statement is not a comment"],
  ["mips", "and $1, $2, $3", "it is another machine's instruction"],
  ["mips", "sub $2, $2, 1", "the number may be meant as a number"],
  ["mips", "ret", "an unknown instruction is not a label"],
  ["mips", "done: syscall", "an unknown instruction is not a second label"],
  ["s2", "add r1 r1 1", "it may be `#1` or `r1`"],
  ["s2", "jmp always nowhere", "a statement is not a comment"],
  ["sicxe", "BYTE C'EOF  end mark", "the quote may close in several places"],
])("%s: `%s` is not mended, as %s", (name, typed) => {
  expect(programOf(name, framed(name, typed)).loadError).toBeDefined();
  expect(mendsOf(name, framed(name, typed))).toBeUndefined();
});

test("a missing end directive is added", () => {
  expect(mendsOf("s2", ".c\n  trap stop r0\n")).toEqual([".e"]);
});

test("a name is mended where that changes least, or gives the label that the tests need", () => {
  expect(mendsOf("cr16", "buc STORE\nbuc STORE\nSTOER: mov r1, r2")).toEqual(["STORE: mov r1, r2"]);
  expect(mendsOf("cr16", ".word RESULT\nRESLT: .word 0", ["RESULT"])).toEqual(["RESULT: .word 0"]);
  expect(mendsOf("cr16", ".word RESLT\n.word RESLT\nRESULT: .word 0", ["RESULT"])).toEqual([
    ".word RESULT / .word RESULT",
  ]);
});

test("labels that the tests need in another case are one typo, unless two could be meant", () => {
  expect(mendsOf("cr16", "a: .word b\nb: .word 0", ["A", "B"])).toEqual(["A: .word B / B: .word 0"]);
  expect(mendsOf("cr16", "sum: .word 0\nSum: .word 0", ["SUM"])).toBeUndefined();
});

test("typos are mended in turn, also two on a line, but one with no mend stops all", () => {
  expect(mendsOf("cr16", framed("cr16", "bhs STOER\nlaod r2 r1"))).toEqual(["load r2 r1", "load r2, r1", "bhs STORE"]);
  expect(mendsOf("cr16", framed("cr16", "cmp r2 r4\nbhx STORE"))).toBeUndefined();
});

test("the search stops past ten typos, and does not start on a very long source", () => {
  expect(mendsOf("cr16", "cmp r2 r4\n".repeat(10))).toHaveLength(10);
  expect(mendsOf("cr16", "cmp r2 r4\n".repeat(11))).toBeUndefined();
  expect(mendsOf("cr16", `cmp r2 r4\n${"\n".repeat(5000)}`)).toBeUndefined();
});

test("a line that invites thousands of changes is given up", () => {
  expect(mendsOf("mips", "a:b ,".repeat(78))).toBeUndefined();
});

const SLIPS = [
  (text, at) => text.slice(0, at) + text.slice(at + 1),
  (text, at) => text.slice(0, at + 1) + text.slice(at),
  (text, at) => text.slice(0, at) + text.charAt(at + 1) + text.charAt(at) + text.slice(at + 2),
];

const withExamples = MACHINES.filter(({ examples }) => examples).map(({ name, examples }) => [name, examples.programs]);

test.each(withExamples)(
  "%s: a slip of one key in a word or mark is mended to the original, or not at all",
  (name, examples) => {
    let [broken, mended] = [0, 0];
    const slipped = fc.property(
      fc.constantFrom(...examples),
      fc.noBias(fc.nat()),
      fc.constantFrom(...SLIPS),
      ({ source }, place, slip) => {
        const right = programOf(name, source);
        const { lines, image } = right.assembly;
        // A word of one letter, or a digit, can be lost without trace.
        const places = parseSource(source, right.machine.dialect).flatMap((statement, line) =>
          [...codeOf(statement).matchAll(/(?<=[a-z])[a-z](?=[a-z])|[,:(]/gi)].map(({ index }) => [line, index]),
        );
        const [line, at] = places[place % places.length];
        const typed = programOf(name, lines.with(line, slip(lines[line], at)).join("\n"));
        if (!typed.loadError) return;
        broken++;
        for (const { program } of mendTypos(typed, [])) {
          expect(program.assembly.image).toEqual(image);
          mended++;
        }
      },
    );
    fc.assert(slipped, { seed: 1, numRuns: 20 });
    expect(mended).toBeGreaterThan(broken / 2);
  },
);
