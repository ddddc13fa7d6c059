import { encodeText, latin1 } from "@asmgrade/base";
import { imageOf } from "@asmgrade/formats";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findCodec } from "../../index.ts";
import {
  assembled,
  assertDisassemblyRoundTrips,
  diagnosticsOf,
  machineNamed,
  wordsOf,
} from "../../testing/machines.ts";

const cr16 = machineNamed("cr16");
const CONDITIONS = "eq ne cs cc hi ls gt le fs fc lo hs lt ge uc".split(" ");

const SAMPLE = `; doubles a word
        .org 0x20
STEP:   .equ -2
ENTER:  .move_word CELL, r1
        buc ENTER
CELL:   .word STEP
        .end
`;

describe("encodings", () => {
  test.each(Object.entries({ add: "5", sub: "9", cmp: "B", and: "1", or: "2", xor: "3", mov: "D" }))(
    "%s and its immediate form",
    (name, code) => expect(wordsOf(cr16, `${name} r6, r12\n${name}i 0x47, r12`)).toBe(`0C${code}6 ${code}C47`),
  );

  test.each([
    ["lui 0xAB, r1", "F1AB"],
    ["addi -128, r1", "5180"],
    ["lsh r1, r2", "8241"],
    ["lshi 15, r2", "820F"],
    ["lshi -6, r2", "8216"],
    ["lshi 16, r2", "8210"],
    ["load r5, r6", "4506"],
    ["stor r5, r6", "4546"],
    ["jal r14, r6", "4E86"],
    ["A: buc B\nB: buc A", "CE01 CEFF"],
    ["beq -128\nbeq 127\nbeq 0x80\nbeq 0b11111111", "C080 C07F C080 C0FF"],
    [".move_word -2, r9", "F9FF 29FE"],
    [".move_word 5, r9", "F900 2905"],
    [".word -32768\n.word 010\n.word 0B101\n.WORD 0Xab", "8000 000A 0005 00AB"],
    ["x_1:MOV RA,r15;any: text", "0FDA"],
    ["movi N, r0\nN: .equ 7", "D007"],
    [".org 9\nH: .equ *\nG: .equ H\n.org G\n.word G", "0009"],
    [".word E\nE: .end\nnot read", "0001"],
  ])("%j", (source, words) => expect(wordsOf(cr16, source)).toBe(words));

  test.each(CONDITIONS.map((name, code) => [name, code.toString(16).toUpperCase()]))("condition %s", (name, code) => {
    expect(wordsOf(cr16, `b${name} 2\nj${name} r3`)).toBe(`C${code}02 4${code}C3`);
  });

  test("the origin may go backwards", () => {
    expect(assembled(cr16, ".org 0xFFFF\n.word 1\n.org 2\n.word 2").image).toEqual([
      { at: 2, units: [2] },
      { at: 0xffff, units: [1] },
    ]);
  });
});

describe("options", () => {
  test.each([
    [{ lshi: "twos-complement" }, "lshi -6, r2", "821A"],
    [{ "branch-base": "next" }, "A: buc A\nbuc 3", "CEFF CE03"],
    [{ registers: "8", directives: "thin" }, ".org 1\nmov r7, r0\n.word 1\n.end", "00D7 0001"],
  ])("%j", (options, source, words) => expect(wordsOf(machineNamed("cr16", options), source)).toBe(words));

  test.each([
    [{ registers: "8" }, "mov r8, r0", "expected a register from r0 to r7"],
    [{ directives: "thin" }, "A: .equ 1", "`.equ` is not part of the thin slice"],
    [{ directives: "thin" }, ".move_word 1, r1", "`.move_word` is not part of the thin slice"],
  ])("%j refuses %s", (options, source, message) => {
    expect(diagnosticsOf(machineNamed("cr16", options), source)).toEqual([expect.stringContaining(message)]);
  });

  test("the calling convention uses registers that source may name", () => {
    expect(machineNamed("cr16", { registers: "8" }).convention).toMatchObject({ link: "r6", stackPointer: "r7" });
  });

  test.each([
    [{}, "ihex", ":02000200ABCD84\n:00000001FF\n"],
    [{ "hex-addresses": "word" }, "ihex", ":02000100ABCD85\n:00000001FF\n"],
    [{ "byte-order": "little" }, "ihex", ":02000200CDAB84\n:00000001FF\n"],
    [{ words: "binary" }, "words", "0000000000000000\n1010101111001101\n"],
  ])("%j writes and reads %s", (options, format, text) => {
    const machine = machineNamed("cr16", options);
    const codec = findCodec(machine, format);
    expect(latin1(codec.write(assembled(machine, ".org 1\n.word 0xABCD").object, machine.geometry))).toBe(text);
    expect(imageOf(codec.read(encodeText(text), machine.geometry).object)[0].units.at(-1)).toBe(0xabcd);
  });
});

