import { encodeText } from "@asmgrade/base";
import { imageOf, plainObject, unitsByAddress } from "@asmgrade/formats";
import { configure, findMachine } from "@asmgrade/machines";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compareOutputs, describeFindings, lineOf, readOutput, referenceFor } from "./index.ts";

const SIC = `COPY START 1000
FIRST LDA FIVE
 STA LAST
TEXT BYTE X'F1F2'
AGAIN LDX FIVE
 JEQ AGAIN
 RSUB
ROOM RESW 40
FIVE WORD 5
LAST WORD 77
 END AGAIN
`;

const CR16 = `.org 0x20
TOP: .move_word DATA, r1
load r2, r1
addi 3, r2
beq OUT
xor r3, r4
mov r4, r5
OUT: buc TOP
.org 0x9000
DATA: .word 7
.word OUT
.end
`;

/** Compares our output for a source with our output for another, which stands for a student's. */
function compare(machineName, format, source, theirs) {
  const machine = configure(findMachine(machineName));
  const { reference, outputs } = referenceFor(machine, source, [format]);
  const bytes = theirs.text ? encodeText(theirs.text) : referenceFor(machine, theirs.source, [format]).outputs[0].bytes;
  const [findings] = compareOutputs(reference, [{ expected: outputs[0], actual: readOutput(machine, format, bytes) }]);
  const causes = findings.filter(({ follows }) => !follows).map((found) => `${found.kind} ${lineOf(reference, found)}`);
  return { causes, findings, describe: () => describeFindings({ reference, format, name: "the output" }, findings) };
}

const sic = (from, to) => compare("sic", { format: "sic-object" }, SIC, { source: SIC.replace(from, to) });
const cr16 = (from, to) => compare("cr16", { format: "ihex" }, CR16, { source: CR16.replace(from, to) });

test("one wrong length is one finding, though it moves labels, the entry point and the length", () => {
  const { causes, describe } = sic("X'F1F2'", "C'F1F2'");
  expect(causes).toEqual(["content 4"]);
  expect(describe().reason).toMatch(
    /^In the output, source line 4 \(`.*X'F1F2'`\) takes 4 bytes, not 2 bytes \(6 other/,
  );
});

test("wrong reserved space is one finding", () => {
  expect(sic("RESW", "RESB").causes).toEqual(["address 9"]);
});

test("the entry point is meaning, and the name is not", () => {
  expect(sic("END AGAIN", "END").findings).toMatchObject([{ kind: "fact", expected: "1008", actual: "1000" }]);
  expect(sic("COPY", "OTHER").findings).toEqual([]);
});

test.each([
  ["a word left out", "xor r3, r4\n", "", ["content 6"]],
  ["a word too many", "xor r3, r4\n", "xor r3, r4\n.word 0x1234\n", ["content 6"]],
  ["a wrong origin", "0x9000", "0x4800", ["address 10"]],
  ["two swapped lines", "xor r3, r4\nmov r4, r5", "mov r4, r5\nxor r3, r4", ["content 6", "content 7"]],
  ["a stray word", ".end", ".org 0x500\n.word 0\n.end", ["extra undefined"]],
  ["a missing last word", ".word OUT\n", "", ["missing 11"]],
])("%s is found where it is", (_, from, to, causes) => {
  expect(cr16(from, to).causes).toEqual(causes);
});

test("a wrong word is split into its named fields", () => {
  const { reason, words } = cr16("addi 3, r2", "addi 3, r6").describe();
  expect(reason).toBe("In the output, source line 4 (`addi 3, r2`) is wrong in the field `rd`.");
  expect(words).toMatchObject([{ line: 4, address: "0023", expected: "5203", actual: "5603" }]);
  expect(words[0].fields[1]).toEqual({ name: "rd", expected: "0010", actual: "0110" });
});

test("zeros may be left out only where the assignment says so", () => {
  const source = ".data\nroom: .space 3\n.code\ninc 1\n";
  const causes = (blankIsZero) =>
    compare("reptile", { format: "logisim", blankIsZero }, source, { text: "v2.0 raw\n7e89\n" }).causes;
  expect([causes(true), causes(false)]).toEqual([[], ["missing 2"]]);
});

test("labels that are off by the same amount are one finding, in any order", () => {
  const source = "a: jr $1\nb: jr $2\nc: jr $3\n";
  expect(compare("mips", { format: "symbols", radix: 10 }, source, { text: "c 12\na 0\nb 8\n" }).causes).toEqual([
    "symbol 2",
  ]);
});

test.each([
  ["cr16", CR16],
  ["sic", SIC],
  ["mips", "a: beq $1, $2, a\n.word a\n"],
  ["reptile", ".data\nx: 5\n.code\nldi 1 x\n"],
  ["s2", ".a 16\n.c\n:a jmp always a\n.e\n"],
])("%s: our own listing and symbol table are right", (machine, source) => {
  const [listing, symbols] = { s2: [10, 10], mips: [16, 10] }[machine] ?? [16, 16];
  expect(compare(machine, { format: "listing", radix: listing }, source, { source }).findings).toEqual([]);
  expect(compare(machine, { format: "symbols", radix: symbols }, source, { source }).findings).toEqual([]);
});

test("any memory but the right one has a finding that follows from no other", () => {
  const { reference, outputs } = referenceFor(configure(findMachine("cr16")), CR16, [{ format: "ihex" }]);
  const right = [...unitsByAddress(imageOf(outputs[0].meaning.object))];
  const edit = fc.record({
    index: fc.nat(9),
    kind: fc.constantFrom("change", "drop", "shift"),
    by: fc.integer({ min: -3, max: 3 }),
  });
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 4 }), (edits) => {
      let cells = right;
      for (const { index, kind, by } of edits) {
        if (kind === "drop") cells = cells.toSpliced(index, 1);
        else if (kind === "shift") cells = cells.map(([at, unit], n) => [n >= index ? at + by : at, unit]);
        else cells = cells.map(([at, unit], n) => [at, n === index ? unit + by : unit]);
      }
      const object = plainObject(cells.map(([at, unit]) => ({ at, units: [unit] })));
      const [findings] = compareOutputs(reference, [
        { expected: outputs[0], actual: { object, symbols: new Map(), diagnostics: [] } },
      ]);
      const isRight = JSON.stringify(imageOf(object)) === JSON.stringify(reference.assembly.image);
      expect(findings.some(({ follows }) => !follows)).toBe(!isRight);
      expect(findings.length > 0).toBe(!isRight);
    }),
    { numRuns: 500 },
  );
});
