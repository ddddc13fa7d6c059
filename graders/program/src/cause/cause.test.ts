import { describe, expect, test } from "vitest";
import { causesIn, on } from "../testing/causes.ts";

const certain = (id, ...lines) => ({
  id,
  isCertain: true,
  lines: expect.toSatisfy((all) => lines.every((line, at) => all[at] === line)),
});
const likely = (id, line) => ({ ...certain(id, line), isCertain: false });

const mips = (result, more) =>
  on("mips", { set: { registers: { $1: 5 } }, expect: { registers: { $3: result } }, ...more });
const mipsCall = (result) => on("mips", { call: { label: "f", arguments: [5] }, expect: { result, convention: true } });
const cr16 = (result) => on("cr16", { set: { registers: { r1: 5 } }, expect: { registers: { r0: result } } });
const cr16Call = (result) => ({ ...mipsCall(result), machine: "cr16", saved: ["r8", "r9"] });
const s2 = (output) => on("s2", { expect: { output } });
const sic = (result) => on("sic", { expect: { memory: { R: [result] } } });
const reptile = (result) => on("reptile", { expect: { memory: { r: [result] } } });
const withJunk = (setting) => ({ ...setting, fill: "random" });

const TWICE = "twice: add $3, $1, $1 | jr $31";
const CALL_TWICE = "lis $5 | .word twice | jalr $5";
const PUSH = "lis $4 | .word 4 | sw $31, -4($30) | sub $30, $30, $4";
const sicProgram = (text) => `P START 0 | ${text} |  END P`;

