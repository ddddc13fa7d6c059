import { assemble, highlight } from "@asmgrade/assembler";
import { latin1 } from "@asmgrade/base";
import { describe, expect, test } from "vitest";
import { assembled, diagnosticsOf, machineNamed, wordsOf } from "../../testing/machines.ts";

const s2 = machineNamed("s2");
const objectText = (source) => latin1(s2.codecs[0].write(assembled(s2, source).object, s2.geometry));
const records = (source) => objectText(source).trimEnd().split("\n").join(", ");

describe("encodings", () => {
  test.each([
    ["ld r3 2097151", "l 0 3 2097151"],
    ["ld r3 @-65536 r21", "d 1 3 21 -65536"],
    ["ld r3 #-2097152", "l 2 3 -2097152"],
    ["ld r3 +r21 r14", "x 31 3 21 14 9"],
    ["st 70 r3", "l 3 3 70"],
    ["st @65535 r21 r3", "d 4 3 21 65535"],
    ["st +r21 r14 r3", "x 31 3 21 14 10"],
    ...["always", "eq", "neq", "lt", "le", "ge", "gt"].map((name, n) => [`jmp ${name} 70`, `l 5 ${n} 70`]),
    ["jal r30 70", "l 6 30 70"],
    ...["add", "sub", "mul", "div", "and", "or", "xor"].flatMap((name, n) => [
      [`${name} r3 r21 #-9`, `d ${7 + n} 3 21 -9`],
      [`${name} r3 r21 r14`, `x 31 3 21 14 ${n}`],
    ]),
    ["shl r3 r21", "x 31 3 21 0 7"],
    ["shr r3 r21", "x 31 3 21 0 8"],
    ["jr r30", "x 31 30 0 0 11"],
    ["trap 31 r3", "x 31 31 3 0 12"],
    ["trap printc r3", "x 31 2 3 0 12"],
    ["xl 20 3 -1", "l 20 3 -1"],
    ["XD 2 r3 21 -1", "d 2 3 21 -1"],
    ["xx 0 1 2 3 4095", "x 0 1 2 3 4095"],
    ["JMP Neq 4;comment", "l 5 2 4"],
    ["ADD R1 r2 R31", "x 31 1 2 31 0"],
  ])("%s is %s", (line, record) => expect(records(`.c\n${line}\n.e`)).toBe(`${record}, e`));

  test("fields run from bit 31 down", () => {
    expect(wordsOf(s2, ".c ld r1 #-1\nsub r1 r2 #3\nor r1 r2 r3\n.e")).toBe("107FFFFF 40440003 F8443005");
  });
});

describe("layout", () => {
  test.each([
    [".e", "e"],
    [".w 4294967295 -2147483648\n.e\n;; done\n\n", "w -1, w -2147483648, e"],
    [".a 0\n.a 9\n.w 1\n.a 10\n2\n.a 3\n.E", "a 0, a 9, w 1, a 10, w 2, a 3, e"],
    [":p .w q :q :r p r\n.e", "w 1, w 0, w 1, e"],
    [".w 7\n:before .a 50 .w before :end\nend\n.e", "w 7, a 50, w 1, w 51, e"],
    [".s here 40 n 2 N 3\n.a here\n.w n N\n.e", "a 40, w 2, w 3, e"],
    [".c ld top +top sp\n.s top 4 sp 29\n.e", "x 31 4 4 29 9, e"],
    [".c trap print r1\n.s print 9\n.e", "x 31 9 1 0 12, e"],
    [".s r32 6\n.c jr r32\n.e", "x 31 6 0 0 11, e"],
  ])("%j gives %s", (source, expected) => expect(records(source)).toBe(expected));

  test("a statement's form is what `xd` encodes, so a rubric sees through it", () => {
    const { placements } = assembled(s2, ".c xd times r1 r1 2\nxd 20 r1 r1 2\n.s times 9\n.e");
    expect(placements.map(({ form }) => form.mnemonic)).toEqual(["mul", "xd"]);
  });

  test("the listing and the symbol table are in decimal", () => {
    const assembly = assembled(s2, ".a 12\n:pair .w 1 -1\n.e");
    expect(s2.listing(assembly)).toContain("     12: 00000001  :pair .w 1 -1\n     13: FFFFFFFF\n");
    expect(s2.symbolTable(assembly)).toBe("pair 12\n");
  });
});

