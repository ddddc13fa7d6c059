import { assemble, highlight } from "@asmgrade/assembler";
import { plainObject } from "@asmgrade/formats";
import { describe, expect, test } from "vitest";
import { assembled, diagnosticsOf, machineNamed, wordsOf } from "../../testing/machines.ts";

const reptile = machineNamed("reptile");
const encoded = (encoding) => machineNamed("reptile", { encoding });
const code = (lines) => `.code\n${lines}`;

const COUNTDOWN = `.data
n: 3 // how often
list: .space 2
.code
      ldi 0 n
      ld 0 0
again dec 0
      jz end
      jmp again
end   jmp end
`;

describe("encodings", () => {
  test.each([
    ["ldi 6 -2", "1006FFFE", "1006FFFE", "1006FFFE"],
    ["ld 3 5", "202B", "202B", "202B"],
    ["st 5 7", "31E8", "31E8", "31E8"],
    ["add 4 5 3", "715C", "70EC", "70EC"],
    ["sub 4 5 3", "735C", "71EC", "71EC"],
    ["and 4 5 3", "755C", "72EC", "72EC"],
    ["or 4 5 3", "775C", "73EC", "73EC"],
    ["xor 4 5 3", "795C", "74EC", "74EC"],
    ["not 1 6", "7E31", "7531", "7531"],
    ["inc 6", "7EB6", "7636", "7736"],
    ["dec 6", "7EF6", "7736", "7836"],
  ])("%s", (line, ...words) => {
    expect(["hardware", "listing", "skeleton"].map((name) => wordsOf(encoded(name), code(line)))).toEqual(words);
  });

  test("mov has no code in the listing's encoding", () => {
    expect(wordsOf(reptile, code("mov 1 6"))).toBe("7E71");
    expect(wordsOf(encoded("skeleton"), code("mov 1 6"))).toBe("7631");
    expect(diagnosticsOf(encoded("listing"), code("mov 1 6"))).toEqual([expect.stringContaining("has no code")]);
  });

  test.each(["listing", "skeleton"])("%s leaves two bits for the last register", (encoding) => {
    expect(diagnosticsOf(encoded(encoding), code("add 7 7 4"))).toEqual([expect.stringMatching(/^2:9 .*0 to 3/)]);
  });

  test("jumps count from the next word and reach all of memory", () => {
    expect(wordsOf(reptile, code("a jz b\nb jmp a\nc jmp c"))).toBe("4000 5FFE 5FFF");
    const far = wordsOf(reptile, code(`a jmp b\n${"inc 0\n".repeat(4094)}b jz a`)).split(" ");
    expect([far[0], far[4095]]).toEqual(["5FFE", "4000"]);
  });

  test("reptile-handout is the listing's encoding with one more word for .space", () => {
    const source = ".data\na: .space 2\nb: 9\n.code\nldi 0 b\ninc 2";
    expect(wordsOf(reptile, source)).toBe("00000000 0009 10000005 7E92");
    expect(wordsOf(machineNamed("reptile-handout"), source)).toBe("000000000000 0009 10000006 7612");
    expect(wordsOf(machineNamed("reptile-handout", { space: "exact" }), source)).toContain("10000005 7612");
  });
});

describe("source", () => {
  test("data follows code in either order of sections", () => {
    const [data, text] = [".data\nx: 7\ny:\n", ".code\nldi 1 y\n"];
    for (const source of [data + text, text + data]) {
      expect(assembled(reptile, source).image).toEqual([{ at: 0, units: [0x1001, 3, 7, 0] }]);
    }
  });

  test.each([
    "top add 1 2 3\njmp top",
    "   top:ADD r1,R2 , 3 ; why\n\n\tJmp top//again",
    "top\r\nadd\u00A01 2 3 # sum\r\njmp top\r\n",
  ])("reads %j", (lines) => {
    expect(diagnosticsOf(reptile, code(lines))).toEqual([]);
    expect(wordsOf(reptile, code(lines))).toBe("7099 5FFE");
  });

  test("numbers", () => {
    expect(wordsOf(reptile, ".data\na:010\nb: 0XaB\nc: -32768\nd: 65535")).toBe("000A 00AB 8000 FFFF");
  });

  test("the listing and the symbol table", () => {
    const assembly = assembled(reptile, COUNTDOWN);
    expect(reptile.listing(assembly).split("\n")).toEqual([
      ...["000 1000 ldi 0 n", "001 0007", "002 2000 ld 0 0", "003 7ec0 dec 0", "004 4001 jz end"],
      ...["005 5ffd jmp again", "006 5fff jmp end", "007 0003 n", "008 0000 list", "009 0000", ""],
    ]);
    expect(reptile.symbolTable(assembly)).toBe("n = 007\nlist = 008\nagain = 003\nend = 006\n");
  });

  test("highlighting tells a register from a number", () => {
    const kinds = highlight("a ldi 1, 2 // b", reptile.dialect).flatMap(([kind]) => (kind === "plain" ? [] : kind));
    expect(kinds).toEqual(["label", "mnemonic", "register", "number", "comment"]);
  });
});