// Each row has a program with its lines joined by bars, the case that it fails, and the first cause.
const MISTAKES = {
  "a return address": [
    [`${CALL_TWICE} | add $3, $3, $3 | jr $31 | ${TWICE}`, mips(20), certain("return-address-lost", 3)],
    [`${PUSH} | ${CALL_TWICE} | add $30, $30, $4 | jr $31 | ${TWICE}`, mips(10), certain("return-address-lost", 9, 7)],
    [
      `${CALL_TWICE} | sw $31, -4($30) | lw $31, -4($30) | jr $31 | ${TWICE}`,
      mips(10),
      certain("return-address-lost", 3),
    ],
    [
      ".c | jal r7 f | trap stop r0 | :f jal r7 g | trap print r0 | jr r7 | :g jr r7 | .e",
      s2("0"),
      certain("return-address-lost", 4),
    ],
    ["f: movi g, r2 | jal r14, r2 | juc r14 | g: mov r1, r0 | juc r14", cr16Call(5), certain("return-address-lost", 2)],
    [
      sicProgram(" JSUB F |  STA R | H J H | F JSUB G |  RSUB | G LDA V |  RSUB | V WORD 7 | R WORD 0"),
      sic(7),
      certain("return-address-lost", 5),
    ],
    ["f: add $31, $1, $1 | add $3, $31, $0 | jr $31", mipsCall(10), certain("return-address-changed", 1)],
  ],
  recursion: [
    ["f: beq $1, $0, out | lis $5 | .word f | jalr $5 | out: jr $31", mips(0), certain("endless-recursion", 4)],
    [
      ".c | jal r9 f | trap stop r0 | :f add r1 r1 #1 | jal r9 f | jr r9 | .e",
      s2("1"),
      certain("endless-recursion", 5),
    ],
  ],
  "a saved register": [
    ["f: sw $4, -4($30) | add $4, $1, $1 | add $3, $4, $0 | jr $31", mipsCall(10), certain("not-restored", 4)],
    [
      "f: subi 1, r15 | stor r9, r15 | mov r1, r9 | mov r9, r0 | addi 1, r15 | juc r14",
      cr16Call(5),
      certain("not-restored", 6),
    ],
    [
      "f: sw $4, -4($30) | sw $5, -8($30) | add $3, $1, $0 | lw $4, -8($30) | jr $31",
      mipsCall(5),
      certain("wrong-slot", 4, 1),
    ],
    [
      "f: subi 1, r15 | stor r8, r15 | subi 1, r15 | stor r9, r15 | mov r1, r0 | load r8, r15 | addi 1, r15 | load r9, r15 | addi 1, r15 | juc r14",
      cr16Call(5),
      certain("wrong-slot", 6, 2),
    ],
    [
      "f: sw $4, -4($30) | sw $5, -4($30) | add $3, $1, $0 | lw $4, -4($30) | jr $31",
      mipsCall(5),
      certain("save-overwritten", 2, 1),
    ],
    [
      sicProgram(
        " JSUB F |  STA R | H J H | F STL K |  JSUB G |  LDL K |  RSUB | G STL K |  LDA V |  RSUB | V WORD 7 | R WORD 0 | K RESW 1",
      ),
      sic(7),
      certain("save-overwritten", 5, 9),
    ],
    [
      "f: sw $4, -4($30) | lw $4, -4($30) | add $4, $1, $0 | add $3, $4, $0 | jr $31",
      mipsCall(5),
      certain("changed-after-restore", 3),
    ],
    ["f: add $3, $1, $0 | lw $4, -4($30) | jr $31", mipsCall(5), certain("restored-unsaved", 2)],
    [
      "f: sw $5, -4($30) | add $4, $1, $0 | add $3, $4, $0 | lw $4, -4($30) | jr $31",
      mipsCall(5),
      certain("restored-unsaved", 1),
    ],
    ["f: mov r1, r9 | mov r9, r0 | juc r14", cr16Call(5), certain("not-saved", 1)],
  ],
  "the stack": [
    ["f: subi 1, r15 | mov r1, r0 | juc r14", cr16Call(5), certain("stack-unbalanced", 3, 1)],
    [
      `${PUSH} | ${CALL_TWICE} | add $30, $30, $4 | lw $31, -4($30) | jr $31 | twice: add $3, $1, $1 | add $30, $30, $4 | jr $31`,
      mips(10),
      certain("stack-unbalanced", 12),
    ],
  ],
  "a register that a callee overwrites": [
    [
      ".c | ld r5 #7 | ld r2 #2 | jal r31 f | add r1 r1 r5 | trap print r1 | trap stop r0 | :f add r5 r2 r2 | add r1 r5 r5 | jr r31 | .e",
      s2("15"),
      certain("clobbered-register", 8, 4),
    ],
    [
      "movi f, r2 | jal r9, r2 | add r1, r0 | end: buc end | f: lshi 1, r1 | mov r1, r0 | juc r9",
      cr16(15),
      certain("clobbered-register", 5, 2),
    ],
  ],
  "a value that is not set": [
    ["add $3, $3, $1 | jr $31", withJunk(mips(5)), certain("unset-value", 1)],
    [
      ".data | r: 0 | .code | ldi 1 2 | add 3 1 2 | ldi 0 r | st 0 3 | end jmp end",
      reptile(9),
      likely("unset-value", 5),
    ],
    [
      sicProgram(" LDA N |  ADD V |  STA R | H J H | V WORD 7 | R WORD 0 | N RESW 1"),
      withJunk(sic(7)),
      certain("unset-value", 2),
    ],
  ],
  "running on": [
    ["add $3, $1, $1 | n: .word 7", mips(10), certain("runs-data", 1)],
    [".c | ld r1 n | trap print r1 | .w | :n -1 | .e", s2("-1"), certain("runs-data", 3)],
    [".c | ld r1 #1 | jal r31 f | :f trap print r1 | jr r31 | .e", s2("1"), certain("falls-into-subroutine", 3)],
    ["f: mov r1, r0", cr16Call(5), certain("runs-off-the-end", 1)],
    [".c | jal r8 f | trap print r1 | :f add r1 r0 #1 | jr r8 | .e", s2("1"), certain("falls-into-subroutine", 3)],
    [
      "movi g, r2 | jal r9, r2 | movi f, r2 | jal r14, r2 | end: buc end | f: mov r14, r9 | mov r1, r0 | g: movi 0, r0 | juc r9",
      cr16(5),
      likely("falls-into-subroutine", 7),
    ],
    ["lis $4 | add $3, $1, $1 | add $3, $3, $4 | jr $31", mips(11), certain("instruction-as-data", 1)],
  ],
  "a number as an address": [
    [sicProgram(" LDA V |  SUB 1 |  STA R | H J H | V WORD 7 | R WORD 0"), sic(6), certain("number-as-address", 3)],
    [".c | ld r1 100 | trap print r1 | trap stop r0 | .e", s2("100"), certain("number-as-address", 2)],
  ],
  "the width of an item": [
    [
      sicProgram(" LDA S |  STA R | H J H | S BYTE C'ABC' |  BYTE C'D' | R WORD 0"),
      sic(65),
      certain("word-access-to-bytes", 2, 5),
    ],
    [
      sicProgram(" LDA #65 |  STA C | H J H | C RESB 1 | R WORD 9"),
      { ...sic(9), machine: "sicxe" },
      certain("word-access-to-bytes", 3, 5),
    ],
    [
      sicProgram(
        " LDA Z |  LDX Z | N ADD T,X |  TIX K |  JLT N |  STA R | H J H | T WORD 1 |  WORD 2 | K WORD 2 | Z WORD 0 | R WORD 0",
      ),
      sic(3),
      likely("between-words", 4),
    ],
  ],
  "the end of an array": [
    [
      ".c | ld r1 #0 | :next st @a r1 r0 | add r1 r1 #1 | sub r0 r1 #3 | jmp le next | ld r2 n | trap print r2 | trap stop r0 | .w | :a 1 1 1 | :n 4 | .e",
      s2("4"),
      certain("store-outside-array", 3, 11),
    ],
    [
      ".data | a: .space 2 | r: 4 | .code | ldi 0 a | ldi 1 3 | next st 0 1 | inc 0 | dec 1 | jz end | jmp next | end jmp end",
      reptile(4),
      certain("store-outside-array", 7, 2),
    ],
  ],
};