describe("one mistake is one diagnostic", () => {
  test.each([
    ["laod r1, r2", "1:1 unknown instruction `laod` (did you mean `load`?)"],
    [".wrod 1", "1:1 unknown directive `.wrod` (did you mean `.word`?)"],
    ["mul r1, r2", "1:1 `mul` is not part of the CR16 baseline"],
    ["Loop: buc LOOP", "1:11 `LOOP` is not defined (did you mean `Loop`?)"],
    ["A: .word 1\nA: .word 2", "2:1 `A` is already defined on line 1"],
    ["rb: .word 1", "1:1 `rb` is a register"],
    ["1st: .word 1", "1:1 expected a label"],
    ["A .move_word 1, r1\n.org 2\nbuc A", "1:1 the label `A` has no colon"],
    ["N .equ 5\n.org 0\nmovi N, r1", "1:1 the label `N` has no colon"],
    ["A: .org 5\n.word A", "1:1 a label cannot stand on `.org`"],
    [".equ 5", "1:1 `.equ` needs a label"],
    ["A: .equ B\nB: .equ 1\n.word A", "1:9 `B` is not defined until line 2"],
    [".org F000\nA: .word 1\n.org 0\nmovi A, r1", "1:6 `F000` is not defined"],
    [".org 65536", "1:6 `65536` is out of range: an address must be from 0 to 65535"],
    [".word 1\n.org 0\n.word 2", "3:1 address 0x0 is already filled by line 1"],
    [".org 0xFFFF\n.move_word 1, r1\n.word 1", "2:1 this reaches address 0x10000"],
    [".word -32769", "must be from -32768 to 65535"],
    [".move_word 65536, r1", "must be from -32768 to 65535"],
    [".move_word r1, r2", "1:12 expected a number or a label, found the register `r1`"],
    ["movi 256, r1", "1:6 `256` is out of range: a byte must be from -128 to 255"],
    ["movi A, r1\n.org 300\nA:", "1:6 `A` (300) is out of range"],
    ["A: .equ -129\naddi A, r1", "2:6 `A` (-129) is out of range"],
    ["movi -0x1, r1", "only a decimal number takes a sign"],
    ["A: movi A+1, r1", "there are no expressions"],
    ["lshi -16, r1", "must be from -15 to 31"],
    ["beq 128", "must be from -128 to 127"],
    ["beq A\n.org 128\nA:", "1:5 the distance to `A` (128) is out of range"],
    ["beq A\n.org 0xFFFF\nA:", "the distance to `A` (65535) is out of range"],
    ["A: juc A", "a jump takes a register; `buc` goes to a label"],
    ["add 1, r1", "`addi` takes a number first"],
    ["add r1 r2", "1:8 expected `,`, found `r2`"],
    ["add r1", "1:7 `add` takes 2 operands, found 1"],
    ["add r16, r1", "1:5 expected a register from r0 to r15"],
    ["addi 200, r1", "`addi` sign-extends its byte, so 200 acts as -56"],
    ["andi -1, r1", "`andi` zero-extends its byte, so -1 acts as 255"],
  ])("%j", (source, expected) => expect(diagnosticsOf(cr16, source)).toEqual([expect.stringContaining(expected)]));
});

test("the listing and the symbol table", () => {
  const assembly = assembled(cr16, SAMPLE);
  const margins = ["", "", "", "0020: F100", "0021: 2123", "0022: CEFE", "0023: FFFE", ""];
  const sources = SAMPLE.trimEnd().split("\n").toSpliced(4, 0, "");
  expect(cr16.listing(assembly)).toBe(margins.map((margin, row) => `${margin.padEnd(13)}${sources[row]}\n`).join(""));
  expect(cr16.symbolTable(assembly)).toBe("STEP = FFFE\nENTER = 0020\nCELL = 0023\n");
});

test.each([{}, { lshi: "twos-complement", "branch-base": "next", movi: "sign-extend", registers: "8" }])(
  "every word disassembles to source that gives it back with %j",
  (options) => {
    const machine = machineNamed("cr16", options);
    const units = Array.from({ length: 0x10000 }, (_, word) => word);
    const source = machine.disassemble({ modules: [{ segments: [{ at: 0, units }] }] });
    expect(assembled(machine, source).image[0].units.join()).toBe(units.join());
  },
);

test("disassembly keeps the gaps between stretches", () => {
  const segment = fc.record({ at: fc.nat(0xff00), units: fc.array(fc.nat(0xffff)) });
  assertDisassemblyRoundTrips(cr16, fc.array(segment));
});