describe("one mistake is one error", () => {
  test.each([
    ["jmp always nowhere", "2:12 `nowhere` is not defined"],
    [":loop jmp always Loop", "did you mean `loop`?"],
    [":x :x", "2:5 `x` is already defined on line 2"],
    [":Add", "found the instruction `Add`"],
    [":r3", "found the register `r3`"],
    [".s eq 1", "found the condition `eq`"],
    [":2nd", "expected a new name"],
    [": top jmp always top", "no name is joined"],
    ["top: jmp always top", "write `:top`"],
    ["top jmp always top", "write `:top`"],
    ["ld r1 #2097152", "2:8 `2097152` is out of range"],
    ["and r1 r1 #65536", "from -65536 to 65535"],
    ["xx 31 0 0 0 4096", "from 0 to 4095"],
    ["xl 32 r1 0", "an opcode must be from 0 to 31"],
    ["xl 1 32 0", "must be from 0 to 31"],
    ["xd 1 r1 r2 #3", "`xd` takes no `#` here"],
    ["trap 32 r0", "a trap number must be"],
    [".w 4294967296", "a word must be"],
    [".w r1", "found the register `r1`"],
    ["ld r1 r2", "`add r1 r2 r0` copies r2"],
    ["ld r1 #0x10", "decimal"],
    ["ld r1 n+1", "no expressions"],
    ["ld r1 # 5", "nothing is joined to this `#`"],
    ["ld r1 @5", "fit no form of `ld`"],
    ["ld r1", "takes 2 or 3 operands, found 1"],
    ["add r1 r2 5", "a constant takes `#`"],
    ["add r1, r2, r3", "2:7 expected a space, found `,`"],
    ["add r1 r2 r3 // sum", "write `;;`"],
    ["jr r32", "the registers are r0 to r31"],
    [":here jr here", "found the label `here`"],
    ["jr big\n.s big 32", "`big` (32) is out of range"],
    ["st #1 r2", "`st` takes no `#` here"],
    ["jmp 4", "write a condition"],
    ["jmp ne 4", "expected a condition"],
    ["jmp 1 4", "expected a condition"],
    ["shl r1 r2 #3", "takes 2 operands, found 3"],
    ["mull r1 r2 r3", "did you mean `mul`?"],
    [".s inc 14\n.c inc r1 r2 1", "follows `xl`, `xd` or `xx`"],
    ["12", "data needs `.w`"],
    [".w 1\nadd r1 r1 r1\njr r1", "3:1 the instruction `add` is in a `.w` section"],
    [".s n", "`n` has no value"],
    [".s n 1 m n", "cannot be a name"],
    [".org 5", "unknown meta command"],
    [".a", "needs an address"],
    [".a -1", "an address must be"],
    [".a later\n.s later 4", "not defined until line 3"],
    [".w 1\n.a 0\n2", "4:1 address 0x0 is already filled by line 2"],
    [".a 4194303\n.w 1 2 3", "memory ends"],
    [".e\njr r1\njr r2", "3:1 `jr` comes after `.e`"],
    ...["mov r1 r2", "jt r1 4", "ret r31", "trap r1 #1", "st r1 @2 r2", ".code 0", ".data 9"].map((line) => [
      line,
      "S2.1",
    ]),
  ])("%j: %s", (lines, expected) => {
    expect(diagnosticsOf(s2, `.c\n${lines}\n.e`)).toEqual([expect.stringContaining(expected)]);
  });

  test.each([
    ["jr r1\njr r2\n.e", "1:1 `jr` comes before any section (put `.c` above it)"],
    [".c\njr r1\n;; end\n", "3:7 the source does not end with `.e` (add a last line `.e`)"],
    ["", "1:1 the source does not end with `.e` (add a last line `.e`)"],
  ])("%j", (source, expected) => expect(diagnosticsOf(s2, source)).toEqual([expected]));

  test("a wrong instruction keeps its word", () => {
    expect(assemble(".c\nnope\nld r1\n:next\n.e", s2.dialect).symbols.get("next").value).toBe(2);
  });
});

test("a line is highlighted by the role of each token", () => {
  const pieces = highlight(":go .c ld r1 @-2 base ;; x", s2.dialect).filter(([kind]) => kind !== "plain");
  expect(pieces.map(([kind]) => kind).join(" ")).toBe("label directive mnemonic register number label comment");
});