describe.each(Object.entries(MISTAKES))("%s", (_, rows) => {
  test.each(rows)("is named in %s", (text, setting, cause) => {
    const { passed, causes } = causesIn(text, setting);
    expect(passed).toBe(false);
    expect(causes[0]).toMatchObject(cause);
    expect(causes[0].message).not.toMatch(/undefined|``/);
  });
});

// Each of these fails, but only because the case asks for another answer.
test.each([
  ["counts from a register that starts at 0", "add $3, $3, $1 | jr $31", mips(99)],
  ["clears a register that holds junk", "xor r0, r0 | add r1, r0", withJunk(cr16(99))],
  [
    "saves and restores junk",
    "f: sw $4, -4($30) | add $4, $1, $0 | add $3, $4, $0 | lw $4, -4($30) | jr $31",
    mipsCall(99),
  ],
  ["uses junk for nothing that is checked", "add $7, $8, $1 | add $3, $1, $0 | jr $31", withJunk(mips(99))],
  [
    "falls into a subroutine as its last call",
    ".c | jal r9 g | jal r9 f | trap stop r0 | :f ld r1 #1 | :g trap print r0 | jr r9 | .e",
    s2("99"),
  ],
  [
    "gets a result in a register that it had set",
    "movi 3, r0 | movi f, r2 | jal r9, r2 | addi 1, r0 | end: buc end | f: mov r1, r0 | juc r9",
    cr16(4),
  ],
  [
    "gets a result in its argument's register",
    ".c | ld r6 #3 | jal r9 f | trap print r6 | trap stop r0 | :f add r6 r6 r6 | jr r9 | .e",
    s2("3"),
  ],
  [
    "reads what the test put at a fixed address",
    ".c | ld r1 100 | trap print r1 | trap stop r0 | .e",
    on("s2", { set: { memory: { 100: [7] } }, expect: { output: "100" } }),
  ],
  [
    "keeps words in space that it reserved as bytes",
    sicProgram(" LDA V |  STA B |  LDA B |  STA R | H J H | V WORD 7 | B RESB 6 | R WORD 0"),
    sic(99),
  ],
  ["stops by running into its data", sicProgram(" LDA V |  STA R | V WORD 7 | R WORD 0"), sic(99)],
  [
    "stops by returning to itself",
    sicProgram(" JSUB F |  RSUB | F LDA V |  STA R |  RSUB | V WORD 7 | R WORD 0"),
    sic(99),
  ],
  ["keeps its return address in another register", `add $29, $31, $0 | ${CALL_TWICE} | jr $29 | ${TWICE}`, mips(99)],
  [
    "calls by hand",
    "add $29, $31, $0 | lis $5 | .word twice | lis $31 | .word back | jr $5 | back: jr $29 | twice: add $3, $1, $1 | jr $31",
    mips(99),
  ],
  [
    "has a subroutine that pops its argument",
    "lui 1, r15 | subi 1, r15 | stor r1, r15 | movi f, r2 | jal r14, r2 | end: buc end | f: load r0, r15 | addi 1, r15 | juc r14",
    cr16(99),
  ],
  [
    "clears two arrays in one loop",
    ".c | ld r1 #0 | :next st @a r1 r0 | add r1 r1 #1 | sub r0 r1 #4 | jmp lt next | ld r2 b | trap print r2 | trap stop r0 | .w | :a 1 1 | :b 4 4 | .e",
    s2("99"),
  ],
  [
    "loops for ever at the bottom of a deep recursion",
    ".c | ld r1 #99 | :f sub r1 r1 #1 | :stay jmp eq stay | jal r9 f | .e",
    s2("99"),
  ],
])("nothing is said of a program that %s", (_, text, setting) => {
  expect(causesIn(text, setting)).toEqual({ passed: false, causes: [] });
});

test("values from the run are only in the evidence", () => {
  const [cause] = causesIn("sum: lis $5 | .word sum | jalr $5", mips(0)).causes;
  expect(cause.message).toBe("`sum` keeps calling itself on line 3, ever deeper, for as long as the run lasts.");
  expect(cause.evidence).toBe("When the run ended, 1,001 calls of `sum` were open, and none had returned.");
});

test("a run that passes has its look-alikes, and none is certain", () => {
  const { passed, causes } = causesIn("add $3, $3, $1 | jr $31", mips(5));
  expect({ passed, causes }).toMatchObject({ passed: true, causes: [likely("unset-value", 1)] });
});

test("an experiment that breaks a passing case proves nothing", () => {
  // The subroutine gives two results, one of them in the register of its argument.
  const text = "movi f, r2 | jal r9, r2 | add r1, r0 | end: buc end | f: movi 1, r0 | addi 1, r1 | juc r9";
  const passing = { set: { registers: { r1: 1 } }, expect: { registers: { r0: 3 } } };
  expect(causesIn(text, cr16(6)).causes).toMatchObject([{ id: "clobbered-register" }]);
  expect(causesIn(text, cr16(6), [passing]).causes).toEqual([]);
});