describe("one mistake is one diagnostic", () => {
  test.each([
    [code("loop jmp lop"), "2:10 `lop` is not defined (did you mean `loop`?)"],
    [".data\nx: 1\n.code\nx jmp x2\nx2: inc 0", "4:1 `x` is already defined on line 2"],
    [code("add: inc 1\njmp add"), "2:1 `add` is an instruction, so it cannot be a name"],
    [code("or inc 1"), "2:1 `or` is an instruction"],
    [code("jmp sub"), "2:5 `sub` is an instruction"],
    [code("add 1 2"), "2:8 `add` takes 3 operands, found 2 (write `add d a b`)"],
    [code("inc 1 1"), "2:7 `inc` takes 1 operand, found 2"],
    [code("inc 8"), "2:5 expected a register from 0 to 7, found `8`"],
    [code("inc 01"), "2:5 expected a register"],
    [code("ldi 0 65536"), "2:7 `65536` is out of range: a word must be from -32768 to 65535"],
    [code("ldi 0 -32769"), "2:7 `-32769` is out of range"],
    [code("ldi 0 -0x1"), "only a decimal number takes a sign"],
    [code("ldi 0 0b1"), "2:7 expected a number, found `0b1`"],
    [code("jz 3"), "2:4 expected a label, found `3`"],
    [".data\nx:\n.code\njmp x", "4:5 `x` is a variable (line 2)"],
    [code("xro 1 2 3"), "2:1 unknown instruction `xro` (did you mean `xor`?)"],
    [code("a jmp a\njnz a"), "3:1 unknown instruction `jnz` (the only test is `jz`"],
    [code("end halt"), "2:5 unknown instruction `halt` (to stop"],
    [code("top push r1\njmp top"), "2:5 unknown instruction `push` (Reptile has no stack"],
    [code("_a inc 1"), "2:1 expected a name, found `_a`"],
    [".data\n9lives: 1", "2:1 expected a name"],
    [".data\nx: 1\ny: x", "3:4 expected a number or `.space`, found `x`"],
    [".data\nx: 1 2", "2:6 expected the end of the line"],
    [".data\nx 1\n.code\nldi 0 x", "2:1 the variable `x` has no colon"],
    [".data\n.space 2", "2:1 expected a variable's name"],
    [".data\nx: .space 0", "2:11 `0` is out of range"],
    [".data\nx: .space", "2:10 `.space` takes 1 operand, found 0"],
    ["a inc 1\njmp a", "1:1 found code before any section"],
    [".data\nx: 1\nldi 0 x\na jmp a", "3:1 found code in `.data`"],
    [code("ldi 0 x\nx: 5"), "3:1 found a variable in `.code`"],
    [".cdoe\ninc 1", "1:1 unknown directive `.cdoe` (did you mean `.code`?)"],
    [".code inc 1", "1:7 expected the end of the line"],
    [".data\na: .space 4095\nb:\nc:\n.code\ninc 0", "3:1 this reaches address 0x1000"],
    ["v2.0 raw\n5fff", "1:1 this is a Logisim image"],
  ])("%j", (source, expected) => {
    expect(diagnosticsOf(reptile, source)).toEqual([expect.stringContaining(expected)]);
  });

  test("a lone word that nothing refers to is only a warning", () => {
    expect(assemble(code("halt"), reptile.dialect).diagnostics).toMatchObject([{ severity: "warning", line: 2 }]);
    expect(diagnosticsOf(reptile, code("halt\njmp halt\nunused:"))).toEqual([]);
  });
});

describe("disassembly", () => {
  test("shows code with labels, then data", () => {
    expect(reptile.disassemble(plainObject([{ at: 0, units: [0x7e89, 0x5ffe, 0x6000] }]))).toBe(
      ".code\nL000    inc 1           // 000: 7e89\n        jmp L000        // 001: 5ffe\n.data\nD002:   0x6000\n",
    );
  });
});
